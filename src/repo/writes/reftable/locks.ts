// A stack of tables has one lock for all its refs. The shared refs have a stack, and so has each linked worktree.
import path from 'node:path'
import { type ErrorDetails, type RefguardError, cannot } from '../../../errors.js'
import type { Repository } from '../../../gitdir/repository.js'
import { ownFolder, storageOf } from '../../../refs/worktrees.js'
import { lstat } from '../../../system/status.js'

/** The lock of the stack that holds this ref and its log. */
export function lockOf(name: string, { commonDir, gitDir }: Repository): string {
  return path.join(commonDir, storageOf(name, ownFolder(commonDir, gitDir)).folder, 'reftable', 'tables.list.lock')
}

export const heldLock = (locks: readonly string[]): string | undefined => locks.find((lock) => lstat(lock))

export function lockedError(lock: string, details: ErrorDetails): RefguardError {
  const reason = `${lock} is held by another process, or was left by one that died`
  return cannot('locked', 'lock', lock.slice(0, -'.lock'.length), reason, details)
}
