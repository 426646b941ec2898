import { expect, test } from '@jest/globals'
import { CLI, MISSING, commandIn, onFiles, scratch, testOnFiles } from '../support/repo.js'
import { feed, guarded, idsIn } from '../support/server.js'

const served = (server) => server.tryGit('ls-remote', '.').stdout
const onServer = (script) => (server) => server.unguarded(script)
const nothing = () => undefined

test.each([
  ['a case twin', nothing, ['main:refs/heads/Topic'], 'refCaseCollision'],
  ['a case twin of a loose ref', onServer('git branch Loose'), ['main:refs/heads/loose'], 'refCaseCollision'],
  ['a case twin of a folder', nothing, ['main:refs/heads/Feature/two'], 'refCaseCollision'],
  ['a name that is a folder but for case', nothing, ['main:refs/heads/FEATURE'], 'refCaseCollision'],
  ['a twin of refs/heads itself', nothing, ['main:refs/Heads/x'], 'refCaseCollision'],
  ['a twin by normalization', onServer('git branch \u00e9'), ['main:refs/heads/e\u0301'], 'refCaseCollision'],
  [
    'a twin made through a dangling symref',
    onServer('git symbolic-ref refs/heads/x refs/heads/Main'),
    ['main:refs/heads/x'],
    'refCaseCollision',
  ],
  ['a tag named like a branch', nothing, ['main:refs/tags/topic'], 'refNameAmbiguous'],
  ['a branch named HEAD', nothing, ['main:refs/heads/HEAD'], 'refNameAmbiguous'],
  ['a name that Windows cannot store', nothing, ['main:refs/heads/a->b'], 'refNameUnportable'],
  ['a ref under a ref', nothing, ['main:refs/heads/topic/x'], 'refNameConflict'],
  ['a ref over a folder', nothing, ['main:refs/heads/feature'], 'refNameConflict'],
  ['a branch at a tag object', nothing, ['v1.0.0:refs/heads/x'], 'branchNotCommit'],
  ...onFiles(
    [
      'a log where a folder must go',
      onServer('mkdir -p logs/refs/heads; : >logs/refs/heads/gone'),
      ['main:refs/heads/gone/x'],
      'reflogNameConflict',
    ],
    [
      'logs where a log must go',
      onServer('git config core.logAllRefUpdates true; mkdir -p logs/refs/heads/gone; : >logs/refs/heads/gone/x'),
      ['main:refs/heads/gone'],
      'reflogNameConflict',
    ],
    [
      'packed-refs out of order',
      onServer('echo "$(git rev-parse main) refs/heads/a" >>packed-refs'),
      [],
      'packedRefUnsorted',
    ],
  ),
])('refuses the whole push for %s', (_, prepare, args, id) => {
  const { server, push } = guarded()
  prepare(server)
  const before = served(server)
  const { status, stderr } = push('main:refs/heads/fine', ...args)
  expect(stderr).toMatch(/^remote: refguard: push refused, nothing was changed/)
  expect([status, idsIn(stderr), served(server)]).toEqual([1, [id], before])
})

test.each([
  ['main:refs/heads/Feature/login', 'refs/heads/feature/login'],
  ['main:refs/heads/Topic', 'refs/heads/Topic-2'],
  ['main:refs/heads/topic/x', 'refs/heads/topic-2/x'],
  ["main:refs/heads/aux/it's<$HOME>", "refs/heads/aux_/it's-$HOME-"],
  ['main:refs/tags/refs/tags/v2', 'refs/tags/v2'],
])('the remedy for %s works when pasted', (refspec, better) => {
  const { server, client, push } = guarded()
  client.sh(commandIn(push(refspec).stderr))
  expect(server.oid(better)).toBe(client.c3)
})

test.each([
  ['new commits', nothing, (client) => client.commit('four') && ['main', 'main:refs/heads/feature/two']],
  ['a rename by case', nothing, () => [':topic', 'topic:refs/heads/Topic']],
  ["a folder's rename by case", nothing, () => [':feature/one', 'topic:refs/heads/Feature/one']],
  [
    'a branch that becomes a folder, log and all',
    onServer('git update-ref --create-reflog refs/heads/x main'),
    () => [':x', 'topic:refs/heads/x/y'],
  ],
  [
    'a branch and its symref to one value',
    onServer('git symbolic-ref refs/heads/master refs/heads/main'),
    (client) => client.commit('four') && ['main', 'main:master'],
  ],
  [
    'moving and deleting old hazards',
    onServer('git branch TOPIC topic; git branch aux'),
    () => ['main:refs/heads/TOPIC', ':aux'],
  ],
  [
    'a ref in a folder whose spelling is in use',
    onServer('git branch Feature/x; git branch aux/x'),
    () => ['main:refs/heads/Feature/y', 'main:refs/heads/aux/y'],
  ],
  [
    'logs in a folder, when no log would be written',
    onServer('mkdir -p logs/refs/heads/gone; : >logs/refs/heads/gone/x'),
    () => ['main:refs/heads/gone'],
  ],
  ['names in other scripts', nothing, () => ['main:refs/heads/función/日本語']],
])('accepts %s in silence', (_, prepare, args) => {
  const { server, client, push } = guarded()
  prepare(server)
  const { status, stderr } = push(...args(client))
  expect(stderr).not.toContain('remote:')
  expect(status).toBe(0)
})

