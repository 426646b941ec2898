import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from '@jest/globals'
import { Config } from '../../src/git/config.js'
import { procReceiveUpdates } from '../../src/judge/routing.js'
import { testWith } from '../support/needs.js'
import { CLI, Repo, scratch } from '../support/repo.js'
import { guarded, hasObject, idsIn, install, journalOf, pushOnly, serverAndClient } from '../support/server.js'

test('an update of a hidden ref refuses nothing else', () => {
  const { server, client, push } = guarded()
  server.sh(
    'git update-ref refs/review/1 topic; git config receive.hideRefs refs/review/; git config --add receive.hideRefs "!refs/review/open"',
  )
  const { stderr } = push('main:refs/review/1', 'main:refs/review/aux', 'main:new')
  expect([idsIn(stderr), server.oid('new'), server.oid('refs/review/1')]).toEqual([[], client.c3, client.c2])
  expect(idsIn(push('main:refs/review/open/aux').stderr)).toEqual(['refNameUnportable'])
})

/** A proc-receive hook that logs each name. `answer` is code that gives the lines to reply with for `oid` and `ref`. */
function procReceive(server, answer) {
  server.write(
    'hooks/proc-receive',
    `#!${process.execPath}
    const fs = require('fs')
    const read = (length) => { const bytes = Buffer.alloc(length); fs.readSync(0, bytes); return String(bytes) }
    const receive = () => { const length = parseInt(read(4), 16); return length ? [read(length - 4), ...receive()] : [] }
    const send = (lines) => fs.writeSync(1, lines.map((line) => (line.length + 4).toString(16).padStart(4, '0') + line).join('') + '0000')
    receive()
    send(['version=1'])
    send(receive().map((line) => line.trim().split(' ')).flatMap(([, oid, ref]) => {
      fs.appendFileSync('requests', ref + '\\n')
      ${answer}
    }))`,
  )
  fs.chmodSync(server.path('hooks/proc-receive'), 0o755)
}

testWith('git 2.29')('a request to proc-receive is no new name, and only what it stores is journalled, once', () => {
  const { server, push } = guarded()
  server.git('config', 'receive.procReceiveRefs', 'refs/for')
  procReceive(
    server,
    `if (ref.endsWith('main')) return ['ok ' + ref]
    require('child_process').execFileSync('git', ['update-ref', 'refs/pull/1/head', oid])
    return ['ok ' + ref, 'option refname refs/pull/1/head']`,
  )
  expect(push('main:refs/for/main', 'main:refs/for/main/aux').status).toBe(0)
  expect(journalOf(server).map(({ ref }) => ref)).toEqual(['refs/pull/1/head'])
})

testWith('git 2.29')('where proc-receive lets git store a ref, rules apply and tips are kept', () => {
  const sides = guarded()
  const { server, push } = sides
  const tip = pushOnly(sides, 'work')
  server.git('config', 'receive.procReceiveRefs', 'refs/heads')
  procReceive(server, `return ['ok ' + ref, 'option fall-through']`)
  expect(idsIn(push('+old:main').stderr)).toEqual(['forcePushDenied'])
  push(':work')
  server.git('gc', '-q', '--prune=now')
  expect([hasObject(server, tip), journalOf(server).at(-1)]).toMatchObject([true, { old: tip, new: null, kept: true }])
})

testWith('git 2.29').each(['refs/heads/feature/', 'ad:refs/heads', 'm!:refs/tags', 'a!:refs/heads/new', '!:refs/tags'])(
  'receive.procReceiveRefs=%s means what it means to git',
  (setting) => {
    const { server, client, push } = serverAndClient()
    server.git('config', 'receive.procReceiveRefs', setting)
    server.write('requests', '')
    procReceive(server, `return ['ok ' + ref]`)
    const updates = [
      { ref: 'refs/heads/feature/one', old: client.c2, new: null },
      { ref: 'refs/heads/topic', old: client.c2, new: client.c3 },
      { ref: 'refs/heads/new', old: null, new: client.c3 },
      { ref: 'refs/heads/newer', old: null, new: client.c3 },
    ]
    push(...updates.map((update) => `${update.new ?? ''}:${update.ref}`))
    const ours = updates.filter(procReceiveUpdates(new Config([['receive.procreceiverefs', setting]])))
    expect(ours.map(({ ref }) => ref).sort()).toEqual(server.read('requests').split('\n').filter(Boolean).sort())
  },
)

