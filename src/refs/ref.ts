// A ref and a reflog entry, whichever backend stores them.
import type { FindingId } from '../findings/catalogue.js'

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
