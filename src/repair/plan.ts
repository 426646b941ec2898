import path from 'node:path'
import { NAME_HAZARDS } from '../findings/catalogue.js'
import type { Commands } from '../findings/commands.js'
import { readText } from '../fs/regular-file.js'
import { stat } from '../fs/status.js'
import { LooseRefs } from '../refs/files/loose.js'
import { PACKED_REFS } from '../refs/files/packed-cursor.js'
import { PackedRefs } from '../refs/files/packed-refs.js'
import { FilesStore } from '../refs/files/store.js'
import { unqualified } from '../refs/name.js'
import { targetIn, valueOf } from '../refs/value.js'
import type { Repository } from '../repository/repository.js'
import { stateOf } from './file-state.js'
import { isLitter, planLitter } from './litter.js'
import { KnownObjects } from './objects.js'
import { PackedDamage } from './packed-damage.js'
import { isAboutPackedFormat, planPacked } from './packed.js'
import { isAboutOneRef, planRef } from './ref.js'
import { Rescuer } from './rescue.js'
import type { Site } from './site.js'
import { type Fault, type Outcome } from './step.js'
import { planStrandedLog } from './stranded-log.js'
import type { Pending, Survey } from './survey.js'
import { Witnesses } from './witnesses.js'
import { planRefsFolder, planStaleLock } from './simple-steps.js'

export interface PlanOptions {
  readonly lockAge: number
  readonly commands: Commands
}

/**
 * What to do about `faults`, in order: first what keeps anything from being written, then what keeps git from running.
 * The plan is good only during `use`, since it reads from the packed-refs that it saw.
 */
export async function withPlan<T>(
  faults: readonly Fault[],
  site: Site,
  { lockAge, commands }: PlanOptions,
  use: (outcomes: Outcome[]) => T | Promise<T>,
): Promise<T> {
  const { repository, layout } = site
  const locks = faults.flatMap((fault) => (fault.id === 'staleLock' ? planStaleLock(fault, site, lockAge) : []))
  const rest = faults.filter(({ id }) => id !== 'staleLock')
  const obstacle = obstacleIn(repository, rest)
  if (obstacle) {
    const damage = rest.filter(({ id, severity }) => severity !== 'notice' && !NAME_HAZARDS.includes(id))
    return use([...locks, { about: damage, words: obstacle }])
  }

  const packed = new PackedRefs(layout.absolute(PACKED_REFS), repository.hash)
  const store = new FilesStore({ ...repository, gitDir: repository.commonDir }, packed)
  try {
    const objects = new KnownObjects(site.objects, repository.hash)
    const survey: Survey = {
      store,
      layout,
      loose: new LooseRefs(layout, repository.hash),
      objects,
      witnesses: new Witnesses(store, layout, site.journal.file, objects),
      rescuer: new Rescuer(store, site.objects, objects),
      commands,
    }
    const outcomes = [...locks]
    const pending = gather(rest, site, packed, survey, (name) =>
      outcomes.some((outcome) => 'mends' in outcome && outcome.proposals?.some(({ ref }) => ref === name)),
    )
    await objects.ask()
    for (const part of pending) outcomes.push(...(await part()))
    return await use(outcomes)
  } finally {
    store.close()
  }
}

function gather(
  faults: readonly Fault[],
  site: Site,
  packed: PackedRefs,
  survey: Survey,
  willExist: (name: string) => boolean,
): Pending[] {
  const { layout, store } = survey
  const inPacked = faults.filter(isAboutPackedFormat)
  const others = [...faults.filter((fault) => !isAboutPackedFormat(fault)), ...foreseen(faults, survey)]
  const isPacked = (name: string): boolean => packed.current().find(name) !== undefined
  const litter = new Set(others.filter((fault) => isLitter(fault, survey, isPacked)).map((fault) => fault.path))
  const byFile = groupBy(others, (fault) => (litter.has(fault.path) ? fault.path : undefined))
  const byRef = groupBy(others, (fault) => (!litter.has(fault.path) && isAboutOneRef(fault) ? fault.ref : undefined))

  const pending: Pending[] = []
  const noRefsFolder = faults.find((fault) => fault.id === 'badRefFiletype' && fault.path === 'refs')
  if (noRefsFolder) pending.push(() => planRefsFolder(noRefsFolder, site))
  let damage: PackedDamage | undefined
  if (inPacked.length) {
    const before = stateOf(layout.absolute(PACKED_REFS))
    const snapshot = packed.current()
    packed.pin(snapshot)
    damage = new PackedDamage(snapshot, store.hash, byRef.keys())
    pending.push(planPacked(inPacked, before, damage, site.objects, survey))
  }

  const planFor = ([name, own]: [string, Fault[]]): Pending => {
    const sound = damage ? undefined : packed.current().find(name)
    const values = sound?.kind === 'direct' ? [sound.oid] : [...(damage?.values.get(name)?.keys() ?? [])]
    return planRef(name, own, { packed: values, willExist }, survey)
  }
  const isHead = ([name]: [string, Fault[]]): boolean => unqualified(name) === 'HEAD'
  const stranded = faults.find((fault) => fault.id === 'reflogWithoutRef' && fault.path === store.strandedReflog())
  return [
    ...pending,
    ...[...byRef].filter(isHead).map(planFor),
    ...Array.from(byFile, ([file, own]) => planLitter(file, own, survey)),
    ...[...byRef].filter((entry) => !isHead(entry)).map(planFor),
    () => (stranded ? planStrandedLog(stranded, stranded.path!, survey) : []),
  ]
}

/** `verify` reports a missing object once, for the branch; but the log of a HEAD that is on it names the object too. */
function foreseen(faults: readonly Fault[], { store, layout }: Survey): Fault[] {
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

function groupBy(faults: readonly Fault[], keyOf: (fault: Fault) => string | undefined): Map<string, Fault[]> {
  const groups = new Map<string, Fault[]>()
  for (const fault of faults) {
    const key = keyOf(fault)
    if (key !== undefined && !groups.get(key)?.push(fault)) groups.set(key, [fault])
  }
  return groups
}

/** Why nothing but locks may be touched, if that is so. */
function obstacleIn({ objectDir, refStorage }: Repository, faults: readonly Fault[]): string | undefined {
  if (refStorage !== 'files')
    return `Repair cannot mend this: in a ${refStorage} repository it only removes stale locks.`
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
