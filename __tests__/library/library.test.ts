import fs from 'node:fs'
import path from 'node:path'
import { expect, jest, test } from '@jest/globals'
import {
  LockFile,
  RefTransaction,
  RefguardError,
  TempFile,
  checkPolicy,
  expireReflogs,
  openRefs,
  readJournal,
  repair,
  restore,
} from '../../src/index.js'
import { cli } from '../support/cli.js'
import { LIBRARY, MISSING, ids, publicCli, run, sampleRepo } from '../support/repo.js'
import { guarded } from '../support/server.js'
import { names } from '../support/store.js'

const [MAIN, TOPIC] = ['refs/heads/main', 'refs/heads/topic']

test('repair only plans until it is told to apply, and names the backup that undoes it', async () => {
  const repo = sampleRepo()
  repo.write(TOPIC, '')
  const broken = repo.files()
  const plan = await repair(repo.dir)
  expect(plan).toMatchObject({ ok: false, backup: undefined, steps: [{ ref: TOPIC, values: [{ value: repo.c2 }] }] })
  expect([ids(plan.findings), repo.files()]).toEqual([['badRefContent'], broken])

  const done = await repair(repo.dir, { apply: true })
  expect(done).toMatchObject({ ok: true, findings: [], steps: [{ state: 'done' }], backup: expect.any(String) })
  expect(repo.oid('topic')).toBe(repo.c2)
  await cli(repo, 'repair', '--undo', done.backup)
  expect(repo.files()).toEqual(broken)
})

test('repair takes a lock away only past lockAge', async () => {
  const repo = sampleRepo()
  repo.write(`${TOPIC}.lock`, '')
  repo.age(`${TOPIC}.lock`, 0.5)
  expect((await repair(repo.dir, { apply: true })).steps).toEqual([])
  expect(ids((await repair(repo.dir, { apply: true, lockAge: 60_000 })).steps)).toEqual(['staleLock'])
  expect(fs.existsSync(repo.path(`${TOPIC}.lock`))).toBe(false)
})

test('restore brings back a branch that a push deleted, and readJournal has it all, newest first', async () => {
  const { server, client, push } = guarded()
  expect(readJournal(server.dir)).toEqual([])
  push(':topic', 'main:feature/one')
  expect(await restore(server.dir, 'topic')).toEqual({ ref: TOPIC, old: null, new: client.c2 })
  expect(server.oid('topic')).toBe(client.c2)
  expect(readJournal(server.dir)).toHaveLength(3)
  expect(readJournal(server.dir, { ref: TOPIC })).toMatchObject([
    { how: 'restore', old: null, new: client.c2 },
    { how: 'push', old: client.c2, new: null, outcome: 'committed', kept: true },
  ])
})

test('restore goes to an object id, or to the value at a time', async () => {
  const repo = sampleRepo()
  for (const [i, oid] of [repo.c1, repo.c2, repo.c3].entries())
    repo.run('git', ['update-ref', 'refs/heads/dated', oid], { env: { GIT_COMMITTER_DATE: `202${i}-06-01T00:00Z` } })
  expect(await restore(repo.dir, 'dated', { to: new Date('2021-01-01') })).toMatchObject({ old: repo.c3, new: repo.c1 })
  await restore(repo.dir, TOPIC, { to: repo.c3.slice(0, 12) })
  expect([repo.oid('dated'), repo.oid('topic')]).toEqual([repo.c1, repo.c3])
  await expect(restore(repo.dir, TOPIC, { to: new Date(NaN) })).rejects.toMatchObject({ code: 'badInput', ref: TOPIC })
})

