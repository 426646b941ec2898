import type { RemedyCommands } from '../findings/commands.js'
import type { Report } from '../findings/finding.js'
import type { Repository } from '../gitdir/repository.js'
import type { Inspection } from '../refs/inspection.js'
import type { RefStore } from '../refs/store.js'
import type { Rechecker } from './recheck.js'

/** What each check is given about one worktree, whose format has been checked. */
export interface WorktreeContext {
  readonly repository: Repository
  readonly store: RefStore
  readonly inspection: Inspection
  readonly commands: RemedyCommands
  /** For faults within one file. */
  readonly report: Report
  /** For faults that span several. */
  readonly rechecker: Rechecker
}
