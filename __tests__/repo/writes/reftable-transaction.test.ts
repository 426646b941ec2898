import '../../support/in-process.js'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { RefTransaction, openRefs } from '../../../src/index.js'
import { seeded } from '../../support/arbitrary.js'
import { testWith } from '../../support/needs.js'
import { fixture } from '../../support/reftable.js'
import { ENV, LIBRARY, MISSING, run, sampleRepo, scratch } from '../../support/repo.js'
import { guarded, journalOf } from '../../support/server.js'

process.env.GIT_COMMITTER_DATE = '1700000000 -0730'

const REFTABLE = '--ref-format=reftable'
const LOCK = 'reftable/tables.list.lock'
const withReftable = testWith('git 2.45')
const withSymrefs = testWith('git 2.46')
const begin = (repo, message) => new RefTransaction(repo.dir, { message })
const isLocked = (repo, lock = LOCK) => fs.existsSync(repo.path(lock))
const failureOf = (promise) =>
  promise.then(
    () => undefined,
    ({ code, ref, expected, actual }) => ({ code, ref, expected, actual }),
  )

/** The same commits and refs in each backend. */
function twins() {
  const [files, reftable] = [sampleRepo(), sampleRepo(REFTABLE)]
  fs.cpSync(files.path('objects'), reftable.path('objects'), { recursive: true, force: false })
  reftable.updateRefs(files.git('for-each-ref', '--format=update %(refname) %(objectname)').split('\n'))
  for (const repo of [files, reftable])
    repo.sh('git symbolic-ref refs/alias refs/heads/topic; git reflog expire --expire=all --all')
  return [files, Object.assign(reftable, { c1: files.c1, c2: files.c2, c3: files.c3 })]
}

function stateOf(repo, names) {
  const refs = openRefs(repo.dir)
  try {
    return names.map((name) => {
      const { oid, target } = refs.read(name) ?? {}
      return { name, value: target ? `ref:${target}` : (oid ?? null), log: [...refs.reflog(name)] }
    })
  } finally {
    refs.close()
  }
}

const NAMES = [
  'HEAD',
  'refs/alias',
  ...['main', 'old', 'old/x', 'topic', 'a', 'a/b', 'caf\udce9'].map((name) => `refs/heads/${name}`),
  'refs/tags/light',
]

withSymrefs('random transactions end as they do on files, with the same errors and the same logs', async () => {
  const command = fc.record({
    verb: fc.constantFrom('create', 'update', 'update', 'update', 'delete', 'verify'),
    name: fc.constantFrom(...NAMES),
    value: fc.constantFrom('c1', 'c2', 'c3', 'tag', 'symref'),
    old: fc.constantFrom('any', 'any', 'right', 'right', 'right', 'c2', 'none', 'symref'),
    deref: fc.constantFrom(true, true, true, false),
  })
  const rounds = fc.array(fc.array(command, { minLength: 1, maxLength: 3 }), { minLength: 40, maxLength: 40 })
  const codes = new Set()
  const property = fc.asyncProperty(rounds, async (transactions) => {
    const repos = twins()
    const values = { ...repos[0], tag: repos[0].oid('v1.0.0'), symref: 'ref:refs/heads/topic', none: null }
    for (const commands of transactions) {
      // Of two faults in one update, files reports a name conflict first only if the other ref is loose.
      repos[0].git('pack-refs', '--all')
      const now = stateOf(repos[0], NAMES)
      const [ours, theirs] = repos.map((repo) => begin(repo, ' caf\udce9\n "$x" \0'))
      for (const { verb, name, value, old: kind, deref } of commands) {
        // Branches have logs, and on reftable git keeps the log of a symref that is deleted.
        if (value === 'symref' && name.startsWith('refs/heads/')) continue
        const old = kind === 'right' ? now.find((ref) => ref.name === name).value : values[kind]
        const args = {
          create: [values[value]],
          update: [values[value], { old, deref }],
          delete: [{ old, deref }],
          verify: [old],
        }
        for (const transaction of [ours, theirs]) transaction[verb](name, ...args[verb])
      }
      const failures = [await failureOf(ours.commit()), await failureOf(theirs.commit())]
      const [files, reftable] = repos.map((repo, i) => ({ commands, failure: failures[i], refs: stateOf(repo, NAMES) }))
      expect(reftable).toEqual(files)
      codes.add(failures[0]?.code)
    }
  })
  await fc.assert(property, { ...seeded(Number(process.env.RUNS ?? 3)), endOnFailure: true })
  expect([...codes].sort()).toEqual(['badInput', 'changed', 'nameConflict', undefined])
})

