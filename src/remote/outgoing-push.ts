// Judges a push before it leaves the clone, by the remote's refs and the policy on its default branch.
import { RefguardError } from '../errors.js'
import { Collector } from '../findings/collector.js'
import type { Finding, Report } from '../findings/finding.js'
import type { System } from '../git/access.js'
import { type History, type Move, mergeBase } from '../git/history.js'
import { hookBase } from '../git/hook.js'
import { readShallow } from '../git/shallow.js'
import type { RetryCommand } from '../judge/check-names.js'
import type { GuardedRepository } from '../judge/guarded-repository.js'
import { COMMITTED_POLICY } from '../judge/policy/policy.js'
import { HAZARDS_AS_ERRORS, defaultBranchNames, gradingOf } from '../judge/policy/scope.js'
import { splitLines } from '../judge/updates.js'
import { rangeOf } from '../refs/iterator.js'
import { REMOTES } from '../refs/name.js'
import { abbreviate } from '../refs/oid.js'
import { resolveOid } from '../refs/resolve.js'
import { shellCommand } from '../text/shell.js'
import { remoteAddress } from './address.js'
import { type RemoteUpdate, judgeUpdates } from './judge.js'
import { policyOnDefaultBranch } from './policy.js'
import { Remote } from './remote.js'

/** `input` is the pre-push hook's. Throws if the remote or its policy cannot be read. */
export async function judgeOutgoingPush(
  input: Buffer,
  { name, url }: { name: string; url: string | undefined },
  clone: GuardedRepository,
  system: System,
): Promise<Finding[]> {
  const { repository, config, git } = clone
  const pushed = splitLines(input).map(parseLine)
  if (!pushed.length) return []
  const cwd = hookBase(repository)
  const address = remoteAddress(name, repository, config, { cwd, toPush: true, url })
  const remote = await Remote.open(address, system, git)
  try {
    const { policy, problems } = await policyOnDefaultBranch(remote, COMMITTED_POLICY)
    // The push that mends it must get through.
    if (!policy) {
      const { path, line = 1, message } = problems.find(({ id }) => id === 'badPolicy')!
      throw new RefguardError('badInput', `the remote's policy has a mistake, at ${path}:${line}: ${message}`)
    }
    const collector = new Collector(gradingOf(policy, defaultBranchNames(remote.refs, ''), HAZARDS_AS_ERRORS))
    const updates = pushed.map(({ ref, after }): RemoteUpdate => ({
      ref,
      before: resolveOid(remote.refs, ref),
      after,
      state: 'proposed',
    }))
    const retry: RetryCommand = ({ after = '' }, better) =>
      shellCommand('git', 'push', remote.name, `${abbreviate(after)}:${better}`)
    const state = { ...remote.state(collector.report), history: historyIn(clone, name, collector.report) }
    const typeOf = await clone.history.types(updates.flatMap(({ before }) => before ?? []))
    const unseen = new Set(updates.flatMap(({ ref, before }) => (before && typeOf(before) === 'missing' ? ref : [])))
    await judgeUpdates(updates, state, { policy, user: undefined, retry }, (id, source) => {
      const details = typeof source === 'function' ? source() : source
      // Git shows the hook such a push whether or not it is forced.
      const isBehind = id === 'forcePushDenied' && unseen.has(details.ref ?? '')
      const hint = 'The remote has commits that you have not fetched. Pull them first.'
      collector.report(id, isBehind ? { ...details, hint } : details)
    })
    return collector.findings()
  } finally {
    remote.close()
  }
}

/** The local name comes first, and may have spaces, as `HEAD@{1 day ago}` has. */
function parseLine(line: string): { ref: string; after: string | undefined } {
  const [, oid = '', ref] = / ([0-9a-f]{40}|[0-9a-f]{64}) (\S+) [0-9a-f]+\r?$/.exec(line) ?? []
  if (!ref) throw new RefguardError('badInput', `the input is not that of a pre-push hook: "${line.slice(0, 200)}"`)
  return { ref, after: /^0+$/.test(oid) ? undefined : oid }
}

/** Where the clone lacks a commit of the remote's, what it last fetched from there stands in for it. */
function historyIn({ repository, git, history, reader }: GuardedRepository, remote: string, report: Report): History {
  const present = async (bases: readonly string[]): Promise<readonly string[]> => {
    const typeOf = await history.types(bases)
    const here = bases.filter((oid) => typeOf(oid) !== 'missing')
    if (here.length === bases.length) return bases
    const fetched = [...reader.refs()(rangeOf(`${REMOTES}${remote}/`))]
    return [...here, ...fetched.flatMap((ref) => (ref.kind === 'direct' ? ref.oid : []))]
  }
  return {
    ...history,
    async fastForwards(moves) {
      const [isFastForward, typeOf] = await Promise.all([
        history.fastForwards(moves),
        history.types(moves.map(({ before }) => before)),
      ])
      const unknown = new Set<Move>()
      // In a shallow clone, two commits with no ancestor in common may have one beyond the cut.
      for (const move of readShallow(repository) ? moves : [])
        if (
          !isFastForward(move) &&
          typeOf(move.before) === 'commit' &&
          !(await mergeBase(git, move.before, move.after))
        )
          unknown.add(move)
      for (const { before } of unknown)
        report('checkSkipped', {
          message: `This shallow clone cannot tell whether the push keeps ${abbreviate(before)}.`,
        })
      return (move) => isFastForward(move) || unknown.has(move)
    },
    findMerge: async (tips, bases) => history.findMerge(tips, await present(bases)),
    scan: async (tips, bases, visitor) => history.scan(tips, await present(bases), visitor),
    notReached: async (commits, tips) => history.notReached(commits, await present(tips)),
    newCommits: async (tip, bases) => history.newCommits(tip, await present(bases)),
  }
}
