import path from 'node:path'
import { expect, test } from '@jest/globals'
import { cli } from '../support/cli.js'
import { testWith } from '../support/needs.js'
import { Repo, ZERO, sampleRepo } from '../support/repo.js'

function withOddLogs() {
  const repo = sampleRepo()
  repo.sh(
    'for b in a- a/b a0; do git branch $b; done; git worktree add -q ../linked old; git update-ref --create-reflog refs/bisect/main HEAD',
  )
  repo.sh(
    'git -C ../linked update-ref --create-reflog refs/worktree/own HEAD; git update-ref --create-reflog MAIN_HEAD HEAD',
  )
  repo.sh('cd .git; : >refs/heads/topic; rm refs/heads/a0; touch logs/refs/heads/x.lock "logs/refs/heads/b c"')
  return [repo, new Repo(path.join(repo.dir, '../linked'))]
}

test("lists folder by folder, with the logs of broken and absent refs, and each worktree's own", () => {
  const shared = 'refs/heads/a/b refs/heads/a- refs/heads/a0 refs/heads/main refs/heads/old refs/heads/topic'
  expect(
    withOddLogs().map((worktree) => worktree.refguard('reflog', 'list').stdout.trim().replaceAll('\n', ' ')),
  ).toEqual([`HEAD MAIN_HEAD refs/bisect/main ${shared}`, `HEAD ${shared} refs/worktree/own`])
})

testWith('git 2.45')('the list equals git reflog list', async () => {
  for (const worktree of withOddLogs())
    expect((await cli(worktree, 'reflog', 'list')).stdout.trim()).toBe(worktree.git('reflog', 'list'))
})

test('shows the entries that git shows, in both directions', async () => {
  const repo = sampleRepo()
  repo.run('git', ['update-ref', '-m', 'back', 'refs/heads/main', repo.c1], {
    env: { GIT_COMMITTER_DATE: '1700000000 -0730' },
  })
  const entries = async (...flags) =>
    JSON.parse((await cli(repo, 'reflog', 'show', 'main', '--format', 'json', ...flags)).stdout).entries
  const expected = repo
    .git('log', '-g', '--date=iso-strict', '--format=%H %gd %gn <%ge> %gs', 'main')
    .replaceAll('Z}', '+00:00}')
  expect((await entries()).map((e) => `${e.new} main@{${e.time}} ${e.committer} ${e.message}`).join('\n')).toBe(
    expected,
  )
  expect(await entries('--reverse')).toEqual((await entries()).reverse())
})

test('shows the log of a ref that is gone, as text that a terminal will not obey', () => {
  const repo = sampleRepo()
  repo.write('logs/refs/heads/gone', `junk\n${ZERO} ${repo.c1} A <a> 1700000000 +0100\t\x1b[2Jhello\n`)
  const { stdout, stderr } = repo.refguard('reflog', 'show', 'gone')
  expect(stdout).toBe(`${ZERO} ${repo.c1} 2023-11-14T23:13:20+01:00 A <a>  \\x1b[2Jhello\n`)
  expect(stderr).toContain('1 damaged line left out')
  expect(repo.refguard('reflog', 'show', 'never')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no reflog for "never"'),
  })
})
