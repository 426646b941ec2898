import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { beforeAll, expect, test } from '@jest/globals'
import { openAt } from '../../src/library/open.js'
import { majorityOf } from '../../src/replica/group.js'
import { clearAbandonedLocks } from '../../src/replica/write-refs.js'
import { backUpGroup, startEtcd } from '../support/etcd.js'
import { down, join, up } from '../support/group.js'
import { describeWith, testWith } from '../support/needs.js'
import { ENV, Repo, scratch } from '../support/repo.js'
import { serverAndClient } from '../support/server.js'

testWith('Linux', 'git 2.31')("a running git's lock stays, however old it is, and a dead one's goes", async () => {
  const { server, client } = serverAndClient()
  const [ref, lock] = ['refs/heads/topic', server.path('refs/heads/topic.lock')]
  const git = spawn('git', ['update-ref', '--stdin'], { cwd: server.dir, env: ENV })
  git.stdin.write(`start\nupdate ${ref} ${client.c3}\nprepare\n`)
  while (!fs.existsSync(lock)) await sleep(5)
  const repo = await openAt(server.dir)

  try {
    clearAbandonedLocks(repo, [{ ref }], -Infinity)
    expect(fs.existsSync(lock)).toBe(true)
  } finally {
    git.kill('SIGKILL')
  }
  await once(git, 'exit')
  clearAbandonedLocks(repo, [{ ref }], -Infinity)
  expect(fs.existsSync(lock)).toBe(false)
})

test.each([
  [1, 1],
  [2, 2],
  [3, 2],
  [4, 3],
  [5, 3],
])('of %i members, a majority is %i', (size, majority) => {
  expect(majorityOf({ members: { ...Array(size).fill('url') } })).toBe(majority)
})

describeWith('etcd')('a group of two', () => {
  let etcd, a, b, client
  const push = (...args) => client.tryGit('push', a.dir, ...args)
  beforeAll(async () => {
    ;[{ url: etcd }] = await startEtcd()
    ;({ server: a, client } = serverAndClient())
    b = Repo.init(`${scratch()}/b.git`, '--bare', '--template=')
    expect((await join(a, etcd, 'pair', 'a')).status).toBe(0)
    expect((await join(b, etcd, 'pair', 'b')).status).toBe(0)
  })

  test('one of them is no majority', () => {
    down(b)
    const { status, stderr } = push('main:refs/heads/alone')
    up(b)
    expect(stderr).toContain('no majority')
    expect(status).not.toBe(0)
    expect(a.oid('alone')).toBeUndefined()
  })

  test("refs that do not have the group's checksum are not copied", async () => {
    a.unguarded('git branch stray main')
    const c = Repo.init(`${scratch()}/c.git`, '--bare', '--template=')
    down(b)
    const { stderr } = await join(c, etcd, 'pair', 'c')
    up(b)
    a.unguarded('git branch -D stray')
    expect(stderr).toContain("a: its refs differ from the group's")
    expect(c.oid('stray')).toBeUndefined()
  })

  test('an etcd that has gone back in time takes no write', async () => {
    const restore = await backUpGroup(etcd, 'pair')
    expect(push('main:refs/heads/first').status).toBe(0)
    await restore()

    const { status, stderr } = push('main:refs/heads/second')
    expect(stderr).toContain('restored from a backup')
    expect(status).toBe(1)
    expect(a.oid('second')).toBeUndefined()
  })
})
