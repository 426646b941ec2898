import { PassThrough, Writable } from 'node:stream'
import { RefguardError } from '../errors.js'
import type { Git } from './git.js'

/** One `git cat-file` that stays, for objects that are not known beforehand. */
export class ObjectReader implements Disposable {
  private readonly input = new PassThrough()
  private readonly waiting: { resolve: (content: Buffer) => void; reject: (error: unknown) => void }[] = []
  private answered = 0
  private chunks: Buffer[] = []
  private length = 0
  /** How many bytes the next answer has, once its first line is in. */
  private needed = 0
  private failure: Error | undefined

  constructor(git: Git) {
    const output = new Writable({ write: (chunk: Buffer, _, done) => (this.take(chunk), done()) })
    const fail = (error: Error): void => {
      this.failure = error
      for (const { reject } of this.waiting.splice(this.answered)) reject(error)
    }
    git
      .run(['cat-file', '--batch'], { input: this.input, output })
      .then(() => fail(new RefguardError('gitFailed', 'git cat-file has ended')), fail)
  }

  /** Throws `gitFailed` if it is missing. `name` may be an expression such as `<id>^{tree}`. */
  read(name: string): Promise<Buffer> {
    if (this.failure) return Promise.reject(this.failure)
    this.input.write(`${name}\n`)
    return new Promise((resolve, reject) => this.waiting.push({ resolve, reject }))
  }

  [Symbol.dispose](): void {
    this.input.end()
  }

  private take(chunk: Buffer): void {
    this.chunks.push(chunk)
    this.length += chunk.length
    if (this.length < this.needed) return
    let bytes = Buffer.concat(this.chunks)
    this.needed = 0
    for (let start; (start = bytes.indexOf(0x0a) + 1);) {
      const [name, , size] = bytes.toString('latin1', 0, start - 1).split(' ')
      const end = size === undefined ? start : start + Number(size) + 1
      if (end > bytes.length) {
        this.needed = end
        break
      }
      const { resolve, reject } = this.waiting[this.answered++]!
      if (size === undefined) reject(new RefguardError('gitFailed', `the object ${name} is missing`))
      else resolve(bytes.subarray(start, end - 1))
      bytes = bytes.subarray(end)
    }
    if (this.answered === this.waiting.length) this.waiting.length = this.answered = 0
    this.chunks = [bytes]
    this.length = bytes.length
  }
}
