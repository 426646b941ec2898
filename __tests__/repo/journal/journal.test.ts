import fs from 'node:fs'
import os from 'node:os'
import { expect, test } from '@jest/globals'
import { parseTime } from '../../../src/text/time.js'
import { testWith } from '../../support/needs.js'
import { sampleRepo, start } from '../../support/repo.js'
import { JOURNAL, backdate, guarded, hasObject, install, journalOf, pushOnly } from '../../support/server.js'

test('a push is recorded once, refused or not, and only as far as git made it', () => {
  const { server, client, push } = guarded()
  server.write('hooks/update', '#!/bin/sh\n[ "$1" != refs/heads/vetoed ]\n')
  fs.chmodSync(server.path('hooks/update'), 0o755)
  server.unguarded('git symbolic-ref refs/heads/alias refs/heads/topic')
  push('main:topic', 'main:alias', 'main:refs/heads/vetoed')
  push('+old:main')
  const user = os.userInfo().username
  expect(journalOf(server)).toEqual([
    {
      time: expect.stringMatching(/^\d{4}-.*Z$/),
      user,
      ref: 'refs/heads/topic',
      old: client.c2,
      new: client.c3,
      how: 'push',
      outcome: 'committed',
      transaction: expect.stringMatching(/^[0-9a-f]{12}$/),
    },
    {
      time: expect.any(String),
      user,
      ref: 'refs/heads/main',
      old: client.c3,
      new: client.c1,
      how: 'push',
      outcome: 'refused',
      findings: ['forcePushDenied'],
      transaction: expect.stringMatching(/^[0-9a-f]{12}$/),
    },
  ])
  expect(server.refguard('journal', 'show', 'main').stdout).toMatch(
    /^\S+Z {2}\S+ {2}refs\/heads\/main {2}move \w{12} -> \w{12} {2}push {2}REFUSED: forcePushDenied {2}id \w{12}\n$/,
  )
})

test.each([
  'post-receive',
  'reference-transaction',
  'post-receive,reference-transaction',
  'pre-receive,reference-transaction',
])('with only %s, a push is still recorded once', (hooks) => {
  const { server, push } = guarded()
  install(server, '--hooks', hooks)
  push(':topic')
  // Without post-receive, whoever comes next finds what the push did.
  push('main:refs/heads/next')
  expect(journalOf(server, 'topic')).toMatchObject([{ how: 'push', new: null, kept: true }])
})

test('format 1 reads as it was written', () => {
  const { server, client } = guarded()
  const line = `{"v":1,"time":"2026-01-31T14:00:00.000Z","user":"ada","ref":"refs/heads/caf\\\\xe9","how":"push","outcome":"committed","old":"${client.c1}","new":null,"kept":true}\n`
  server.write(JOURNAL, line)
  expect(server.refguard('restore', 'caf\\xe9').status).toBe(0)
  expect(server.sh(`git rev-parse "$(printf 'caf\\351')"`)).toBe(client.c1)
})

test('a torn line loses only itself, and a later format is left alone', () => {
  const { server, push } = guarded()
  push('main:refs/heads/a')
  server.edit(JOURNAL, (text) => `{"v":2,"future":true}\n${text}${text.slice(0, 50)}`)
  push('main:refs/heads/b')
  expect(journalOf(server).map(({ ref }) => ref)).toEqual(['refs/heads/a', 'refs/heads/b'])
  expect(server.refguard('journal', 'show').stderr).toContain('2 lines of the journal could not be read')
  server.refguard('journal', 'prune', '--before', 'now')
  expect(server.read(JOURNAL)).toBe('{"v":2,"future":true}\n')
})

testWith('Linux')('a full disk fails neither a push nor a local change', () => {
  const { server, client, push } = guarded()
  fs.symlinkSync('/dev/full', server.path(JOURNAL))
  const warning = {
    status: 0,
    stderr: expect.stringContaining('the journal could not be written: no space left on device'),
  }
  expect(push('main:topic')).toMatchObject(warning)
  expect(server.tryGit('branch', 'local')).toMatchObject(warning)
  expect(push('+old:main').status).toBe(1)
  expect(server.oid('topic')).toBe(client.c3)
})

