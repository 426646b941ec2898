// A disk that takes a write, and then says that it could not store it.
import '../support/in-process.js'
import fs from 'node:fs'
import path from 'node:path'
import { afterEach, expect, jest, test } from '@jest/globals'
import { RefTransaction } from '../../src/library/transaction.js'
import { appendLines, writeAtomically } from '../../src/system/durable.js'
import { LockFile } from '../../src/system/lock-file.js'
import { Sharing } from '../../src/system/sharing.js'
import { sampleRepo, scratch } from '../support/repo.js'

const TOPIC = 'refs/heads/topic'
const FAILURE = { code: 'fileSystem', cause: expect.objectContaining({ code: 'EIO' }) }

afterEach(() => jest.restoreAllMocks())

function failSyncs(isAffected = (stats) => stats.isFile()) {
  const sync = (fd) => {
    if (isAffected(fs.fstatSync(fd))) throw Object.assign(new Error('EIO: i/o error, fsync'), { code: 'EIO' })
  }
  for (const name of ['fsyncSync', 'fdatasyncSync']) jest.spyOn(fs, name).mockImplementation(sync)
}

test.each([
  ['an atomic write', async (repo) => writeAtomically(repo.path(TOPIC), 'new', {})],
  [
    "a lock's commit",
    async (repo) => {
      const lock = await LockFile.acquire(repo.path(TOPIC))
      lock.write('new')
      lock.commit()
    },
  ],
  ['an update', (repo) => new RefTransaction(repo.dir).update(TOPIC, repo.c1).commit()],
  ['the deletion of a packed ref', (repo) => new RefTransaction(repo.dir).delete('refs/heads/old').commit()],
])('%s fails, changes nothing and leaves no file', async (_, write) => {
  const repo = sampleRepo()
  const before = repo.files()
  failSyncs()
  await expect(write(repo)).rejects.toMatchObject(FAILURE)
  expect(repo.files()).toEqual(before)
})

test('an append fails', () => {
  const file = path.join(scratch(), 'log')
  failSyncs()
  expect(() => appendLines(file, Buffer.from('line\n'), new Sharing())).toThrow(
    expect.objectContaining({ ...FAILURE, path: file }),
  )
})

test('a folder that cannot be synced, as on some file systems, stops nothing', async () => {
  const repo = sampleRepo()
  let failures = 0
  failSyncs((stats) => stats.isDirectory() && ++failures)
  await new RefTransaction(repo.dir).delete('refs/heads/old').commit()
  expect(repo.oid('old')).toBeUndefined()
  expect(failures).toBeGreaterThan(0)
})
