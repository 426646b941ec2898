import type { RefWriter, WriteContext } from './writer.js'

/**
 * What only git's `files` backend has: a lock file for each ref, reflogs as files, and a protocol by which refguard
 * may write. A reftable is written whole, under one lock for all refs, and only by git.
 */
export interface FilesBackend {
  /** False for a name that is too long for a file system to hold its lock file. */
  canLock(name: string): boolean
  isLocked(name: string): boolean
  /** Whether packed-refs has the name, whatever a loose file says. */
  isPacked(name: string): boolean
  /** Whether the ref's lock file has this object id in it, as it does once git has prepared the update. */
  lockHolds(name: string, oid: string): boolean
  /** False if a lock file is in the way that git will give up waiting for. */
  canDelete(name: string): boolean
  /** Whether git's locks prove that a write which it announces as `prepared` only packs the ref or prunes its file. */
  isPacking(name: string, write: { deletes: boolean }): boolean
  /** Other names whose reflogs keep git from writing `name`. `startsLog`: git would start a reflog for it. */
  reflogsInTheWay(name: string, options: { startsLog: boolean }): string[]
  /** The path of the reflog that git has set aside to rename a branch, if there is one. */
  leftoverRenameLog(): string | undefined
  writer(context: WriteContext): RefWriter
}
