import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from '@jest/globals'
import { testWith } from '../../support/needs.js'
import { CLI, NOBODY, Repo, ZERO, testOnFiles } from '../../support/repo.js'
import {
  JOURNAL,
  asHost,
  backdate,
  chain,
  guarded,
  hasObject,
  install,
  journalOf,
  pendingFiles,
  pushOnly,
  serverAndClient,
} from '../../support/server.js'

/** As if git's own expiry times had passed. */
const LATE_GC = 'git -c gc.reflogExpire=now -c gc.reflogExpireUnreachable=now gc -q --prune=now'

test('a tip is kept although a host has replaced post-receive', () => {
  const sides = guarded()
  const { server, push } = sides
  const tip = pushOnly(sides, 'work')
  server.hook('post-receive', 'true')
  push(':work')
  server.sh(LATE_GC)
  expect([server.refguard('restore', 'work').status, server.oid('work')]).toEqual([0, tip])
})

test('a local deletion keeps its tip before git commits it', () => {
  const sides = guarded()
  const { server } = sides
  const tip = pushOnly(sides, 'work')
  server.edit('hooks/reference-transaction', (script) => script.replace(/^hook=/m, '[ "$1" = prepared ] || exit 0\n$&'))
  server.sh(`git update-ref -d refs/heads/work; ${LATE_GC}`)
  expect([server.refguard('restore', 'work').status, server.oid('work')]).toEqual([0, tip])
})

test('gc in a linked worktree leaves kept tips, also where the setting for that is still to be made', () => {
  const sides = guarded()
  const { server, push } = sides
  const tips = ['a', 'b'].map((name) => pushOnly(sides, name))
  push(':a', ':b')
  server.git('config', '--remove-section', 'gc.main-worktree/REFGUARD_HEAD')
  push('main:topic')
  server.sh(`git worktree add -q --detach ../linked; cd ../linked; ${LATE_GC}`)
  expect(tips.filter((oid) => !hasObject(server, oid))).toEqual([])
})

test("the admin's own gc.<pattern> setting does not expire kept tips", () => {
  const sides = guarded()
  const { server, push } = sides
  server.sh('git config "gc.*.reflogExpire" now; git config "gc.*.reflogExpireUnreachable" now')
  const tips = ['a', 'b'].map((name) => pushOnly(sides, name))
  push(':a', ':b')
  server.git('gc', '-q', '--prune=now')
  expect(tips.filter((oid) => !hasObject(server, oid))).toEqual([])
})

test("a fork's tip survives gc in its parent, until it is pruned", () => {
  const sides = serverAndClient()
  const { server: parent, client, push } = sides
  const tip = pushOnly(sides, 'work')
  const dir = path.join(parent.dir, '../fork.git')
  parent.git('clone', '-q', '--bare', '--shared', '.', dir)
  const fork = new Repo(dir, dir)
  install(fork)
  client.git('push', dir, ':work')
  push(':work')
  for (const repo of [parent, fork]) repo.sh(LATE_GC)
  fork.git('fsck', '--no-dangling')
  expect([hasObject(parent, tip), hasObject(fork, tip)]).toEqual([false, true])
  fork.refguard('journal', 'prune', '--before', 'now')
  fork.sh(LATE_GC)
  expect(hasObject(fork, tip)).toBe(false)
})

test('nothing stays of a refused push', () => {
  const sides = guarded()
  const { server, client, push } = sides
  const tip = pushOnly(sides, 'work')
  const refused = client.git('commit-tree', '-m', 'unrelated', 'HEAD^{tree}')
  expect(push(':work', `+${refused}:main`).status).toBe(1)
  server.unguarded(`git update-ref -d refs/heads/work; ${LATE_GC}`)
  expect([hasObject(server, tip), hasObject(server, refused), pendingFiles(server)]).toEqual([false, false, ''])
})

test("nothing is written into a quarantine that has no variable of its own, as Gitaly's has not", () => {
  const sides = guarded()
  const { server, client, push } = sides
  for (const name of ['a', 'b']) {
    pushOnly(sides, name)
    push(`:${name}`)
    backdate(server, 50)
  }
  server.sh('rm -f objects/4b/825dc*; mkdir objects/incoming')
  const env = {
    GIT_OBJECT_DIRECTORY: server.path('objects/incoming'),
    GIT_ALTERNATE_OBJECT_DIRECTORIES: server.path('objects'),
  }
  expect(asHost(server, 'pre-receive', `${client.c2} ${ZERO} refs/heads/topic\n`, env)).toMatchObject({
    status: 0,
    stderr: '',
  })
  expect([journalOf(server).length, fs.readdirSync(server.path('objects/incoming'))]).toEqual([2, []])
  server.git('fsck', '--no-dangling')
})

testOnFiles(
  'where the reflog cannot be written a pack keeps the tip, and where neither can the pusher is warned',
  () => {
    const sides = guarded()
    const { server, push } = sides
    const [tip] = ['a', 'b'].map((name) => pushOnly(sides, name))
    server.write('REFGUARD_HEAD.lock', '')
    expect(push(':a').status).toBe(0)
    server.sh('git repack -adq; git prune --expire=now')
    expect(hasObject(server, tip)).toBe(true)

    server.git('config', 'pack.indexVersion', '9')
    expect(push(':b')).toMatchObject({ status: 0, stderr: expect.stringContaining('could not be kept') })
    expect(journalOf(server).at(-1)).not.toHaveProperty('kept')
  },
)

testWith('root')("what a hook writes as root is the owner's", () => {
  const { server, client } = guarded()
  server.sh(`chown -R ${NOBODY.uid}:${NOBODY.gid} .`)
  const env = { REFGUARD_OVERRIDE: 'reason', GIT_DIR: server.dir }
  expect(server.run('git', ['update-ref', 'refs/heads/main', client.c1], { env })).toMatchObject({
    status: 0,
    stderr: '',
  })
  // What git itself wrote is not the hook's doing.
  expect(server.sh('find . -user root ! -path "./refs/*" ! -path "./reftable/*"')).toBe('')
  expect(server.read(JOURNAL)).toContain('"kept":true')
})

testWith('git 2.54')("refguard's own git runs no hook that comes from config", () => {
  const { server, push } = serverAndClient()
  for (const hook of ['pre-receive', 'post-receive', 'reference-transaction']) {
    server.git('config', `hook.my.${hook}.command`, `'${process.execPath}' '${CLI}' hook ${hook}`)
    server.git('config', `hook.my.${hook}.event`, hook)
  }
  server.sh('git config hook.log.command "cat >>announced; :"; git config hook.log.event reference-transaction')
  expect(push(':topic').stderr).not.toContain('remote:')
  server.git('branch', '-D', 'feature/one')
  expect(journalOf(server)).toMatchObject([
    { how: 'push', kept: true },
    { how: 'git branch', kept: true },
  ])
  expect([server.read('announced').includes('REFGUARD_HEAD'), pendingFiles(server)]).toEqual([false, ''])
})

test('nor one from the hooks folder', () => {
  const { server, push } = guarded()
  chain(server, 'reference-transaction', 'cat >>announced')
  push(':topic')
  expect(server.read('announced')).toMatch(/^(?:\w+ \w+ refs\/heads\/topic\n)+$/)
})
