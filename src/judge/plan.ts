import { type Report, advice } from '../findings/finding.js'
import type { Hash } from '../gitdir/repository.js'
import { nameProblem } from '../refs/name.js'
import { type RefReader, resolve, resolveOid, withValues } from '../refs/reader.js'
import { abbreviate } from '../refs/ref.js'
import type { RefStore } from '../refs/store.js'
import { type RefValue, type ResolvedUpdate, type Update, oidIn } from '../refs/update.js'
import { mayClash } from './names/audit.js'
import { type Hazard, NameSuggester, ambiguousPrefix, creationHazards, ownHazards } from './names/hazards.js'
import { NameIndex } from './names/name-index.js'

/** For a new name. It bounds the time that a policy's globs can take. */
const NAME_LIMIT = 1024

export const ASK_THE_ADMIN = 'Ask the server\'s admin to run "refguard verify" in this repository.'

function hasValidName({ ref, old }: Update, report: Report): boolean {
  const problem =
    nameProblem(ref) ??
    (ref.startsWith('refs/') ? undefined : 'does not begin with "refs/"') ??
    (!old && Buffer.byteLength(ref) > NAME_LIMIT ? `is longer than ${NAME_LIMIT} bytes` : undefined)
  const hint = 'Use a name that "git check-ref-format" accepts, such as refs/heads/<branch>.'
  if (problem) report('badRefName', { ref: ref.slice(0, 1024), message: `The name is invalid: it ${problem}.`, hint })
  return !problem
}

/** A transaction names the stored refs themselves, and may write symrefs. Git has checked its old values. */
export function planTransaction(
  updates: readonly Update[],
  reader: RefReader,
  { zero }: Hash,
  report: Report,
): ResolvedUpdate[] {
  const afterwards = withValues(
    reader,
    updates.map((update) => [update.ref, update.new]),
  )
  // A ref that is there but has no value is still not being created.
  const oidOf = (ref: string, value: RefValue, refs: RefReader): RefValue =>
    oidIn(value) ?? (refs.read(ref) ? (resolveOid(refs, ref) ?? zero) : null)
  return (
    updates
      .map(({ ref, old, new: value }) => ({
        ref,
        old: oidOf(ref, old, reader),
        new: oidOf(ref, value, afterwards),
        shownAs: ref,
        via: [],
      }))
      // A ref whose name is invalid must still be deletable.
      .filter((update) => update.old !== update.new && (update.old || hasValidName(update, report)))
  )
}

/** Works out which stored refs a push changes. Updates that cannot be applied as they stand are reported instead. */
export function planPush(
  updates: readonly Update[],
  reader: RefReader,
  namespace: string,
  report: Report,
): ResolvedUpdate[] {
  const changes = new Map<string, ResolvedUpdate>()
  for (const { ref, old, new: value } of updates.filter((update) => hasValidName(update, report))) {
    const resolution = resolve(reader, namespace + ref)
    if (resolution.state === 'broken') {
      report(resolution.ref.id, { ref, message: 'This ref is damaged on the server.', hint: ASK_THE_ADMIN })
      continue
    }
    if (resolution.state === 'loop' || resolution.state === 'tooDeep') {
      report('symrefCycle', {
        ref,
        message: 'On the server this is a symbolic ref that leads in a circle, or through too many others.',
        hint: ASK_THE_ADMIN,
      })
      continue
    }

    const { name, chain } = resolution
    const before = resolution.state === 'found' ? resolution.ref.oid : null
    const earlier = changes.get(name)
    if (earlier && earlier.new !== value) {
      const how =
        earlier.shownAs === ref ? 'It is in this push twice' : `On the server it is the same ref as ${earlier.shownAs}`
      report('refUpdateConflict', { ref, message: `${how}, and the two values differ.`, hint: 'Push one of the two.' })
    } else if (before !== old) {
      report('refOldValueMismatch', {
        ref,
        message: describeMismatch(old, before),
        hint: advice('Fetch, merge or rebase onto the new commits, and push again.', 'git fetch'),
      })
    } else {
      const via = [...(earlier?.via ?? []), ...chain.slice(0, -1)]
      changes.set(name, { ref: name, shownAs: earlier?.shownAs ?? ref, via, old: before, new: value })
    }
  }
  return [...changes.values()].filter((change) => change.old !== change.new)
}

function describeMismatch(expected: RefValue, actual: RefValue): string {
  // A ref that the pusher did not see may be a hidden one, whose value is not theirs to learn.
  if (!expected) return 'The push would create it, but it already exists.'
  return `The push expects it at ${abbreviate(expected)}, but it has ${actual ? `moved to ${abbreviate(actual)}` : 'been deleted'}.`
}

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
