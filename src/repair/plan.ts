import { groupBy } from '../collections.js'
import { CATALOGUE } from '../findings/catalogue.js'
import type { RemedyCommands } from '../findings/commands.js'
import type { RawFinding } from '../findings/finding.js'
import { openSoundObjects } from '../git/sound-objects.js'
import { Workspaces } from '../git/workspaces.js'
import { missingAlternates } from '../gitdir/repository.js'
import { PACKED_REFS } from '../refs/files/packed-cursor.js'
import { PackedRefs } from '../refs/files/packed-snapshot.js'
import { FilesStore } from '../refs/files/store.js'
import { headTarget } from '../refs/reader.js'
import { ReftableStore } from '../refs/reftable/store.js'
import { stat } from '../system/files.js'
import { planConfig } from './config.js'
import type { PlanContext, RepairContext } from './context.js'
import { isAboutWorktree, isDead, planDeadWorktree } from './dead-worktree.js'
import { FilesEditor } from './files/editor.js'
import { adviseOn } from './manual.js'
import { planIndex } from './objects/index.js'
import { KnownObjects } from './objects/known.js'
import { type ObjectPlan, isAboutPack, planObjects, planPack, planShallow } from './objects/plan.js'
import { planOperations } from './operations/plan.js'
import { planRefs } from './plan-refs.js'
import { RefHistory } from './ref-history.js'
import { ReftableEditor } from './reftable/editor.js'
import { damagedStack, planStack } from './reftable/stack.js'
import { Rescuer } from './rescue.js'
import { planSimpleStep } from './simple-steps.js'
import { type PlanItem, isStep } from './step.js'
import { planLinks } from './worktree-links.js'

export interface PlanOptions {
  readonly lockAge: number
  readonly commands: RemedyCommands
}

/** For these, the plan need not read the loose objects. */
const NO_OBJECTS_NEEDED = /^(?:symref|refRevived|fetchBlocked|badPackedRefHeader|packedRefUnsorted)/

const INDEX_FAULTS = ['corruptIndex', 'indexMissingObject']

/** The other findings come with their own advice, which is not about damage. */
export const isDamage = (fault: RawFinding): boolean => fault.isDamage ?? !CATALOGUE[fault.id].notDamage

/**
 * What to do about `faults`, in order: first what keeps anything from being written, then what keeps git from running.
 * The plan is good only during `use`, since it reads from the files that it saw, and from scratch files.
 */
export async function withPlan<T>(
  faults: readonly RawFinding[],
  repair: RepairContext,
  { lockAge, commands }: PlanOptions,
  use: (items: PlanItem[]) => T | Promise<T>,
): Promise<T> {
  const { repo, layout } = repair
  const { repository, config, journal } = repo
  const main = { ...repository, gitDir: repository.commonDir }
  const packed = new PackedRefs(layout.absolute(PACKED_REFS), repository.hash)
  using store = repository.refStorage === 'reftable' ? new ReftableStore(main) : new FilesStore(main, packed)
  using workspaces = new Workspaces(repository.hash)
  const contextWith = (objects: KnownObjects): PlanContext => {
    const base = { repository, layout, config, store, objects, workspaces, commands }
    const editor =
      store instanceof FilesStore ? new FilesEditor(store, packed, layout, objects) : new ReftableEditor(base)
    return {
      ...base,
      editor,
      history: new RefHistory(store, editor, journal.file, objects),
      rescuer: new Rescuer(store, objects, editor),
    }
  }
  let context = contextWith(new KnownObjects(repair.objects, repository.hash))
  const items: PlanItem[] = []
  const rest = faults.filter(isDamage).filter((fault) => {
    const simple = planSimpleStep(fault, context, lockAge)
    items.push(...(simple?.length === 0 ? adviseOn(fault, context) : (simple ?? [])))
    return !simple
  })
  // A copy would make the plan for its file out of date.
  const copies = items.filter(isStep).some(({ mends }) => mends[0]!.id === 'fileUnwritable')
  const first = copies ? items.splice(0) : await planFoundation(rest, context)
  if (first.length) return await use([...items, ...deferring(rest, first)])

  using sound = rest.some(({ id }) => !NO_OBJECTS_NEEDED.test(id))
    ? openSoundObjects(repository, repair.objects)
    : undefined
  const objectPlan = sound && (await planObjects(rest, sound, store, repair, workspaces))
  if (objectPlan) context = contextWith(objectPlan.objects)
  return await use([...items, ...(await planContent(rest, objectPlan, context))])
}