withReftable('a prepared transaction holds the lock and shows nothing; an aborted one leaves no trace', async () => {
  const repo = sampleRepo(REFTABLE)
  const before = repo.files()
  const transaction = begin(repo).create('refs/heads/new', repo.c1)
  await transaction.prepare()
  expect(repo.files()).toEqual({ ...before, [LOCK]: '' })
  await expect(begin(repo).delete('refs/heads/old').commit()).rejects.toMatchObject({
    code: 'locked',
    ref: 'refs/heads/old',
    path: repo.path('reftable/tables.list'),
  })
  await transaction.abort()
  expect(repo.files()).toEqual(before)
})

withReftable.each([
  ['an update', (t, r) => t.update('refs/heads/topic', r.c3, { old: r.c2 })],
  ['a check', (t, r) => t.verify('refs/heads/topic', r.c2).create('refs/heads/new', r.c1)],
])('%s fails if the ref moves while it waits for the lock', async (_, add) => {
  const repo = sampleRepo(REFTABLE)
  repo.git('config', 'reftable.lockTimeout', '10000')
  const first = begin(repo).update('refs/heads/topic', repo.c1)
  await first.prepare()
  const second = failureOf(add(begin(repo), repo).commit())
  await sleep(300)
  await first.commit()
  expect(await second).toEqual({ code: 'changed', ref: 'refs/heads/topic', expected: repo.c2, actual: repo.c1 })
  expect([repo.oid('new'), isLocked(repo)]).toEqual([undefined, false])
})

withReftable('a missing object and a damaged table have the codes that they have on files', async () => {
  const repo = sampleRepo(REFTABLE)
  await expect(begin(repo).create('refs/tags/x', MISSING).commit()).rejects.toMatchObject({ code: 'badInput' })
  repo.write(`reftable/${repo.read('reftable/tables.list').trim().split('\n').at(-1)}`, 'junk')
  await expect(begin(repo).delete('refs/heads/old').commit()).rejects.toMatchObject({ code: 'damagedRefStore' })
})

withReftable("in a linked worktree, a check of a shared ref holds the shared refs' lock too", async () => {
  const repo = sampleRepo(REFTABLE, '--object-format=sha256')
  repo.git('worktree', 'add', '-q', '../second', 'topic')
  const transaction = new RefTransaction(`${repo.dir}/../second`)
    .create('refs/bisect/bad', repo.c1)
    .verify('refs/heads/main', repo.c3)
  await transaction.prepare()
  expect([isLocked(repo), isLocked(repo, `worktrees/second/${LOCK}`)]).toEqual([true, true])
  await transaction.commit()
  expect([repo.git('-C', '../second', 'rev-parse', 'refs/bisect/bad'), repo.oid('refs/bisect/bad')]).toEqual([
    repo.c1,
    undefined,
  ])
})

withReftable('the hook hears the same writes once, in the same folder and environment, and can refuse', async () => {
  const heard = []
  for (const repo of twins()) {
    repo.hook(
      'reference-transaction',
      '{ echo "$1 $LC_ALL $GIT_ALLOW_PROTOCOL"; sort; } >>.git/heard; [ "$1" != prepared ] || [ ! -e veto ]',
    )
    const same = () =>
      begin(repo).update('refs/heads/topic', repo.c3, { old: repo.c2 }).create('refs/heads/new', repo.c1)
    repo.sh('touch veto')
    await expect(same().commit()).rejects.toMatchObject({
      code: 'hookRefused',
      path: repo.path('hooks/reference-transaction'),
    })
    repo.sh('rm veto')
    await same().commit()
    await begin(repo).commit()
    heard.push(repo.read('heard'))
  }
  expect(heard[1]).toBe(heard[0])
  expect(heard[1].match(/^committed/gm)).toHaveLength(1)
})

withReftable("refguard's own hook guards and journals it, and does not take a check for a deletion", async () => {
  const { server, client } = guarded({ flags: [REFTABLE] })
  server.edit('hooks/reference-transaction', (script) => script.replace('\n', '\nexec 2>/dev/null\n'))
  const earlier = journalOf(server).length
  await expect(begin(server).delete('refs/tags/v1.0.0').commit()).rejects.toMatchObject({ code: 'hookRefused' })
  await begin(server).verify('refs/tags/v1.0.0', server.oid('v1.0.0')).commit()
  await begin(server).verify('HEAD', client.c3).delete('refs/heads/topic').commit()
  expect(journalOf(server).slice(earlier)).toMatchObject([
    { ref: 'refs/tags/v1.0.0', outcome: 'refused' },
    { ref: 'refs/heads/topic', old: client.c2, new: null, kept: true },
  ])
})

