import fs from 'node:fs'
import { expect, test } from '@jest/globals'
import { LockFile } from '../../src/system/lock-file.js'
import { testWith } from '../support/needs.js'
import { NOBODY, sampleRepo } from '../support/repo.js'

const TOPIC = 'refs/heads/topic'

test('git is kept out until the lock is committed, also while it is closed', async () => {
  const repo = sampleRepo()
  const lock = await LockFile.acquire(repo.path(TOPIC))
  lock.write('first thoughts, which are longer than an object id is\n')
  lock.close()
  expect(repo.tryGit('-c', 'core.filesRefLockTimeout=0', 'update-ref', TOPIC, repo.c3).stderr).toContain('topic.lock')
  lock.reopen()
  lock.write(`${repo.c1}\n`)
  expect(repo.oid('topic')).toBe(repo.c2)
  lock.commit()
  expect(repo.read(TOPIC)).toBe(`${repo.c1}\n`)
  repo.git('update-ref', TOPIC, repo.c3)
})

test("another's lock is waited for, and never removed", async () => {
  const repo = sampleRepo()
  repo.write(`${TOPIC}.lock`, 'held')
  await expect(LockFile.acquire(repo.path(TOPIC), { timeout: 20 })).rejects.toMatchObject({
    code: 'locked',
    operation: 'lock',
    path: repo.path(TOPIC),
    cause: { code: 'EEXIST' },
  })
  expect(repo.read(`${TOPIC}.lock`)).toBe('held')
  const waiting = LockFile.acquire(repo.path(TOPIC), { timeout: Infinity })
  setTimeout(() => fs.rmSync(repo.path(`${TOPIC}.lock`)), 20)
  ;(await waiting).rollback()
})

test('a rollback, a failed commit and a commit elsewhere leave the target alone, and end the lock', async () => {
  const repo = sampleRepo()
  const before = repo.files()
  const endings = [
    (lock) => (lock.stage().write('staged'), lock.rollback()),
    (lock) => expect(() => lock.commitTo(repo.path('refs'))).toThrow(expect.objectContaining({ operation: 'replace' })),
    (lock) => lock.commitTo(repo.path('elsewhere')),
  ]
  for (const end of endings) {
    const lock = await LockFile.acquire(repo.path(TOPIC))
    lock.write('new')
    end(lock)
    expect(() => lock.stage()).toThrow('the lock has ended')
  }
  expect(repo.files()).toEqual({ ...before, elsewhere: 'new' })
})

test.each([
  [true, { link: '-> refs/heads/topic', [TOPIC]: 'new' }],
  [false, { link: 'new' }],
])('followSymlink: %s', async (followSymlink, changed) => {
  const repo = sampleRepo()
  const before = repo.files()
  fs.symlinkSync(TOPIC, repo.path('link'))
  const lock = await LockFile.acquire(repo.path('link'), { followSymlink })
  lock.write('new')
  lock.commit()
  expect(repo.files()).toEqual({ ...before, ...changed })
})

test('a staged file takes effect while the lock is still held', async () => {
  const repo = sampleRepo()
  const lock = await LockFile.acquire(repo.path('packed-refs'))
  lock.stage().write(`${repo.c3} refs/tags/light\n`)
  expect([repo.oid('light'), fs.existsSync(repo.path('packed-refs.new'))]).toEqual([repo.c1, true])
  lock.activate()
  expect(repo.oid('light')).toBe(repo.c3)
  expect(repo.tryGit('-c', 'core.packedRefsTimeout=0', 'pack-refs').stderr).toContain('packed-refs.lock')
  lock.rollback()
  expect(repo.oid('light')).toBe(repo.c3)
})

test.each(['umask', 'group', 'all', '0640'])(
  'core.sharedRepository=%s gives the mode that git gives',
  async (sharedRepository) => {
    const repo = sampleRepo()
    repo.git('-c', `core.sharedRepository=${sharedRepository}`, 'update-ref', 'refs/heads/by-git', repo.c1)
    ;(await LockFile.acquire(repo.path('refs/heads/ours'), { sharedRepository })).commit()
    expect(fs.statSync(repo.path('refs/heads/ours')).mode).toBe(fs.statSync(repo.path('refs/heads/by-git')).mode)
  },
)

testWith('root')("what root writes goes to the folder's owner", async () => {
  const repo = sampleRepo()
  fs.chownSync(repo.path('refs/heads'), NOBODY.uid, NOBODY.gid)
  ;(await LockFile.acquire(repo.path(TOPIC))).commit()
  expect(fs.statSync(repo.path(TOPIC))).toMatchObject(NOBODY)
})