/** Damage that makes the rest of the repository look worse than it is. Nothing else is planned until that is mended. */
async function planFoundation(faults: readonly RawFinding[], context: PlanContext): Promise<PlanItem[]> {
  const { objectDir } = context.repository
  const config = faults.find(({ path }) => path === 'config')
  if (config) return [await planConfig(config, context)]
  const packs = faults.filter(isAboutPack)
  if (packs.length) return packs.map((fault) => planPack(fault, context))

  // Every object there would count as gone, and refs would be wound back for nothing.
  const absent = stat(objectDir)?.isDirectory() ? missingAlternates(objectDir)[0] : objectDir
  const causes = faults.filter(({ id }) => id === 'fileUnreadable' || id === 'alternateMissing')
  if (absent || causes.length) {
    const words = absent
      ? `Repair does not go on while the object folder ${absent} is not there.`
      : 'Repair does not go on while part of the repository cannot be read, since that may hold the evidence.'
    return [
      ...causes.flatMap((fault) => adviseOn(fault, context)),
      { about: faults.filter((fault) => !causes.includes(fault)), words },
    ]
  }
  // Otherwise a worktree that has only moved would count as gone.
  const links = await planLinks(
    faults.filter(({ id }) => id === 'badWorktreeLink'),
    context,
  )
  if (links.length) return links
  const shallow = faults.find(({ id }) => id === 'badShallowEntry')
  return shallow ? [await planShallow(shallow, context)] : []
}

async function planContent(
  faults: readonly RawFinding[],
  objectPlan: ObjectPlan | undefined,
  context: PlanContext,
): Promise<PlanItem[]> {
  const { store } = context
  const items: PlanItem[] = objectPlan?.step ? [objectPlan.step] : []
  const dead = store.worktrees().filter((worktree) => isDead(worktree, faults, context))
  const alive = faults.filter((fault) => !dead.some((worktree) => isAboutWorktree(fault, worktree)))

  const [stack] = groupBy(alive, damagedStack)
  if (stack) return [...items, ...deferring(faults, await planStack(...stack, context))]

  const removals = dead.map((worktree) =>
    planDeadWorktree(
      worktree,
      faults.filter((fault) => isAboutWorktree(fault, worktree)),
      context,
    ),
  )
  items.push(...(await planRefs(alive, removals, context)))
  for (const worktree of store
    .worktrees()
    .filter(({ qualifier }) => !dead.some((one) => one.qualifier === qualifier))) {
    const lost = objectPlan?.unstaged.get(worktree.qualifier) ?? []
    const fault = unplanned(faults, items).find(
      ({ id, path }) => INDEX_FAULTS.includes(id) && path === `${worktree.qualifier}index`,
    )
    const head = [`${worktree.qualifier}HEAD`, headTarget(worktree)]
    const isHeadUndecided = items.some(
      (item) => !isStep(item) && item.about.some(({ ref }) => ref && head.includes(ref)),
    )
    if (fault && !isHeadUndecided) items.push(planIndex(fault, worktree, lost, context))
  }

  // What an operation was about is read from the refs, so those are mended first.
  if (!items.some(isStep)) items.push(...(await planOperations(alive, context)))

  const advised = unplanned(faults, items).flatMap((fault) =>
    fault.id === 'reflogWithoutRef' && willBeRestored(fault, items) ? [] : adviseOn(fault, context),
  )
  // What is left now is a consequence of other damage.
  return [...deferring(unplanned(faults, advised), items), ...advised]
}

const faultsOf = (item: PlanItem): readonly RawFinding[] => (isStep(item) ? item.mends : item.about)

function unplanned(faults: readonly RawFinding[], items: readonly PlanItem[]): RawFinding[] {
  const planned = new Set(items.flatMap(faultsOf))
  return faults.filter((fault) => !planned.has(fault))
}

const willBeRestored = ({ ref }: RawFinding, items: readonly PlanItem[]): boolean =>
  items.some((item) => isStep(item) && item.proposals?.some((proposal) => proposal.ref === ref))

/** Adds the `faults` that none of `items` is about, which are looked at again afterwards. */
function deferring(faults: readonly RawFinding[], items: readonly PlanItem[]): PlanItem[] {
  const about = unplanned(faults, items)
  if (!about.length) return [...items]
  const words = items.some(isStep)
    ? 'Repair looks at this again after its other steps.'
    : 'Mend the other damage first, and run repair again.'
  return [...items, { about, words, isDeferred: items.some(isStep) }]
}
