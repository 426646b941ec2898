import fs from 'node:fs'
import { expect, test } from '@jest/globals'
import { inOrder } from '../../../src/repo/journal/read.js'
import { cli } from '../../support/cli.js'
import { testWith } from '../../support/needs.js'
import { MISSING, ZERO, start, testOnFiles } from '../../support/repo.js'
import { asHost, backdate, chain, guarded, install, journalOf, pendingFiles, pushOnly } from '../../support/server.js'

const as = (user, { client }, ...args) => client.run('git', ['push', 'origin', ...args], { env: { REMOTE_USER: user } })
const brief = (server) => journalOf(server).map(({ user, ref }) => `${user} ${ref}`)

testWith('git 2.51')('a rejected member of a batch is not journalled, and refuses nothing else', () => {
  const { server, client } = guarded()
  const input = [
    `update refs/heads/main ${client.c1} ${client.c2}`,
    `create refs/heads/topic/below ${client.c1}`,
    `update refs/tags/v1.0.0 ${MISSING}`,
    `create refs/heads/feature/one ${client.c3}`,
    `create refs/heads/new ${client.c1}`,
  ]
  const { status, stdout } = server.run('git', ['update-ref', '--stdin', '--batch-updates'], {
    input: `${input.join('\n')}\n`,
  })
  expect([status, stdout.match(/^rejected/gm).length]).toEqual([0, 4])
  expect([journalOf(server).map(({ ref }) => ref), pendingFiles(server)]).toEqual([['refs/heads/new'], ''])
})

testOnFiles('nor is a fetched update whose ref was locked', () => {
  const { server, client } = guarded()
  server.write('refs/heads/topic.lock', '')
  server.tryGit('fetch', client.dir, '+old:topic', 'main:other')
  expect(journalOf(server).map(({ ref }) => ref)).toEqual(['refs/heads/other'])
})

test.each(['pre-receive', 'update'])(
  "a push that the server's %s hook refused is not blamed for another's change",
  (hook) => {
    const sides = guarded()
    const { server, client } = sides
    const script = '[ "$REMOTE_USER" != eve ]'
    if (hook === 'update') server.hook(hook, script)
    else chain(server, hook, script)
    expect(as('eve', sides, 'main:topic', ':feature/one').status).toBe(1)
    server.unguarded(`git update-ref refs/heads/topic ${client.c3}`)
    as('ada', sides, ':feature/one')
    expect(brief(server)).toEqual(['unknown refs/heads/topic', 'ada refs/heads/feature/one'])
  },
)

test('the order of records does not depend on the clock', async () => {
  const sides = guarded()
  const { server, client, push } = sides
  const first = pushOnly(sides, 'work')
  backdate(server, -1)
  const last = client.git('commit-tree', '-p', first, '-m', 'last', 'HEAD^{tree}')
  push(`${last}:work`)
  push(':work')
  await cli(server, 'restore', 'work')
  expect(server.oid('work')).toBe(last)
})

test('nor on which of two pushes wrote its record first', async () => {
  const sides = guarded()
  const { server, client } = sides
  // Between its commit and its post-receive, the first push is overtaken by a second.
  const second = `env -u GIT_DIR REMOTE_USER=second git -C ${client.dir} push -q origin +old:topic`
  chain(server, 'reference-transaction', `[ "$1 $REMOTE_USER" != "committed first" ] || ${second}`)
  as('first', sides, 'main:topic')
  expect(server.read('refguard/journal.jsonl')).toMatch(/"second".*\n.*"first"/)
  expect(journalOf(server).map(({ user }) => user)).toEqual(['first', 'second'])
})

test("the first release's records are reordered only where their values show it", () => {
  const record = (time, old, value) => ({ time, ref: 'refs/heads/a', old, new: value, outcome: 'committed' })
  const overtaken = [record('1', null, 'a'), record('3', 'b', 'c'), record('2', 'a', 'b')]
  const clockSetBack = [record('3', 'a', 'b'), record('2', 'b', 'a'), record('1', 'a', 'c')]
  expect(inOrder(overtaken).map(({ time }) => time)).toEqual(['1', '2', '3'])
  expect(inOrder(clockSetBack)).toEqual(clockSetBack)
})

