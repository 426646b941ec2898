import type { Sharing } from '../system/sharing.js'
import type { ReflogEntry } from './ref.js'
import type { RequestedUpdate } from './update.js'

/** What a backend needs to know of git's configuration, and of objects. */
export interface WriteContext {
  readonly sharing: Sharing
  /** Milliseconds to wait for a ref's lock, and for the one on packed-refs. */
  readonly refTimeout: number
  readonly packedTimeout: number
  startsLog(name: string): boolean
  /** Who is writing, and when. It is asked for only if there is something to log. */
  committerIdent(): Promise<Pick<ReflogEntry, 'committer' | 'time' | 'zone'>>
}

/** Holds every lock that it needs until one of its methods is called. */
export interface PreparedTransaction {
  /** What was asked for, with symrefs followed. */
  readonly updates: readonly RequestedUpdate[]
  commit(): void
  abort(): void
}

/** A transaction that the hook has allowed. It holds its locks until one of its methods is called. */
export interface OpenTransaction {
  commit(): Promise<void>
  abort(): Promise<void>
}

/** What is to become of one entry: itself, one with another old id, or nothing. */
export type ReflogFilter = (entry: ReflogEntry) => ReflogEntry | undefined

export interface RefWriter {
  /** Names are valid and distinct. Nothing that a reader sees has changed when this returns or throws. */
  prepare(updates: readonly RequestedUpdate[], message: string): Promise<PreparedTransaction>
  /** `choose` is called with the ref locked, so neither the ref nor its log changes under it. */
  filterReflog(name: string, choose: () => Promise<ReflogFilter>): Promise<void>
}
