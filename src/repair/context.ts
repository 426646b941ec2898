import type { RemedyCommands } from '../findings/commands.js'
import type { System } from '../git/access.js'
import { Config } from '../git/config.js'
import type { Git } from '../git/git.js'
import { openScratchGit } from '../git/scratch.js'
import type { Workspaces } from '../git/workspaces.js'
import type { Repository } from '../gitdir/repository.js'
import { Layout } from '../refs/files/layout.js'
import type { RefStore } from '../refs/store.js'
import type { WriteContext } from '../refs/writer.js'
import { Repo } from '../repo/repo.js'
import { writeContext } from '../repo/writes/transaction.js'
import type { KnownObjects } from './objects/known.js'
import type { RefHistory } from './ref-history.js'
import type { Rescuer } from './rescue.js'
import type { PlanItem, RefEditor } from './step.js'

/** A repository under repair. Nothing here needs git to recognise it. */
export interface RepairContext extends Disposable {
  readonly repo: Repo
  /** As seen from the main worktree, for which other worktrees' own refs are `worktrees/<id>/<name>`. */
  readonly layout: Layout
  /** For questions about objects. */
  readonly objects: Git
  readonly writing: WriteContext
}

export async function openForRepair(
  repository: Repository,
  system: System,
  warn: Repo['warn'],
): Promise<RepairContext> {
  const scratch = await openScratchGit(repository, system)
  try {
    // The repository's own config may be what is damaged.
    const config = await scratch.config().catch(() => Config.read(scratch.objects))
    const repo = await Repo.open(repository, system, { config, warn })
    return {
      repo,
      layout: new Layout(repository.commonDir, repository.commonDir),
      objects: scratch.objects,
      writing: writeContext(repo),
      [Symbol.dispose]: () => [repo, scratch].forEach((part) => part[Symbol.dispose]()),
    }
  } catch (error) {
    scratch[Symbol.dispose]()
    throw error
  }
}

/** What the parts of a plan share. */
export interface PlanContext extends Pick<Repo, 'repository' | 'config'>, Pick<RepairContext, 'layout'> {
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
