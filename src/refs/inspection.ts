// What a backend is given to check its own format, and what it gives back for the checks that all backends share.
import type { FindingId } from '../findings/catalogue.js'
import type { RemedyCommands } from '../findings/commands.js'
import type { Details, Report } from '../findings/finding.js'
import type { Records } from './records.js'
import type { Ref, SymbolicRef } from './ref.js'

export interface CheckContext {
  readonly report: Report
  readonly commands: RemedyCommands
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
  /** The commands that take a missing object out of a reflog. Absent where that would drop a good entry too. */
  dropFromReflog?(name: string, oid: string): string[]
  /** The commands that take away a ref with its log, or a log alone, even if the ref cannot be resolved. */
  discard(name: string, what: 'ref' | 'reflog'): string[]
}
