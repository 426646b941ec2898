import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process'
import type { Socket } from 'node:net'
import { RefguardError, messageOf } from '../errors.js'
import { atExit, watchForExit } from '../system/cleanup.js'
import { lstat } from '../system/files.js'
import { encode } from '../text/bytes.js'
import { type Git, gitFailure } from './git.js'
import { gitCommandLine } from './runner.js'

export interface UpdateRefOptions {
  /** Where git runs the hooks. */
  readonly cwd: string
  readonly message: string
  /** The lock files that git may take. */
  readonly locks: readonly string[]
}

/** Git stores less than this of a message, and the system limits an argument's length. */
const MAX_MESSAGE = 16_384
const FATAL = 'fatal: '
const DRAIN_MILLISECONDS = 100
const UNLOCK_MILLISECONDS = 1000

/**
 * One transaction in a running `git update-ref --stdin -z`. Git aborts it when its input ends, so its locks go
 * however this process ends. Failures are `gitFailed`, with git's reason in English.
 */
export class UpdateRefProcess {
  private readonly child: ChildProcessWithoutNullStreams
  private readonly exited: Promise<number | null>
  private readonly cancelCleanup: () => void
  private replies = ''
  /** The end of standard error, if that may be git's reason for failing. The rest is the hooks', and is passed on. */
  private lastLine = Buffer.alloc(0)

  constructor({ setup }: Git, { cwd, message, locks }: UpdateRefOptions) {
    const reason = message.slice(0, MAX_MESSAGE).replace(/[\0\n]/g, ' ')
    const { program, args } = gitCommandLine(['update-ref', ...(reason ? ['-m', reason] : []), '--stdin', '-z'])
    watchForExit()
    this.child = spawn(program, args, {
      cwd,
      ...setup.user,
      // Hooks inherit this, so it lacks the variables with which `Git` stops fetches. A quarantine is another repository's.
      env: { ...setup.env, LANGUAGE: 'C', GIT_QUARANTINE_PATH: undefined },
      // A signal to the whole process group must neither end a transaction that the program means to finish, nor kill
      // git with its locks in place.
      detached: process.platform !== 'win32',
    })
    this.exited = new Promise((resolve, reject) => {
      this.child.on('error', (cause) =>
        reject(new RefguardError('gitMissing', `git cannot be started: ${messageOf(cause)}`, { cause })),
      )
      this.child.on('close', resolve)
      // A hook may have left a process behind that keeps standard error open.
      this.child.on('exit', (status) => {
        const timer = setTimeout(resolve, DRAIN_MILLISECONDS, status)
        this.child.on('close', () => clearTimeout(timer))
      })
    })
    this.child.stdout.on('data', (chunk: Buffer) => (this.replies += chunk.toString()))
    this.child.stderr.on('data', (chunk: Buffer) => this.passOn(chunk))
    // If git ends early, its status and message say why.
    this.child.stdin.on('error', () => undefined)
    this.cancelCleanup = atExit(() => {
      if (this.child.kill()) waitUntilGone(locks)
    })
  }

  /** `fields` are those of git's commands. Git holds its locks when this returns, and has ended if it throws. */
  async prepare(fields: readonly string[]): Promise<void> {
    const prepared = new Promise<void>((resolve) =>
      this.child.stdout.on('data', () => this.hasConfirmed('prepare') && resolve()),
    )
    this.child.stdin.write(encode(['start', ...fields, 'prepare', ''].join('\0')))
    await Promise.race([prepared, this.exited.catch(() => undefined)])
    if (!this.hasConfirmed('prepare')) throw this.failure(await this.end())
    // A program that forgets the transaction must still come to its end.
    this.keepProgramAlive(false)
  }

  async commit(): Promise<void> {
    const status = await this.end('commit\0')
    if (!this.hasConfirmed('commit')) throw this.failure(status)
    this.flush(this.lastLine.length)
  }

  async abort(): Promise<void> {
    await this.end('abort\0')
    this.flush(this.lastLine.length)
  }

  private async end(command = ''): Promise<number | null> {
    // From here git ends by itself. A signal could come between its commit and the hook that records it.
    this.cancelCleanup()
    this.keepProgramAlive(true)
    this.child.stdin.end(command)
    try {
      return await this.exited
    } finally {
      this.keepProgramAlive(false)
    }
  }

  private hasConfirmed(command: string): boolean {
    return this.replies.includes(`${command}: ok\n`)
  }

  private keepProgramAlive(wanted: boolean): void {
    const { child } = this
    const pipes = [child.stdin, child.stdout, child.stderr].filter((pipe) => !pipe.destroyed) as Socket[]
    for (const handle of [child, ...pipes]) handle[wanted ? 'ref' : 'unref']()
  }

  private passOn(chunk: Buffer): void {
    const text = (this.lastLine = Buffer.concat([this.lastLine, chunk]))
    const start = text.subarray(0, -1).lastIndexOf('\n') + 1
    const mayBeReason = text.at(-1) !== 0x0a || text.includes(FATAL, start)
    this.flush(mayBeReason ? start : text.length)
  }

  private flush(length: number): void {
    if (length) process.stderr.write(this.lastLine.subarray(0, length))
    this.lastLine = this.lastLine.subarray(length)
  }

  private failure(status: number | null): RefguardError {
    // A hook need not end its last line.
    this.flush(Math.max(0, this.lastLine.lastIndexOf(FATAL)))
    return gitFailure(['update-ref'], { status, stdout: Buffer.alloc(0), stderr: this.lastLine })
  }
}

/** An exiting process cannot wait for a child, and whatever is started next must find the locks free. */
function waitUntilGone(locks: readonly string[]): void {
  const deadline = Date.now() + UNLOCK_MILLISECONDS
  const never = new Int32Array(new SharedArrayBuffer(4))
  while (locks.some((lock) => lstat(lock)) && Date.now() < deadline) Atomics.wait(never, 0, 0, 2)
}
