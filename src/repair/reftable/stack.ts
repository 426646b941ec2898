// The plan for a damaged stack: one step, which lists the sound tables, and has git write what is known of the others.
import { messageOf } from '../../errors.js'
import type { RawFinding } from '../../findings/finding.js'
import { REFTABLE, requireGit } from '../../git/git.js'
import { conflictingRef } from '../../judge/names/hazards.js'
import { NameIndex } from '../../judge/names/name-index.js'
import { lastLoggedOid } from '../../refs/evidence.js'
import { isPerWorktree, nameProblem } from '../../refs/name.js'
import { faultIn, rangeInName } from '../../refs/reftable/check-stack.js'
import { findRef } from '../../refs/reftable/refs.js'
import { salvageTable } from '../../refs/reftable/salvage.js'
import { type ListedTable, StackSnapshot, TABLES_LIST, openListedTable } from '../../refs/reftable/stack.js'
import type { RefStore } from '../../refs/store.js'
import { type RefValue, oidIn, targetIn, valueOf } from '../../refs/update.js'
import { lstat, namesIn, readBytes } from '../../system/files.js'
import { count, listed } from '../../text/quantities.js'
import type { PlanContext } from '../context.js'
import { pointHead } from '../manual.js'
import { isOrdinary, stateOf } from '../stage.js'
import { type FileChange, type PlanItem, type ProposedValue, sentences } from '../step.js'
import { type TableFile, chooseTables } from './choose-tables.js'
import { StackCopy } from './stack-copy.js'

const SALVAGE_LIMIT = 1 << 30

/** The folder of the stack whose files the finding is about. */
export function damagedStack({ id, ref, path = '' }: RawFinding): string | undefined {
  const isDamage = (id === 'badReftable' || id === 'reftableMissingTable') && ref === undefined
  return isDamage ? /^(?:worktrees\/[^/]+\/)?reftable(?=\/)/.exec(path)?.[0] : undefined
}

export async function planStack(
  folder: string,
  mends: readonly RawFinding[],
  context: PlanContext,
): Promise<PlanItem[]> {
  const { layout, repository, objects, rescuer } = context
  const qualifier = folder.slice(0, -'reftable'.length)
  const list = stateOf(layout.absolute(`${folder}/${TABLES_LIST}`))
  const files = tableFiles(folder, context)
  const chosen = chooseTables(files)
  const sound = chosen.filter(({ isSound }) => isSound).map(({ name }) => name)
  const damaged = chosen.filter(({ isSound }) => !isSound).map(({ name }) => name)
  const copy = new StackCopy(folder, sound, context)
  using rebuilt = copy.openStore()
  using snapshot = new StackSnapshot(copy.workspace.folder, 'reftable', repository.hash)
  // Without a list, a gap between the indexes shows that a table is gone.
  const isLossy =
    damaged.length > 0 ||
    !chosen.length ||
    chosen.some((file, i) => file.least > (chosen[i - 1]?.greatest ?? 0) + 1 && !file.isListed)
  const values = await lostValues(folder, { chosen, isLossy }, snapshot, rebuilt, context)
  if (isLossy && !qualifier) values.push(...(await rescuer.proposeUnreached('refs', values, rebuilt)))

  if (!sound.length && !values.length) {
    const { words, commands = [] } = pointHead(`${qualifier}HEAD`, context)
    const clear = lstat(layout.absolute(folder)) ? [context.commands.setAside(folder)] : []
    const restart = [...clear, `mkdir ${context.commands.file(folder)}`, ...commands]
    return [
      {
        about: mends,
        words: `No ref can be saved from it. Put back a backup's copy, or start afresh with only HEAD. ${words}`,
        commands: restart,
      },
    ]
  }
  const tooOld = values.length ? await requireGit(objects.git, REFTABLE, repository).catch(messageOf) : undefined
  if (tooOld)
    return [
      {
        about: mends,
        words: `Repair can rebuild the stack, but ${tooOld}. Install a newer git, and run repair again.`,
      },
    ]

  const obsolete = files
    .map(({ name }) => name)
    .filter((name) => {
      const state = sound.includes(name) ? undefined : stateOf(layout.absolute(`${folder}/${name}`))
      return state && isOrdinary(state) && state.type !== 'absent' && state.type !== 'folder'
    })
  const changes = async (): Promise<FileChange[]> => {
    await copy.write(values)
    return copy.changes(list, obsolete)
  }
  const action = sentences(
    `Write tables.list again, with ${count(sound.length, 'sound table')} in the order of their update indexes.`,
    obsolete.length && `Move ${listed(obsolete)} into the backup.`,
    values.length && 'Have git write these values.',
    isLossy &&
      'Changes that were only in a lost table are undone, deletions too, and its reflog entries are gone: compare the refs with another clone.',
  )
  const proposals = values.map((value) => ({ ...value, ref: qualifier + value.ref }))
  return [{ mends, action, proposals, unannounced: true, locks: [`${folder}/${TABLES_LIST}`], changes }]
}

