import { expect, test } from '@jest/globals'
import { clone, sh } from '../support/broken-clone.js'
import { cli } from '../support/cli.js'
import { commandIn } from '../support/repo.js'

const VISITED = 'git checkout -qb topic; ci early; git checkout -q main; ci main'
const subjectOf = (repo, name) => repo.git('log', '-1', '--format=%s', name, '--')
const at = (seconds) => `export GIT_COMMITTER_DATE='${1_700_000_000 + seconds} +0000'`

test.each([
  ['in another worktree', 'git worktree add -q ../linked topic; (cd ../linked; ci late; git checkout -qb next main)'],
  ['between two rebases', 'git branch other main~; git rebase -q main topic; ci late; git rebase -q main other'],
  [
    'under another name',
    'git branch -m topic old; git checkout -q old; ci late; git branch -m topic; git checkout -q main',
  ],
  [
    'after an earlier restore',
    'git branch -qD topic; refguard restore topic; git checkout -q topic; ci late; git checkout -q main',
  ],
])('a branch that went on %s comes back at its last tip', async (_, script) => {
  const repo = clone()
  sh(repo, `${VISITED}; ${script}; git branch -qD topic`)
  await cli(repo, 'restore', 'topic')
  expect(subjectOf(repo, 'topic')).toBe('late')
})

test('later work that no log has any more is named', async () => {
  const repo = clone()
  sh(
    repo,
    `${VISITED}; git worktree add -q ../linked topic; (cd ../linked; ci late); git worktree remove ../linked; git branch -qD topic`,
  )
  expect((await cli(repo, 'restore', 'topic')).stderr).toMatch(/may have gone on to \w+ \("late"\)/)
})

test('--to and --all take a deleted branch to where it was then, and name one that may have been gone already', async () => {
  const repo = clone()
  sh(
    repo,
    `rm -r .git/logs; ${at(0)}; git checkout -qb older; git checkout -qb topic; git branch -qD older; ci first
    ${at(200)}; ci second; git checkout -qb newer; git checkout -q main; git branch -qD topic newer`,
  )
  const { stderr } = await cli(repo, 'restore', '--all', '--to', '@1700000100')
  expect(subjectOf(repo, 'topic')).toBe('first')
  expect(repo.oid('newer')).toBeUndefined()
  expect(repo.oid('older')).toBeUndefined()
  expect(stderr).toMatch(/left out: refs\/heads\/older\./)
})

test.each([
  ['that it was pushed to', 'git push -qu origin topic; ci more', 'origin/topic'],
  ['only if that shares its commits', '(cd ../up; git checkout -qb topic; ci other); git fetch -q', ''],
])('a branch gets back the upstream %s', async (_, script, upstream) => {
  const repo = clone()
  sh(repo, `git checkout -qb topic; ci work; ${script}; git checkout -q main; git branch -qD topic`)
  await cli(repo, 'restore', 'topic')
  expect(repo.git('for-each-ref', '--format=%(upstream:short)', 'refs/heads/topic')).toBe(upstream)
})

const STASH = 'stash() { echo $1 >>dir/one; git stash -qm $1; }'
const stashes = (repo) => repo.git('stash', 'list', '--format=%gs').replaceAll('On main: ', '').split('\n')

test.each([
  ['the only one', 'stash a; git stash drop -q', ['a']],
  ['one from the middle', 'stash a; stash b; stash c; git stash drop -q stash@{1}', ['b', 'c', 'a']],
])('the dropped stash is listed again: %s', async (_, script, list) => {
  const repo = clone()
  sh(repo, `${STASH}; ${script}`)
  expect((await cli(repo, 'restore', 'stash')).status).toBe(0)
  expect(stashes(repo)).toEqual(list)
  expect((await cli(repo, 'restore', 'stash', '--to', repo.oid(`stash@{${list.length - 1}}`))).stdout).toMatch(
    /already/,
  )
  expect(stashes(repo)).toEqual(list)
})

test('no stash is guessed, and no other commit becomes one', async () => {
  const repo = clone()
  sh(repo, `${STASH}; stash a; stash b; git stash clear`)
  expect((await cli(repo, 'restore', 'stash')).stderr).toMatch(/2 stashes.*refguard lost/)
  expect((await cli(repo, 'restore', 'refs/stash', '--to', repo.oid('HEAD'))).stderr).toMatch(/is not a stash/)
  expect(repo.oid('refs/stash')).toBeUndefined()
})

test.each([
  ['--hard', 'read-tree'],
  ['--mixed', 'reset'],
  ['--soft', undefined],
])('after undoing a reset %s, the advice leaves only the uncommitted change', async (mode, command) => {
  const repo = clone()
  sh(repo, `ci three; git reset -q ${mode} HEAD~; echo mine >>dir/one`)
  const advice = commandIn((await cli(repo, 'restore', 'main')).stdout)
  expect(advice?.split(' ')[1]).toBe(command)
  repo.sh(advice ?? ':')
  expect(repo.git('status', '--porcelain')).toBe('M dir/one')
})

test('advice about another worktree is for that worktree', async () => {
  const repo = clone()
  sh(repo, 'git worktree add -q -b topic ../linked; cd ../linked; ci three; git reset -q --hard HEAD~')
  repo.sh(commandIn((await cli(repo, 'restore', 'topic')).stdout))
  expect(repo.sh('git status -s; git -C ../linked status -s')).toBe('')
})

test.each([
  [[], /deleted: refs\/heads\/feature\/login.*refguard lost/],
  [['login'], /Did you mean feature\/login\?.*refguard lost/],
  [['refs/heads/feature/logni'], /Did you mean feature\/login\?.*refguard lost/],
])('restore %j says where to look', async (args, says) => {
  const repo = clone()
  sh(repo, 'git checkout -qb feature/login; git checkout -q main; git branch -qD feature/login')
  const { status, stderr } = await cli(repo, 'restore', ...args)
  expect(stderr).toMatch(says)
  expect(status).toBe(2)
})
