import type { RemedyCommands } from '../findings/commands.js'
import type { RefStore } from '../refs/store.js'
import type { RepairContext } from './context.js'
import type { KnownObjects } from './objects/known.js'
import type { RefEditor } from './ref-editor.js'
import type { RefHistory } from './ref-history.js'
import type { Rescuer } from './rescue.js'
import type { PlanItem } from './step.js'
import type { Workspaces } from './workspaces.js'

/** What the parts of a plan share. */
export interface PlanContext extends Pick<RepairContext, 'repository' | 'layout' | 'config'> {
  /** The main worktree's. */
  readonly store: RefStore
  readonly editor: RefEditor
  readonly objects: KnownObjects
  readonly history: RefHistory
  readonly rescuer: Rescuer
  readonly workspaces: Workspaces
  readonly commands: RemedyCommands
}

/** A part of the plan that has read its files and noted their ids. It is called once `objects` has been asked. */
export type DeferredPlan = () => PlanItem[] | Promise<PlanItem[]>
