import fs from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { attempt, cannot, codeOf } from '../errors.js'
import { lstat } from './files.js'
import { lockOwnerHasExited, lockOwnerLine } from './lock-holder.js'
import type { Sharing } from './sharing.js'

/** A holder that cannot be asked, being on another machine, is taken for dead after this long. */
const ABANDONED_AFTER = 600_000
/** For the sh launcher, which signs no lock, and for a holder that died before it had put its name in. */
const UNSIGNED_AFTER = 3000

/**
 * Waits for the lock `file`, and holds it until the result is disposed of. Unlike git's locks it names its holder, so a
 * process that is killed blocks nobody.
 */
export async function acquire(file: string, sharing: Sharing, timeout: number): Promise<Disposable> {
  const held = await keepTrying(timeout, () =>
    attempt('lock', file, () => {
      if (isAbandoned(file)) breakLock(file, sharing)
      return tryCreate(file, sharing) || undefined
    }),
  )
  if (!held) throw cannot('locked', 'lock', file, 'another process holds it')
  return { [Symbol.dispose]: () => fs.rmSync(file, { force: true }) }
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
    sharing.applyTo(fd, file)
    fs.writeSync(fd, lockOwnerLine())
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
  // In either direction, since the clock may have been set back.
  if (Math.abs(Date.now() - stats.mtimeMs) > (stats.size ? ABANDONED_AFTER : UNSIGNED_AFTER)) return true
  return stats.size > 0 && lockOwnerHasExited(file)
}

/** Under a second lock: of two processes that saw the dead holder, the slower must not remove the faster one's lock. */
function breakLock(file: string, sharing: Sharing): void {
  const breaking = `${file}.break`
  if (tryCreate(breaking, sharing)) {
    if (isAbandoned(file)) fs.rmSync(file, { force: true })
    fs.rmSync(breaking, { force: true })
  } else if (isAbandoned(breaking)) {
    fs.rmSync(breaking, { force: true })
  }
}

/** Tries at growing intervals, and once more at the deadline. They are random, so that rivals fall out of step. */
export async function keepTrying<T>(timeout: number, tryOnce: () => T | undefined): Promise<T | undefined> {
  const deadline = Date.now() + timeout
  for (let pause = 1; ; pause = Math.min(pause * 2, 100)) {
    const result = tryOnce()
    const left = deadline - Date.now()
    if (result !== undefined || !(left > 0)) return result
    await sleep(Math.min(left, pause * (0.5 + Math.random())))
  }
}
