import { groupBy } from '../collections.js'
import { RefguardError, badInput } from '../errors.js'
import { ownWrite } from '../repo/journal/record.js'
import type { Repo } from '../repo/repo.js'
import { showName } from '../text/escape.js'
import { count } from '../text/quantities.js'
import { UNDO, changeFiles, journalAs, lockRepairs } from './apply.js'
import { Backup, type BackupEntry } from './backup.js'
import type { RepairContext } from './context.js'
import { type FileState, contentOf, isSameState, stateOf } from './stage.js'
import type { Content } from './step.js'

export interface UndoResult {
  readonly id: string
  /** The files that were put back, relative to the common git directory. */
  readonly paths: readonly string[]
}

/** Takes a repair back, by default the latest that still stands; or, if any of its files has changed since, none of it. */
export async function undo(id: string | undefined, context: RepairContext): Promise<UndoResult> {
  // Before the lock too, so that having nothing to undo leaves no trace.
  choose(id, context.repo)
  using _lock = await lockRepairs(context.repo)
  const backup = choose(id, context.repo)
  const entries = backup.entries()
  mustBeUntouched(backup, entries, context)
  const paths = new Set<string>()
  const { origin } = ownWrite(context.repo.env, UNDO)
  for (const { locks, changes, transitions } of entries.toReversed()) {
    // Only what is as this step left it: the step, or an earlier undo, may have been cut short.
    const made = changes.filter(({ path, after }) => isSameState(after, stateOf(context.layout.absolute(path))))
    if (!made.length) continue
    const reversed = made
      .toReversed()
      .map(({ path, before, after }) => ({ path, before: after, after: saved(before, backup) }))
    await changeFiles({ locks, changes: reversed }, context, backup)
    await journalAs(
      origin,
      transitions.map(({ ref, old, new: value }) => ({ ref, old: value, new: old })),
      context.repo,
    )
    for (const { path } of made) paths.add(path)
  }
  backup.markUndone()
  return { id: backup.id, paths: [...paths] }
}

function choose(id: string | undefined, { state }: Repo): Backup {
  const all = Backup.all(state)
  const standing = all.filter((backup) => !backup.isUndone())
  const backup = id === undefined ? standing.at(-1) : standing.find((candidate) => candidate.id === id)
  if (backup) return backup
  if (id === undefined) throw badInput('there is no repair to undo')
  const known = standing.length ? `these can be: ${standing.map((other) => other.id).join(', ')}` : 'no other can be'
  const why = all.some((other) => other.id === id) ? 'has been undone already' : 'is not known, so it cannot be undone'
  throw badInput(`the repair "${id}" ${why}; ${known}`)
}

function mustBeUntouched(backup: Backup, entries: readonly BackupEntry[], { layout }: RepairContext): void {
  const all = entries.flatMap(({ changes }) => changes)
  const changed = [...groupBy(all, ({ path }) => path)]
    .filter(([path, changes]) => {
      const now = stateOf(layout.absolute(path))
      return !changes.some(({ before, after }) => isSameState(before, now) || isSameState(after, now))
    })
    .map(([path]) => path)
  if (!changed.length) return
  const others = changed.length > 5 ? ` and ${count(changed.length - 5, 'more file')}` : ''
  throw new RefguardError(
    'changed',
    `nothing was undone, because newer work would be lost: ${changed.slice(0, 5).map(showName).join(', ')}${others} changed after the repair. The old files are in ${backup.folder}`,
    { path: layout.absolute(changed[0]!), operation: 'undo' },
  )
}

function saved(state: FileState, backup: Backup): Content {
  if (state.type === 'file') return { ...state, chunks: () => contentOf(backup.file(state.sha256)) }
  return state.type === 'symlink' ? state : { type: state.type === 'folder' ? 'folder' : 'absent' }
}
