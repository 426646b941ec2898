import type { Commands } from '../findings/commands.js'
import type { Report } from '../findings/finding.js'
import type { Inspection, RefStore } from '../refs/store.js'
import type { Repository } from '../repository/repository.js'
import type { Suspicions } from './suspicions.js'

/** What each check is given about one worktree, whose format has been checked. */
export interface Worktree {
  readonly repository: Repository
  readonly store: RefStore
  readonly inspection: Inspection
  readonly commands: Commands
  /** For faults within one file. */
  readonly report: Report
  /** For faults that span several. */
  readonly suspicions: Suspicions
}
