import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { clone, is, sh } from '../support/broken-clone.js'
import { cli, cliFindings } from '../support/cli.js'
import { testWith } from '../support/needs.js'
import { NOBODY, Repo, commandIn, ids } from '../support/repo.js'

/** A clone `work`, and its worktree `linked` on the branch topic, in which a file is staged. */
function withWorktree(flags) {
  const repo = clone(flags)
  sh(repo, 'git worktree add -q -b topic ../linked; cd ../linked; ci three; echo staged >new; git add new')
  const top = path.dirname(repo.dir)
  return { repo, top, at: (folder) => new Repo(path.join(top, folder)) }
}

const ENTRY = 'work/.git/worktrees/linked'

test.each([
  ['the main worktree has moved', 'mv work moved', 'moved', 'linked'],
  ['the main worktree has moved, seen from the other', 'mv work moved', 'linked', 'linked'],
  ['the linked worktree has moved', 'mv linked moved', 'work', 'moved'],
  ['the linked worktree has moved far', 'mkdir -p a/b; mv linked a/b', 'a/b/linked', 'a/b/linked'],
  ['both have moved together', 'mkdir a; mv work linked a', 'a/work', 'a/linked'],
  ['the .git file is NULs', 'nul linked/.git', 'linked', 'linked'],
  ['the .git file is gone', 'rm linked/.git', 'work', 'linked'],
  ['gitdir is empty', `empty ${ENTRY}/gitdir`, 'work', 'linked'],
  ['commondir is empty', `empty ${ENTRY}/commondir`, 'linked', 'linked'],
])('%s', async (_, damage, from, worktree) => {
  const { repo, at } = withWorktree()
  sh(repo, `cd ..; ${damage}`)
  const findings = await cliFindings(at(from))
  expect(new Set(ids(findings))).toEqual(new Set(['badWorktreeLink']))
  expect(commandIn(findings[0].hint)).toBe('refguard repair --apply')

  expect((await cli(at(from), 'repair', '--apply')).status).toBe(0)
  expect(await cliFindings(at(from))).toEqual([])
  at(worktree).sh(`git worktree prune; ${is('git status -sb | xargs', '## topic A new')}`)
})

test("a repair of a worktree's .git file can be undone", async () => {
  const { repo, top } = withWorktree()
  sh(repo, 'echo junk >../linked/.git')
  await cli(repo, 'repair', '--apply')
  expect((await cli(repo, 'repair', '--undo')).status).toBe(0)
  expect(fs.readFileSync(path.join(top, 'linked/.git'), 'utf8')).toBe('junk\n')
})

testWith('git before 2.48')('a relative path in gitdir is made absolute', async () => {
  const { repo } = withWorktree()
  repo.write('worktrees/linked/gitdir', '../../../../linked/.git\n')
  expect(repo.sh('git worktree prune -nv 2>&1')).toMatch(/Removing/)
  expect(ids(await cliFindings(repo))).toEqual(['badWorktreeLink'])
  await cli(repo, 'repair', '--apply')
  repo.sh('git worktree prune; git -C ../linked status')
})

test.each([
  ['is gone', 'rm -r linked', 'work'],
  ['is an empty mount point', 'rm -r linked; mkdir linked', 'work'],
  ["is the original's, and this is a copy", 'cp -a work copy', 'copy'],
  ['has become a repository of its own', 'rm linked/.git; git init -q linked', 'work'],
])('a worktree that %s is left alone', async (_, change, from) => {
  const { repo, at } = withWorktree()
  sh(repo, `cd ..; ${change}`)
  expect(await cliFindings(at(from))).toEqual([])
})

testWith('root')("no .git file is written in another user's folder", async () => {
  const { repo, top } = withWorktree()
  sh(repo, `rm ../linked/.git; chown ${NOBODY.uid} ../linked`)
  expect((await cli(repo, 'repair', '--apply')).stdout).toMatch(/git worktree repair/)
  expect(fs.existsSync(path.join(top, 'linked/.git'))).toBe(false)
})

const PRUNED = [
  ['on its branch, whatever that is called', 'git branch -m other', '## other'],
  ['detached, with commits that no ref has', 'git checkout -q --detach; git commit -qm four', '## HEAD (no branch)'],
]
async function expectEntryMadeAgain(flags, prepare, heading) {
  const { repo, at } = withWorktree(flags)
  const linked = at('linked')
  linked.sh(`${prepare}; git reset -q --hard; echo edit >>dir/three`)
  const tip = linked.oid('HEAD')
  sh(repo, 'mv ../linked ../away; git worktree prune; mv ../away ../linked')
  expect((await cli(linked, 'verify')).status).toBe(1)

  await cli(linked, 'repair', '--apply')
  await cli(linked, 'repair', '--undo')
  expect(fs.existsSync(repo.path('worktrees/linked'))).toBe(false)
  await cli(linked, 'repair', '--apply')
  expect(linked.git('status', '-sb')).toBe(`${heading}\n M dir/three`)
  expect(linked.oid('HEAD')).toBe(tip)
}
describe('a pruned entry is made again', () => {
  test.each(PRUNED)('%s', (_, prepare, heading) => expectEntryMadeAgain('', prepare, heading))
  testWith('git 2.45').each(PRUNED)('%s, on reftable', (_, prepare, heading) =>
    expectEntryMadeAgain('--ref-format=reftable', prepare, heading),
  )
})

test("a submodule's .git file is written again", async () => {
  const repo = clone()
  sh(repo, 'git -c protocol.file.allow=always submodule -q add "$PWD/../up" module; nul module/.git')
  expect(repo.tryGit('status').status).not.toBe(0)
  repo.sh(commandIn((await cliFindings(repo))[0].hint))
  repo.git('status')
})
