// Refs and logs that are sound, and yet keep git from fetching or writing.
import type { RawFinding } from '../findings/finding.js'
import { NameSuggester, ownHazards } from '../judge/names/hazards.js'
import { NameIndex } from '../judge/names/name-index.js'
import { isCheckedOut, lastLoggedOid } from '../refs/evidence.js'
import { REMOTES } from '../refs/name.js'
import { oidIn, valueOf } from '../refs/update.js'
import { trackedBranch } from '../verify/last-fetch.js'
import type { DeferredPlan, PlanContext } from './context.js'
import type { PlanItem } from './step.js'

export function isInTheWay({ id, ref = '' }: RawFinding, { store }: PlanContext): boolean {
  if (id === 'reflogWithoutRef') return ref.startsWith(REMOTES) && store.files !== undefined
  return id === 'fetchBlocked' || (id === 'refNameUnportable' && store.files?.canLock(ref) === false)
}

/** `willExist` knows the refs that other steps bring back. */
export function planInTheWay(
  name: string,
  faults: readonly RawFinding[],
  willExist: (name: string) => boolean,
  context: PlanContext,
): DeferredPlan {
  const { store, editor, rescuer } = context
  if (store.files?.canLock(name) === false) return planLongName(name, faults, context)
  const stored = editor.open(name)
  const old = valueOf(stored.current)
  const held = [oidIn(old) ?? lastLoggedOid(store, name) ?? []].flat()
  rescuer.note(held, name)
  return async () => {
    if (willExist(name)) return []
    const rescues = await rescuer.propose(held, old ? 'the ref' : 'the reflog')
    const { holds, ...edit } = stored.remove()
    const step = {
      mends: faults,
      action: old
        ? 'Delete it, as "git fetch --prune" would.'
        : 'Move the reflog into the backup. If the remote still has the branch, the next fetch makes the ref again.',
      proposals: old
        ? [{ ref: name, old, new: null, evidence: 'FETCH_HEAD, which lists a branch that cannot exist beside it' }]
        : [],
      ...edit,
      holds: () => rescuer.areKept(rescues) && holds?.() !== false,
    }
    return [...rescuer.stepFor(rescues, faults), step]
  }
}

function planLongName(
  name: string,
  faults: readonly RawFinding[],
  { store, editor, config, commands }: PlanContext,
): DeferredPlan {
  const tracked = trackedBranch(name, config)
  if (tracked) {
    const words =
      'Ask for the branch to be renamed on the remote. Until then, leave it out of fetches, which needs git 2.29.'
    const leaveOut = commands.git('config', '--add', `remote.${tracked.remote}.fetch`, `^${tracked.branch}`)
    return () => [{ about: faults, words, commands: [leaveOut] }]
  }
  const stored = editor.open(name)
  return (): PlanItem[] => {
    const old = oidIn(valueOf(stored.current))
    const [hazard] = ownHazards(name)
    const shorter = hazard && new NameSuggester(new NameIndex(store)).suggest(name, hazard)
    if (!old || !shorter || isCheckedOut(store, name))
      return [
        {
          about: faults,
          words: 'Git cannot rename it. Switch to a new branch with a shorter name, and run repair again.',
        },
      ]
    const copy = { ref: shorter, old: null, new: old, evidence: 'the value under the long name' }
    const removal = { ref: name, old, new: null, evidence: 'it has a shorter name' }
    const { holds, ...edit } = stored.remove()
    return [
      {
        mends: faults,
        action: 'Give it a shorter name, since git cannot lock it to rename it.',
        proposals: [copy],
        ...editor.create([copy]),
      },
      {
        mends: faults,
        action: 'Delete the long name.',
        proposals: [removal],
        ...edit,
        holds: () => valueOf(store.read(shorter)) === old && holds?.() !== false,
      },
    ]
  }
}
