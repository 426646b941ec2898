import path from 'node:path'
import { NAME_HAZARDS } from '../findings/catalogue.js'
import type { RemedyCommands } from '../findings/commands.js'
import { readText } from '../fs/regular-file.js'
import { stat } from '../fs/status.js'
import { LooseRefs } from '../refs/files/loose.js'
import { PACKED_REFS } from '../refs/files/packed-cursor.js'
import { PackedRefs } from '../refs/files/packed-refs.js'
import { FilesStore } from '../refs/files/store.js'
import { unqualified } from '../refs/name.js'
import { targetIn, valueOf } from '../refs/value.js'
import type { Repository } from '../repository/repository.js'
import type { RepairContext } from './context.js'
import { stateOf } from './file-state.js'
import { KnownObjects } from './objects.js'
import { PackedDamage } from './packed-damage.js'
import { isAboutPackedFormat, planPacked } from './packed.js'
import type { DeferredPlan, PlanContext } from './plan-context.js'
import { RefHistory } from './ref-history.js'
import { isAboutOneRef, planRef } from './ref.js'
import { planRenameLog } from './rename-log.js'
import { Rescuer } from './rescue.js'
import { planRefsFolder, planStaleLock } from './simple-steps.js'
import type { PlanItem, RawFinding } from './step.js'
import { isStrayFile, planStrayFile } from './stray-files.js'

export interface PlanOptions {
  readonly lockAge: number
  readonly commands: RemedyCommands
}

/**
 * What to do about `faults`, in order: first what keeps anything from being written, then what keeps git from running.
 * The plan is good only during `use`, since it reads from the packed-refs that it saw.
 */
export async function withPlan<T>(
  faults: readonly RawFinding[],
  context: RepairContext,
  { lockAge, commands }: PlanOptions,
  use: (items: PlanItem[]) => T | Promise<T>,
): Promise<T> {
  const { repository, layout } = context
  const locks = faults.flatMap((fault) => (fault.id === 'staleLock' ? planStaleLock(fault, context, lockAge) : []))
  const rest = faults.filter(({ id }) => id !== 'staleLock')
  const obstacle = reasonNotToRepair(repository, rest)
  if (obstacle) {
    const damage = rest.filter(({ id, severity }) => severity !== 'notice' && !NAME_HAZARDS.includes(id))
    return use([...locks, { about: damage, words: obstacle }])
  }

  const packed = new PackedRefs(layout.absolute(PACKED_REFS), repository.hash)
  const store = new FilesStore({ ...repository, gitDir: repository.commonDir }, packed)
  try {
    const objects = new KnownObjects(context.objects, repository.hash)
    const planContext: PlanContext = {
      store,
      layout,
      loose: new LooseRefs(layout, repository.hash),
      objects,
      history: new RefHistory(store, layout, context.journal, objects),
      rescuer: new Rescuer(store, context.objects, objects),
      commands,
    }
    const items = [...locks]
    const pending = gather(rest, context, packed, planContext, (name) =>
      items.some((item) => 'mends' in item && item.proposals?.some(({ ref }) => ref === name)),
    )
    await objects.ask()
    for (const part of pending) items.push(...(await part()))
    return await use(items)
  } finally {
    store.close()
  }
}

function gather(
  faults: readonly RawFinding[],
  context: RepairContext,
  packed: PackedRefs,
  planContext: PlanContext,
  willExist: (name: string) => boolean,
): DeferredPlan[] {
  const { layout, store } = planContext
  const inPacked = faults.filter(isAboutPackedFormat)
  const others = [...faults.filter((fault) => !isAboutPackedFormat(fault)), ...impliedFindings(faults, planContext)]
  const isPacked = (name: string): boolean => packed.current().find(name) !== undefined
  const strayFiles = new Set(
    others.filter((fault) => isStrayFile(fault, planContext, isPacked)).map((fault) => fault.path),
  )
  const byFile = groupBy(others, (fault) => (strayFiles.has(fault.path) ? fault.path : undefined))
  const byRef = groupBy(others, (fault) =>
    !strayFiles.has(fault.path) && isAboutOneRef(fault) ? fault.ref : undefined,
  )

  const pending: DeferredPlan[] = []
  const noRefsFolder = faults.find((fault) => fault.id === 'badRefFiletype' && fault.path === 'refs')
  if (noRefsFolder) pending.push(() => planRefsFolder(noRefsFolder, context))
  let damage: PackedDamage | undefined
  if (inPacked.length) {
    const before = stateOf(layout.absolute(PACKED_REFS))
    const snapshot = packed.current()
    packed.pin(snapshot)
    damage = new PackedDamage(snapshot, store.hash, byRef.keys())
    pending.push(planPacked(inPacked, before, damage, context.objects, planContext))
  }

  const planFor = ([name, own]: [string, RawFinding[]]): DeferredPlan => {
    const sound = damage ? undefined : packed.current().find(name)
    const values = sound?.kind === 'direct' ? [sound.oid] : [...(damage?.values.get(name)?.keys() ?? [])]
    return planRef(name, own, { packed: values, willExist }, planContext)
  }
  const isHead = ([name]: [string, RawFinding[]]): boolean => unqualified(name) === 'HEAD'
  const renameLog = faults.find(
    (fault) => fault.id === 'reflogWithoutRef' && fault.path === store.files?.leftoverRenameLog(),
  )
  return [
    ...pending,
    ...[...byRef].filter(isHead).map(planFor),
    ...Array.from(byFile, ([file, own]) => planStrayFile(file, own, planContext)),
    ...[...byRef].filter((entry) => !isHead(entry)).map(planFor),
    () => (renameLog ? planRenameLog(renameLog, renameLog.path!, planContext) : []),
  ]
}

/** `verify` reports a missing object once, for the branch; but the log of a HEAD that is on it names the object too. */
function impliedFindings(faults: readonly RawFinding[], { store, layout }: PlanContext): RawFinding[] {
  const lost = new Set(faults.filter(({ id }) => id === 'refMissingObject').map(({ ref }) => ref))
  return store
    .worktrees()
    .filter((worktree) => lost.has(targetIn(valueOf(worktree.read('HEAD'))) ?? ''))
    .map(({ qualifier }) => ({
      id: 'reflogMissingObject',
      ref: `${qualifier}HEAD`,
      path: layout.logPath(`${qualifier}HEAD`),
      message: '',
    }))
}

function groupBy(
  faults: readonly RawFinding[],
  keyOf: (fault: RawFinding) => string | undefined,
): Map<string, RawFinding[]> {
  const groups = new Map<string, RawFinding[]>()
  for (const fault of faults) {
    const key = keyOf(fault)
    if (key !== undefined && !groups.get(key)?.push(fault)) groups.set(key, [fault])
  }
  return groups
}

/** Why nothing but locks may be touched, if that is so. */
function reasonNotToRepair({ objectDir, refStorage }: Repository, faults: readonly RawFinding[]): string | undefined {
  if (refStorage !== 'files')
    return `Repair cannot fix this: in a ${refStorage} repository it only removes stale locks.`
  if (faults.some(({ id }) => id === 'fileUnreadable')) {
    return 'Repair does not go on while part of the repository cannot be read, since that may hold the evidence.'
  }
  // Every object in it would count as gone, and refs would be wound back for nothing.
  const alternates = readText(path.join(objectDir, 'info/alternates'))?.split('\n') ?? []
  const absent = ['.', ...alternates].find(
    (line) => /^[^#"]/.test(line) && !stat(path.resolve(objectDir, line))?.isDirectory(),
  )
  return absent && `Repair does not go on while the object folder ${path.resolve(objectDir, absent)} is not there.`
}
