// A member that is behind or damaged.
import fs from 'node:fs'
import { beforeAll, expect, test } from '@jest/globals'
import { startEtcd } from '../support/etcd.js'
import { cloneOf, down, group, refguard, statesIn, up } from '../support/group.js'
import { describeWith } from '../support/needs.js'
import { commandIn } from '../support/repo.js'
import { hasObject, journalOf, refsOf } from '../support/server.js'

const sync = async (member) => expect(await refguard(member, 'replica', 'sync')).toMatchObject({ status: 0 })

describeWith('etcd')('catching up', () => {
  let etcd
  beforeAll(async () => ([{ url: etcd }] = await startEtcd()))

  test('passes over a secret that was purged meanwhile', async () => {
    const { a, b, c, client, push, commit, expectEqual } = await group(etcd)
    const [secret, good] = ['secret', 'good'].map((message) => commit('main', message))
    down(c)
    await push(a, `${secret}:main`)
    a.sh(`REFGUARD_OVERRIDE=leaked git update-ref refs/heads/main ${client.c3}`)
    for (const member of [a, b]) {
      member.refguard('journal', 'prune', 'refs/heads/main', '--before', 'now')
      member.git('gc', '-q', '--prune=now')
    }
    up(c)
    down(b)
    expect(await push(a, `${good}:main`)).toMatchObject({ status: 0 })
    expect(journalOf(c).at(-1)).toMatchObject({ how: 'push', new: good })
    up(b)
    await sync(b)
    expect(expectEqual()['refs/heads/main']).toBe(good)
    expect(hasObject(c, secret)).toBe(false)
  })

  test('takes a snapshot for a vote when no log goes back far enough', async () => {
    const { a, b, c, push } = await group(etcd)
    down(c)
    await push(a, 'main:refs/heads/one')
    up(c)
    down(b)
    fs.rmSync(a.path('refguard/replica/log/1.json'))
    expect((await push(a, 'main:refs/heads/two')).status).toBe(0)
    expect(refsOf(c)).toEqual(refsOf(a))
  })

  test('goes on to the next member when one only says that it is busy', async () => {
    const { a, c, push } = await group(etcd)
    down(c)
    await push(a, 'main:refs/heads/one')
    up(c)
    a.write('refguard/replica/peer', `#!/bin/sh\nwhile echo '{"isBusy":true}'; do sleep 1; done\n`)
    await sync(c)
    expect(refsOf(c)).toEqual(refsOf(a))
  })

  test('gives up when the disk of the only other member hangs', async () => {
    const { a, b, c, push } = await group(etcd)
    down(c)
    await push(a, 'main:refs/heads/one')
    up(c)
    down(b)
    a.sh('mkdir -p objects/info; mkfifo objects/info/alternates')
    const { stderr } = await refguard(c, 'replica', 'sync')
    a.sh('exec 9<>objects/info/alternates; rm objects/info/alternates')
    expect(stderr).toContain('a: it does not answer')
  })

  test.each([
    ['an empty ref file', ': >refs/heads/work'],
    ['a corrupt ref that the group does not have', 'echo junk >refs/heads/stray'],
    ['a corrupt packed-refs', 'git pack-refs --all; echo junk >>packed-refs'],
    [
      'a folder in the place of a ref',
      'rm refs/heads/work; mkdir refs/heads/work; git rev-parse main >refs/heads/work/x',
    ],
    ['a lock and a lost object', ': >refs/heads/main.lock; rm objects/$(git rev-parse work | sed "s,..,&/,")'],
  ])('sync, as status advises it, mends %s', async (_, damage) => {
    const { a, c, push, commit, expectEqual } = await group(etcd)
    await push(a, `${commit('main', 'work')}:refs/heads/work`)
    c.sh(damage)
    const { status, stdout } = await refguard(a, 'replica', 'status', '--objects')
    expect(status).toBe(1)
    a.sh(commandIn(stdout))
    expect((await refguard(a, 'replica', 'status', '--objects')).status).toBe(0)
    expect(refsOf(cloneOf(c))).toEqual(expectEqual())
    expect((await push(c, `${commit('main', 'next')}:main`)).status).toBe(0)
  })

  test('the next write to a ref mends its file, and keeps what was in it', async () => {
    const { a, c, push, expectEqual } = await group(etcd)
    c.write('refs/heads/topic', 'junk\n')
    expect(await push(a, 'main:topic')).toEqual({ status: 0, stderr: '' })
    expectEqual()
    expect(c.sh('cat refguard/replica/replaced/*/refs/heads/topic')).toBe('junk')
  })

  test('when no member has the refs of the group, the log and then the majority decide', async () => {
    const { a, b, c, members, client, push, expectEqual } = await group(etcd)
    await push(a, 'main:refs/heads/decided')
    for (const member of members) member.unguarded('git branch copy main; git branch -D decided')
    a.unguarded('git branch own main')
    down(c)
    expect((await refguard(a, 'replica', 'sync')).stderr).toContain('c may have them')
    up(c)

    for (const member of [a, b, c]) await sync(member)
    expect(await statesIn(b)).toBe('current current current')
    expect(expectEqual()).toMatchObject({ 'refs/heads/copy': client.c3, 'refs/heads/decided': client.c3 })
    expect(journalOf(a, 'own')).toMatchObject([{ how: 'replica sync', old: client.c3, new: null }])
  })
})