test("Gitea's own copy of a pull request passes, and nothing that merely looks like it", () => {
  const { client, push } = guarded({ policy: 'rules: { refs: ~ALL, deny: force-push }' })
  push('main:refs/pull/1/head')
  const status = (SSH_ORIGINAL_COMMAND, ref) =>
    client.run('git', ['push', 'origin', `+old:${ref}`], { env: { GITEA_INTERNAL_PUSH: 'true', SSH_ORIGINAL_COMMAND } })
      .status
  expect([
    status('git-receive-pack repo', 'refs/pull/1/head'),
    status('gitea-internal', 'refs/heads/topic'),
    status('gitea-internal', 'refs/pull/1/head'),
  ]).toEqual([1, 1, 0])
})

test("policy test tells Gitea's own copies from a user's pushes to refs/pull/", () => {
  const { server, client } = guarded()
  for (const [ref, GITEA_INTERNAL_PUSH] of [
    ['refs/pull/1/head', 'true'],
    ['refs/pull/2/head', ''],
  ]) {
    const env = { GITEA_PUSHER_NAME: 'ada', GITEA_INTERNAL_PUSH, SSH_ORIGINAL_COMMAND: 'gitea-internal' }
    client.run('git', ['push', 'origin', `main:${ref}`], { env })
  }
  server.write('refguard.yml', "rules: { refs: 'refs/pull/*/head', deny: create }")
  expect(server.refguard('policy', 'test').stdout.match(/refs\/pull\/\d/g)).toEqual(['refs/pull/2'])
})

test('under shared hooks a mirror follows a rewind upstream, and is still guarded against pushes', () => {
  const { server, client, push } = serverAndClient()
  const top = new Repo(scratch())
  install(top, '--hooks-dir', 'hooks')
  top.git('clone', '-q', '--mirror', '-c', `core.hooksPath=${top.dir}/hooks`, server.dir, 'mirror.git')
  const mirror = new Repo(path.join(top.dir, 'mirror.git'))
  expect(idsIn(client.tryGit('push', mirror.dir, '+old:main').stderr)).toEqual(['forcePushDenied'])
  push('+old:main', ':v1.0.0')
  mirror.git('remote', 'update', '--prune')
  expect(mirror.git('show-ref')).toBe(server.git('show-ref'))
})

testWith('git 2.54').each(['files', 'reftable'])(
  'with the refs elsewhere, as %s, a deletion is no pruning',
  (format) => {
    const { server, client } = guarded()
    const elsewhere = Repo.init(scratch(), '--bare', `--ref-format=${format}`)
    const env = { GIT_REFERENCE_BACKEND: `${format}://${elsewhere.dir}` }
    const sh = (script) => server.run('sh', ['-ec', script], { env })
    expect(
      sh(`git tag v2.0.0 ${client.c1}; git branch work ${client.c2}; git pack-refs --all; git branch -D work`).status,
    ).toBe(0)
    expect(idsIn(sh('git tag -d v2.0.0').stderr)).toEqual(['deleteDenied'])
    expect([sh('refguard restore work >&2; git rev-parse work').stdout.trim(), server.oid('work')]).toEqual([
      client.c2,
      undefined,
    ])
  },
)

test.each([
  ['Node is gone', (server) => server.sh('sed -i "s/command -v node/true/; s|^node=.*|node=/gone|" hooks/*-*')],
  ['the code is gone', (server) => server.sh('rm -r hooks/refguard')],
  ['the code is corrupt', (server) => server.write('hooks/refguard/hook-run.cjs', '}')],
])('warn-only mode refuses nothing when %s', (_, breakIt) => {
  const { server, push } = guarded()
  install(server)
  breakIt(server)
  expect(push('main:topic').status).toBe(1)
  server.git('config', 'refguard.mode', 'warn')
  expect(push('main:topic')).toMatchObject({ status: 0, stderr: expect.stringContaining('nothing was checked') })
  server.sh('git branch -D topic; git gc -q')
})

test('nor does "refguard hook" when it cannot open the repository', () => {
  const { server } = guarded()
  const env = { GIT_DIR: 'absent', GIT_CONFIG_COUNT: '1', GIT_CONFIG_KEY_0: 'refguard.mode' }
  const status = (mode) =>
    server.run(process.execPath, [CLI, 'hook', 'pre-receive'], { input: '', env: { ...env, GIT_CONFIG_VALUE_0: mode } })
      .status
  expect(['enforce', 'warn'].map(status)).toEqual([2, 0])
})

test('a name that git finds ambiguous gets a warning when it is created', () => {
  const { push } = guarded()
  const { status, stderr } = push('old:refs/heads/origin/main', 'old:refs/heads/tags/v1', 'old:refs/heads/original/x')
  expect([status, idsIn(stderr)]).toEqual([0, ['refNameAmbiguousPrefix', 'refNameAmbiguousPrefix']])
  expect(idsIn(push('main:refs/heads/origin/main').stderr)).toEqual([])
})
