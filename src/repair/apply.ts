import { dirname } from 'node:path'
import { attempt, cannot } from '../errors.js'
import { Locks, removeEmptyRefFolders } from '../refs/files/locks.js'
import type { Update } from '../refs/update.js'
import { type Attribution, committed, ownWrite } from '../repo/journal/record.js'
import type { Repo } from '../repo/repo.js'
import { TransactionHook } from '../repo/writes/transaction.js'
import { lockOwnerLine } from '../system/lock-holder.js'
import { acquire } from '../system/mutex.js'
import { type Backup, type SavedChange, isInGitDir } from './backup.js'
import type { RepairContext } from './context.js'
import { type Staged, isSameState, stage, stateOf } from './stage.js'
import type { Step, Writes } from './step.js'

/** How the journal knows these changes. */
export const REPAIR = 'repair'
export const UNDO = 'repair --undo'
const OTHER_REPAIR_TIMEOUT = 10_000

/** Keeps other repairs out. Not with one of git's locks, which would outlive a repair that is killed. */
export function lockRepairs({ state }: Repo): Promise<Disposable> {
  const folder = state.pathOf('repairs')
  attempt('create', folder, () => state.sharing.makeFolder(folder))
  return acquire(`${folder}.lock`, state.sharing, OTHER_REPAIR_TIMEOUT)
}

/** No tip is kept: what a repair replaces is in its backup. */
export async function journalAs(origin: Attribution, transitions: readonly Update[], repo: Repo): Promise<void> {
  const { file } = repo.journal
  const records = transitions.map((change) => committed(origin, change))
  if (records.length) await repo.warnIfJournalFails(() => file.whileLocked(() => file.appendOnce(records)))
}

/** Makes a step's changes under its locks, if the files are still what the plan saw. `beforeChanging` may veto. */
export async function changeFiles(
  { locks: paths, changes: planned, holds }: Writes,
  { layout, writing }: RepairContext,
  backup: Backup,
  beforeChanging?: (changes: SavedChange[]) => Promise<void>,
): Promise<void> {
  const changes = typeof planned === 'function' ? await planned() : planned
  const locks = new Locks(layout, writing)
  const staged: Staged[] = []
  try {
    // They are never committed, so they can name their holder, and need not grow old if this process is killed.
    for (const path of paths) (await locks.take(path, { followSymlink: false })).write(lockOwnerLine())
    const moved = changes.find(({ path, before }) => !isSameState(before, stateOf(layout.absolute(path))))
    if (moved || holds?.() === false) {
      throw cannot(
        'changed',
        'replace',
        layout.absolute((moved ?? changes[0])?.path ?? ''),
        'it has changed in the meantime',
      )
    }
    backup.open()
    // A worktree may be on another file system, which a rename cannot reach.
    const folderFor = (path: string): string => (isInGitDir(path) ? backup.folder : dirname(layout.absolute(path)))
    for (const { path, after } of changes) staged.push(stage(after, folderFor(path), writing.sharing))
    await beforeChanging?.(changes.map(({ path, before }, i) => ({ path, before, after: staged[i]!.state })))
    for (const [i, { path }] of changes.entries()) staged[i]!.putAt(layout.absolute(path))
  } finally {
    for (const one of staged) one.discard()
    locks.release()
  }
  for (const { path } of changes) removeEmptyRefFolders(layout, path)
}

/** Returns the function that backs up, announces, makes and journals one step. */
export async function stepMaker(context: RepairContext, backup: Backup): Promise<(step: Step) => Promise<void>> {
  const { origin, env } = ownWrite(context.repo.env, REPAIR)
  const transactionHook = await TransactionHook.open(context.repo, env)
  return async (step) => {
    const transitions = (step.proposals ?? [])
      .filter((proposal) => proposal.old !== proposal.new)
      .map(({ ref, old, new: value }) => ({ ref, old, new: value }))
    const updates = step.unannounced ? [] : transitions
    try {
      await transactionHook.ask('preparing', updates)
      await changeFiles(step, context, backup, async (changes) => {
        await transactionHook.ask('prepared', updates)
        backup.save({ locks: step.locks, changes, transitions })
      })
    } catch (error) {
      await transactionHook.tell('aborted', updates)
      throw error
    }
    await transactionHook.tell('committed', updates)
    await journalAs(origin, transitions, context.repo)
  }
}
