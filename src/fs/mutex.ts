import fs from 'node:fs'
import os from 'node:os'
import { setTimeout as sleep } from 'node:timers/promises'
import { RefguardError, codeOf } from '../errors.js'
import { readText } from './regular-file.js'
import type { Sharing } from './sharing.js'
import { lstat } from './status.js'

/** A holder that cannot be asked, being on another machine, is taken for dead after this long. */
const ABANDONED_AFTER = 600_000

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return codeOf(error) === 'EPERM'
  }
}

/**
 * Waits for the lock `file`, and returns the function that releases it. Unlike git's locks it names its holder, so a
 * process that is killed blocks nobody.
 */
export async function acquire(file: string, sharing: Sharing, timeout: number): Promise<() => void> {
  const deadline = Date.now() + timeout
  for (let pause = 2; !tryCreate(file, sharing); pause = Math.min(pause * 2, 100)) {
    if (isAbandoned(file)) breakLock(file, sharing)
    if (Date.now() > deadline) throw new RefguardError('locked', `another process holds ${file}`, { path: file })
    await sleep(pause * (0.5 + Math.random()))
  }
  return () => fs.rmSync(file, { force: true })
}

function tryCreate(file: string, sharing: Sharing): boolean {
  let fd: number
  try {
    fd = fs.openSync(file, 'wx')
  } catch (error) {
    if (codeOf(error) === 'EEXIST') return false
    throw error
  }
  try {
    sharing.applyTo(fd)
    fs.writeSync(fd, `${process.pid} ${os.hostname()}\n`)
    return true
  } catch (error) {
    fs.rmSync(file)
    throw error
  } finally {
    fs.closeSync(fd)
  }
}

function isAbandoned(file: string): boolean {
  const stats = lstat(file)
  if (!stats) return false
  if (Date.now() - stats.mtimeMs > ABANDONED_AFTER) return true
  const holder = readText(file)
  const [, pid, host] = /^(\d+) (.*)\n$/.exec(holder ?? '') ?? []
  // A holder that ended normally took its lock along, so the lock must still be the dead one's.
  return host === os.hostname() && !isRunning(Number(pid)) && readText(file) === holder
}

/** Under a second lock: of two processes that saw the dead holder, the slower must not remove the faster one's lock. */
function breakLock(file: string, sharing: Sharing): void {
  const guard = `${file}.break`
  if (tryCreate(guard, sharing)) {
    if (isAbandoned(file)) fs.rmSync(file, { force: true })
    fs.rmSync(guard, { force: true })
  } else if (isAbandoned(guard)) {
    fs.rmSync(guard, { force: true })
  }
}
