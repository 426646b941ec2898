// Whether the process that took a lock is still there.
import type { Stats } from 'node:fs'
import os from 'node:os'
import { lstat, readText, versionOf } from './files.js'
import { currentPlace, gitRunningIn, processState } from './process.js'

/** What a lock holds to name this process. */
export const lockOwnerLine = (): string => `${process.pid} ${currentPlace()}\n`

/** Whether the lock names a process of this machine that has ended. */
export function lockOwnerHasExited(file: string): boolean {
  const holder = readText(file, 1024)
  const [, pid, place] = /^(\d+) (.*)\n$/.exec(holder ?? '') ?? []
  // Earlier releases wrote the machine's name alone.
  const owner = { pid: Number(pid), place: place === os.hostname() ? undefined : place }
  // A holder that ended normally took its lock along, so the lock must still name the same process.
  return pid !== undefined && processState(owner) === 'ended' && readText(file, 1024) === holder
}

const PID_FILE = '~pid.lock'
/** Git makes the PID file just after the lock. One that is much older was left by an earlier holder. */
const PID_FILE_SLACK = 2000

/** The file that a lock, or the PID file beside it, is for. */
export const lockedBy = (lock: string): string => lock.replace(/(?:~pid)?\.lock$/, '')

export const isPidFile = (file: string): boolean => file.endsWith(PID_FILE)

/** Where git names the holder of a lock, if `core.lockfilePid` is set. */
export const pidFileOf = (lock: string): string => lockedBy(lock.replace(/(?<=packed-refs)\.new$/, '')) + PID_FILE

export interface LockState {
  /** In milliseconds. */
  readonly age: number
  readonly holder: { readonly pid?: number; readonly isRunning: boolean } | undefined
  readonly isStale: boolean
  /** Differs for a new lock of the same name. */
  readonly identity: string
}

/**
 * A lock is stale if its holder has ended. If that is unknown, it is stale from `lockAge` on. With `workTree`, any git
 * that runs there counts as the holder.
 */
export function lockState(file: string, lockAge: number, workTree?: string): LockState | undefined {
  const stats = lstat(file)
  if (!stats) return undefined
  const age = Math.max(0, Date.now() - stats.mtimeMs)
  const holder = holderOf(file, stats, workTree)
  return { age, holder, isStale: holder ? !holder.isRunning : age >= lockAge, identity: versionOf(stats) }
}

function holderOf(file: string, lock: Stats, workTree: string | undefined): LockState['holder'] {
  try {
    const pidFile = lstat(pidFileOf(file))
    const pid = Number(pidFile?.isFile() && /^pid ([1-9]\d{0,8})\s*$/.exec(readText(pidFileOf(file), 64) ?? '')?.[1])
    // Since a restart, the number is another process's.
    if (pid && pidFile!.ctimeMs > Date.now() - 1000 * os.uptime() && processState({ pid }) === 'alive')
      return { pid, isRunning: true }
    if (pid && madeAt(pidFile!) >= madeAt(lock) - PID_FILE_SLACK) return { pid, isRunning: false }
    const git = workTree && gitRunningIn(workTree)
    if (git) return { pid: git, isRunning: true }
    // A repair puts its name in the locks that it takes.
    return lock.isFile() && lockOwnerHasExited(file) ? { isRunning: false } : undefined
  } catch {
    // It is someone else's to read.
    return undefined
  }
}

const madeAt = ({ birthtimeMs, mtimeMs }: Stats): number => birthtimeMs || mtimeMs