const CONTAINER = 'unshare -pf --mount-proc'
testWith('PID namespaces')('overlapping pushes with one process id keep their users', async () => {
  const { server, client } = guarded()
  server.hook('update', 'touch "in-$REMOTE_USER"; until [ -e in-ada ] && [ -e in-bob ]; do sleep 0.05; done')
  const pushAs = (user, refspec) =>
    start('git', ['push', `--receive-pack=REMOTE_USER=${user} ${CONTAINER} git receive-pack`, 'origin', refspec], {
      cwd: client.dir,
    })
  await Promise.all([pushAs('ada', ':topic'), pushAs('bob', 'main:other')])
  expect(brief(server).sort()).toEqual(['ada refs/heads/topic', 'bob refs/heads/other'])
})

test('a host that runs the hooks itself has its pushes matched by user and content', () => {
  const { server, client } = guarded()
  const lines = { ada: `${client.c2} ${ZERO} refs/heads/topic\n`, bob: `${ZERO} ${client.c1} refs/heads/new\n` }
  for (const user in lines) asHost(server, 'pre-receive', lines[user], { GL_USERNAME: user })
  server.unguarded(`git update-ref -d refs/heads/topic; git branch new ${client.c1}`)
  for (const user in lines) asHost(server, 'post-receive', lines[user], { GL_USERNAME: user })
  expect([brief(server), pendingFiles(server)]).toEqual([['ada refs/heads/topic', 'bob refs/heads/new'], ''])
})

test.each(['pre-receive,post-receive', 'post-receive,reference-transaction'])(
  'with %s, each push has one id',
  (hooks) => {
    const { server, push } = guarded()
    install(server, '--hooks', hooks)
    push('main:a', 'main:b')
    push(':a', ':b')
    const [a, b, c, d] = journalOf(server).map(({ transaction }) => transaction)
    expect([a === b, c === d, a === c]).toEqual([true, true, false])
  },
)

test("a record has its own ref's findings, and a large refusal records the refs at fault", () => {
  const { server, push } = guarded()
  install(server, '--hooks', 'pre-receive,post-receive')
  const refspecs = [...Array.from({ length: 101 }, (_, i) => `main:refs/pull/${i}`), 'main:refs/tags/aux']
  const blamed = () =>
    journalOf(server).flatMap(({ ref, outcome, findings }) => (findings ? `${ref} ${outcome} ${findings}` : []))
  push(...refspecs)
  server.git('config', 'refguard.mode', 'warn')
  push(...refspecs)
  expect(blamed()).toEqual(['refs/tags/aux refused refNameUnportable', 'refs/tags/aux committed refNameUnportable'])
})

test('a record names the rules that its user bypassed, and no others', async () => {
  const sides = guarded({ policy: 'rules:\n- { refs: refs/heads/*, deny: force-push, bypass: ada }\n' })
  as('ada', sides, '+old:main', 'main:topic')
  const bypassed = Object.fromEntries(journalOf(sides.server).map((record) => [record.ref, record.bypassed]))
  expect(bypassed).toEqual({ 'refs/heads/main': [{ rule: 'refguard.yml:2', finding: 'forcePushDenied' }] })
  expect((await cli(sides.server, 'journal', 'show')).stdout).toContain('bypassed: forcePushDenied (refguard.yml:2)')
})

test('the launcher journals a push as Node does, and leaves it to Node while the journal is locked', () => {
  const [plain, locked] = [guarded(), guarded()]
  chain(
    locked.server,
    'pre-receive',
    ': >refguard/journal.jsonl.lock; touch -d "1 minute ago" refguard/journal.jsonl.lock',
  )
  const records = [plain, locked].map(({ server, push }) => {
    push('+old:topic', "main:refs/heads/it's-%s-$(é)")
    expect([pendingFiles(server), fs.existsSync(server.path('refguard/journal.jsonl.lock'))]).toEqual(['', false])
    return journalOf(server).map((record) => ({ ...record, time: 0, transaction: 0 }))
  })
  expect(records[0]).toHaveLength(2)
  expect(records[0]).toEqual(records[1])
})