test("nor does a folder that cannot be made, or a dead process's lock", () => {
  const { server, push } = guarded()
  fs.rmSync(server.path('refguard'), { recursive: true })
  server.write('refguard', 'a file')
  expect(push('main:refs/heads/a').status).toBe(0)
  fs.rmSync(server.path('refguard'))
  server.write(`${JOURNAL}.lock`, `${server.run('true', []).pid} ${os.hostname()}\n`)
  push('main:refs/heads/b')
  expect([journalOf(server).length, fs.existsSync(server.path(`${JOURNAL}.lock`))]).toEqual([1, false])
})

test('twenty concurrent pushes beside gc leave the journal agreeing with the refs', async () => {
  const { server, client } = guarded()
  const tips = Array.from({ length: 20 }, (_, i) =>
    client.git('commit-tree', '-p', 'main', '-m', `${i}`, 'HEAD^{tree}'),
  )
  const before = new Map(
    server
      .git('for-each-ref', '--format=%(refname) %(objectname)')
      .split('\n')
      .map((line) => line.split(' ')),
  )
  // Every fourth fights over one branch, and tries until it wins.
  const pushing = tips.map((oid, i) => {
    const refspec = i % 4 ? `${oid}:refs/heads/own/${i}` : `+${oid}:refs/heads/topic`
    return start(
      'sh',
      ['-c', `for try in 1 2 3 4 5 6 7 8 9; do git push -q ${server.dir} ${refspec} && exit; done; exit 1`],
      { cwd: client.dir },
    )
  })
  const collecting = start('sh', ['-ec', 'for round in 1 2 3 4; do git gc -q; sleep 1; done'], { cwd: server.dir })
  expect((await Promise.all([...pushing, collecting])).filter(({ status }) => status !== 0)).toEqual([])

  const committed = journalOf(server).filter(({ outcome }) => outcome === 'committed')
  const replayed = new Map(before)
  for (const record of committed) {
    expect(record.old).toBe(replayed.get(record.ref) ?? null)
    replayed.set(record.ref, record.new)
  }
  expect(
    [...replayed]
      .map((entry) => entry.join(' '))
      .sort()
      .join('\n'),
  ).toBe(server.git('for-each-ref', '--format=%(refname) %(objectname)'))
  expect([committed.length, server.refguard('journal', 'show').stderr]).toEqual([20, ''])
})

test('lost tips survive gc, and are neither advertised nor mirrored', () => {
  const sides = guarded()
  const { server, client, push } = sides
  const [deleted, rewound] = [pushOnly(sides, 'a'), pushOnly(sides, 'b')]
  client.git('tag', '-a', '-m', 'soon replaced', 'floating', 'old')
  const tag = client.oid('floating')
  push('floating')
  push(':a', '+main:b', '+main:refs/tags/floating')
  server.sh('git -c gc.reflogExpire=now -c gc.reflogExpireUnreachable=now gc -q --prune=now; git fsck --no-dangling')
  expect([deleted, rewound, tag].filter((oid) => !hasObject(server, oid))).toEqual([])
  server.sh(
    'git init -q --bare ../pushed.git; git push -q --mirror ../pushed.git; git clone -q --mirror --no-local . ../cloned.git',
  )
  expect(
    server.sh(
      `git ls-remote .; for m in pushed cloned; do git -C ../$m.git cat-file --batch-all-objects --batch-check; done`,
    ),
  ).not.toMatch(new RegExp([deleted, rewound, tag, 'REFGUARD'].join('|')))
  expect(server.findings()).toEqual([])
})

