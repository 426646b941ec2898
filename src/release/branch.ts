// Whether a release is on a branch that may have releases.
import { badInput } from '../errors.js'
import type { Report } from '../findings/finding.js'
import type { Config } from '../git/config.js'
import type { Policy } from '../judge/policy/policy.js'
import { parseVersion } from '../judge/policy/version.js'
import { rangeOf } from '../refs/iterator.js'
import { BRANCHES, TAGS } from '../refs/name.js'
import { openRefStore } from '../refs/open.js'
import { type RefReader, headTarget, resolve, resolveOid } from '../refs/reader.js'
import { type DirectRef, abbreviate } from '../refs/ref.js'
import { type Update, oidsIn } from '../refs/update.js'
import type { Remote } from '../remote/remote.js'
import { showName } from '../text/escape.js'
import type { Checkout, LocalTag } from './tags.js'

interface BranchContext {
  readonly remote: Remote
  /** The remote's, with any branch that is about to be pushed. */
  readonly refs: RefReader
  readonly policy: Policy
  readonly report: Report
  readonly note: (sentence: string) => void
}

/** Their history is fetched, only to give advice. */
const BRANCHES_SEARCHED = 200

export async function checkBranch(ref: string, commit: string, context: BranchContext): Promise<boolean> {
  const { remote, refs, policy, report, note } = context
  const head = resolve(refs, 'HEAD')
  const branches = (): DirectRef[] => [...refs.refs()(rangeOf(BRANCHES))].filter((branch) => branch.kind === 'direct')
  const allowed = policy.releaseBranches.length
    ? branches().filter(({ name }) => policy.releaseBranches.some((pattern) => pattern.matches(name, false)))
    : []
  const tips = [...(head.state === 'found' ? [head.ref] : []), ...allowed].map(({ oid }) => oid)
  const where = `the default branch${allowed.length ? ', or a branch that the policy allows for releases' : ''}`
  if (await remote.history.isReached(commit, tips)) {
    note(`Its commit is on ${where}.`)
    return true
  }
  const branch = await branchWith(commit, ref, branches(), remote)
  const patterns = [...policy.releaseBranches.map(({ text }) => text), showName(branch ?? '')]
  report('releaseNotOnBranch', {
    ref,
    message:
      head.state === 'found'
        ? `${abbreviate(commit)} is not a commit on ${where}.`
        : 'The remote has no default branch: its HEAD names no existing branch.',
    hint: branch
      ? `It is on ${branch}. Merge it first, or allow that branch with this line in the policy:\nrelease: { branches: [${patterns.map((text) => JSON.stringify(text)).join(', ')}] }`
      : 'Push or merge it first, or check it with --before-push. Releases on other branches can be allowed in the policy, with release: { branches: [...] }.',
  })
  return false
}

/** Of the branches that have the commit, one that is named for releases is the likeliest to be meant. */
async function branchWith(
  commit: string,
  ref: string,
  branches: readonly DirectRef[],
  { history }: Remote,
): Promise<string | undefined> {
  const line = parseVersion(ref.slice(TAGS.length))?.numbers.slice(0, 2).join('.')
  const score = ({ name, oid }: DirectRef): number =>
    4 * Number(!!line && name.includes(line)) +
    2 * Number(/release|stable|maint|\.x$|\/v\d/.test(name)) +
    Number(oid === commit)
  const likely = branches.toSorted((a, b) => score(b) - score(a)).slice(0, BRANCHES_SEARCHED)
  const tip = await history.firstReaching(commit, [...new Set(likely.map(({ oid }) => oid))])
  return likely.find(({ oid }) => oid === tip)?.name
}

/** What a push of the checked-out branch would do. A detached HEAD, as in a pipeline, is taken for the default branch. */
export async function comingPush(
  checkout: Checkout,
  config: Config,
  tags: readonly LocalTag[],
  remote: Remote,
  report: Report,
): Promise<Update | undefined> {
  using store = openRefStore(checkout.repository)
  const [tip, own] = [resolveOid(store, 'HEAD'), headTarget(store)]
  if (!tip) throw badInput('HEAD has no commit, so there is nothing to push')
  const upstream = config.entries.findLast(([key]) => key === `branch.${own?.slice(BRANCHES.length)}.merge`)?.[1]
  const toUpstream = ['upstream', 'tracking'].includes(config.get('push.default') ?? '')
  const ref = (toUpstream && upstream) || own || resolve(remote.refs, 'HEAD').name
  const old = resolveOid(remote.refs, ref) ?? null
  const bases = oidsIn([old, resolveOid(remote.refs, 'HEAD')])
  remote.history.addLocalCommits(checkout.repository.objectDir, [tip, ...tags.map(({ commit }) => commit)], bases)
  const contains = async (after: string, before: string): Promise<boolean> =>
    !!(await remote.history.fastForwards([{ before, after }]))({ before, after })
  if (!old || (tip !== old && (await contains(tip, old)))) return { ref, old, new: tip }
  if (!(await contains(old, tip)))
    report('refOldValueMismatch', {
      ref,
      message: `The remote's branch has commits that ${abbreviate(tip)} lacks, so the push would be rejected, and the tag might go out without it.`,
      hint: 'Delete the tag, pull, and make the release again.',
    })
  return undefined
}
