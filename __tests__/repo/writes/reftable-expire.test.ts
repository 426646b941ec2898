import fs from 'node:fs'
import { expect } from '@jest/globals'
import { expireReflogs, openRefs } from '../../../src/index.js'
import { cli } from '../../support/cli.js'
import { testWith } from '../../support/needs.js'
import { fixture } from '../../support/reftable.js'
import { ENV, Repo, scratch } from '../../support/repo.js'
import { guarded, hasObject } from '../../support/server.js'

const withReftable = testWith('git 2.45')
const NOW = Math.floor(Date.now() / 1000)
const DAY = 86_400

/** In the script, `at DAYS REF COMMIT` moves a ref so many days ago. `$lost` is not in the line `$c1`, `$c2`, `$c3`. */
function build(format, script) {
  const repo = Repo.init(`${scratch()}/repo`, '--template=', `--ref-format=${format}`)
  repo.sh(`
    export GIT_AUTHOR_DATE='1700000000 +0000' GIT_COMMITTER_DATE='${NOW} +0000'
    commit() { git commit-tree -m "$@" $(git mktree </dev/null); }
    c1=$(commit one); c2=$(commit two -p $c1); c3=$(commit three -p $c2); lost=$(commit lost)
    at() { GIT_COMMITTER_DATE="$((${NOW} - $1 * ${DAY})) -0730" git update-ref --create-reflog -m "$1 days" "$2" "$3"; }
    age() { at 200 "$1" $c1; at 60 "$1" $c3; at 50 "$1" $lost; at 40 "$1" $c1; at 20 "$1" $c3; at 1 "$1" $c2; }
    lose() { rm -f .git/objects/$(echo $lost | sed 's|..|&/|'); }
    ${script}`)
  return repo
}

function logsOf(repo) {
  const logs = {}
  for (const dir of [repo.dir, `${repo.dir}/second`].filter((candidate) => fs.existsSync(candidate))) {
    const refs = openRefs(dir)
    for (const name of refs.reflogs())
      logs[dir.slice(repo.dir.length) + name] = Array.from(refs.reflog(name), ({ message }) => message).reverse()
    refs.close()
  }
  return logs
}

const AGED = `age refs/heads/main; age refs/stash; age "refs/heads/$(printf 'caf\\351=$x')"
  git symbolic-ref refs/remotes/o/HEAD refs/remotes/o/main; age refs/remotes/o/HEAD`
const daysAgo = (days) => new Date((NOW - days * DAY) * 1000)

withReftable.each([
  ['the usual times', AGED, {}],
  ['times by pattern', `${AGED}; git config "gc.refs/heads/*.reflogExpire" 10.days`, {}],
  ['a time between two seconds', AGED, { expire: new Date(+daysAgo(60) + 1), expireUnreachable: 'never' }],
  ["an entry's own second", AGED, { expire: daysAgo(60), expireUnreachable: daysAgo(40) }],
  ['everything', `${AGED}; git config gc.reflogExpire now`, {}],
  ['missing objects', `${AGED}; lose`, { staleFix: true, expire: 'never', expireUnreachable: 'never' }],
  ['missing objects and age', `${AGED}; lose`, { staleFix: true }],
  [
    'missing objects among entries of one second',
    'for c in $c1 $lost $c2 $lost $c3 $c1; do at 0 refs/stash $c; at 0 refs/heads/x $c; done; lose',
    { staleFix: true },
  ],
  ['a linked worktree', 'age HEAD; git worktree add -q --detach second; cd second; age HEAD; age refs/bisect/x', {}],
  [
    'an unborn HEAD',
    `age HEAD; age refs/heads/kept; git symbolic-ref HEAD refs/heads/unborn; git config gc.refs/heads/kept.reflogExpire never`,
    {},
  ],
])('with %s it drops and reports what it does on files', async (_, script, options) => {
  const results = []
  for (const format of ['files', 'reftable']) {
    const repo = build(format, script)
    const planned = await expireReflogs(repo.dir, { ...options, dryRun: true })
    const expired = await expireReflogs(repo.dir, options)
    expect(expired).toEqual(planned)
    expect(await expireReflogs(repo.dir, options)).toEqual([])
    results.push({ expired, logs: logsOf(repo) })
  }
  expect(results[1]).toEqual(results[0])
  expect(results[1].expired).not.toEqual([])
})

