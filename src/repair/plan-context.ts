import type { RemedyCommands } from '../findings/commands.js'
import type { Layout } from '../refs/files/layout.js'
import type { LooseRefs } from '../refs/files/loose.js'
import type { RefStore } from '../refs/store.js'
import type { KnownObjects } from './objects.js'
import type { RefHistory } from './ref-history.js'
import type { Rescuer } from './rescue.js'
import type { PlanItem } from './step.js'

/** What the parts of a plan share. */
export interface PlanContext {
  /** The main worktree's. */
  readonly store: RefStore
  readonly layout: Layout
  readonly loose: LooseRefs
  readonly objects: KnownObjects
  readonly history: RefHistory
  readonly rescuer: Rescuer
  readonly commands: RemedyCommands
}

/** A part of the plan that has read its files and noted their ids. It is called once `objects` has been asked. */
export type DeferredPlan = () => PlanItem[] | Promise<PlanItem[]>