test('refuses what only a foreign client or a race would send', () => {
  const { server, client } = guarded()
  const { c1, c2, c3 } = client
  server.unguarded(
    'git symbolic-ref refs/heads/alias refs/heads/topic; git symbolic-ref refs/heads/loop refs/heads/loop',
  )
  for (const script of onFiles(`: >refs/heads/empty; echo ${MISSING} >refs/heads/lost`)) server.sh(script)
  for (const [expected, ...updates] of [
    [['badRefName'], [null, c1, 'refs/heads/../../config']],
    [['badRefName'], [null, c1, 'HEAD']],
    [['refUpdateConflict'], [null, c1, 'refs/heads/x'], [null, c2, 'refs/heads/x']],
    [['refUpdateConflict'], [c2, c3, 'refs/heads/topic'], [c2, null, 'refs/heads/alias']],
    [['refOldValueMismatch'], [c1, c3, 'refs/heads/topic']],
    [['refOldValueMismatch'], [null, c3, 'refs/heads/topic']],
    [['refOldValueMismatch'], [c1, null, 'refs/heads/absent']],
    [['refMissingObject'], [null, MISSING, 'refs/tags/x']],
    ...onFiles(
      [['refMissingObject'], [MISSING, c1, 'refs/heads/lost']],
      [['badRefContent'], [null, c1, 'refs/heads/empty']],
    ),
    [['symrefCycle'], [null, c1, 'refs/heads/loop']],
    [
      ['refNameConflict', 'refNameConflict'],
      [null, c1, 'refs/heads/a'],
      [null, c1, 'refs/heads/a/b'],
    ],
    [
      ['refCaseCollision', 'refCaseCollision'],
      [null, c1, 'refs/heads/a'],
      [null, c1, 'refs/heads/A'],
    ],
    [[], [null, null, 'refs/heads/absent']],
    [[]],
  ]) {
    const { status, stderr } = feed(server, updates)
    expect([updates, idsIn(stderr), status]).toEqual([updates, expected, Number(expected.length > 0)])
  }
})

// Not by a real push: git's own connectivity check fails on these refs, and hangs on the FIFO.
testOnFiles('damage to other loose refs blocks nobody', () => {
  const { server, client } = guarded()
  server.unguarded(': >refs/heads/broken; mkfifo refs/heads/pipe; echo x >"refs/heads/a b"')
  const updates = ['a', 'broke', 'pip'].map((short) => [null, client.c1, `refs/heads/${short}`])
  expect(feed(server, updates)).toMatchObject({ status: 0, stderr: '' })
})

for (const [id, change] of [
  ['badReflogEntry', (log) => `${log}junk\n`],
  ['reflogTipMismatch', (log) => log.replace(/ \w{40}/, ` ${MISSING}`)],
])
  testOnFiles(`warns of ${id} and lets the push through`, () => {
    const { server, client, push } = guarded()
    server.git('update-ref', '--create-reflog', 'refs/heads/logged', client.c1)
    server.edit('logs/refs/heads/logged', change)
    const { stderr } = push('main:logged')
    expect([idsIn(stderr), server.oid('logged')]).toEqual([[id], client.c3])
  })

test('a namespace is judged by its own names', () => {
  const { client } = guarded()
  const push = (refspec) => client.tryGit('push', '--receive-pack=git --namespace=a/b receive-pack', 'origin', refspec)
  expect(push('main:refs/heads/Topic').status).toBe(0)
  expect(push('+old:refs/heads/Topic').status).toBe(0)
  expect(push('main:refs/heads/topic').stderr).toMatch(
    /refs\/heads\/topic {2}refCaseCollision[^]*:refs\/heads\/topic-2/,
  )
  expect(idsIn(push('main:refs/heads/HEAD').stderr)).toEqual(['refNameAmbiguous'])
})

test('guards a SHA-256 repository', () => {
  const { push } = guarded({ flags: ['--object-format=sha256'] })
  expect(push('main:topic', 'main:refs/heads/new').status).toBe(0)
  expect(idsIn(push('main:refs/heads/NEW').stderr)).toEqual(['refCaseCollision'])
})

test('when refguard itself fails, the push is refused and the message says so', () => {
  const { server, client } = guarded()
  const failure = {
    status: 2,
    stderr: expect.stringMatching(/^refguard: push refused because refguard itself failed: /),
  }
  expect(feed(server, [[null, client.c1, 'refs/heads/x']], { PATH: scratch() })).toMatchObject(failure)
  expect(server.run(process.execPath, [CLI, 'hook', 'pre-receive'], { input: 'nonsense\n' })).toMatchObject(failure)
})

testOnFiles("the pusher sees no control character, and none of the server's paths or contents", () => {
  const { server, client } = guarded()
  expect(feed(server, [[null, client.c1, 'refs/heads/\x1b[2J']]).stderr).toContain('refs/heads/\\x1b[2J')
  server.edit('packed-refs', (text) => `${text}private words\n`)
  const { stderr } = feed(server, [[null, client.c1, 'refs/heads/x']])
  expect(idsIn(stderr)).toEqual(['badPackedRefEntry'])
  expect(stderr).not.toMatch(/private|server\.git/)
})
