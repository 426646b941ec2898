// The rules about which commits a ref may reach, and be reached from: `banned` and `on-branch`.
import type { Report } from '../../findings/finding.js'
import { peel } from '../../git/history.js'
import { rangeOf } from '../../refs/iterator.js'
import { BRANCHES, splitNamespace } from '../../refs/name.js'
import { resolve, resolveOid, withValues } from '../../refs/reader.js'
import { abbreviate } from '../../refs/ref.js'
import { type ResolvedUpdate, oidsIn } from '../../refs/update.js'
import type { EnforceOptions } from './enforce.js'
import { defaultBranchNames } from './scope.js'
import type { ReportViolation, RuleMatch } from './select.js'

/** A ref that has a banned commit already may still move, so that a ban can be put in place before the purge. */
export async function checkBanned(
  changes: readonly ResolvedUpdate[],
  { policy, history, hash, undo }: EnforceOptions,
  report: Report,
): Promise<void> {
  const banned = [...policy.banned.keys()].filter((oid) => oid.length === hash.hexLength)
  const moved = changes.filter(({ new: after }) => after)
  if (!banned.length || !moved.length) return
  const tips = new Set(moved.flatMap(({ old, new: after }) => [old ?? [], after!].flat()))
  const held = await history.containing([...tips], banned)
  if (!held)
    return report('checkSkipped', { message: 'Banned commits were not looked for: history cannot be fetched.' })
  for (const change of moved) {
    const had = change.old ? held(change.old) : undefined
    const commit = [...held(change.new!)].find((oid) => !had?.has(oid))
    if (!commit) continue
    const remedy = `Your clone still has history that was removed on purpose. Fetch, and copy only your own commits onto the new history with "git cherry-pick". Do not merge or pull.`
    report('commitBanned', {
      ref: change.shownAs,
      ...policy.banned.get(commit),
      message: `It would bring back the commit ${abbreviate(commit)}, which is banned.`,
      hint: [remedy, undo?.(change)].filter(Boolean).join('\n'),
    })
  }
}

/** The branches count as they stand after all of `changes`. */
export async function checkOnBranch(
  matches: readonly RuleMatch[],
  changes: readonly ResolvedUpdate[],
  { policy, reader, history, onReliance }: EnforceOptions,
  reportViolation: ReportViolation,
): Promise<void> {
  const ruled = matches.filter(({ change, rule }) => change.new && rule.require.includes('on-branch'))
  if (!ruled.length) return
  const afterwards = withValues(
    reader,
    changes.map((change) => [change.ref, change.new]),
  )
  const { namespace } = splitNamespace(ruled[0]!.change.ref)
  const allowed = policy.releaseBranches.length
    ? [...afterwards.refs(() => undefined)(rangeOf(namespace + BRANCHES))]
        .map(({ name }) => name.slice(namespace.length))
        .filter((name) => policy.releaseBranches.some((pattern) => pattern.matches(name, false)))
    : []
  const branches = [...defaultBranchNames(afterwards, namespace), ...allowed].map(
    (name) => resolve(afterwards, namespace + name).name,
  )
  const tips = oidsIn(branches.map((name) => resolveOid(afterwards, name)))
  const isAllowed = new Set(branches)
  for (const branch of changes.filter(({ ref }) => isAllowed.has(ref)))
    for (const { change } of ruled) if (change !== branch) onReliance?.(change.ref, branch.ref)
  const commitOf = await peel(
    history,
    ruled.map(({ change }) => change.new!),
  )
  const stray = await history.notReached(
    [...new Set(ruled.map(({ change }) => commitOf(change.new!)))],
    [...new Set(tips)],
  )
  const where = `the default branch${policy.releaseBranches.length ? ', or a branch that the policy allows for releases' : ''}`
  for (const match of ruled) {
    const commit = commitOf(match.change.new!)
    if (stray.has(commit))
      reportViolation(
        match,
        'refNotOnBranch',
        `${abbreviate(commit)} is not a commit on ${where}.`,
        'Merge it first, or push the branch along with it.',
      )
  }
}
