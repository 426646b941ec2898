// Judges a push before it leaves the clone, by the remote's refs and the policy on its default branch.
import { badInput } from '../errors.js'
import type { Finding, Report } from '../findings/finding.js'
import { type History, type Move, mergeBase } from '../git/history.js'
import { hookBase } from '../git/hook.js'
import { readShallow } from '../git/object-files.js'
import { splitLines } from '../judge/hook-input.js'
import { COMMITTED_POLICY } from '../judge/policy/policy.js'
import { rangeOf } from '../refs/iterator.js'
import { REMOTES } from '../refs/name.js'
import { resolveOid } from '../refs/reader.js'
import { abbreviate } from '../refs/ref.js'
import { type Update, oidsOf } from '../refs/update.js'
import type { Repo } from '../repo/repo.js'
import { remoteAddress } from './address.js'
import { type RemoteUpdate, judgeOnRemote } from './judge.js'
import { policyOnDefaultBranch } from './policy.js'
import { Remote } from './remote.js'

/** `input` is the pre-push hook's. Throws if the remote or its policy cannot be read. */
export async function judgeOutgoingPush(
  input: Buffer,
  { name, url }: { name: string; url: string | undefined },
  clone: Repo,
): Promise<Finding[]> {
  const { repository, config, git, system } = clone
  const pushed = splitLines(input).map(parseLine)
  if (!pushed.length) return []
  const address = remoteAddress(name, repository, config, { cwd: hookBase(repository), toPush: true, url })
  using remote = await Remote.open(address, system, git)
  const { policy, problems } = await policyOnDefaultBranch(remote, COMMITTED_POLICY)
  // The push that mends it must get through.
  if (!policy) {
    const { path, line = 1, message } = problems.find(({ id }) => id === 'badPolicy')!
    throw badInput(`the remote's policy has a mistake, at ${path}:${line}: ${message}`)
  }
  const updates = pushed.map((update): RemoteUpdate => ({
    ...update,
    old: resolveOid(remote.refs, update.ref) ?? null,
    state: 'proposed',
  }))
  const typeOf = await clone.history.types(oidsOf(updates))
  const unseen = new Set(updates.flatMap(({ ref, old }) => (old && typeOf(old) === 'missing' ? ref : [])))
  const hint = 'The remote has commits that you have not fetched. Pull them first.'
  const judgement = await judgeOnRemote(updates, remote, {
    policy,
    isOutgoing: true,
    historyFor: (report) => historyIn(clone, name, report),
    // Git shows the hook such a push whether or not it is forced.
    edit: (id, details) => (id === 'forcePushDenied' && unseen.has(details.ref ?? '') ? { ...details, hint } : details),
  })
  return judgement.findings()
}

/** The local name comes first, and may have spaces, as `HEAD@{1 day ago}` has. */
function parseLine(line: string): Omit<Update, 'old'> {
  const [, oid = '', ref] = / ([0-9a-f]{40}|[0-9a-f]{64}) (\S+) [0-9a-f]+\r?$/.exec(line) ?? []
  if (!ref) throw badInput(`the input is not that of a pre-push hook: "${line.slice(0, 200)}"`)
  return { ref, new: /^0+$/.test(oid) ? null : oid }
}

/** Where the clone lacks a commit of the remote's, what it last fetched from there stands in for it. */
function historyIn({ repository, git, history, reader }: Repo, remote: string, report: Report): History {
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
    notReached: async (commits, tips) => history.notReached(commits, await present(tips)),
    newCommits: async (tips, bases) => history.newCommits(tips, await present(bases)),
  }
}