test('each pass over a listing starts afresh, and sees the store as it is then', () => {
  const repo = sampleRepo()
  const refs = openRefs(repo.dir)
  const [branches, log] = [refs.list('refs/heads/'), refs.reflog(MAIN)]
  const ours = () => [names(branches).join('\n'), Array.from(log, (entry) => entry.newOid).join('\n')]
  const gits = () => [repo.git('for-each-ref', '--format=%(refname)', 'refs/heads/'), repo.git('rev-list', '-g', MAIN)]
  expect(ours()).toEqual(gits())
  repo.sh('git branch new; git commit -q --allow-empty -m four')
  expect(ours()).toEqual(gits())
  refs.close()
})

test('disposing of refs closes their files', () => {
  const refs = openRefs(sampleRepo().dir)
  const [opened, closed] = [jest.spyOn(fs, 'openSync'), jest.spyOn(fs, 'closeSync')]
  const stillOpen = () => opened.mock.results.filter(({ type }) => type === 'return').length - closed.mock.calls.length
  try {
    refs.read('refs/tags/light')
    expect(stillOpen()).toBe(1)
    refs[Symbol.dispose]()
    expect(stillOpen()).toBe(0)
  } finally {
    jest.restoreAllMocks()
  }
})

test.each([
  ['a TempFile', Symbol.dispose, (repo) => TempFile.create(repo.path('draft'))],
  ['a LockFile', Symbol.dispose, (repo) => LockFile.acquire(repo.path(TOPIC))],
  [
    'a prepared RefTransaction',
    Symbol.asyncDispose,
    async (repo) => {
      const transaction = new RefTransaction(repo.dir).delete(TOPIC)
      await transaction.prepare()
      return transaction
    },
  ],
])('disposing of %s leaves no trace, and may be repeated', async (_, dispose, open) => {
  const repo = sampleRepo()
  const before = repo.files()
  const resource = await open(repo)
  expect(typeof dispose).toBe('symbol')
  expect(repo.files()).not.toEqual(before)
  await resource[dispose]()
  await resource[dispose]()
  expect(repo.files()).toEqual(before)
})

test('a ref that is not as expected gives an error with its name and both values', async () => {
  const repo = sampleRepo()
  for (const [ref, expected, actual] of [
    [TOPIC, repo.c1, repo.c2],
    [TOPIC, null, repo.c2],
    ['refs/heads/absent', repo.c1, null],
    ['HEAD', `ref:${TOPIC}`, `ref:${MAIN}`],
  ]) {
    const error = await new RefTransaction(repo.dir)
      .verify(ref, expected)
      .commit()
      .catch((thrown) => thrown)
    expect(error).toMatchObject({ code: 'changed', ref, expected, actual })
  }
})

test('other errors name their ref too', async () => {
  const repo = sampleRepo()
  repo.write(`${TOPIC}.lock`, '')
  for (const [code, fail] of [
    ['locked', () => new RefTransaction(repo.dir).delete(TOPIC).commit()],
    ['locked', () => expireReflogs(repo.dir, { refs: [TOPIC], expire: new Date(Date.now() + 10_000) })],
    ['badInput', () => restore(repo.dir, TOPIC, { to: MISSING })],
    ['badInput', () => checkPolicy(repo.dir, [{ ref: TOPIC, old: null, new: 'abc' }])],
  ]) {
    await expect(fail()).rejects.toMatchObject({ code, ref: TOPIC })
  }
})

test("each bundle knows another's RefguardError for one, and nothing else", () => {
  const script = `const [one, other] = process.argv.slice(1).map((file) => require(file).RefguardError)
    const candidates = [new other('locked', ''), Object.assign(new Error(), { name: 'RefguardError' }), null, 'text']
    console.log(one === other, ...candidates.map((candidate) => candidate instanceof one))`
  const copy = path.join(publicCli(), '../index.js')
  expect(run(process.execPath, ['-e', script, LIBRARY, copy]).stdout).toBe('false true false false false\n')
})

test('a subclass of RefguardError takes in only its own', () => {
  class Special extends RefguardError {}
  expect([new Special('locked', ''), new RefguardError('locked', '')].map((error) => error instanceof Special)).toEqual(
    [true, false],
  )
})
