import type { Report } from '../findings/finding.js'
import type { History } from '../git/history.js'
import type { Hash } from '../gitdir/repository.js'
import { type RetryCommand, checkNewNames } from '../judge/check-names.js'
import { planPush } from '../judge/plan.js'
import { isReleaseName } from '../judge/policy/built-in.js'
import { type EnforceOptions, enforce } from '../judge/policy/enforce.js'
import { projectedReader } from '../refs/memory.js'
import { abbreviate } from '../refs/oid.js'
import type { Ref } from '../refs/ref.js'
import type { RefReader } from '../refs/store.js'
import type { RemoteHistory } from './history.js'
import { renameCommand, undoHint } from './remedies.js'

/** Stands for the old value of a ref that is known only to have had one. */
export const UNKNOWN = 'unknown'

export interface RemoteUpdate {
  readonly ref: string
  readonly before: string | undefined
  readonly after: string | undefined
  /** What the host says, for when history cannot. */
  readonly forced?: boolean | undefined
  /** `done` can be undone; `proposed` has not happened; `standing` is a ref of unknown age, judged as if it were new. */
  readonly state: 'done' | 'proposed' | 'standing'
}

export interface RemoteState {
  /** What a printed command calls it. */
  readonly name: string
  readonly refs: RefReader
  readonly hash: Hash
  readonly isGitHub: boolean
  readonly history: History
}

export interface Judge extends Pick<EnforceOptions, 'policy' | 'user' | 'onGoodTag' | 'aliases'> {
  /** For a change that has not happened: the command that makes it under a better name. */
  readonly retry?: RetryCommand
}

/** Judges updates as pre-receive would have, against the refs as they were before. Returns their hazards' keys. */
export async function judgeUpdates(
  updates: readonly RemoteUpdate[],
  remote: RemoteState,
  judge: Judge,
  report: Report,
): Promise<Set<string>> {
  const stateOf = new Map(updates.map(({ ref, state }) => [ref, state]))
  const valueBefore = ({ ref, before }: RemoteUpdate): [string, Ref | undefined] => [
    ref,
    before ? { kind: 'direct', name: ref, oid: before } : undefined,
  ]
  const reader = projectedReader(remote.refs, new Map(updates.map(valueBefore)))
  const asked = updates.map(({ ref, before, after }) => ({ name: ref, oldOid: before, newOid: after }))
  const changes = planPush(asked, reader, '', report)
  // Others may rely on a release already, so no command is offered that takes one away.
  const rename: RetryCommand = (change, better) => {
    const { shownAs: ref, after = '' } = change
    if (stateOf.get(ref) === 'proposed') return judge.retry?.(change, better)
    return isReleaseName(ref, judge.policy) ? undefined : renameCommand(remote.name, ref, better, after)
  }
  const hazards = checkNewNames(changes, reader, rename, report)

  await enforce(
    changes,
    {
      ...judge,
      // GitHub's logins know no case.
      isAmong: (names) => Promise.resolve(names.some((name) => name.toLowerCase() === judge.user?.toLowerCase())),
      reader,
      history: remote.history,
      hash: remote.hash,
      onGitHub: remote.isGitHub,
      push: { kind: 'unknown' },
      builtIns: true,
      undo: ({ shownAs: ref, before, after }) =>
        stateOf.get(ref) !== 'done'
          ? undefined
          : before === UNKNOWN
            ? 'Push it again from a clone that has it, or restore it from the Activity page. This event does not say where it was.'
            : undoHint(remote.name, ref, before, after),
    },
    (id, source) => {
      const details = typeof source === 'function' ? source() : source
      // Whoever created it may well have been allowed to.
      if (id !== 'createDenied' || stateOf.get(details.ref ?? '') !== 'standing') report(id, details)
    },
  )
  return new Set(hazards.map(({ key }) => key))
}

/** Where a commit is gone, this gives the benefit of the doubt, and says so. `update` is the one that an event reports. */
export function lenientHistory(history: RemoteHistory, report: Report, update?: RemoteUpdate): History {
  const skip = (message: string): void => report('checkSkipped', { ref: update?.ref, message })
  return {
    async types(oids) {
      const types = await history.types(oids)
      for (const oid of oids.filter((one) => !types.has(one)))
        skip(`Whether it is annotated was not checked: ${abbreviate(oid)} can no longer be fetched.`)
      return (oid) => types.get(oid) ?? 'tag'
    },
    async fastForwards(moves) {
      const answer = await history.fastForwards(moves)
      const forced = update?.forced
      const basis =
        forced === undefined
          ? 'it was taken for a fast-forward'
          : `the event's "forced" field (${forced}) was used instead`
      for (const { after } of moves.filter((move) => answer(move) === undefined))
        skip(`${abbreviate(after)} can no longer be fetched, so ${basis}.`)
      return (move) => answer(move) ?? !forced
    },
    async findMerge(tips, bases) {
      const merge = await history.findMerge(tips, bases)
      if (merge === undefined) skip('Linear history was not checked: a commit can no longer be fetched.')
      return merge ?? undefined
    },
    newCommits: (tip, bases) => history.newCommits(tip, bases),
    scan: (tips, bases, visitor) => history.scan(tips, bases, visitor),
    containing: (tips, commits) =>
      history.containing(
        tips.filter((oid) => oid !== UNKNOWN),
        commits,
      ),
    notReached: (commits, tips) => history.notReached(commits, tips),
    read: (oids) => history.read(oids.filter((oid) => oid !== UNKNOWN)),
  }
}
