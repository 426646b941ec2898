// Messages between two members: a line of JSON, and after it the bytes of a pack if the line gives their number.
import fs from 'node:fs'
import path from 'node:path'
import type { Readable, Writable } from 'node:stream'
import { temporaryBeside } from '../system/durable.js'
import type { Sharing } from '../system/sharing.js'
import { TempFile } from '../system/temp-file.js'

export class Channel {
  private readonly chunks: AsyncIterator<Buffer>
  private rest: Buffer = Buffer.alloc(0)

  /** `onProgress` is called whenever bytes move. */
  constructor(
    input: Readable,
    private readonly output: Writable,
    private readonly onProgress: () => void = () => undefined,
  ) {
    this.chunks = input[Symbol.asyncIterator]() as AsyncIterator<Buffer>
    // A failure is thrown by the write that meets it.
    output.on('error', () => undefined)
  }

  async send(message: object, pack?: string): Promise<void> {
    const fd = pack === undefined ? undefined : fs.openSync(pack, 'r')
    try {
      await this.write(
        `${JSON.stringify({ ...message, packSize: fd === undefined ? undefined : fs.fstatSync(fd).size })}\n`,
      )
      for (let chunk, length; fd !== undefined && (length = fs.readSync(fd, (chunk = Buffer.allocUnsafe(1 << 16))));)
        await this.write(chunk.subarray(0, length))
    } finally {
      if (fd !== undefined) fs.closeSync(fd)
    }
  }

  /** Undefined at the end. If it has a `packSize`, `receivePack` must come next. */
  async receive<T>(): Promise<(T & { packSize?: number }) | undefined> {
    for (const parts: Buffer[] = []; ;) {
      const chunk = await this.next()
      if (!chunk) return undefined
      const end = chunk.indexOf('\n')
      parts.push(end < 0 ? chunk : chunk.subarray(0, end))
      if (end < 0) continue
      this.rest = chunk.subarray(end + 1)
      const line = Buffer.concat(parts.splice(0)).toString()
      // A login script may print a greeting.
      if (line.startsWith('{')) return JSON.parse(line) as T & { packSize?: number }
    }
  }

  /** The file is whole and on the disk when this returns. */
  async receivePack(size: number, file: string, sharing: Sharing): Promise<void> {
    sharing.makeFolder(path.dirname(file))
    using temporary = TempFile.create(temporaryBeside(file), sharing)
    for (let left = size; left > 0;) {
      const chunk = await this.next()
      if (!chunk) throw new Error('the connection ended within a pack')
      temporary.write(chunk.subarray(0, left))
      this.rest = chunk.subarray(left)
      left -= chunk.length
    }
    temporary.renameTo(file)
  }

  private async next(): Promise<Buffer | undefined> {
    const chunk = this.rest.length ? this.rest : ((await this.chunks.next()).value as Buffer | undefined)
    this.rest = Buffer.alloc(0)
    this.onProgress()
    return chunk
  }

  private async write(data: string | Buffer): Promise<void> {
    await new Promise<void>((resolve, reject) =>
      this.output.write(data, (error) => (error ? reject(error) : resolve())),
    )
    this.onProgress()
  }
}