test('after refguard.keep, the next push lets old records and their tips go', () => {
  const sides = guarded()
  const { server, push } = sides
  const [first, second] = [pushOnly(sides, 'a'), pushOnly(sides, 'b')]
  push(':a')
  backdate(server, 80)
  push(':b')
  expect(journalOf(server)).toHaveLength(4)
  server.git('config', 'refguard.keep', '30 days')
  push('main:topic')
  server.git('gc', '-q', '--prune=now')
  expect([journalOf(server).length, hasObject(server, first), hasObject(server, second)]).toEqual([2, false, true])
})

test('a flood of refusals cannot push real history out of a full journal', () => {
  const { server, push } = guarded()
  server.git('config', 'refguard.journalLimit', '8k')
  push(':topic')
  for (let round = 0; round < 3; round++)
    push(':main', ...Array.from({ length: 30 }, (_, i) => `main:refs/heads/x${i}`))
  expect(server.read(JOURNAL).length).toBeLessThan(8192)
  expect(journalOf(server)[0]).toMatchObject({ ref: 'refs/heads/topic', kept: true })
})

test.each([['last'], ['first'], ['only']])(
  'prune lets a leaked secret go when it was the %s tip kept, reflogs and all',
  (place) => {
    const sides = guarded()
    const { server, client, push } = sides
    server.git('config', 'core.logAllRefUpdates', 'true')
    const other = pushOnly(sides, 'other')
    const secret = client.commit('secret')
    push('main')
    if (place === 'last') push(':other')
    server.run('git', ['update-ref', 'refs/heads/main', client.c3], { env: { REFGUARD_OVERRIDE: 'leak' } })
    // Made from main before the leak.
    if (place === 'first') push(':other')
    expect(server.refguard('journal', 'prune', 'main', '--before', 'now').stdout).toContain(
      'removed 2 records, and stopped keeping 1 old tip',
    )
    server.sh('git gc -q --prune=now; git fsck --no-dangling')
    expect([hasObject(server, secret), hasObject(server, other), server.read(JOURNAL).includes(secret)]).toEqual([
      false,
      true,
      false,
    ])
  },
)

test('prune names what else holds the commits, also below the tip', () => {
  const sides = guarded()
  const { server, client, push } = sides
  const secret = pushOnly(sides, 'leak')
  const onTop = (message) => client.git('commit-tree', '-p', secret, '-m', message, 'HEAD^{tree}')
  push(`${onTop('a')}:leak`, `${onTop('b')}:refs/heads/deleted`, `${onTop('c')}:refs/heads/live`)
  push(':leak', ':deleted', ':topic')
  expect(server.refguard('journal', 'prune', 'leak', '--before', 'now').stdout).toMatch(
    /STAY.*\n {2}refs\/heads\/live\n {2}a deleted or rewound tip of refs\/heads\/deleted, which the journal keeps\n$/,
  )
  expect(server.refguard('journal', 'prune', 'live')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--before'),
  })
})

test('core.sharedRepository is honoured', () => {
  const { server, client } = guarded({ flags: ['--shared=group'] })
  fs.rmSync(server.path('refguard'), { recursive: true })
  client.sh('umask 077; git push -q origin :topic')
  const mode = (name) => (fs.statSync(server.path(name)).mode & 0o7777).toString(8)
  expect(['refguard', 'refguard/pushes', JOURNAL].map(mode)).toEqual(['2770', '2770', '660'])
})

test('restore undoes the last change, even of a protected ref, and is journalled', () => {
  const sides = guarded()
  const { server, client, push } = sides
  const tip = pushOnly(sides, 'work')
  push(':work')
  server.git('gc', '-q', '--prune=now')
  expect(server.refguard('restore', 'work').stdout).toBe(
    `refguard: restored refs/heads/work to ${tip.slice(0, 12)}, from the journal; it was absent\n`,
  )

  const c4 = client.commit('four')
  push('main')
  const values = [[], [], ['--to', client.c1.slice(0, 8)]].map(
    (flags) => server.refguard('restore', 'main', ...flags) && server.oid('main'),
  )
  expect(values).toEqual([client.c3, c4, client.c1])
  expect(journalOf(server, 'main').map(({ how }) => how)).toEqual(['push', 'restore', 'restore', 'restore'])
})

