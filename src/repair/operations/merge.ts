// A damaged MERGE_HEAD. A wrong parent would mark commits as merged whose changes are not, so none is guessed.
import { unreached } from '../../git/history.js'
import { expandAll } from '../../git/objects.js'
import { branchesOf } from '../../refs/evidence.js'
import { BRANCHES, REMOTES, TAGS } from '../../refs/name.js'
import { resolveOid } from '../../refs/reader.js'
import { abbreviate } from '../../refs/ref.js'
import { oidsIn } from '../../refs/update.js'
import { lstat } from '../../system/files.js'
import { listed } from '../../text/quantities.js'
import { readState } from '../../verify/operations.js'
import { type Step, sentences } from '../step.js'
import type { Operation } from './operation.js'

export async function planMergeHead(operation: Operation): Promise<Step> {
  const subject = operation.read('MERGE_MSG')?.split('\n', 1)[0]
  const found = await mergedCommit(subject, operation)
  if (found) {
    const action = `Write it again with ${abbreviate(found.oid)}, so that "git commit" finishes the merge. Evidence: ${found.evidence}.`
    return operation.step('MERGE_HEAD', action, [operation.write('MERGE_HEAD', found.oid)])
  }
  const unmerged = subject ? [] : await unmergedBranches(operation)
  const action = sentences(
    'End the merge, since nothing shows for certain which commit was being merged. What you have staged stays, but the next commit will not be a merge, so merge again after it.',
    subject && `It was: "${subject.slice(0, 200)}".`,
    unmerged.length && `These are not merged: ${listed(unmerged)}.`,
  )
  return operation.step('MERGE_HEAD', action, operation.remove('MERGE_MODE', 'MERGE_HEAD'))
}

const FOLDERS = new Map([
  ['branch', BRANCHES],
  ['remote-tracking branch', REMOTES],
  ['tag', TAGS],
])

/** `subject` is that of the message which git wrote when the merge stopped. */
async function mergedCommit(
  subject: string | undefined,
  operation: Operation,
): Promise<{ oid: string; evidence: string } | undefined> {
  const { worktree, context } = operation
  const stopped = lstat(`${worktree.gitDir}/MERGE_MSG`)?.mtimeMs ?? 0
  const isOlder = (relative: string): boolean =>
    (lstat(context.layout.absolute(relative))?.mtimeMs ?? Infinity) <= stopped
  const [, kind = '', name = '', source] =
    /^Merge ([a-z -]+) '(\S+)'( of \S+)?(?: into \S+)?$/.exec(subject ?? '') ?? []
  const ref = (FOLDERS.get(kind) ?? '') + name
  const said = `MERGE_MSG ("${subject}")`
  const fetched = [...(readState(worktree, 'FETCH_HEAD') ?? '').matchAll(/^(\w+)\t\t(.*)$/gm)]
  const candidates = [
    {
      oid: name && /^[0-9a-f]{7,}/.exec(readState(worktree, 'MERGE_HEAD') ?? '')?.[0],
      evidence: 'what is left in the file',
    },
    { oid: kind === 'commit' && /^[0-9a-f]{7,}$/.test(name) && name, evidence: said },
    {
      oid:
        source &&
        fetched.length === 1 &&
        fetched[0]![2] === `${kind} '${name}'${source}` &&
        isOlder(`${worktree.qualifier}FETCH_HEAD`) &&
        fetched[0]![1],
      evidence: `${said}, and FETCH_HEAD`,
    },
    {
      oid: !source && FOLDERS.has(kind) && isOlder(worktree.locate(ref, 'ref').path) && resolveOid(worktree, ref),
      evidence: `${said}, and ${ref} has not been written since`,
    },
  ].flatMap(({ oid, evidence }) => (oid ? { oid, evidence } : []))
  const commits = await expandAll(
    context.objects.git,
    candidates.map(({ oid }) => `${oid}^{commit}`),
  )
  const first = commits.findIndex(Boolean)
  return first < 0 ? undefined : { oid: commits[first]!, evidence: candidates[first]!.evidence }
}

async function unmergedBranches({ worktree, context }: Operation): Promise<string[]> {
  const branches = [BRANCHES, REMOTES]
    .flatMap((folder) => branchesOf(worktree, folder))
    .filter((ref) => ref.kind === 'direct')
  const head = oidsIn([resolveOid(worktree, 'HEAD')])
  const unmerged = await unreached(
    context.objects.git,
    branches.map(({ oid }) => oid),
    head,
  ).catch(() => new Set())
  return branches.flatMap(({ name, oid }) => (unmerged.has(oid) ? name : []))
}
