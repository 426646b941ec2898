import type { Report } from '../findings/finding.js'
import type { Hash } from '../gitdir/repository.js'
import type { VerifiedFileCache } from '../system/verified-file-cache.js'
import type { FilesBackend } from './files-backend.js'
import type { Inspection, InspectionContext } from './inspection.js'
import type { Range, RefSource } from './iterator.js'
import type { Records } from './records.js'
import type { Location, Ref, ReflogLine, SymbolicRef } from './ref.js'

/** Names are in the lossless form of text/bytes.ts. */
export interface RefReader {
  /** The ref as it is stored now: symrefs are not followed. */
  read(name: string): Ref | undefined
  /**
   * The refs under `refs/`. One that exists throughout a walk is never missed, whatever git does meanwhile; one that
   * is created after this call may be. Damage that hides refs goes to `onDamage`, or else is thrown.
   */
  refs(onDamage?: (message: string) => void): RefSource<Ref>
  /** Only the symrefs among them, which may be much cheaper to find. Damage is passed over. */
  symrefs(): RefSource<SymbolicRef>
}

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

  /** Checks the format of what all refs depend on, so that damage there makes any write unsafe. */
  checkShared(report: Report, cache?: VerifiedFileCache): void
  /** Checks the format of all that this worktree owns, which for the main one includes the shared refs. */
  inspect(context: InspectionContext): Inspection
  close(): void
}
