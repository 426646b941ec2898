// What a yes vote proves.
import fs from 'node:fs'
import { beforeAll, expect, jest, test } from '@jest/globals'
import { openAt } from '../../src/library/open.js'
import { catchUp } from '../../src/replica/catch-up.js'
import { Member } from '../../src/replica/member.js'
import { startEtcd, withRelay } from '../support/etcd.js'
import { cloneOf, down, group, refguard, statesIn, up } from '../support/group.js'
import { describeWith, testWith } from '../support/needs.js'
import { Repo, scratch } from '../support/repo.js'
import { chain, hasObject, refsOf } from '../support/server.js'

const objectFile = (member, oid) => member.path(`objects/${oid.slice(0, 2)}/${oid.slice(2)}`)

describeWith('etcd')('a vote', () => {
  let node, etcd
  beforeAll(async () => ({ url: etcd } = node = (await startEtcd())[0]))

  test('fetches the history that only a stray branch had, and keeps it from gc', async () => {
    const { a, b, c, client, push, commit } = await group(etcd)
    const imported = commit('main', 'imported')
    const work = commit(imported, 'work')
    client.git('branch', 'import', imported)
    a.unguarded(`git fetch -q ${client.dir} import:import`)
    down(c)
    // So b has voted, and cannot apply.
    b.write('refs/heads/work.lock', '')
    expect((await push(a, `${work}:refs/heads/work`)).status).toBe(0)

    down(a)
    b.git('gc', '-q', '--prune=now')
    expect(hasObject(b, imported)).toBe(false)
    expect((await refguard(b, 'replica', 'sync')).status).toBe(0)
    expect(cloneOf(b).oid('work')).toBe(work)
  })

  test('is no from a member that cannot get the history, or only borrows it', async () => {
    const { a, b, c, client, push, commit } = await group(etcd)
    const imported = commit('main', 'imported')
    client.git('branch', 'import', imported)
    a.unguarded(`git fetch -q ${client.dir} import:import`)
    fs.chmodSync(a.path('refguard/replica/peer'), 0o644)
    down(c)
    const refspec = `${commit(imported, 'work')}:refs/heads/work`
    expect((await push(a, refspec)).stderr).toMatch(/no majority.*b: b lacks objects/)
    up(c)
    down(b)
    c.write('objects/info/alternates', a.path('objects'))
    expect((await push(a, 'main:refs/heads/work')).stderr).toMatch(/no majority/)
    up(b)
    expect([a, b, c].map((member) => member.oid('work'))).toEqual([undefined, undefined, undefined])
    fs.chmodSync(a.path('refguard/replica/peer'), 0o755)
    expect(await statesIn(b)).toBe('diverged current unfit')
  })

  test('is not asked for a shallow push, nor for one that gc has pruned', async () => {
    const { a, client, push, commit, expectEqual } = await group(etcd)
    const before = refsOf(a)
    const vendor = Repo.init(`${scratch()}/vendor`)
    vendor.sh(
      'git commit -q --allow-empty -m 1; git commit -q --allow-empty -m 2; git clone -q --depth 1 "file://$PWD" ../thin',
    )
    a.git('config', 'receive.shallowUpdate', 'true')
    expect(vendor.tryGit('-C', '../thin', 'push', a.dir, 'HEAD:refs/heads/vendor').stderr).toContain('--unshallow')
    expect(fs.existsSync(a.path('shallow'))).toBe(false)
    a.git('fetch', '-q', '--depth=1', `file://${vendor.dir}`, 'HEAD')
    expect(a.tryGit('branch', 'vendor', 'FETCH_HEAD').stderr).toContain('its history is not all here')

    chain(a, 'reference-transaction', '[ "$1" != prepared ] || git prune --expire=now')
    expect((await push(a, `${commit(client.c3, 'work')}:refs/heads/work`)).stderr).toContain(
      'its history is not all here',
    )
    expect(expectEqual()).toEqual(before)
  })

  testWith('git 2.45')('is refused on reftable too, for a push that gc has pruned', async () => {
    const { c, push, commit, expectEqual } = await group(etcd, { flags: { c: ['--ref-format=reftable'] } })
    chain(c, 'reference-transaction', '[ "$1" != prepared ] || git prune --expire=now')
    expect((await push(c, `${commit('main', 'work')}:main`)).stderr).toContain('its history is not all here')
    expectEqual()
  })

  test('outlives a prune, or an emptied object file, between the decision and the commit', async () => {
    let onDecision = () => undefined
    const relay = (url, pass) => (url.endsWith('/txn') && onDecision(), pass())
    await withRelay(node, relay, async (url) => {
      const { a, b, c, members, push, commit } = await group(url)
      const work = commit('main', 'work')
      onDecision = () => {
        b.git('prune', '--expire=now')
        c.git('prune', '--expire=now')
        fs.truncateSync(objectFile(a, work))
      }
      a.git('config', 'receive.autogc', 'false')
      expect((await push(a, `${work}:refs/heads/work`)).status).toBe(0)
      for (const member of members) expect(cloneOf(member).oid('work')).toBe(work)
    })
  })

  testWith('Linux')("is followed by flushing the objects and the ref, before the write's pack goes", async () => {
    const { a, c, push, commit } = await group(etcd)
    const work = commit('main', 'work')
    down(c)
    await push(a, `${work}:refs/heads/work`)
    up(c)
    const member = Member.of(await openAt(c.dir))
    const flushed = []
    const spy = jest.spyOn(fs, 'fsync').mockImplementation((fd, done) => {
      if (fs.readdirSync(c.path('refguard/replica/staged')).length) flushed.push(fs.readlinkSync(`/proc/self/fd/${fd}`))
      done(null)
    })
    await catchUp(member, await member.readState()).finally(() => spy.mockRestore())
    expect(flushed).toEqual(
      expect.arrayContaining([objectFile(c, work), c.path('refs/heads/work'), c.path('refs/heads')]),
    )
  })

  test.each([
    ['an update to the same value', (main) => `update refs/heads/main ${main} ${main}`],
    ['a ref that must not exist', () => 'verify refs/heads/new'],
  ])('covers %s, on a member that has missed a write', async (_, check) => {
    const { a, c, client, push, commit } = await group(etcd)
    down(c)
    await push(a, '--atomic', `${commit('main', 'one')}:main`, 'main:refs/heads/new')
    up(c)
    const input = `${check(client.c3)}\ncreate refs/tags/checked ${client.c3}\n`
    expect(c.run('git', ['update-ref', '--stdin'], { input }).stderr).toContain('another write has just changed')
    expect(a.oid('checked')).toBeUndefined()
  })

  test('covers a name that another write has made a folder since git looked', async () => {
    const { a, b, client, push, expectEqual } = await group(etcd)
    const overtake = `env -u GIT_DIR -u GIT_QUARANTINE_PATH git -C ${b.dir} branch x/y ${client.c2}; git pack-refs --all`
    chain(a, 'reference-transaction', `[ "$1" = prepared ] && grep -q ' refs/heads/x$' || exit 0; ${overtake}`)
    expect((await push(a, 'main:refs/heads/x')).stderr).toContain('or a ref in its way')
    expect(Object.keys(expectEqual()).filter((name) => name.includes('/x'))).toEqual(['refs/heads/x/y'])
  })

  testWith('git 2.56')('is refused for "git refs rename", and behind a hook from config', async () => {
    const { a, b, push, expectEqual } = await group(etcd)
    const before = refsOf(a)
    expect(a.tryGit('refs', 'rename', 'refs/heads/topic', 'refs/heads/new').stderr).toContain('git branch NEW OLD')
    a.sh('git config hook.freeze.command false; git config hook.freeze.event reference-transaction')
    expect((await push(a, 'main:refs/heads/frozen')).stderr).toContain('hook.freeze.command')
    a.sh(`git config hook.freeze.command 'test "$1" != prepared #'`)
    expect(a.tryGit('branch', 'frozen').stderr).toContain('hook.freeze.command')
    expect(expectEqual()).toEqual(before)
    expect(await statesIn(b)).toBe('unfit current current')
  })

  test('stands if it cannot be noted, and is called unknown if etcd goes silent', async () => {
    let onDecision
    const relay = async (url, pass) => {
      const answer = await pass()
      return url.endsWith('/txn') && onDecision ? onDecision(answer) : answer
    }
    await withRelay(node, relay, async (url) => {
      const { a, b, push, expectEqual } = await group(url)
      // As on a full disk, neither the log nor the note for the next call can be written.
      onDecision = (answer) => (a.sh('rm -rf refguard/replica/log; ln -s /nowhere/log refguard/replica/log'), answer)
      expect((await push(a, 'main:refs/heads/first')).status).toBe(0)
      expect(b.oid('first')).toBeDefined()
      fs.rmSync(a.path('refguard/replica/log'))

      onDecision = () => undefined
      const { stderr } = await push(a, 'main:refs/heads/second')
      expect(stderr).toContain('it is not known whether')
      expect(stderr).not.toContain('did not take')
      onDecision = undefined
      await push(b, 'main:refs/heads/third')
      expect(expectEqual()).toHaveProperty(['refs/heads/second'])
    })
  })
})
