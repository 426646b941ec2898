// The plan for a damaged packed-refs: one step, which writes every record that can be saved.
import type { Git } from '../git/git.js'
import { PACKED_REFS } from '../refs/files/packed-cursor.js'
import { isPerWorktree } from '../refs/name.js'
import { oidIn } from '../refs/value.js'
import { count } from '../text/count.js'
import { showName } from '../text/printable.js'
import { type FileState, isOrdinary } from './file-state.js'
import { packedContent } from './packed-content.js'
import type { PackedDamage } from './packed-damage.js'
import type { Fault, Proposal } from './step.js'
import type { Pending, Survey } from './survey.js'
import { describeConflict } from './weigh.js'
import type { Hearing } from './witnesses.js'

export function isAboutPackedFormat({ id, path }: Fault): boolean {
  return path === PACKED_REFS && /^(?:badPackedRef|packedRef|badRef(?:Name|Oid|Filetype)$)/.test(id)
}

const listed = (names: readonly string[]): string =>
  names.slice(0, 10).map(showName).join(', ') +
  (names.length > 10 ? ` and ${count(names.length - 10, 'more', 'more')}` : '')

export function planPacked(
  faults: readonly Fault[],
  before: FileState,
  damage: PackedDamage,
  git: Git,
  survey: Survey,
): Pending {
  if (!isOrdinary(before) || before.type === 'folder' || before.type === 'absent') return () => []
  const doubtful = hearDoubtful(damage, survey)
  const nameless = damage.remnants.flatMap(({ name, values }) =>
    name ? [] : values.flatMap((value) => oidIn(value) ?? []),
  )
  survey.rescuer.note(nameless)

  return async () => {
    const edits = new Map<string, string | null>()
    const proposals: Proposal[] = []
    const lost: string[] = []
    for (const [name, hear] of doubtful) {
      const verdict = await hear()
      const values = damage.values.get(name) ?? new Map<string, number>()
      if (verdict.kind === 'conflict') {
        const lines = values.size > 1 ? ` (lines ${[...values.values()].join(' and ')})` : ''
        const words = `Nothing shows which value of ${showName(name)} is right. ${describeConflict(verdict)}${lines}. A person must decide: delete the wrong line, and run repair again.`
        return [{ about: faults, words, replacesHint: true }]
      }
      if (verdict.kind === 'value' && oidIn(verdict.value)) {
        edits.set(name, verdict.value)
        const old = values.size === 1 ? [...values.keys()][0]! : null
        if (old !== verdict.value)
          proposals.push({
            ref: name,
            old,
            new: verdict.value,
            evidence: verdict.evidence,
            mayBeOlder: verdict.mayBeOlder,
          })
      } else if (!values.size) {
        lost.push(name)
      }
    }
    const cut = dropCutNames(damage, edits)
    for (const rescue of await survey.rescuer.propose(nameless, 'a line without a valid name')) {
      edits.set(rescue.ref, rescue.new)
      proposals.push(rescue)
    }
    if (!damage.records && !edits.size && damage.isLossy()) {
      // An empty file would look healthy, and `git gc` would then prune all that the lost refs reached.
      const words =
        "No ref can be saved from it. A person must decide: put a backup's copy in its place, or move it away and fetch the refs from another clone."
      return [{ about: faults, words, replacesHint: true }]
    }

    const action = [
      `Write it again with every record that can be saved${damage.badLines ? `, in the place of ${count(damage.badLines, 'damaged line')}: ${damage.quotes.join(', ')}` : ''}.`,
      lost.length && `Nothing shows the value of ${listed(lost)}, which a person must bring back.`,
      cut.length && `The name ${listed(cut)} may be cut short.`,
      damage.isLossy() && 'Refs may have been lost with the damage: compare with another clone before "git gc" prunes.',
    ]
    const after = await packedContent(damage, edits, survey.store.hash, git)
    const changes = [{ path: PACKED_REFS, before, after }]
    const kept = proposals.filter(({ ref }) => edits.get(ref))
    return [
      {
        mends: faults,
        action: action.filter(Boolean).join(' '),
        proposals: kept,
        unannounced: true,
        locks: [PACKED_REFS],
        changes,
      },
    ]
  }
}

/** The names whose record is damaged, doubled or perhaps lost. What a sound loose file hides does not matter. */
function hearDoubtful(damage: PackedDamage, { witnesses, loose, store }: Survey): Map<string, Hearing> {
  const remains = new Map<string, string[]>()
  for (const { name, values } of damage.remnants) if (name) remains.set(name, [...(remains.get(name) ?? []), ...values])
  const doubled = [...damage.values].filter(([, values]) => values.size > 1).map(([name]) => name)
  const isLost = (name: string): boolean =>
    name.startsWith('refs/') && !isPerWorktree(name) && damage.couldHaveLost(name) && !store.read(name)
  const names = new Set([
    ...remains.keys(),
    ...doubled,
    ...(damage.isLossy() ? witnesses.remembered().filter(isLost) : []),
  ])

  const doubtful = new Map<string, Hearing>()
  for (const name of names) {
    if ((loose.read(name)?.ref.kind ?? 'broken') !== 'broken') continue
    const packed = [...(damage.values.get(name)?.keys() ?? [])]
    const left = remains.get(name) ?? []
    // A file that has one value for a name is believed. Of several, none outranks the reflog.
    const values = [...new Set([...packed, ...left])]
    doubtful.set(name, values.length > 1 ? witnesses.hear(name, [], values) : witnesses.hear(name, values, []))
  }
  return doubtful
}

/** Drops each name that has turned out to be the start of another, and returns those that still may be. */
function dropCutNames(damage: PackedDamage, edits: Map<string, string | null>): string[] {
  const suspects = damage.remnants.flatMap(({ name, mayBeCut }) => (name && mayBeCut ? [name] : []))
  return suspects.filter((name) => {
    const whole = [...edits].some(([other, oid]) => other !== name && other.startsWith(name) && oid === edits.get(name))
    if (whole) edits.set(name, null)
    return !whole
  })
}
