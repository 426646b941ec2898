// The root refs that name the commit at which a cherry-pick, revert or rebase has stopped.
import { describeCommits } from '../../git/commits.js'
import type { Git } from '../../git/git.js'
import { expandAll } from '../../git/objects.js'
import { branchesOf } from '../../refs/evidence.js'
import { BRANCHES, REMOTES, unqualified } from '../../refs/name.js'
import { resolveOid } from '../../refs/reader.js'
import type { RefStore } from '../../refs/store.js'
import { oidsIn, valueOf } from '../../refs/update.js'
import { readState } from '../../verify/operations.js'
import type { ValueChoice } from '../choose-value.js'
import type { PlanContext } from '../context.js'

/** What other files show that the damaged root ref `qualified` had. */
export async function stoppedCommit(
  qualified: string,
  { store, objects }: PlanContext,
): Promise<ValueChoice | undefined> {
  const worktree = store.worktrees().findLast(({ qualifier }) => qualified.startsWith(qualifier))!
  const inFile = (file: string, pattern: RegExp) => ({ file, oid: pattern.exec(readState(worktree, file) ?? '')?.[1] })
  const name = unqualified(qualified)
  const sources = {
    CHERRY_PICK_HEAD: () => [
      inFile('sequencer/todo', /^pick ([0-9a-f]+) /),
      inFile('rebase-merge/stopped-sha', /^([0-9a-f]+)\n/),
    ],
    REVERT_HEAD: () => [inFile('MERGE_MSG', /^This reverts commit ([0-9a-f]+)/m)],
    REBASE_HEAD: () =>
      ['rebase-merge/stopped-sha', 'rebase-apply/original-commit'].map((file) => inFile(file, /^([0-9a-f]+)\n/)),
  }[name]
  for (const { file, oid } of sources?.() ?? []) {
    const [value] = await expandAll(objects.git, oid ? [`${oid}^{commit}`] : [])
    if (value) return { kind: 'value', value, evidence: file }
  }
  return name === 'CHERRY_PICK_HEAD' ? await bySubject(worktree, objects.git) : undefined
}

const SEARCHED = 10_000

async function bySubject(worktree: RefStore, git: Git): Promise<ValueChoice | undefined> {
  const subject = readState(worktree, 'MERGE_MSG')?.split('\n', 1)[0]
  const tips = [BRANCHES, REMOTES].flatMap((folder) => oidsIn(branchesOf(worktree, folder).map(valueOf)))
  const lines = [...tips, ...oidsIn([resolveOid(worktree, 'HEAD')]).map((oid) => `^${oid}`)]
  const args = ['rev-list', '--ignore-missing', `--max-count=${SEARCHED}`, '--stdin']
  const others = (await git.run(args, { lines, allow: [128] })).stdout.toString('latin1').match(/\w+/g) ?? []
  const same = (await describeCommits(git, others)).filter((commit) => commit.subject === subject)
  return same.length === 1 ? { kind: 'value', value: same[0]!.oid, evidence: 'the subject in MERGE_MSG' } : undefined
}
