import { type Report, advice } from '../findings/finding.js'
import { withValues } from '../refs/memory.js'
import type { RefReader, RefStore } from '../refs/store.js'
import type { ResolvedUpdate } from '../refs/update.js'
import { type Hazard, ambiguousPrefix, creationHazards, ownHazards } from './names/hazards.js'
import { mayClash } from './names/may-clash.js'
import { NameIndex } from './names/name-index.js'
import { NameSuggester } from './names/suggest.js'

/** Far more than are shown. Finding a free name for each of a huge push's would take long. */
const SUGGESTIONS = 500

/** The command that makes `change` under another name, as the store has it. */
export type RetryCommand = (change: ResolvedUpdate, name: string) => string | undefined

/** Judges each new name against the store as it would be after all of `changes`. */
export function checkNewNames(
  changes: readonly ResolvedUpdate[],
  reader: RefReader | RefStore,
  retry: RetryCommand,
  report: Report,
): Hazard[] {
  const created = changes.filter((change) => !change.old)
  if (!created.length) return []
  const comingOrGoing = changes.filter((change) => !change.old || !change.new)
  const now = new NameIndex(reader)
  const then = new NameIndex(
    withValues(
      reader,
      comingOrGoing.map((change) => [change.ref, change.new]),
    ),
  )

  const suggester = new NameSuggester(then)
  let suggestions = 0

  for (const { ref: name, shownAs: ref } of created) {
    const message = ambiguousPrefix(name)
    if (message)
      report('refNameAmbiguousPrefix', { ref, message, hint: 'If it was a slip, delete it and use another name.' })
  }

  const couldClash = mayClash(
    created.map(({ ref }) => ref),
    'records' in reader ? reader : undefined,
  )
  const doubtful = created.filter(({ ref }) => couldClash(ref) || ownHazards(ref).length)
  return doubtful.flatMap((change) =>
    creationHazards(change.ref, now, then).map((hazard) => {
      report(hazard.id, () => {
        const better = suggestions++ < SUGGESTIONS && suggester.suggest(change.ref, hazard)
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
