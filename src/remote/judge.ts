import { type FindingId, NAME_HAZARDS } from '../findings/catalogue.js'
import { type Details, type Report, advice } from '../findings/finding.js'
import type { History } from '../git/history.js'
import { type Elsewhere, type JudgeOptions, judge, pushInstead } from '../judge/judge.js'
import type { Judgement } from '../judge/judgement.js'
import type { Policy } from '../judge/policy/policy.js'
import { isReleaseName } from '../judge/policy/scope.js'
import { BRANCHES, TAGS } from '../refs/name.js'
import { type RefReader, resolveOid, withValues } from '../refs/reader.js'
import { abbreviate } from '../refs/ref.js'
import type { RefValue, Update } from '../refs/update.js'
import { shellCommand } from '../text/escape.js'
import type { RemoteHistory } from './history.js'
import type { RemoteFacts } from './remote.js'

/** Stands for the old value of a ref that is known only to have had one. */
export const UNKNOWN = 'unknown'

export interface RemoteUpdate extends Update {
  /** What the host says, for when history cannot. */
  readonly forced?: boolean | undefined
  /** `done` can be undone; `proposed` has not happened; `standing` is a ref of unknown age, judged as if it were new. */
  readonly state: 'done' | 'proposed' | 'standing'
}

export interface RemoteJudgeOptions
  extends
    Pick<
      JudgeOptions,
      'user' | 'aliases' | 'onGoodTag' | 'edit' | 'observe' | 'checkSetup' | 'vouching' | 'mayBeUnjudged'
    >,
    Partial<Pick<Elsewhere, 'historyFor'>> {
  readonly policy: Policy
  /** Default: the remote's. */
  readonly refs?: RefReader
  /** Says how to take back a change that is done. Default: a command for any clone. */
  readonly undo?: ((change: Update) => string | undefined) | undefined
  /** The updates are about to leave a clone. */
  readonly isOutgoing?: boolean
}

/** Judges updates as the remote's pre-receive hook would have, against its refs as they were before. */
export function judgeOnRemote(
  updates: readonly RemoteUpdate[],
  remote: RemoteFacts,
  options: RemoteJudgeOptions,
): Promise<Judgement> {
  const { policy, refs = remote.refs, isOutgoing, edit = (_, details) => details } = options
  const stateOf = new Map(updates.map(({ ref, state }) => [ref, state]))
  // A symref that still has its old value stays a symref, so that the rules for its target apply.
  const moved = updates.filter(({ ref, old }) => old !== (resolveOid(refs, ref) ?? null))
  const target: Elsewhere = {
    reader: withValues(
      refs,
      moved.map(({ ref, old }) => [ref, old]),
    ),
    hash: remote.refs.hash,
    isGitHub: remote.isGitHub,
    historyFor: options.historyFor ?? ((report) => remote.historyFor(report)),
  }
  const withCostOfRename = (id: FindingId, details: Details): Details => {
    const { ref = '', hint } = details
    const isThere = NAME_HAZARDS.includes(id) && ref.startsWith(BRANCHES) && stateOf.get(ref) !== 'proposed'
    return isThere
      ? { ...details, hint: hint?.replace(/^Use another name[^\n]*/, `Rename it. ${CLOSES_PULL_REQUEST}`) }
      : details
  }
  return judge(updates, target, {
    ...options,
    via: isOutgoing ? 'pre-push' : 'remote',
    policy: { policy, problems: [] },
    retry(change, better) {
      const { shownAs: ref } = change
      if (stateOf.get(ref) === 'proposed') return isOutgoing ? pushInstead(remote.name)(change, better) : undefined
      // Others may rely on a release already, so no command is offered that takes one away.
      return isReleaseName(ref, policy) ? undefined : renameCommand(remote.name, ref, better, change.new ?? '')
    },
    hasLanded: ({ shownAs }) => stateOf.get(shownAs) !== 'proposed',
    undo: ({ shownAs: ref, old, new: value }) =>
      stateOf.get(ref) !== 'done'
        ? undefined
        : old === UNKNOWN
          ? `This event does not say where it was. Push it again from a clone that has it${ref.startsWith(BRANCHES) ? ', or restore it from the Activity page' : ''}.`
          : (options.undo ?? ((change) => undoHint(remote.name, change)))({ ref, old, new: value }),
    // Whoever created it may well have been allowed to.
    edit: (id, details) =>
      id === 'createDenied' && stateOf.get(details.ref ?? '') === 'standing'
        ? undefined
        : edit(id, withCostOfRename(id, details)),
  })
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
    newCommits: (tips, bases) => history.newCommits(tips, bases),
    gitWith: (content, tips, depth) => history.gitWith(content, tips, depth),
    containing: (tips, commits) =>
      history.containing(
        tips.filter((oid) => oid !== UNKNOWN),
        commits,
      ),
    notReached: (commits, tips) => history.notReached(commits, tips),
    read: (oids) => history.read(oids.filter((oid) => oid !== UNKNOWN)),
  }
}

// These remedies are for any clone of the remote. Each fetches what it pushes, and fails if the ref has moved meanwhile.

export const CLOSES_PULL_REQUEST =
  'That closes an open pull request from this branch, also if you do it in the web interface: open a new one afterwards.'

/** `remote` is a name, a URL or a path, as the reader's git knows it. */
export function renameCommand(remote: string, from: string, to: string, oid: string): string {
  return `${fetch(remote, oid)} && ${push(remote, from, oid, `${oid}:${to}`, `:${from}`)}`
}

/** What the undoing takes off the remote is first kept in the clone, since it may be nowhere else. */
export function undoHint(remote: string, { ref, old: before, new: after }: Update): string {
  const keep = after && `refs/undone/${abbreviate(after)}`
  const words = [
    `This command rolls the change back${keep ? `, and keeps what was pushed as ${keep} in your clone` : ''}.`,
    ...(!before && ref.startsWith(BRANCHES) ? ['Deleting the branch closes any pull request from it.'] : []),
    ...(before && after && ref.startsWith(TAGS)
      ? ['Clones that have fetched the moved tag keep it until they fetch with --force.']
      : []),
    ...(before ? [`If the remote no longer has ${abbreviate(before)}, run it in a clone that does.`] : []),
  ]
  const wanted = [before, after && `${after}:${keep}`].filter((refspec) => refspec !== null)
  return advice(words.join(' '), fetch(remote, ...wanted), push(remote, ref, after, `${before ?? ''}:${ref}`))
}

const fetch = (remote: string, ...refspecs: string[]): string => shellCommand('git', 'fetch', remote, ...refspecs)

function push(remote: string, ref: string, expected: RefValue, ...refspecs: string[]): string {
  const atomic = refspecs.length > 1 ? ['--atomic'] : []
  return shellCommand('git', 'push', ...atomic, `--force-with-lease=${ref}:${expected ?? ''}`, remote, ...refspecs)
}
