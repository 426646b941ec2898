import type { FindingId } from '../findings/catalogue.js'
import type { Report } from '../findings/finding.js'
import type { Hash } from '../gitdir/repository.js'
import type { VerifiedFileCache } from '../system/verified-file-cache.js'
import type { Range } from './iterator.js'
import type { RefReader } from './reader.js'
import type { Records } from './records.js'
import type { Location, Ref, ReflogEntry, ReflogLine, SymbolicRef } from './ref.js'
import type { RefWriter, WriteContext } from './writer.js'

/** The refs and reflogs that one worktree sees. Everything above `refs/` knows a backend by this alone. */
export interface RefStore extends RefReader, Disposable {
  readonly hash: Hash
  readonly gitDir: string
  /** What other worktrees put before this one's own refs: `worktrees/<id>/`, or nothing for the main worktree. */
  readonly qualifier: string
  /** Present if the refs are stored by git's `files` backend. */
  readonly files?: FilesBackend

  /** The refs of a range under `refs/`, for going through very many. They can be read until the store is closed. */
  records(range: Range, onDamage: (message: string) => void): Records
  /** One store a worktree, the main one first. They are closed together with this one. */
  worktrees(): RefStore[]
  /** Names that have a reflog, in the order of `git reflog list`, whatever the state of their refs; in batches. */
  reflogs(onDamage?: (message: string) => void): Iterable<string[]>
  hasReflog(name: string): boolean
  /** Oldest first, unless `newestFirst`. Empty if there is no such log. */
  reflog(name: string, options?: { newestFirst?: boolean }): Iterable<ReflogLine>
  /** `line` counts a log's lines, and is passed on where it is a line of the file too. */
  locate(name: string, what: 'ref' | 'reflog', line?: number): Location
  /** Changes whenever the ref or its log is written; undefined while a writer holds the ref, or if that is unknown. */
  revision(name: string): string | undefined
  /** Changes whenever the ref's log is written, and seldom when other refs are. */
  logRevision(name: string): string

  /** Checks the format of what all refs depend on, so that damage there makes any write unsafe. */
  checkShared(report: Report, cache?: VerifiedFileCache): void
  /** Checks the format of all that this worktree owns, which for the main one includes the shared refs. */
  inspect(context: InspectionContext): Inspection
  close(): void
}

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

export interface InspectionContext {
  readonly report: Report
  /** Is told of each lock file, by its path in the common git directory, and of the ref that it locks. */
  readonly foundLock: (path: string, ref?: string) => void
  /**
   * If given, a large file may be checked during the scan, and not in a pass of its own before it. This is called, and
   * must throw, as soon as that shows damage; to learn what it is, inspect again without.
   */
  readonly onUnexpectedDamage?: (() => never) | undefined
}

/** What could be read of one worktree's own refs. It lasts until the store is closed. */
export interface Inspection {
  /** These two are whole once the first scan has ended. */
  readonly rootRefs: readonly Ref[]
  readonly symrefs: readonly SymbolicRef[]
  readonly reflogs: readonly string[]
  /** Gives each validly named ref under `refs/` once, in order, with its effective value. */
  scan(): Records<never>
  /** The finding for a wrong peeled value, which only the objects can reveal. */
  readonly badPeel: FindingId
}

/** Oldest first, and without the lines that are no entries. */
export function* reflogEntries(store: RefStore, name: string): Generator<ReflogEntry> {
  for (const line of store.reflog(name)) if (line.kind === 'entry') yield line
}