/** Those that the list names, and those in the folder that are named like tables. */
function tableFiles(folder: string, { layout, repository }: PlanContext): TableFile[] {
  using snapshot = new StackSnapshot(layout.commonDir, folder, repository.hash)
  const named = snapshot.tables.map(({ name }) => name).filter((name) => !/[/\\]/.test(name))
  const present = namesIn(layout.absolute(folder))
  // A list that was cut short ends in a part of a name.
  const isCut = (name: string): boolean =>
    !rangeInName(name) && present.some((other) => other !== name && other.startsWith(name))
  const files: TableFile[] = []
  for (const name of new Set([...named.filter((one) => !isCut(one)), ...present.filter(rangeInName)])) {
    const listed = openListedTable(layout.commonDir, name, `${folder}/${name}`, repository.hash)
    const { table } = listed
    const after = (files.at(-1)?.greatest ?? 0) + 0.5
    const [least = after, greatest = after] = (
      table ? [table.minUpdateIndex, table.maxUpdateIndex] : (rangeInName(name) ?? [])
    ).map(Number)
    const mtime = lstat(layout.absolute(listed.path))?.mtimeMs ?? 0
    files.push({ name, least, greatest, isSound: isSound(listed), isListed: named.includes(name), mtime })
  }
  return files
}

/** Closes the table. */
function isSound(listed: ListedTable): boolean {
  if (!listed.table) return false
  using _file = listed.file
  return !faultIn(listed)
}

/** Where the damaged tables, or the journal, know better than the sound tables, which are in `snapshot` and `rebuilt`. */
async function lostValues(
  folder: string,
  { chosen, isLossy }: { chosen: readonly TableFile[]; isLossy: boolean },
  snapshot: StackSnapshot,
  rebuilt: RefStore,
  { layout, objects, history, store }: PlanContext,
): Promise<ProposedValue[]> {
  const decidedBy = (name: string): number =>
    chosen.findIndex((file) => findRef(snapshot, name).path === `reftable/${file.name}`)
  const known = new Map<string, { value: RefValue; evidence: string; position: number }>()
  for (const [position, file] of chosen.entries()) {
    const path = layout.absolute(`${folder}/${file.name}`)
    const bytes = !file.isSound && lstat(path)?.isFile() && readBytes(path, SALVAGE_LIMIT)
    if (!bytes) continue
    const { refs, logged } = salvageTable(bytes, store.hash)
    // The log of a symref has the values of its target.
    const ownLogs = [...logged].filter(([name, oid]) => !name.endsWith('HEAD') && oid !== store.hash.zero)
    for (const [name, value] of ownLogs) known.set(name, { value, evidence: `its reflog in ${file.name}`, position })
    for (const [name, value] of refs) known.set(name, { value, evidence: `what is left of ${file.name}`, position })
  }
  for (const [name, { position }] of known) if (decidedBy(name) > position) known.delete(name)

  const lastDamaged = chosen.findLastIndex(({ isSound }) => !isSound)
  const mayBeLost = (name: string): boolean => Math.max(known.get(name)?.position ?? -1, decidedBy(name)) < lastDamaged
  for (const name of folder === 'reftable' ? history.journalledNames() : []) {
    const changes = history.journalled(name)
    const last = changes.at(-1)
    if (!last || nameProblem(name) || isPerWorktree(name) || !mayBeLost(name)) continue
    const value = known.has(name) ? known.get(name)!.value : valueOf(rebuilt.read(name))
    // A value that the journal never saw was written without the hooks, and may be the newer one.
    const isBehind =
      changes.some(({ old }) => old === value) || (value === null && decidedBy(name) < 0 && !known.has(name))
    if (isBehind) known.set(name, { value: last.new, evidence: last.source(), position: lastDamaged })
  }

  // After a checkout, a sound table has HEAD's log entry, but an older one had the branch.
  const branch = targetIn(known.get('HEAD')?.value ?? valueOf(rebuilt.read('HEAD')))
  const checkedOut = lastLoggedOid(rebuilt, 'HEAD')
  if (folder === 'reftable' && branch && checkedOut && !known.has(branch) && decidedBy(branch) < 0 && isLossy)
    known.set(branch, { value: checkedOut, evidence: "HEAD's reflog", position: lastDamaged })

  for (const { value } of known.values()) objects.note(oidIn(value))
  await objects.ask()
  const index = new NameIndex(rebuilt)
  const isWritable = (name: string, value: string): boolean => {
    const other = conflictingRef(name, index)
    if (other !== undefined && known.get(other)?.value !== null) return false
    return targetIn(value) === undefined ? objects.isUsable(value, name) : !nameProblem(targetIn(value)!)
  }
  return [...known].flatMap(([ref, { value, evidence }]) => {
    const old = valueOf(rebuilt.read(ref))
    const isRef = ref.startsWith('refs/') || isPerWorktree(ref)
    return isRef && old !== value && (value === null || isWritable(ref, value))
      ? { ref, old, new: value, evidence }
      : []
  })
}
