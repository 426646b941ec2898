// Whether a release is on a branch that may have releases.
import type { Report } from '../findings/finding.js'
import type { Policy } from '../judge/policy/policy.js'
import { parseVersion } from '../judge/policy/version.js'
import { rangeOf } from '../refs/iterator.js'
import { BRANCHES, TAGS } from '../refs/name.js'
import { resolve } from '../refs/reader.js'
import { type DirectRef, abbreviate } from '../refs/ref.js'
import type { Remote } from '../remote/remote.js'
import { showName } from '../text/escape.js'

interface BranchContext {
  readonly remote: Remote
  readonly policy: Policy
  readonly report: Report
  readonly note: (sentence: string) => void
}

/** Their history is fetched, only to give advice. */
const BRANCHES_SEARCHED = 200

export async function checkBranch(ref: string, commit: string, context: BranchContext): Promise<boolean> {
  const { remote, policy, report, note } = context
  const head = resolve(remote.refs, 'HEAD')
  const branches = (): DirectRef[] =>
    [...remote.refs.refs()(rangeOf(BRANCHES))].filter((branch) => branch.kind === 'direct')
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
      : 'Push or merge it first. Releases on other branches can be allowed in the policy, with release: { branches: [...] }.',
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
