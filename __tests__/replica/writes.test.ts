import fs from 'node:fs'
import { beforeAll, expect, test } from '@jest/globals'
import { cli } from '../support/cli.js'
import { startEtcd } from '../support/etcd.js'
import { down, group, join, refguard, statesIn, up } from '../support/group.js'
import { describeWith } from '../support/needs.js'
import { HAS_REFTABLE, Repo, scratch } from '../support/repo.js'
import { chain, hasObject, journalOf, refsOf } from '../support/server.js'

const brief = (member) =>
  journalOf(member).flatMap(({ how, user, ref, outcome }) =>
    how === 'replica sync' || outcome === 'refused' ? [] : `${how} ${user === 'ada'} ${ref}`,
  )

describeWith('etcd')('with a real etcd', () => {
  let etcd
  beforeAll(async () => ([{ url: etcd }] = await startEtcd()))

  test('every kind of write reaches every member and its journal, and upkeep is no write', async () => {
    const { a, b, c, push, commit, expectEqual } = await group(etcd, {
      flags: { c: HAS_REFTABLE ? ['--ref-format=reftable'] : [] },
    })
    const one = commit('main', 'one')
    expect(await push(c, '--atomic', `${one}:main`, `${one}:refs/remotes/x/y`)).toEqual({ status: 0, stderr: '' })
    expect(expectEqual()).toMatchObject({ 'refs/heads/main': one, 'refs/remotes/x/y': one })
    b.git('gc', '-q')
    // On the files backend, a packed ref's deletion is announced twice.
    expect(await push(b, '--atomic', ':topic', 'old:refs/heads/new')).toEqual({ status: 0, stderr: '' })
    a.git('branch', '-D', 'feature/one')
    expect(Object.keys(expectEqual()).join()).not.toMatch(/topic|feature/)
    expect((await refguard(a, 'restore', 'topic')).status).toBe(0)
    expect(expectEqual()).toHaveProperty(['refs/heads/topic'])

    const expected = [
      'push true refs/heads/main',
      'push true refs/remotes/x/y',
      'push true refs/heads/topic',
      'push true refs/heads/new',
      'git branch false refs/heads/feature/one',
      'restore false refs/heads/topic',
    ]
    expect([a, b, c].map((member) => brief(member).sort())).toEqual(Array(3).fill(expected.sort()))
    expect((await cli(a, 'status')).stdout).toMatch(/after 4 writes:\n( {2}current.*\n){3}/)
  })

  test('what another hook refuses, or git announces by halves, changes nothing anywhere', async () => {
    const { a, client, push, expectEqual } = await group(etcd)
    const before = refsOf(a)
    chain(a, 'reference-transaction', '[ "$1" != prepared ] || ! grep -q vetoed')
    expect((await push(a, '--atomic', ':topic', 'main:refs/heads/vetoed')).status).not.toBe(0)
    expect((await push(a, '+old:main')).stderr).toContain('forcePushDenied')
    expect(a.tryGit('branch', '-m', 'topic', 'renamed').stderr).toContain('git branch NEW OLD')
    const input = `verify refs/heads/topic ${client.c2}\ndelete refs/heads/feature/one\n`
    expect(a.run('git', ['update-ref', '--stdin'], { input }).stderr).toContain('deleted or only verified')
    expect([a.refguard('uninstall').status, expectEqual()]).toEqual([2, before])
  })

  test('of rival writes one wins, and unrelated deletions all do', async () => {
    const { a, members, push, commit, expectEqual } = await group(etcd, {
      flags: { b: HAS_REFTABLE ? ['--ref-format=reftable'] : [] },
    })
    const rivals = members.map((_, i) => commit('main', `rival ${i}`))
    const raced = await Promise.all(members.map((member, i) => push(member, `${rivals[i]}:main`)))
    expect(rivals.filter((_, i) => raced[i].status === 0)).toEqual([expectEqual()['refs/heads/main']])
    const clashing = await Promise.all(['x', 'x/y'].map((name, i) => push(members[i], `old:refs/heads/${name}`)))
    expect(clashing.filter(({ status }) => status === 0)).toHaveLength(1)

    const names = [0, 1, 2, 3].map((n) => `refs/heads/gone-${n}`)
    await push(a, '--atomic', ...names.map((name) => `old:${name}`))
    const deleted = await Promise.all(names.map((name, i) => push(members[i % 3], `:${name}`)))
    expect([deleted.map(({ status }) => status), Object.keys(expectEqual()).join()]).toEqual([
      [0, 0, 0, 0],
      expect.not.stringContaining('gone'),
    ])
  })

  test('a majority goes on, a minority refuses, and a member that comes back catches up before it judges', async () => {
    const { a, b, c, push, commit, expectEqual } = await group(etcd)
    const [one, rival] = ['one', 'rival'].map((message) => commit('main', message))
    down(c)
    expect((await push(a, `${one}:main`)).status).toBe(0)
    expect((await push(b, ':topic')).status).toBe(0)
    down(b)
    const alone = await push(a, 'main:refs/heads/alone')
    expect(alone.stderr).toContain('no majority')
    expect(alone.status).not.toBe(0)
    expect((await refguard(a, 'replica', 'leave')).stderr).toContain('last current copy')
    up(c)
    expect(await statesIn(a)).toBe('current unreachable stale')
    expect((await push(c, `${rival}:main`)).status).not.toBe(0)
    up(b)
    const refs = expectEqual()
    expect([refs['refs/heads/main'], refs['refs/heads/alone'], brief(c)]).toEqual([
      one,
      undefined,
      ['push true refs/heads/main', 'push true refs/heads/topic'],
    ])
  })

  test('a member that hangs holds no write up for good, and one that is locked still votes', async () => {
    const { a, b, c, push, expectEqual } = await group(etcd)
    const script = c.read('refguard/replica/peer')
    c.write('refguard/replica/peer', '#!/bin/sh\nexec cat >/dev/null\n')
    b.write('refs/heads/new.lock', '')
    expect(await push(a, 'main:refs/heads/new')).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/does not have this write yet: b: .*new\.lock/),
    })
    c.write('refguard/replica/peer', script)
    // Only b has it now, in a pack outside its object store.
    down(a)
    b.git('gc', '-q', '--prune=now')
    for (const member of [c, b]) expect((await refguard(member, 'replica', 'sync')).status).toBe(0)
    up(a)
    expect(expectEqual()).toHaveProperty(['refs/heads/new'])
  })

  test('sync replaces what was written behind the group, and keeps it; a lost member is replaced', async () => {
    const { a, b, c, name, client, push, expectEqual } = await group(etcd)
    const own = c.sh(
      'git -c core.hooksPath=/dev/null update-ref refs/heads/topic $(git commit-tree -m own main^{tree}); git rev-parse topic',
    )
    b.write('refguard.yml', 'defaults: false')
    expect(await cli(a, 'replica', 'status')).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/replicaDiverged[^]*policy or mode of the members a and b/),
    })
    expect((await push(c, ':topic')).stderr).toContain('its refs/heads/topic differs')
    await refguard(c, 'replica', 'sync')
    c.git('gc', '-q', '--prune=now')
    expect([expectEqual()['refs/heads/topic'], hasObject(c, own), journalOf(c).at(-1)]).toMatchObject([
      client.c2,
      true,
      { how: 'replica sync', old: own },
    ])

    down(c)
    const fresh = Repo.init(`${scratch()}/new.git`, '--bare', '--initial-branch=other')
    expect((await join(fresh, etcd, name, 'c')).stderr).toContain('replica leave c')
    await refguard(a, 'replica', 'leave', 'c')
    up(c)
    expect((await push(c, 'main:refs/heads/ghost')).stderr).toContain('c is not a member')
    await refguard(c, 'replica', 'leave')
    c.git('branch', 'own')
    expect((await join(c, etcd, name, 'c')).stderr).toContain('differs from the group in refs/heads/own')
    expect((await join(fresh, etcd, name, 'c', b.dir)).stderr).toContain('does not lead to this repository')
    expect(fs.existsSync(c.path('refguard/replica'))).toBe(false)
    await join(fresh, etcd, name, 'c')
    expect([refsOf(fresh), fresh.git('symbolic-ref', 'HEAD'), await statesIn(a)]).toEqual([
      refsOf(a),
      'refs/heads/main',
      'current current current',
    ])
  })

  test.each([
    ['http://ada:secret@127.0.0.1:1', 'g', '/x', 'do not go in its address'],
    ['127.0.0.1', 'g', '/x', 'not an address of etcd'],
    ['http://127.0.0.1:1', '../g', '/x', 'a name may have'],
    ['http://127.0.0.1:1', 'g', '-oProxyCommand=x:y', 'neither an absolute path nor'],
  ])('join with %s, %s and %s says "%s"', async (address, name, url, words) => {
    const repo = Repo.init(`${scratch()}/r.git`, '--bare')
    const { status, stderr } = await cli(
      repo,
      'replica',
      'join',
      '--etcd',
      address,
      '--group',
      name,
      '--name',
      'a',
      `--url=${url}`,
    )
    expect([status, stderr.includes('secret'), stderr]).toEqual([2, false, expect.stringContaining(words)])
  })
})
