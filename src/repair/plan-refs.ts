// Shares the findings about refs and logs out among the parts of a plan.
import { groupBy } from '../collections.js'
import type { RawFinding } from '../findings/finding.js'
import { unqualified } from '../refs/name.js'
import { headTarget } from '../refs/reader.js'
import type { DeferredPlan, PlanContext } from './context.js'
import { FilesEditor } from './files/editor.js'
import { planFiles } from './files/plan.js'
import { isInTheWay, planInTheWay } from './in-the-way.js'
import { isAboutOneRef, planRef } from './ref.js'
import { isAboutStash, planStash } from './stash.js'
import { type PlanItem, type ProposedValue, isStep } from './step.js'

/** `removals` take away what keeps git from running, and come as soon as it can read refs. */
export async function planRefs(
  faults: readonly RawFinding[],
  removals: readonly DeferredPlan[],
  context: PlanContext,
): Promise<PlanItem[]> {
  const { editor, objects, rescuer } = context
  const items: PlanItem[] = []
  const proposed = (): ProposedValue[] => items.filter(isStep).flatMap(({ proposals = [] }) => proposals)
  const restored = new Set<string>()
  const willExist = (name: string): boolean => restored.has(name)

  const all = [...faults, ...impliedFindings(faults, context)]
  const files = editor instanceof FilesEditor ? planFiles(all, editor, context) : undefined
  const rest = files?.rest ?? all
  const stash = rest.filter(isAboutStash)
  const inTheWay = groupBy(rest, (fault) => (isInTheWay(fault, context) ? fault.ref : undefined))
  const byRef = groupBy(rest, (fault) =>
    !isAboutStash(fault) && !inTheWay.has(fault.ref ?? '') && isAboutOneRef(fault, context) ? fault.ref : undefined,
  )
  const planFor = ([name, own]: [string, RawFinding[]]): DeferredPlan =>
    planRef(name, own, { packed: files?.packedValues(name) ?? [], willExist }, context)
  const isHead = ([name]: [string, RawFinding[]]): boolean => unqualified(name) === 'HEAD'
  const parts = [
    ...(files?.first ?? []),
    ...[...byRef].filter(isHead).map(planFor),
    ...removals,
    ...(files?.others ?? []),
    ...[...byRef].filter((entry) => !isHead(entry)).map(planFor),
    ...(stash.length ? [planStash(stash, context)] : []),
    ...Array.from(inTheWay, ([name, own]) => planInTheWay(name, own, willExist, context)),
  ]
  // For the advice on a log without a ref.
  for (const { id, ref } of rest) if (id === 'reflogWithoutRef' && ref) editor.open(ref)

  await objects.ask()
  for (const part of parts) {
    for (const item of await part()) {
      items.push(item)
      for (const { ref, new: value } of (isStep(item) && item.proposals) || []) if (value) restored.add(ref)
    }
  }
  return [...items, ...(await rescuer.planForLosses(proposed()))]
}

/** `verify` reports a missing object once, for the branch; but the log of a HEAD that is on it names the object too. */
function impliedFindings(faults: readonly RawFinding[], { store }: PlanContext): RawFinding[] {
  const lost = new Set(
    faults.filter(({ id }) => id === 'refMissingObject' || id === 'refMissingTree').map(({ ref }) => ref),
  )
  return store
    .worktrees()
    .filter((worktree) => lost.has(headTarget(worktree) ?? ''))
    .map(({ qualifier }) => `${qualifier}HEAD`)
    .map((ref) => ({ id: 'reflogMissingObject', ref, ...store.locate(ref, 'reflog'), message: '' }))
}
