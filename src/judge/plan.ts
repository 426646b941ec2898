import { type Report, advice } from '../findings/finding.js'
import type { Change } from '../refs/change.js'
import { nameProblem } from '../refs/name.js'
import { abbreviate } from '../refs/oid.js'
import { resolve } from '../refs/resolve.js'
import type { RefReader } from '../refs/store.js'
import type { Update } from './updates.js'

/** For a new name. It bounds the time that a policy's globs can take. */
const NAME_LIMIT = 1024

export const ASK_THE_ADMIN = 'Ask the server\'s admin to run "refguard verify" in this repository.'

/** Works out which stored refs a push changes. Updates that cannot be applied as they stand are reported instead. */
export function planPush(updates: readonly Update[], reader: RefReader, namespace: string, report: Report): Change[] {
  const changes = new Map<string, Change>()
  for (const { name: ref, oldOid, newOid } of updates) {
    const problem =
      nameProblem(ref) ??
      (ref.startsWith('refs/') ? undefined : 'does not begin with "refs/"') ??
      (!oldOid && Buffer.byteLength(ref) > NAME_LIMIT ? `is longer than ${NAME_LIMIT} bytes` : undefined)
    if (problem) {
      const hint = 'Push to a name that "git check-ref-format" accepts, such as refs/heads/<branch>.'
      report('badRefName', { ref: ref.slice(0, 1024), message: `The name is invalid: it ${problem}.`, hint })
      continue
    }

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
    const before = resolution.state === 'found' ? resolution.ref.oid : undefined
    const earlier = changes.get(name)
    if (earlier && earlier.after !== newOid) {
      const how =
        earlier.shownAs === ref ? 'It is in this push twice' : `On the server it is the same ref as ${earlier.shownAs}`
      report('refUpdateConflict', { ref, message: `${how}, and the two values differ.`, hint: 'Push one of the two.' })
    } else if (before !== oldOid) {
      report('refOldValueMismatch', {
        ref,
        message: describeMismatch(oldOid, before),
        hint: advice('Fetch, merge or rebase onto the new commits, and push again.', 'git fetch'),
      })
    } else {
      const via = [...(earlier?.via ?? []), ...chain.slice(0, -1)]
      changes.set(name, { name, shownAs: earlier?.shownAs ?? ref, via, before, after: newOid })
    }
  }
  return [...changes.values()].filter(({ before, after }) => before !== after)
}

function describeMismatch(expected: string | undefined, actual: string | undefined): string {
  // A ref that the pusher did not see may be a hidden one, whose value is not theirs to learn.
  if (!expected) return 'The push would create it, but it already exists.'
  return `The push expects it at ${abbreviate(expected)}, but it has ${actual ? `moved to ${abbreviate(actual)}` : 'been deleted'}.`
}
