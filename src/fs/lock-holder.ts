// Whether the process that took a lock is still there.
import os from 'node:os'
import { currentPlace, isRunning } from './process.js'
import { readText } from './regular-file.js'
import { lstat } from './status.js'

/** What a lock holds to name this process. */
export const lockOwnerLine = (): string => `${process.pid} ${currentPlace()}\n`

/** Whether the lock names a process of this machine that has ended. */
export function lockOwnerHasExited(file: string): boolean {
  const holder = readText(file, 1024)
  const [, pid, place = ''] = /^(\d+) (.*)\n$/.exec(holder ?? '') ?? []
  // Earlier releases wrote the machine's name alone.
  const isHere = [currentPlace(), os.hostname()].includes(place)
  // A holder that ended normally took its lock along, so the lock must still name the same process.
  return isHere && !isRunning(Number(pid)) && readText(file, 1024) === holder
}

/** How old one of git's locks is, if it is stale: by its age, or since a repair that was killed put its name in it. */
export function staleAge(file: string, lockAge: number): number | undefined {
  const stats = lstat(file)
  if (!stats) return undefined
  const age = Math.max(0, Date.now() - stats.mtimeMs)
  try {
    return age >= lockAge || (stats.isFile() && lockOwnerHasExited(file)) ? age : undefined
  } catch {
    // It is someone else's to read.
    return undefined
  }
}
