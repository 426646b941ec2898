import type { FindingId } from '../findings/catalogue.js'
import type { Commands } from '../findings/commands.js'
import type { Details, Report } from '../findings/finding.js'
import type { SoundFiles } from '../fs/sound-files.js'
import type { Hash } from '../repository/repository.js'
import type { Range, RefSource } from './iterator.js'
import type { Records } from './records.js'
import type { RefWriter, WriteContext } from './writer.js'

export interface DirectRef {
  readonly kind: 'direct'
  readonly name: string
  readonly oid: string
  /** What a tag object leads to; null if the store knows that `oid` is no tag; absent if it does not know. */
  readonly peeled?: string | null
}

export interface SymbolicRef {
  readonly kind: 'symbolic'
  readonly name: string
  readonly target: string
}

/** The name is taken, but git gets no value from it. */
export interface BrokenRef {
  readonly kind: 'broken'
  readonly name: string
  readonly id: FindingId
  readonly reason: string
}

export type Ref = DirectRef | SymbolicRef | BrokenRef

export interface ReflogEntry {
  readonly kind: 'entry'
  readonly oldOid: string
  readonly newOid: string
  /** `Name <email>` */
  readonly committer: string
  /** Seconds since 1970. */
  readonly time: number
  /** As in `-0730`. */
  readonly zone: string
  readonly message: string
}

export interface BadReflogLine {
  readonly kind: 'bad'
  readonly reason: string
  readonly unterminated?: boolean
  /** The damage is in a file that many logs share, and an inspection reports it there. */
  readonly isShared?: boolean
}

export type ReflogLine = ReflogEntry | BadReflogLine

/** Relative to the common git directory. */
export interface Location {
  readonly path: string
  readonly line?: number
}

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
export interface RefStore extends RefReader {
  readonly hash: Hash
  readonly gitDir: string
  /** What other worktrees put before this one's own refs: `worktrees/<id>/`, or nothing for the main worktree. */
  readonly qualifier: string

  /** The refs of a range under `refs/`, for going through very many. They can be read until the store is closed. */
  records(range: Range, onDamage: (message: string) => void): Records
  /** One store a worktree, the main one first. They are closed together with this one. */
  worktrees(): RefStore[]
  /** Names that have a reflog, in the order of `git reflog list`, whatever the state of their refs; in batches. */
  reflogs(onDamage?: (message: string) => void): Iterable<string[]>
  hasReflog(name: string): boolean
  /** Oldest first, unless `newestFirst`. Empty if there is no such log. */
  reflog(name: string, options?: { newestFirst?: boolean }): Iterable<ReflogLine>
  /** Other names whose logs keep git from writing `name`. `startsLog`: git would start a log for it. */
  reflogsInTheWay(name: string, options: { startsLog: boolean }): string[]
  /** `line` counts a log's lines, and is passed on where it is a line of the file too. */
  locate(name: string, what: 'ref' | 'reflog', line?: number): Location
  /** Changes whenever the ref or its log is written; undefined while a writer holds the ref, or if that is unknown. */
  revision(name: string): string | undefined
  isLocked(name: string): boolean
  /** False if a lock stands in the way that git will not outwait. */
  canDelete(name: string): boolean
  /** Whether git's locks prove that a write which it announces as `prepared` changes no value. */
  isHousekeeping(name: string, write: { deletes: boolean }): boolean
  /** Where the log of a branch is that git is renaming, or failed to rename. */
  strandedReflog(): string | undefined

  /** Checks the format of what all refs depend on, so that damage there makes any write unsafe. */
  checkShared(context: CheckContext, sound?: SoundFiles): void
  /** Checks the format of all that this worktree owns, which for the main one includes the shared refs. */
  inspect(context: InspectionContext): Inspection
  /** Throws `unsupportedRepository` for a backend that only git writes. */
  writer(context: WriteContext): RefWriter
  close(): void
}

export interface CheckContext {
  readonly report: Report
  readonly commands: Commands
}

export interface InspectionContext extends CheckContext {
  /**
   * If given, a large file may be checked during the scan, and not in a pass of its own before it. This is called, and
   * must throw, as soon as that shows damage; to learn what it is, inspect again without.
   */
  readonly onUnexpectedDamage?: (() => never) | undefined
  /** Milliseconds after which a lock is stale. */
  readonly lockAge: number
  /** For findings whose details call `objectExists`: they are not worked out until the objects have been looked up. */
  readonly reportLater: (id: FindingId, details: () => Details) => void
  /** True unless the object is known to be missing. */
  readonly objectExists: (oid: string) => boolean
}

/** What could be read of one worktree's own refs. It does not change, and lasts until the store is closed. */
export interface Inspection {
  readonly rootRefs: readonly Ref[]
  readonly symrefs: readonly SymbolicRef[]
  readonly reflogs: readonly string[]
  /** Gives each validly named ref under `refs/` once, in order, with its effective value. */
  scan(): Records<never>
  /** How to report a wrong peeled value, which only the objects can reveal. */
  readonly badPeel: { readonly id: FindingId; readonly hint: string }
  /** The commands that take a missing object out of a reflog; none where that cannot be done safely. */
  dropFromReflog(name: string, oid: string): string[]
  /** The commands that take away a ref with its log, or a log alone, even if the ref cannot be resolved. */
  discard(name: string, what: 'ref' | 'reflog'): string[]
}

export const NO_OID = -1
export const PEEL_UNKNOWN = -2

/** A ref as offsets into a reused buffer, so that a scan allocates nothing. Valid only during the visit. */
export interface RefRecord {
  readonly bytes: Buffer
  readonly view: DataView
  readonly nameStart: number
  readonly nameEnd: number
  /** Where the hex id starts; `NO_OID` for a symbolic or broken ref. */
  readonly oid: number
  /** Where the peeled id starts; `NO_OID` if the store says that there is none; or `PEEL_UNKNOWN`. */
  readonly peeled: number
  locate(): Location
}
