import type { Report } from '../findings/finding.js'
import type { History } from '../git/history.js'
import { isFullVersionTag } from '../policy/built-in.js'
import { type EnforceOptions, enforce } from '../policy/enforce.js'
import { type RetryCommand, checkNewNames } from '../receive/check-names.js'
import { planPush } from '../receive/plan.js'
import { projectedReader } from '../refs/memory.js'
import { abbreviate } from '../refs/oid.js'
import type { RefReader } from '../refs/store.js'
import type { Hash } from '../repository/repository.js'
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
  readonly refs: RefReader
  readonly history: RemoteHistory
  readonly hash: Hash
}

/** Judges an update as pre-receive would have, against the refs as they were before. Returns its hazards' keys. */
export async function judgeUpdate(
  update: RemoteUpdate,
  remote: RemoteState,
  judge: Pick<EnforceOptions, 'policy' | 'user' | 'onGoodTag'>,
  report: Report,
): Promise<Set<string>> {
  const { ref, before, after, state } = update
  // GitHub's logins know no case.
  const rules = judge.policy.rules.map((rule) => ({ ...rule, bypass: rule.bypass.map((user) => user.toLowerCase()) }))
  const reader = projectedReader(
    remote.refs,
    new Map([[ref, before ? { kind: 'direct', name: ref, oid: before } : undefined]]),
  )
  const changes = planPush([{ name: ref, oldOid: before, newOid: after }], reader, '', report)
  // Others may rely on a version tag already, so no command is offered that takes one away.
  const rename: RetryCommand = (_, better) =>
    isFullVersionTag(ref) || state === 'proposed' ? undefined : renameCommand(ref, better, after ?? '')
  const hazards = checkNewNames(changes, reader, rename, report)

  const undo =
    before === UNKNOWN
      ? 'Push it again from a clone that has it, or restore it from the Activity page. This event does not say where it was.'
      : undoHint(ref, before, after)
  const history = historyFor(update, remote, report)
  await enforce(
    changes,
    {
      ...judge,
      policy: { ...judge.policy, rules },
      user: judge.user.toLowerCase(),
      reader,
      history,
      hash: remote.hash,
      push: { kind: 'unknown' },
      builtIns: true,
      undo: state === 'done' ? undo : undefined,
    },
    (id, details) => {
      // Whoever created it may well have been allowed to.
      if (state !== 'standing' || id !== 'createDenied') report(id, details)
    },
  )
  return new Set(hazards.map(({ key }) => key))
}

/** Where a commit is gone, this gives the benefit of the doubt, and says so. */
function historyFor({ ref, forced }: RemoteUpdate, { history }: RemoteState, report: Report): History {
  const skip = (message: string): void => report('checkSkipped', { ref, message })
  return {
    async types(oids) {
      const type = oids[0] && (await history.typeOf(oids[0]))
      if (oids[0] && !type)
        skip(`Whether it is annotated was not checked: ${abbreviate(oids[0])} can no longer be fetched.`)
      return () => type || 'tag'
    },
    async fastForwards([move]) {
      const answer = move && (await history.isFastForward(move))
      if (move && answer === undefined) {
        const basis =
          forced === undefined
            ? 'it was taken for a fast-forward'
            : `the event's "forced" field (${forced}) was used instead`
        skip(`${abbreviate(move.before)} or ${abbreviate(move.after)} can no longer be fetched, so ${basis}.`)
      }
      return () => answer ?? !forced
    },
    async findMerge(tips, base) {
      const merge = await history.findMerge(tips, base)
      if (merge === undefined) skip('Linear history was not checked: a commit can no longer be fetched.')
      return merge ?? undefined
    },
    newCommits: (tip, base) => history.newCommits(tip, base),
    read: (oids) => history.read(oids),
  }
}
