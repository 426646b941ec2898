// Runs own checks in a process of their own, so that one which exits, crashes or never ends cannot let a push pass.
import { type ChildProcess, spawn } from 'node:child_process'
import path from 'node:path'
import { RefguardError, causeOf } from '../../errors.js'
import type { GitSetup } from '../../git/git.js'
import type { Repo } from '../../repo/repo.js'
import { atExit, watchForExit } from '../../system/cleanup.js'
import { lstat } from '../../system/files.js'
import { count } from '../../text/quantities.js'
import type { CheckCall, FromChecks, NewCommits, ToChecks } from './messages.js'

export interface CheckSetup extends Pick<GitSetup, 'cwd' | 'env' | 'user'> {
  /** Milliseconds, for one call. */
  readonly timeout: () => number
  /** Is given each line that a check prints. */
  readonly onOutput: (line: string) => void
}

export const DEFAULT_CHECK_TIMEOUT = 10_000
const SCRIPT = 'hook-check.cjs'
const OUTPUT_LIMIT = 8192
/** The longest that a timer can wait. */
const LONGEST = 2 ** 31 - 1

/** A check runs as the repository's git does, and can itself run git there. */
export const checkSetupIn = ({ git, settings, warn }: Repo): CheckSetup => ({
  ...git.setup,
  timeout: () => settings.checkTimeout() ?? DEFAULT_CHECK_TIMEOUT,
  onOutput: (line) => warn(`a check printed: ${line}`),
})

type Outcome = Exclude<FromChecks, { type: 'commits' }>

/** The process is started by the first call, and serves them all. */
export class CheckRunner implements Disposable {
  private running: { child: ChildProcess; cancelCleanup: () => void } | undefined
  private groups = 0
  private output = ''

  constructor(private readonly setup: CheckSetup | undefined) {}

  newGroup(): number {
    return this.groups++
  }

  /** One at a time. The time that `commits` takes is not the check's. */
  call(call: Omit<CheckCall, 'type'>, commits: () => Promise<Omit<NewCommits, 'type'>>): Promise<Outcome> {
    const timeout = Math.min(this.setup!.timeout(), LONGEST)
    const { child } = (this.running ??= this.start(this.setup!))
    return new Promise<Outcome>((resolve, reject) => {
      let [deadline, timer] = [Date.now() + timeout, undefined as NodeJS.Timeout | undefined]
      const settle = (): void => {
        clearTimeout(timer)
        child.off('message', onMessage).off('exit', onExit).off('error', onError)
      }
      const fail = (reason: string): void => {
        settle()
        this.stop()
        resolve({ type: 'failed', reason })
      }
      const wait = (): void => {
        const reason = `did not finish within ${count(timeout / 1000, 'second')}`
        timer = setTimeout(fail, deadline - Date.now(), reason)
      }
      const onExit = (status: number | null, signal: string | null): void =>
        fail(`ended its process (${signal ?? `status ${status}`})`)
      const onError = (error: Error): void => fail(`could not be started: ${causeOf(error)}`)
      const onMessage = (message: FromChecks): void => {
        if (message.type === 'failed') return fail(message.reason)
        if (message.type === 'done') return (settle(), resolve(message))
        clearTimeout(timer)
        const asked = Date.now()
        commits().then(
          (answer) => {
            if (this.running?.child !== child) return
            deadline += Date.now() - asked
            wait()
            child.send({ type: 'commits', ...answer } satisfies ToChecks)
          },
          (error: Error) => (settle(), this.stop(), reject(error)),
        )
      }
      child.on('message', onMessage).on('exit', onExit).on('error', onError)
      wait()
      if (child.pid) child.send({ type: 'call', ...call } satisfies ToChecks)
    })
  }

  [Symbol.dispose](): void {
    this.stop()
    for (const line of this.output.split('\n').filter(Boolean)) this.setup!.onOutput(line)
  }

  private start({ cwd, env, user }: CheckSetup): NonNullable<CheckRunner['running']> {
    // Beside an installed hook, or else in the package.
    const script = [path.join(__dirname, SCRIPT), path.join(__dirname, 'hooks', SCRIPT)].find((file) => lstat(file))
    if (!script) throw new RefguardError('fileSystem', `${SCRIPT} is missing from ${__dirname}; install refguard again`)
    watchForExit()
    const child = spawn(process.execPath, [script], {
      cwd,
      env: { ...env, NODE_OPTIONS: undefined },
      ...user,
      stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
      // So that whatever a check has started can be stopped with it.
      detached: process.platform !== 'win32',
    })
    child.on('error', () => undefined)
    for (const stream of [child.stdout, child.stderr])
      stream?.on('data', (chunk: Buffer) => (this.output = (this.output + chunk.toString()).slice(0, OUTPUT_LIMIT)))
    return { child, cancelCleanup: atExit(() => kill(child)) }
  }

  private stop(): void {
    if (!this.running) return
    const { child, cancelCleanup } = this.running
    this.running = undefined
    kill(child)
    cancelCleanup()
    for (const stream of [child.stdout, child.stderr]) stream?.destroy()
  }
}

function kill(child: ChildProcess): void {
  try {
    process.kill(-child.pid!, 'SIGKILL')
  } catch {
    // It has ended, or the system has no process groups.
    child.kill('SIGKILL')
  }
}