const program = (repo, rest) => `
  const { RefTransaction } = require(${JSON.stringify(LIBRARY)})
  const transaction = new RefTransaction('.').create('refs/heads/new', '${repo.c1}')
  transaction.prepare().then(() => { ${rest} }, (error) => console.log(error.code))`

withReftable("what the hook prints reaches standard error, and git's own reason does not", () => {
  const repo = sampleRepo(REFTABLE)
  repo.hook('reference-transaction', '[ $1 = prepared ] || exit 0; printf "fatal: one\\ntwo"; exit 1')
  expect(repo.run(process.execPath, ['-e', program(repo, '')])).toMatchObject({
    stdout: 'hookRefused\n',
    stderr: 'fatal: one\ntwo',
  })
})

withReftable('a process that the hook leaves behind does not hold the program up', () => {
  const repo = sampleRepo(REFTABLE)
  repo.hook('reference-transaction', '(while [ -d .git/hooks ]; do sleep 0.1; done) &')
  const { status } = repo.run(process.execPath, ['-e', `${program(repo, 'transaction.commit()')}`], {
    stdio: 'ignore',
    timeout: 10_000,
  })
  fs.rmSync(repo.path('hooks'), { recursive: true })
  expect([status, repo.oid('new')]).toEqual([0, repo.c1])
})

withReftable.each([
  ['has nothing more to do', '', 0],
  ['exits', 'process.exit(3)', 3],
  ['throws', 'throw new Error()', 1],
  ['gets SIGTERM', 'process.kill(process.pid); setTimeout(() => {}, 9000)', null],
])('the lock is gone once a program that %s has ended', (_, rest, status) => {
  const repo = sampleRepo(REFTABLE)
  const before = repo.files()
  const result = repo.run(process.execPath, ['-e', program(repo, rest)], { timeout: 10_000 })
  expect([result.error, result.status, isLocked(repo)]).toEqual([undefined, status, false])
  expect(repo.files()).toEqual(before)
})

withReftable.each([
  ['SIGKILL', 'aborts', false],
  ['SIGINT', 'can still be committed by a handler', true],
])('after %s to the process group, the transaction %s', async (signal, _, isCommitted) => {
  const repo = sampleRepo(REFTABLE)
  const rest = `const timer = setTimeout(() => {}, 9000)
    process.on('SIGINT', () => transaction.commit().then(() => clearTimeout(timer))); console.log()`
  const child = spawn(process.execPath, ['-e', program(repo, rest)], { cwd: repo.dir, env: ENV, detached: true })
  await once(child.stdout, 'data')
  expect(isLocked(repo)).toBe(true)
  process.kill(-child.pid, signal)
  await once(child, 'exit')
  for (let tries = 0; tries < 200 && isLocked(repo); tries++) await sleep(10)
  expect([isLocked(repo), repo.oid('new')]).toEqual([false, isCommitted ? repo.c1 : undefined])
})

testWith('git before 2.45')('a git without reftable is named, with the version that is needed', async () => {
  const repo = fixture('small')
  const before = repo.files()
  const [installed] = /\d+(\.\d+)+/.exec(run('git', ['version']).stdout)
  await expect(begin(repo).delete('refs/heads/main').commit()).rejects.toMatchObject({
    code: 'unsupportedRepository',
    message: expect.stringContaining(`needs git 2.45 or later, but ${installed} is installed`),
  })
  expect(repo.files()).toEqual(before)
})

test('changing a symref needs git 2.46', async () => {
  const [repo, bin] = [fixture('small'), scratch()]
  const script = `#!/bin/sh\n[ "$1" != version ] || exec echo git version 2.45.2\nPATH='${ENV.PATH}' exec git "$@"\n`
  fs.writeFileSync(`${bin}/git`, script, { mode: 0o755 })
  process.env.PATH = `${bin}:${ENV.PATH}`
  try {
    await expect(begin(repo).update('HEAD', 'ref:refs/heads/alias').commit()).rejects.toMatchObject({
      code: 'unsupportedRepository',
      message: expect.stringContaining('needs git 2.46 or later, but 2.45.2 is installed'),
    })
  } finally {
    process.env.PATH = ENV.PATH
  }
})
