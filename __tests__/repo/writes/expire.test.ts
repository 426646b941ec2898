import { expect, test } from '@jest/globals'
import { expireReflogs } from '../../../src/index.js'
import { cli } from '../../support/cli.js'
import { MISSING, ZERO, sampleRepo } from '../../support/repo.js'
import { guarded, hasObject } from '../../support/server.js'

const daysAgo = (days) => Math.floor(Date.now() / 1000) - days * 86_400
const log = (...entries) =>
  entries
    .map(
      ([oid, days], i) =>
        `${entries[i - 1]?.[0] ?? ZERO} ${oid} C <c@example.com> ${daysAgo(days)} +0000\t${days} days\n`,
    )
    .join('')
const agesIn = (repo, name) =>
  repo
    .read(name)
    .match(/\d+(?= days)/g)
    ?.map(Number) ?? []

/** Each log has entries of 200, 60, 50, 40, 20 and 1 days. That of 50 days is at a commit that no ref reaches. */
let original
function aged() {
  if (!original) {
    const repo = (original = sampleRepo())
    const lost = repo.git('commit-tree', '-m', 'lost', 'HEAD^{tree}')
    repo.sh('git worktree add -q --detach ../second; git update-ref refs/stash topic; git branch Rel/one topic')
    const past = log([repo.c1, 200], [repo.c3, 60], [lost, 50], [repo.c1, 40], [repo.c2, 20], [repo.c2, 1])
    for (const name of ['HEAD', 'refs/heads/main', 'refs/heads/topic', 'refs/heads/Rel/one', 'refs/stash'])
      repo.write(`logs/${name}`, past)
    repo.write('worktrees/second/logs/HEAD', past)
  }
  return original.copy()
}

const TIMES = 'git config gc.reflogExpire 90.days; git config gc.reflogExpireUnreachable 30.days'

test.each([
  ['the usual times', '', []],
  ['other times', 'git config gc.reflogExpire "55 days"; git config gc.reflogExpireUnreachable never', []],
  [
    'times by pattern',
    'git config "gc.refs/h*/R[a-f]l/*.reflogExpire" 10.days; git config gc.refs/stash.reflogExpireUnreachable now',
    [],
  ],
  ['a class in a pattern', 'git config "gc.refs/heads/[[:alpha:]]*.reflogExpire" never', []],
  ['an age in months', '', ['--expire=6.months.ago', '--expire-unreachable=1 year ago']],
  ['times on the command line', '', ['--expire=never', '--expire-unreachable=45.days.ago']],
  ['everything', '', ['--expire=now']],
])('with %s it drops what git drops', async (_, config, flags) => {
  const ours = aged()
  ours.sh(`${TIMES}; ${config}`)
  const [before, theirs] = [ours.files(), ours.copy()]
  theirs.git('reflog', 'expire', '--all', ...flags)
  expect((await cli(ours, 'reflog', 'expire', '--all', ...flags)).stdout).toMatch(/^refguard: dropped \d+ entries of/)
  expect(ours.files()).toEqual(theirs.files())
  expect(ours.files()).not.toEqual(before)
})

test('with no settings the times are 90 and 30 days, and the stash is spared', async () => {
  const repo = aged()
  await expireReflogs(repo.dir)
  const logs = ['logs/refs/heads/main', 'logs/refs/heads/topic', 'logs/refs/stash'].map((name) => agesIn(repo, name))
  expect(logs).toEqual([
    [60, 20, 1],
    [20, 1],
    [200, 60, 50, 40, 20, 1],
  ])
})

test('a dry run lists the entries, and takes no lock', () => {
  const repo = aged()
  repo.write('refs/heads/main.lock', '')
  const before = repo.files()
  const { stdout } = repo.refguard('reflog', 'expire', 'main', '--dry-run')
  expect(stdout).toMatch(
    /^refs\/heads\/main {2}\w{12} .* 200 days\n.* 50 days\n.* 40 days\nrefguard: would drop 3 entries of 1 reflog\n$/,
  )
  expect(repo.files()).toEqual(before)
})

test('the log of a locked or broken ref is left, and the others are done', async () => {
  const repo = aged()
  repo.write('refs/heads/main.lock', '')
  repo.write('refs/heads/topic', '')
  const { status, stdout, stderr } = await cli(repo, 'reflog', 'expire', '--all', '--format', 'json')
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(/main\.lock is held.*\n.*topic was left as it is: the ref is damaged/),
  ])
  expect(JSON.parse(stdout).expired[0]).toMatchObject({ ref: 'HEAD', new: repo.c1, message: '200 days' })
  expect(['main', 'topic', 'Rel/one'].map((name) => agesIn(repo, `logs/refs/heads/${name}`).length)).toEqual([6, 6, 2])
})

test('entries whose objects are gone go only when asked, and take no sound stash or damaged line along', async () => {
  const repo = sampleRepo()
  repo.git('update-ref', 'refs/stash', repo.c2)
  for (const name of ['heads/topic', 'stash'])
    repo.write(`logs/refs/${name}`, `junk\n${log([repo.c1, 4], [MISSING, 3], [repo.c1, 2], [repo.c2, 1])}`)
  expect(await expireReflogs(repo.dir)).toEqual([])
  await expireReflogs(repo.dir, { staleFix: true })
  expect([agesIn(repo, 'logs/refs/heads/topic'), agesIn(repo, 'logs/refs/stash')]).toEqual([
    [4, 1],
    [4, 2, 1],
  ])
  expect(repo.read('logs/refs/stash')).toMatch(/^junk\n(?![^]*feedface)/)
})

test('the tips that the journal keeps are spared', async () => {
  const { server, client, push } = guarded()
  const lost = client.git('commit-tree', '-m', 'lost', 'HEAD^{tree}')
  server.git('fetch', '-q', client.dir, `${lost}:refs/remotes/lost`)
  server.unguarded('git branch doomed lost; git update-ref -d refs/remotes/lost; rm FETCH_HEAD')
  push(':doomed')
  await expireReflogs(server.dir, { expire: new Date(Date.now() + 10_000) })
  server.git('prune', '--expire=now')
  expect(hasObject(server, lost)).toBe(true)
})

test.each([
  [['--all', '--expire=90'], 'an age like 30.days'],
  [[], 'or --all'],
])('%j is refused', async (args, words) => {
  expect(await cli(sampleRepo(), 'reflog', 'expire', ...args)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(words),
  })
})
