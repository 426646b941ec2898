// What a backend is given to check its own format, and what it gives back for the checks that all backends share.
import type { FindingId } from '../findings/catalogue.js'
import type { Report } from '../findings/finding.js'
import type { Records } from './records.js'
import type { Ref, SymbolicRef } from './ref.js'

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

/** What could be read of one worktree's own refs. It does not change, and lasts until the store is closed. */
export interface Inspection {
  readonly rootRefs: readonly Ref[]
  readonly symrefs: readonly SymbolicRef[]
  readonly reflogs: readonly string[]
  /** Gives each validly named ref under `refs/` once, in order, with its effective value. */
  scan(): Records<never>
  /** The finding for a wrong peeled value, which only the objects can reveal. */
  readonly badPeel: FindingId
}
