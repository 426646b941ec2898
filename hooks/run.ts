import fs from 'node:fs'
import { codeOf, messageOf } from '../src/errors.js'
import { passes } from '../src/findings/finding.js'
import { renderText } from '../src/report/text.js'
import { printable } from '../src/text/printable.js'
import { openContext } from './context.js'
import { preReceive } from './pre-receive.js'

/** Runs a hook on standard input, and returns its exit status. */
export async function runHook([name]: readonly string[], cwd: string, env: NodeJS.ProcessEnv): Promise<number> {
  try {
    if (name !== 'pre-receive') throw new Error(`there is no hook called "${name}"`)
    const findings = await preReceive(await openContext(cwd, env, await readInput()))
    const ok = passes(findings, 'error')
    const verdict = ok ? 'push accepted, with warnings' : 'push refused, nothing was changed'
    if (findings.length) process.stderr.write(`refguard: ${verdict}\n${renderText(findings)}\n`)
    return ok ? 0 : 1
  } catch (error) {
    process.stderr.write(`refguard: push refused because refguard itself failed: ${printable(messageOf(error))}\n`)
    return 2
  }
}

/** Without the stream machinery, which costs milliseconds to load, unless the pipe turns out not to block. */
async function readInput(): Promise<Buffer> {
  const chunks: Buffer[] = []
  try {
    for (let chunk = Buffer.allocUnsafe(1 << 16), length; (length = fs.readSync(0, chunk));) {
      chunks.push(Buffer.from(chunk.subarray(0, length)))
    }
  } catch (error) {
    if (codeOf(error) === 'EAGAIN') for await (const chunk of process.stdin) chunks.push(chunk as Buffer)
    else if (codeOf(error) !== 'EOF') throw error
  }
  return Buffer.concat(chunks)
}
