// The plan for a damaged packed-refs: one step, which writes every record that can be saved.
import type { RawFinding } from '../../findings/finding.js'
import type { LooseRefs } from '../../refs/files/loose.js'
import { PACKED_REFS } from '../../refs/files/packed-cursor.js'
import { isPerWorktree } from '../../refs/name.js'
import { oidIn, oidsIn, valueOf } from '../../refs/update.js'
import { showName } from '../../text/escape.js'
import { count, listed } from '../../text/quantities.js'
import { describeConflict } from '../choose-value.js'
import type { DeferredPlan, PlanContext } from '../context.js'
import type { DeferredChoice } from '../ref-history.js'
import { type FileState, isOrdinary } from '../stage.js'
import { type ProposedValue, sentences } from '../step.js'
import { packedContent } from './packed-content.js'
import type { PackedDamage } from './packed-damage.js'

export function isAboutPackedFormat({ id, path }: RawFinding): boolean {
  return path === PACKED_REFS && /^(?:badPackedRef|packedRef|emptyPackedRefsFile|badRef(?:Name|Oid|Filetype)$)/.test(id)
}

export function planPacked(
  faults: readonly RawFinding[],
  before: FileState,
  damage: PackedDamage,
  loose: LooseRefs,
  planContext: PlanContext,
): DeferredPlan {
  if (!isOrdinary(before) || before.type === 'folder' || before.type === 'absent') return () => []
  const doubtful = candidatesForDoubtful(damage, loose, planContext)
  const nameless = damage.partialRecords.flatMap(({ name, values }) => (name ? [] : oidsIn(values)))
  planContext.rescuer.note(nameless)

  return async () => {
    const edits = new Map<string, string | null>()
    const proposals: ProposedValue[] = []
    const lost: string[] = []
    for (const [name, candidatesFor] of doubtful) {
      const choice = await candidatesFor()
      const values = damage.values.get(name) ?? new Map<string, number>()
      if (choice.kind === 'conflict') {
        const lines = values.size > 1 ? ` (lines ${[...values.values()].join(' and ')})` : ''
        const words = `Nothing shows which value of ${showName(name)} is right. ${describeConflict(choice)}${lines}. Decide which is right, delete the wrong line, and run repair again.`
        return [{ about: faults, words }]
      }
      if (choice.kind === 'value' && oidIn(choice.value)) {
        edits.set(name, choice.value)
        const old = values.size === 1 ? [...values.keys()][0]! : null
        if (old !== choice.value)
          proposals.push({
            ref: name,
            old,
            new: choice.value,
            evidence: choice.evidence,
            mayBeOlder: choice.mayBeOlder,
          })
      } else if (!values.size) {
        lost.push(name)
      }
    }
    const cut = dropCutNames(damage, edits)
    for (const rescue of await planContext.rescuer.propose(nameless, 'a line without a valid name')) {
      edits.set(rescue.ref, rescue.new)
      proposals.push(rescue)
    }
    if (damage.mayHaveLostRecords || lost.length) planContext.rescuer.noteLoss('refs', faults)
    if (!damage.records && !edits.size && damage.isLossy() && !faults.some(({ id }) => id === 'emptyPackedRefsFile')) {
      // An empty file would look healthy, and `git gc` would then prune all that the lost refs reached.
      const words =
        "No ref can be saved from it. Either put a backup's copy in its place, or move it away, run repair again, and fetch the refs from another clone."
      return [{ about: faults, words, commands: [planContext.commands.setAside(PACKED_REFS)] }]
    }

    const action = sentences(
      `Write it again with every record that can be saved${damage.badLines ? `, in the place of ${count(damage.badLines, 'damaged line')}: ${damage.quotes.join(', ')}` : ''}.`,
      lost.length && `Nothing shows the value of ${listed(lost)}, which you must restore by hand.`,
      cut.length && `The name ${listed(cut)} may be cut short.`,
      damage.isLossy() && 'Refs may have been lost with the damage: compare with another clone before "git gc" prunes.',
    )
    const { store, objects } = planContext
    const changes = async () => [
      { path: PACKED_REFS, before, after: await packedContent(damage, edits, store.hash, objects.git) },
    ]
    const kept = proposals.filter(({ ref }) => edits.get(ref))
    return [
      {
        mends: faults,
        action,
        proposals: kept,
        unannounced: true,
        locks: [PACKED_REFS],
        changes,
      },
    ]
  }
}

/** The names whose record is damaged, doubled or perhaps lost. What a sound loose file hides does not matter. */
function candidatesForDoubtful(
  damage: PackedDamage,
  loose: LooseRefs,
  { history, store }: PlanContext,
): Map<string, DeferredChoice> {
  const remains = new Map<string, string[]>()
  for (const { name, values } of damage.partialRecords)
    if (name) remains.set(name, [...(remains.get(name) ?? []), ...values])
  const doubled = [...damage.values].filter(([, values]) => values.size > 1).map(([name]) => name)
  const isLost = (name: string): boolean =>
    name.startsWith('refs/') && !isPerWorktree(name) && damage.couldHaveLost(name) && !store.read(name)
  const names = new Set([
    ...remains.keys(),
    ...doubled,
    ...(damage.isLossy() ? history.remembered().filter(isLost) : []),
  ])

  const doubtful = new Map<string, DeferredChoice>()
  for (const name of names) {
    if (valueOf(loose.read(name)?.ref) !== null) continue
    const packed = [...(damage.values.get(name)?.keys() ?? [])]
    const left = remains.get(name) ?? []
    // A file that has one value for a name is believed. Of several, none outranks the reflog.
    const values = [...new Set([...packed, ...left])]
    doubtful.set(
      name,
      values.length > 1 ? history.candidatesFor(name, [], values) : history.candidatesFor(name, values, []),
    )
  }
  return doubtful
}

/** Drops each name that has turned out to be the start of another, and returns those that still may be. */
function dropCutNames(damage: PackedDamage, edits: Map<string, string | null>): string[] {
  const suspects = damage.partialRecords.flatMap(({ name, mayBeCut }) => (name && mayBeCut ? [name] : []))
  return suspects.filter((name) => {
    const whole = [...edits].some(([other, oid]) => other !== name && other.startsWith(name) && oid === edits.get(name))
    if (whole) edits.set(name, null)
    return !whole
  })
}
