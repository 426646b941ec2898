import fs from 'node:fs'
import { codeOf } from '../src/errors.js'
import { INPUT_LIMIT } from '../src/judge/updates.js'

/** Without the stream machinery, which costs milliseconds to load, unless the pipe turns out not to block. */
export async function readInput(): Promise<Buffer> {
  const chunks: Buffer[] = []
  let size = 0
  // What is past the limit is read, so that git can finish writing, but not kept.
  const keep = (chunk: Buffer): void => {
    if (size <= INPUT_LIMIT) chunks.push(Buffer.from(chunk))
    size += chunk.length
  }
  try {
    for (let chunk = Buffer.allocUnsafe(1 << 16), length; (length = fs.readSync(0, chunk));) {
      keep(chunk.subarray(0, length))
    }
  } catch (error) {
    if (codeOf(error) === 'EAGAIN') for await (const chunk of process.stdin) keep(chunk as Buffer)
    else if (codeOf(error) !== 'EOF') throw error
  }
  return Buffer.concat(chunks)
}