withReftable('the stash that follows a broken one is kept, and git finds no fault in it', () => {
  const repo = build('reftable', 'at 0 HEAD $c3; at 3 refs/stash $c1; at 2 refs/stash $lost; at 1 refs/stash $c2; lose')
  expect(repo.refguardWith({ TZ: 'Asia/Kathmandu' }, 'reflog', 'expire', 'stash', '--stale-fix')).toMatchObject({
    status: 0,
    stdout: 'refguard: dropped 1 entry of 1 reflog\n',
  })
  expect(repo.git('reflog', '--format=%gs', 'stash')).toBe('1 days\n3 days')
  expect(repo.tryGit('fsck').status).toBe(0)
})

withReftable('a stash that is made just before git deletes a broken one costs no other', () => {
  const repo = build('reftable', 'at 3 refs/stash $c1; at 2 refs/stash $lost; at 1 refs/stash $c2; lose')
  const bin = scratch()
  const script = `#!/bin/sh
    PATH='${ENV.PATH}'; case "$*" in *'reflog delete'*) git update-ref -m new refs/stash stash~ ;; esac; exec git "$@"`
  fs.writeFileSync(`${bin}/git`, script, { mode: 0o755 })
  expect(repo.refguardWith({ PATH: `${bin}:${ENV.PATH}` }, 'reflog', 'expire', 'stash', '--stale-fix').status).toBe(0)
  expect(repo.git('reflog', '--format=%gs', 'stash')).toBe('new\n1 days\n3 days')
})

withReftable('the log that git leaves of a deleted symref expires, and no other does', async () => {
  const repo = build(
    'reftable',
    `git symbolic-ref refs/a=b refs/heads/main; age refs/a=b; age refs/heads/refs/a=b; git symbolic-ref -d refs/a=b`,
  )
  const before = logsOf(repo)
  await expireReflogs(repo.dir, { refs: ['refs/a=b'] })
  expect(logsOf(repo)).toEqual({ ...before, 'refs/a=b': before['refs/a=b'].slice(4) })
})

withReftable('while the tables are locked, a dry run works and a real one says so', async () => {
  const repo = build('reftable', 'age refs/heads/main')
  repo.write('reftable/tables.list.lock', '')
  const before = repo.files()
  expect((await cli(repo, 'reflog', 'expire', 'main', '-n')).stdout).toContain('would drop 4 entries of 1 reflog')
  expect(await cli(repo, 'reflog', 'expire', 'main')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/main was left as it is: .*tables\.list\.lock is held/),
  })
  await expect(expireReflogs(repo.dir)).rejects.toMatchObject({ code: 'locked', ref: 'HEAD' })
  expect(repo.files()).toEqual(before)
})

withReftable('the tips that the journal keeps are spared', async () => {
  const { server, client, push } = guarded({ flags: ['--ref-format=reftable'] })
  const lost = client.git('commit-tree', '-m', 'lost', 'HEAD^{tree}')
  server.git('fetch', '-q', client.dir, `${lost}:refs/remotes/lost`)
  server.unguarded('git branch doomed lost; git update-ref -d refs/remotes/lost; rm FETCH_HEAD')
  push(':doomed')
  // Git reaches the log of an unborn HEAD only by going through all logs.
  server.unguarded('git update-ref --create-reflog HEAD topic; git symbolic-ref HEAD refs/heads/unborn')
  const expired = await expireReflogs(server.dir, { expire: new Date(Date.now() + 10_000) })
  expect(expired.map(({ ref }) => ref)).toContain('HEAD')
  server.git('prune', '--expire=now')
  expect(hasObject(server, lost)).toBe(true)
})

testWith('git before 2.45')('a git without reftable is enough only for a dry run by age', async () => {
  const repo = fixture('small')
  const before = repo.files()
  expect(await cli(repo, 'reflog', 'expire', '--all')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/needs git 2\.45 or later, but 2\.\d+\.\d+ is installed/),
  })
  expect(await expireReflogs(repo.dir, { dryRun: true })).not.toEqual([])
  await expect(expireReflogs(repo.dir, { dryRun: true, expire: 'never' })).rejects.toMatchObject({
    code: 'unsupportedRepository',
  })
  expect(repo.files()).toEqual(before)
})
