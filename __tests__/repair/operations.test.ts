import { expect, test } from '@jest/globals'
import { TOOLS, expectMended, is, sh } from '../support/broken-clone.js'
import { findingsOf, repairOf } from '../support/in-process.js'
import { Repo, builtOnce, ids } from '../support/repo.js'

/** main and topic both change the file f. Topic's commits are "theirs", by Ada, and "more". */
const FORK = `ci one; git checkout -qb topic; echo theirs >f; git add f; git commit -qm theirs --author='Ada <ada@example.com>'
  ci more; git checkout -q main; echo ours >f; git add f; git commit -qm ours; git config core.editor true`

/** Stopped at the conflict, which is resolved. */
function stoppedIn(command) {
  const built = builtOnce(`stopped in ${command}`, (draft) =>
    Repo.init(`${draft}/work`, '--template=').sh(`${TOOLS}${FORK}; ! ${command}; echo resolved >f; git add f`),
  )
  const repo = new Repo(`${built}/work`).copy()
  // A copy has new times, in any order.
  repo.sh('git update-index -q --refresh || :; touch -c .git/MERGE_MSG .git/rebase-merge/msgnum')
  return repo
}

const [MERGE, REBASE, PICK] = ['git merge topic', 'git rebase main topic', 'git cherry-pick main..topic']
const subjects = (names) => is('git log --format=%s | xargs', names)
const REBASED = `${subjects('more theirs ours one')}; ${is('git branch --show-current', 'topic')}; ${is('git log -1 --format=%an HEAD~', 'Ada')}`
const AUTOSTASH = '{ echo dirty >dir/one; git rebase --autostash main topic; }'
const DIR = '.git/rebase-merge'

test.each([MERGE, REBASE, PICK, 'git rebase --apply main topic', 'git revert HEAD~1..HEAD topic~1'])(
  'an unfinished "%s" is healthy',
  async (command) => expect(await findingsOf(stoppedIn(command))).toEqual([]),
)

test.each([
  [
    'MERGE_HEAD is NULs',
    MERGE,
    'nul .git/MERGE_HEAD',
    'git commit -qm merged',
    'git merge-base --is-ancestor topic HEAD',
  ],
  [
    'MERGE_RR is NULs',
    '{ git config rerere.enabled true; git merge topic; }',
    'nul .git/MERGE_RR',
    'git rerere && git commit -qm merged',
    'git rev-parse HEAD^2',
  ],
  [
    'all that a rebase began with is empty',
    '{ git checkout -q topic; git rebase main; }',
    `empty ${DIR}/head-name ${DIR}/onto ${DIR}/orig-head`,
    'git rebase --continue',
    REBASED,
  ],
  [
    'the branch of a rebase is NULs',
    REBASE,
    `nul ${DIR}/head-name`,
    'git rebase --continue && git symbolic-ref HEAD',
    REBASED,
  ],
  [
    "the stopped commit's author and message are lost",
    REBASE,
    `nul ${DIR}/author-script ${DIR}/message`,
    'git rebase --continue',
    REBASED,
  ],
  [
    "an older rebase's original tip is lost",
    'git rebase --apply main topic',
    'empty .git/rebase-apply/orig-head',
    'git rebase --abort',
    subjects('more theirs one'),
  ],
])('%s', (_, command, damage, next, then) =>
  expectMended(stoppedIn(command), { damage, command: next, finds: 'badOperationState', failsInCopy: true, then }),
)

test('commits that were taken out of the list on purpose are not missed', async () => {
  const repo = stoppedIn(REBASE)
  sh(repo, `sleep 0.01; GIT_SEQUENCE_EDITOR="sed -i.old 1d" git rebase --edit-todo`)
  expect(await findingsOf(repo)).toEqual([])
})

test('a lost autostash is found again', async () => {
  const repo = stoppedIn(AUTOSTASH)
  sh(repo, `empty ${DIR}/autostash`)
  await repairOf(repo)
  sh(repo, `git rebase --abort; ${is('cat dir/one', 'dirty')}`)
})

test.each([
  ['a patch that is still to come', 'git rebase --apply main topic', 'rm .git/rebase-apply/0002'],
  ["the end of a cherry-pick's list", PICK, 'cut 9 .git/sequencer/todo'],
  ['a parent of an octopus merge', MERGE, `echo "Merge branches 'topic' and 'other'" >.git/MERGE_MSG`],
])('it is noticed that %s is gone', async (_, command, damage) => {
  const repo = stoppedIn(command)
  sh(repo, damage)
  expect(ids(await findingsOf(repo))).toEqual(['badOperationState'])
})

test('an emptied list of commits does not cost the rebase those commits', async () => {
  const repo = stoppedIn(REBASE)
  sh(repo, `empty ${DIR}/git-rebase-todo`)
  expect((await repairOf(repo)).findings).toEqual([])
  sh(repo, `git rebase --continue; ${REBASED}`)
})

test('a merge is not finished with a branch that has moved on since', async () => {
  const repo = stoppedIn(MERGE)
  sh(repo, 'nul .git/MERGE_HEAD; git branch -f topic $(git commit-tree -p topic -m later topic^{tree})')
  const { steps } = await repairOf(repo)
  expect(steps[0].action).toMatch(/will not be a merge.*Merge branch 'topic'/)
  sh(repo, `git commit -qm resolved; ${subjects('resolved ours one')}; ${is('git show :f', 'resolved')}`)
})

test('a rebase of which too little is left is ended, and its autostash is kept', async () => {
  const repo = stoppedIn(AUTOSTASH)
  sh(repo, `nul ${DIR}/git-rebase-todo ${DIR}/done`)
  const { steps, findings } = await repairOf(repo)
  expect(findings).toEqual([])
  expect(steps.at(-1).action).toMatch(/refs\/heads\/topic still has its original commits/)
  sh(
    repo,
    `git gc -q --prune=now; ${is('git show :f', 'resolved')}; ${is('git show $(git rev-parse --glob=refs/rescued):dir/one', 'dirty')}`,
  )
})

test.each([
  ['several commits', PICK],
  ['one commit', 'git cherry-pick topic~'],
])('CHERRY_PICK_HEAD is found again for %s', (_, command) =>
  expectMended(stoppedIn(command), {
    damage: 'nul .git/CHERRY_PICK_HEAD',
    command: 'git rev-parse --verify CHERRY_PICK_HEAD && git cherry-pick --continue',
    finds: 'badRefContent',
    then: `git log --format=%an | grep Ada`,
  }),
)

test("a cherry-pick's lost list is given up, and the present commit can be finished", () =>
  expectMended(stoppedIn(PICK), {
    damage: 'nul .git/sequencer/todo',
    command: 'git cherry-pick --continue',
    finds: 'badOperationState',
    failsInCopy: true,
    says: /remaining ones/,
    then: subjects('theirs ours one'),
  }))
