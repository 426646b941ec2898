// Which repository is a member, and how it gets in and out.
import fs from 'node:fs'
import { beforeAll, expect, test } from '@jest/globals'
import { cli } from '../support/cli.js'
import { startEtcd } from '../support/etcd.js'
import { down, group, join, refguard, statesIn, up } from '../support/group.js'
import { describeWith, testWith } from '../support/needs.js'
import { Repo, run, scratch } from '../support/repo.js'
import { refsOf, serverAndClient } from '../support/server.js'

const bare = (dir, ...flags) => Repo.init(dir, '--bare', '--template=', ...flags)

describeWith('etcd')('a member', () => {
  let etcd
  beforeAll(async () => ([{ url: etcd }] = await startEtcd()))

  test('is not its copy, whatever is run there', async () => {
    const { a, expectEqual } = await group(etcd)
    const [before, copy] = [refsOf(a), a.copy()]
    expect(copy.tryGit('branch', '-D', 'topic').stderr).toContain('is a copy of the member a')
    for (const args of [['sync'], ['leave', 'b']])
      expect((await refguard(copy, 'replica', ...args)).stderr).toContain('is a copy of the member a')
    expect((await refguard(copy, 'replica', 'join')).stderr).toContain('the member a is still there')
    expect((await refguard(copy, 'replica', 'leave')).stdout).toContain('which has not changed')
    copy.git('branch', '-D', 'topic')
    expect(expectEqual()).toEqual(before)
    expect(await statesIn(a)).toBe('current current current')
  })

  test('that is restored from a backup has no vote until it joins again, and then the original has none', async () => {
    const { a, b, c, push, commit, expectEqual } = await group(etcd)
    const backup = c.copy()
    await push(a, `${commit('main', 'one')}:main`)
    down(c)
    backup.copy(c.dir)
    down(b)
    expect((await push(a, 'main:refs/heads/two')).stderr).toMatch(/no majority.*(c: \S+ is a copy|b: there is no)/)
    expect((await refguard(c, 'replica', 'join')).stdout).toContain('c has joined')
    expect((await push(a, 'main:refs/heads/two')).status).toBe(0)

    fs.renameSync(c.dir, `${c.dir}.restored`)
    up(c)
    expect((await push(c, 'main:refs/heads/three')).stderr).toContain('another repository has replaced')
    expect((await push(a, 'main:refs/heads/three')).stderr).toContain('no majority')
    expect(await statesIn(a)).toBe('current unreachable unreachable')
    up(b)
    expect((await refguard(c, 'replica', 'join')).status).toBe(0)
    expect(expectEqual()).toHaveProperty(['refs/heads/two'])
  })

  test('that is moved gets back in with one command', async () => {
    const { a, c, push } = await group(etcd)
    const moved = new Repo(`${c.dir}.moved`, `${c.dir}.moved`)
    fs.renameSync(c.dir, moved.dir)
    expect((await push(moved, 'main:refs/heads/new')).stderr).toContain('run "refguard replica join"')
    expect((await refguard(moved, 'replica', 'join')).status).toBe(0)
    expect((await push(moved, 'main:refs/heads/new')).status).toBe(0)
    expect(await statesIn(a)).toBe('current current current')
  })

  test('stays one when its machine gets another name', async () => {
    const { a, members, push } = await group(etcd)
    for (const member of members)
      member.edit('refguard/replica/member.json', (text) => text.replace('"gitDir":"', '$&old-'))
    expect(await push(a, 'main:refs/heads/new')).toEqual({ status: 0, stderr: '' })
    for (const member of members) expect(member.read('refguard/replica/member.json')).not.toContain('"old-')
  })

  test('has the hash format of the group, and all of its own objects', async () => {
    const { server } = serverAndClient()
    const top = new Repo(scratch())
    const at = (name) => new Repo(`${top.dir}/${name}`, `${top.dir}/${name}`)
    top.sh(
      `git clone -q --bare --shared ${server.dir} shared; git clone -q --bare --depth=1 file://${server.dir} shallow`,
    )
    expect((await join(at('shared'), etcd, 'own', 'a')).stderr).toContain('borrows objects')
    expect((await join(at('shallow'), etcd, 'own', 'a')).stderr).toContain('lacks objects')
    expect((await join(bare(`${top.dir}/first`), etcd, 'own', 'a')).stdout).toContain('founded')
    expect((await join(bare(`${top.dir}/long`, '--object-format=sha256'), etcd, 'own', 'b')).stderr).toContain(
      'the group uses sha1',
    )
    bare(`${top.dir}/linked`).sh('rm -r objects; ln -s ../first/objects objects')
    expect((await join(at('linked'), etcd, 'own', 'b')).stderr).toContain('the same objects folder')
    expect((await cli(bare(`${top.dir}/new`), 'replica', 'join', '--name', 'b')).stderr).toContain(
      'give --etcd, --group, --url',
    )
  })

  testWith('promtool')('--recursive makes a group of each repository', async () => {
    const top = new Repo(scratch())
    const names = ['one.git', 'team/_two é.git']
    const { server, client } = serverAndClient()
    const each = (command, root, ...args) => refguard(top, 'replica', command, '--recursive', root, ...args)
    for (const root of ['a', 'b', 'c']) {
      for (const name of names) (root === 'a' ? server.copy.bind(server) : bare)(`${top.dir}/${root}/${name}`)
      const joined = await each(
        'join',
        root,
        '--etcd',
        etcd,
        '--group',
        'all',
        '--name',
        root,
        '--url',
        `${top.dir}/${root}`,
      )
      expect(joined).toMatchObject({ status: 0, stdout: expect.stringContaining('joined 2 of 2') })
    }
    top.sh('mv c away')
    client.git('push', '-q', `${top.dir}/b/${names[1]}`, 'main:refs/heads/new')
    top.sh('mv away c; git init -q --bare c/other.git')

    const { groups } = JSON.parse((await each('status', 'a', '--format', 'json')).stdout)
    expect(groups.map(({ group, generation }) => [group, generation])).toEqual([
      ['all/one.git', 0],
      ['all/team/%5Ftwo%20%C3%A9.git', 1],
    ])
    const { stdout: input } = await each('status', 'a', '--format', 'prometheus')
    expect(input).toContain(`refguard_replica_member_lag{repository="${top.dir}/a/${names[1]}",member="c"} 1`)
    expect(input).toContain(`refguard_replica_writable{repository="${top.dir}/a/one.git"} 1`)
    expect(run('promtool', ['check', 'metrics'], { input })).toMatchObject({ status: 0, stderr: '' })

    expect(await each('sync', 'c')).toMatchObject({ status: 0, stderr: expect.stringContaining('other.git') })
    expect(top.git(`--git-dir=c/${names[1]}`, 'rev-parse', 'new')).toBe(client.c3)
    top.sh('cp -a c/one.git c/copy.git')
    expect(await each('sync', 'c')).toMatchObject({ status: 2, stdout: expect.stringContaining('synced 2 of 3') })
    expect((await each('leave', 'a', 'c')).stdout).toContain('left 2 of 2')
    expect((await each('status', 'b')).stdout).toContain('one.git: a current, b current\n')
  })
})
