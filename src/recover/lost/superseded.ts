// Tells what an ordinary rebase or amend leaves behind from work that is really gone. When in doubt, it is gone.
import { groupBy } from '../../collections.js'
import { type CommitSummary, ancestorsIn, describeCommits } from '../../git/commits.js'
import type { Git } from '../../git/git.js'
import { branchesOf } from '../../refs/evidence.js'
import { type Visit, actionOf, isRebaseAction } from '../../refs/head-log.js'
import { BRANCHES, REMOTES } from '../../refs/name.js'
import { resolveOid } from '../../refs/reader.js'
import type { RefStore } from '../../refs/store.js'
import { oidsIn, valueOf } from '../../refs/update.js'
import type { Timelines } from '../timeline.js'
import type { Tip } from './tips.js'
import type { Unreached } from './unreached.js'

/** So many of the newest commits are searched for rewritten copies. */
const SEARCHED = 20_000
/** Nobody rebases more in the ordinary way. */
const LARGEST = 2000

/** The ids of those `tips` whose commits all live on in a rewritten form. */
export async function findSuperseded(
  tips: readonly Tip[],
  { commits }: Unreached,
  timelines: Timelines,
  store: RefStore,
  git: Git,
): Promise<Set<string>> {
  const visits = timelines.visits()
  const amended = new Set<string>()
  /** These may hold changes that no older copy has. */
  const edited = new Set<string>()
  const picked = new Set<string>()
  for (const { oldOid, newOid, message } of visits.flatMap(({ moves }) => moves)) {
    if (isAmend(message) && oldOid !== newOid) amended.add(oldOid)
    if (/\((?:amend|continue)\)$/.test(actionOf(message))) edited.add(newOid)
    else if (isRebaseAction(actionOf(message))) picked.add(newOid)
  }

  const candidates = tips.flatMap((tip) => {
    if (!['rewrite', 'detached', 'unknown'].includes(tip.kind) || actionOf(tip.message ?? '') === 'reset') return []
    const goneOn = ancestorsIn(commits, oidsIn([tip.replacement]), LARGEST)
    const all = ancestorsIn(commits, [tip.oid], LARGEST)
    const own = [...all].filter((oid) => !goneOn.has(oid))
    return own.length && all.size < LARGEST ? { tip, own, goneOn } : []
  })
  const toRead = [
    ...candidates.flatMap(({ own, goneOn }) => [...own, ...goneOn]),
    ...[...amended].filter((oid) => commits.has(oid)),
  ]
  const described = new Map((await describeCommits(git, toRead)).map((commit) => [commit.oid, commit]))
  // What an aborted rebase has picked lives on in an older commit, which is no older than its author's date.
  const earliestCopy = ({ oid, time, author }: CommitSummary): number =>
    picked.has(oid) ? Math.min(time, Number(/(\d+)(?: [+-]\d+)?$/.exec(author)?.[1] ?? time)) : time
  const since = candidates.reduce(
    (time, { own }) => Math.min(time, ...own.flatMap((oid) => described.get(oid) ?? []).map(earliestCopy)),
    Infinity,
  )
  const reached = candidates.length ? await reachedSince(since, store, git) : []
  const copies = groupBy([...described.values(), ...reached], identityOf)
  const reachedParents = new Map(reached.map(({ oid, parents }) => [oid, parents]))

  const superseded = tips
    .filter(({ commit }) => commit?.isStash && isAppliedAutostash(commit, visits))
    .map(({ oid }) => oid)
  for (const { tip, own, goneOn } of candidates) {
    const bases = own.flatMap((oid) => described.get(oid)?.parents ?? [])
    let below: Set<string> | undefined
    const livesOn = (oid: string): boolean => {
      const commit = described.get(oid)
      if (!commit) return false
      const isNewest = edited.has(oid) && !(tip.kind === 'rewrite' && isRebaseAction(actionOf(tip.message ?? '')))
      const isCopy = (other: CommitSummary): boolean => {
        if (commits.has(other.oid))
          return goneOn.has(other.oid) || (amended.has(other.oid) && (other === commit || !isNewest))
        const isLater = other.time > commit.time || (!isNewest && (other.time === commit.time || picked.has(oid)))
        return isLater && !(below ??= ancestorsIn(reachedParents, bases)).has(other.oid)
      }
      // A rebase leaves merges out.
      return (commit.parents.length > 1 && !!rebaseOf(tip, visits)) || copies.get(identityOf(commit))!.some(isCopy)
    }
    const squashed = rebaseOf(tip, visits)?.moves.filter(({ message }) =>
      /\((?:fixup|squash)\)$/.test(actionOf(message)),
    )
    if (own.filter((oid) => !livesOn(oid)).length <= (squashed?.length ?? 0)) superseded.push(tip.oid)
  }
  return new Set(superseded)
}

/** A rebase and a cherry-pick keep the author, the author's date and the subject. */
const identityOf = ({ author, subject }: CommitSummary): string => `${author} ${subject}`

function isAmend(message: string): boolean {
  const action = actionOf(message)
  return action === 'commit (amend)' || (isRebaseAction(action) && /\((?:reword|fixup|squash)\)$/.test(action))
}

/** The steps of the rebase that replaced the tip. */
function rebaseOf({ replacement, message = '' }: Tip, visits: readonly Visit[]): Visit | undefined {
  if (!isRebaseAction(actionOf(message))) return undefined
  return visits.findLast(({ began, departure }) => began?.type === 'rebase-start' && departure?.newOid === replacement)
}

/** Git applies the stash that it makes for a rebase when that ends, or else lists it. */
function isAppliedAutostash({ subject, parents, time }: CommitSummary, visits: readonly Visit[]): boolean {
  const rebase = visits.find(
    ({ began, arrival }) => began?.type === 'rebase-start' && arrival!.oldOid === parents[0] && arrival!.time >= time,
  )
  return subject.endsWith(': autostash') && (!rebase || rebase.ended?.type === 'rebase-end')
}

async function reachedSince(seconds: number, store: RefStore, git: Git): Promise<CommitSummary[]> {
  const heads = store.worktrees().map((worktree) => resolveOid(worktree, 'HEAD'))
  const lines = [
    ...oidsIn(heads),
    ...[BRANCHES, REMOTES, 'refs/namespaces/'].flatMap((folder) => oidsIn(branchesOf(store, folder).map(valueOf))),
  ]
  const args = ['rev-list', '--ignore-missing', `--max-age=${seconds}`, `--max-count=${SEARCHED}`, '--stdin']
  const { stdout } = await git.run(args, { lines, allow: [128] })
  return await describeCommits(git, stdout.toString('latin1').match(/\w+/g) ?? [])
}
