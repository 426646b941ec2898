import { type Report, advice } from '../findings/finding.js'
import type { Change } from '../refs/change.js'
import { projectedReader } from '../refs/memory.js'
import type { Ref } from '../refs/ref.js'
import type { RefReader, RefStore } from '../refs/store.js'
import { type Hazard, ambiguousPrefix, creationHazards, ownHazards } from './names/hazards.js'
import { mayClash } from './names/may-clash.js'
import { NameIndex } from './names/name-index.js'
import { NameSuggester } from './names/suggest.js'

/** Far more than are shown. Finding a free name for each of a huge push's would take long. */
const SUGGESTIONS = 500

/** The command that makes `change` under another name, as the store has it. */
export type RetryCommand = (change: Change, name: string) => string | undefined

/** Judges each new name against the store as it would be after all of `changes`. */
export function checkNewNames(
  changes: readonly Change[],
  reader: RefReader | RefStore,
  retry: RetryCommand,
  report: Report,
): Hazard[] {
  const created = changes.filter((change) => !change.before)
  if (!created.length) return []
  const outcome = new Map<string, Ref | undefined>()
  for (const { name, before, after } of changes) {
    if (!before || !after) outcome.set(name, after === undefined ? undefined : { kind: 'direct', name, oid: after })
  }
  const now = new NameIndex(reader)
  const then = new NameIndex(projectedReader(reader, outcome))

  const suggester = new NameSuggester(then)
  let suggestions = 0

  for (const { name, shownAs: ref } of created) {
    const message = ambiguousPrefix(name)
    if (message)
      report('refNameAmbiguousPrefix', { ref, message, hint: 'If it was a slip, delete it and use another name.' })
  }

  const couldClash = mayClash(
    created.map(({ name }) => name),
    'records' in reader ? reader : undefined,
  )
  const doubtful = created.filter(({ name }) => couldClash(name) || ownHazards(name).length)
  return doubtful.flatMap((change) =>
    creationHazards(change.name, now, then).map((hazard) => {
      report(hazard.id, () => {
        const better = suggestions++ < SUGGESTIONS && suggester.suggest(change.name, hazard)
        const command = better && retry(change, better)
        const hint = command
          ? advice('Use another name.', command)
          : `Use another name${hazard.other ? ', or rename the other ref' : ''}.`
        return { ref: change.shownAs, twin: hazard.other, message: hazard.message, hint }
      })
      return hazard
    }),
  )
}