test('restore to a time', () => {
  const { server, client, push } = guarded()
  push('+old:topic')
  backdate(server, 2)
  push('main:topic')
  backdate(server, 2)
  const valueAt = (time) => server.refguard('restore', 'topic', '--to', time) && server.oid('topic')
  expect(['3 days ago', '100d', 'yesterday'].map(valueAt)).toEqual([client.c1, client.c2, client.c3])
})

test('restore notices a change that git never announced', () => {
  const { server, client, push } = guarded()
  push('main:topic')
  server.unguarded(`git update-ref refs/heads/topic ${client.c1}`)
  server.refguard('restore', 'topic')
  expect(server.oid('topic')).toBe(client.c3)
})

test("without a journal, restore goes by the ref's reflog, or HEAD's", () => {
  const repo = sampleRepo()
  repo.sh('git checkout -q topic; git checkout -q main; git branch -D topic; git reset -q --hard old')
  expect([repo.refguard('restore', 'main').stdout, repo.oid('main')]).toEqual([
    expect.stringContaining('from its reflog'),
    repo.c3,
  ])
  expect([repo.refguard('restore', 'topic').stdout, repo.oid('topic')]).toEqual([
    expect.stringContaining("from HEAD's reflog"),
    repo.c2,
  ])
  expect(journalOf(repo).map(({ how }) => how)).toEqual(['restore', 'restore'])
})

test('restore does not overwrite a change made since it looked', () => {
  const { server, client, push } = guarded()
  push('main:topic')
  const real = server.sh('command -v git')
  server.write(
    'bin/git',
    `#!/bin/sh\ncase "$*" in *--no-deref*) ${real} -c core.hooksPath=/dev/null update-ref refs/heads/topic ${client.c1} ;; esac\nexec ${real} "$@"\n`,
  )
  fs.chmodSync(server.path('bin/git'), 0o755)
  const { status } = server.refguardWith({ PATH: `${server.path('bin')}:${process.env.PATH}` }, 'restore', 'topic')
  expect([status, server.oid('topic')]).toEqual([2, client.c1])
})

test('what restore cannot do, it says', () => {
  const { server, push } = guarded({ policy: 'severity: { refNameAmbiguous: ignore }' })
  push('main:refs/heads/new', 'main:refs/tags/topic')
  for (const [args, why] of [
    [['new'], 'has no earlier value'],
    [['new', '--to', 'yesterday'], 'did not exist at that time'],
    [['new', '--to', 'teatime'], 'neither an object id nor a time'],
    [['new', '--to', 'feedface'], 'there is no object'],
    [['topic'], 'could be refs/tags/topic or refs/heads/topic'],
    [['nothing'], 'neither the repository nor the journal has a ref called'],
    [['main'], 'neither the journal nor a reflog'],
  ]) {
    expect(server.refguard('restore', ...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(why) })
  }
})

test('times', () => {
  const now = Date.UTC(2026, 0, 31)
  const good = ['now', '2.hours.ago', '@1700000000', '2026-01-30T12:00Z', '2026-01-30 13:00:00 +0100']
  expect(good.map((text) => parseTime(text, now))).toEqual([
    now,
    now - 7_200_000,
    1.7e12,
    now - 43_200_000,
    now - 43_200_000,
  ])
  expect(
    ['2026-02-30', '01/02/2026', '5 ago', '3 moons ago', ''].filter((text) => parseTime(text) !== undefined),
  ).toEqual([])
})

test('where a deleted name has been used again, restore gives the command that replaces the new ref', () => {
  const { server, client, push } = guarded()
  push(':topic')
  push('main:topic')
  const { status, stderr } = server.refguard('restore', 'topic')
  expect([status, server.oid('topic')]).toEqual([2, client.c3])
  server.sh(/run: (.*)/.exec(stderr)[1])
  expect(server.oid('topic')).toBe(client.c2)
})
