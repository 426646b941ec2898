// A remedy must clear its finding, which damage.test.ts checks for each; here, that it also loses nothing.
import fs from 'node:fs'
import { expect, test } from '@jest/globals'
import { cliFindings } from '../support/cli.js'
import { commandIn, ids, sampleRepo } from '../support/repo.js'

/** Follows the first remedy of each run, as a person would, until nothing is left. */
async function mend(repo) {
  for (let round = 0; round < 4; round++) {
    const [first] = await cliFindings(repo)
    if (!first) return
    repo.sh(commandIn(first.hint))
  }
  expect(await cliFindings(repo)).toEqual([])
}

const objectFile = (repo, oid) => repo.path(`objects/${oid.slice(0, 2)}/${oid.slice(2)}`)

test.each([
  ['one is missing', (repo) => fs.rmSync(objectFile(repo, repo.oid('stash@{1}'))), 'c a'],
  ['the log lacks its last newline', (repo) => repo.edit('logs/refs/stash', (log) => log.slice(0, -1)), 'c b a'],
  ['the ref is empty', (repo) => repo.write('refs/stash', ''), 'c b a'],
  ['the ref is gone', (repo) => fs.rmSync(repo.path('refs/stash')), 'c b a'],
])('the sound stashes survive when %s', async (_, damage, left) => {
  const repo = sampleRepo()
  repo.sh('for name in a b c; do echo $name >f; git stash -qum $name; done')
  damage(repo)
  await mend(repo)
  expect(repo.git('stash', 'list', '--format=%gs').replaceAll('On main: ', '').replaceAll('\n', ' ')).toBe(left)
})

test.each([['ref and object'], ['object']])(
  'after a crash that emptied the newest %s, the branch is one commit back',
  async (what) => {
    const repo = sampleRepo()
    fs.rmSync(objectFile(repo, repo.c3))
    fs.writeFileSync(objectFile(repo, repo.c3), '')
    if (what !== 'object') repo.write('refs/heads/main', '')
    await mend(repo)
    expect(repo.oid('main')).toBe(repo.c2)
  },
)

test.each([
  ['on a branch that shares its commit', 'git checkout -q -b twin', 'HEAD'],
  ['on a renamed branch', 'git checkout -q -b a; git branch -m b', 'HEAD'],
  ['detached', 'git checkout -q --detach; git commit -q --allow-empty -m four', 'HEAD'],
  ['in a rebase', 'GIT_SEQUENCE_EDITOR="sed -i.old s/pick/edit/" git rebase -qi --keep-empty old', 'HEAD'],
  ["a new worktree's", 'git worktree add -q ../second', 'worktrees/second/HEAD'],
])('an emptied HEAD that was %s comes back as it was', async (_, script, file) => {
  const repo = sampleRepo()
  repo.sh(script)
  const before = repo.read(file)
  repo.write(file, '')
  await mend(repo)
  expect(repo.read(file)).toBe(before)
})

test.each([
  ['dangling', 'git update-ref -d refs/remotes/origin/main'],
  ['empty', ': >.git/refs/remotes/origin/HEAD'],
])("a remote's %s HEAD goes with its log, and is not made a plain ref", async (_, damage) => {
  const repo = sampleRepo()
  repo.sh(
    `git update-ref refs/remotes/origin/main HEAD; git symbolic-ref -m set refs/remotes/origin/HEAD refs/remotes/origin/main; ${damage}`,
  )
  repo.sh(commandIn((await cliFindings(repo))[0].hint))
  expect([await cliFindings(repo), repo.oid('origin/HEAD')]).toEqual([[], undefined])
})

test('the branch that is checked out keeps its name, and two renames do not collide', async () => {
  const repo = sampleRepo()
  repo.sh('git branch Main; git branch TOPIC; git tag topic')
  const findings = await cliFindings(repo)
  expect(ids(findings)).toEqual(['refCaseCollision', 'refCaseCollision', 'refNameAmbiguous'])
  for (const { hint } of findings) repo.sh(commandIn(hint))
  expect([await cliFindings(repo), repo.git('symbolic-ref', 'HEAD')]).toEqual([[], 'refs/heads/main'])
})

test('a stale clone does not rename a branch on a remote that is mended already', () => {
  const repo = sampleRepo()
  repo.sh(
    'git clone -q --bare . ../remote.git; git remote add origin ../remote.git; git fetch -q; git update-ref refs/remotes/origin/Topic old',
  )
  const findings = repo.findings()
  expect(ids(findings)).toEqual(['refCaseCollision'])
  const remedy = commandIn(findings[0].hint)
  expect(remedy).toContain('push')
  expect(() => repo.sh(remedy)).toThrow()
  expect(repo.git('-C', '../remote.git', 'rev-parse', 'topic')).toBe(repo.c2)
})

test('a last packed name that was cut to an invalid one is dropped', async () => {
  const repo = sampleRepo()
  repo.edit('packed-refs', (text) => `${text}${repo.c1} refs/x/`)
  repo.sh(commandIn((await cliFindings(repo))[0].hint))
  expect(await cliFindings(repo)).toEqual([])
})
