import '../../support/in-process.js'
import fs from 'node:fs'
import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { RefTransaction } from '../../../src/index.js'
import { seeded } from '../../support/arbitrary.js'
import { testWith } from '../../support/needs.js'
import { MISSING, ZERO, sampleRepo } from '../../support/repo.js'
import { guarded, journalOf } from '../../support/server.js'
import { oidIn } from '../../support/store.js'

const DATE = { GIT_COMMITTER_DATE: '1700000000 -0730' }
Object.assign(process.env, DATE)

const begin = (repo, message) => new RefTransaction(repo.dir, { message })
/** The empty folders that git would have removed. */
const foldersIn = (repo) =>
  fs
    .readdirSync(repo.gitDir, { recursive: true })
    .filter((name) => /^(?:refs|logs)(?:\/[^/]+){3}/.test(name) && fs.statSync(repo.path(name)).isDirectory())
    .filter((name) => fs.readdirSync(repo.path(name)).length === 0)
    .join()

const NAMES = [
  'HEAD',
  'refs/alias',
  ...['main', 'old', 'old/x', 'topic', 'a', 'a/b/c', 'a/b/d'].map((name) => `refs/heads/${name}`),
  'refs/tags/light',
  'refs/tags/v1.0.0',
]
const command = fc.record({
  verb: fc.constantFrom('create', 'update', 'update', 'update', 'delete', 'verify'),
  name: fc.constantFrom(...NAMES),
  value: fc.constantFrom('c1', 'c2', 'c3', 'tag'),
  old: fc.constantFrom('any', 'any', 'right', 'right', 'right', 'c2', 'none'),
  deref: fc.constantFrom(true, true, true, false),
})

test('random transactions leave what git update-ref leaves, or fail where it fails', async () => {
  const outcomes = { passed: 0, failed: 0 }
  const rounds = fc.array(fc.tuple(fc.array(command, { minLength: 1, maxLength: 3 }), fc.nat(7)), {
    minLength: 20,
    maxLength: 20,
  })
  const property = fc.asyncProperty(rounds, async (transactions) => {
    const theirs = sampleRepo()
    theirs.git('symbolic-ref', 'refs/alias', 'refs/heads/topic')
    const ours = theirs.copy()
    const oids = { ...theirs, tag: theirs.oid('v1.0.0'), none: ZERO }
    for (const [commands, dice] of transactions) {
      const transaction = begin(ours, ' two\n lines ')
      let input = ''
      for (const { verb, name, value, old: kind, deref: wanted } of commands) {
        // Older versions of git log a check that is made through a symref, or of the current branch, as a deletion.
        if (verb === 'verify' && /HEAD|alias|main|topic/.test(name)) continue
        // They also take a dangling symref for absent, and overwrite it.
        const deref = wanted || name === 'HEAD' || (name === 'refs/alias' && !oidIn(theirs, name))
        const old = kind === 'any' ? undefined : kind === 'right' ? (oidIn(theirs, name) ?? ZERO) : oids[kind]
        const options = { old: verb === 'delete' && old === ZERO ? undefined : old, deref }
        const args = {
          create: [oids[value]],
          update: [oids[value], options],
          delete: [options],
          verify: [old ?? null],
        }[verb]
        transaction[verb](name, ...args)
        const words = args.map((arg) => (arg?.deref === undefined ? arg : arg.old)).filter(Boolean)
        input += `${deref || !args.includes(options) ? '' : 'option no-deref\n'}${[verb, name, ...words].join(' ')}\n`
      }
      const git = theirs.run('git', ['update-ref', '-m', ' two\n lines ', '--stdin'], { input, env: DATE })
      const passed = await transaction.commit().then(
        () => true,
        (error) => (expect(error.name).toBe('RefguardError'), false),
      )
      outcomes[passed ? 'passed' : 'failed']++
      expect({ input, passed, files: ours.files() }).toEqual({ input, passed: git.status === 0, files: theirs.files() })
      expect(foldersIn(ours)).toBe('')
      if (dice === 0) for (const repo of [ours, theirs]) repo.git('pack-refs', '--all')
    }
  })
  await fc.assert(property, { ...seeded(Number(process.env.RUNS ?? 4)), endOnFailure: true })
  expect(Math.min(outcomes.passed, outcomes.failed)).toBeGreaterThan(15)
})

test('symrefs are written and logged as git symbolic-ref does it, and checked by their target', async () => {
  const theirs = sampleRepo()
  const ours = theirs.copy()
  theirs.run('git', ['symbolic-ref', '-m', 'switch', 'HEAD', 'refs/heads/topic'], { env: DATE })
  await begin(ours, 'switch').update('HEAD', 'ref:refs/heads/topic', { old: 'ref:refs/heads/main' }).commit()
  expect(ours.files()).toEqual(theirs.files())
  await expect(begin(ours).verify('HEAD', 'ref:refs/heads/main').commit()).rejects.toMatchObject({ code: 'changed' })

  await begin(ours).create('refs/alias', 'ref:refs/heads/old').commit()
  expect(ours.git('symbolic-ref', 'refs/alias')).toBe('refs/heads/old')
  await begin(ours).delete('refs/alias', { old: 'ref:refs/heads/old' }).commit()
  expect(ours.files()).toEqual(theirs.files())
})

test('a prepared transaction holds its locks and shows nothing; an aborted one leaves no trace', async () => {
  const repo = sampleRepo()
  const before = repo.files()
  const transaction = begin(repo).create('refs/heads/a/b/c', repo.c1).delete('refs/heads/old')
  await transaction.prepare()
  expect(repo.files()).toMatchObject({ ...before, 'packed-refs.lock': '', 'refs/heads/a/b/c.lock': `${repo.c1}\n` })
  expect(() => transaction.delete('refs/heads/topic')).toThrow('is prepared')
  await transaction.abort()
  expect([repo.files(), foldersIn(repo)]).toEqual([before, ''])
  await expect(transaction.commit()).rejects.toMatchObject({ code: 'badState' })
})

test.each([
  ['a name outside refs/', 'badInput', (t, r) => t.update('config', r.c1)],
  ['a name that climbs', 'badInput', (t, r) => t.update('refs/../config', r.c1)],
  ['an abbreviated id', 'badInput', (t, r) => t.update('refs/heads/x', r.c1.slice(0, 12))],
  ['a missing object', 'badInput', (t) => t.update('refs/tags/x', MISSING)],
  ['deleting HEAD itself', 'badInput', (t) => t.delete('HEAD', { deref: false })],
  ['deleting a detached HEAD', 'badInput', (t) => t.delete('HEAD'), (r) => r.git('checkout', '-q', '--detach')],
  ['a held lock', 'locked', (t, r) => t.update('refs/heads/topic', r.c1), (r) => r.write('refs/heads/topic.lock', '')],
  [
    'a broken ref',
    'damagedRefStore',
    (t, r) => t.update('refs/heads/topic', r.c1),
    (r) => r.write('refs/heads/topic', ''),
  ],
  ['a symref loop', 'damagedRefStore', (t, r) => t.update('refs/x', r.c1), (r) => r.write('refs/x', 'ref: refs/x\n')],
  [
    'a damaged packed-refs',
    'damagedRefStore',
    (t) => t.delete('refs/heads/main'),
    (r) => r.edit('packed-refs', (text) => `${text}${r.c1} refs/heads/main\n`),
  ],
  [
    'a log in the way',
    'nameConflict',
    (t, r) => t.create('refs/heads/x/y', r.c1),
    (r) => r.write('logs/refs/heads/x', ''),
  ],
  ['a ref in the way', 'nameConflict', (t, r) => t.create('refs/heads/topic/y', r.c1)],
])('%s fails the whole transaction with %s', async (_, code, ...[add, damage]) => {
  const repo = sampleRepo()
  damage?.(repo)
  const before = repo.files()
  await expect(add(begin(repo).create('refs/heads/fine', repo.c1), repo).commit()).rejects.toMatchObject({ code })
  expect(repo.files()).toEqual(before)
})

test('a missing value is not taken for a deletion', () => {
  for (const value of [undefined, null, '', ZERO])
    expect(() => begin({ dir: '.' }).update('refs/heads/x', value)).toThrow('call delete')
})

test("a linked worktree's own refs and logs are written in its own folder", async () => {
  const repo = sampleRepo('--object-format=sha256')
  repo.git('worktree', 'add', '-q', '../second', 'topic')
  await new RefTransaction(`${repo.dir}/../second`, { message: 'moved' })
    .update('refs/heads/topic', repo.c1)
    .create('refs/bisect/bad', repo.c2)
    .commit()
  expect(repo.read('worktrees/second/refs/bisect/bad')).toBe(`${repo.c2}\n`)
  expect(
    [repo.read('worktrees/second/logs/HEAD'), repo.read('logs/HEAD')].map((log) => log.endsWith('moved\n')),
  ).toEqual([true, false])
})

test('files and folders follow core.sharedRepository as those of git do', async () => {
  const repo = sampleRepo()
  repo.sh('git config core.sharedRepository 0660; git branch theirs/x')
  await begin(repo).create('refs/heads/ours/x', repo.c1).commit()
  const modes = (who) =>
    ['refs', 'logs/refs'].flatMap((tree) =>
      ['', '/x'].map((rest) => fs.statSync(repo.path(`${tree}/heads/${who}${rest}`)).mode),
    )
  expect(modes('ours')).toEqual(modes('theirs'))
})

test('the hook hears what git would tell it, in the same folder, and can refuse', async () => {
  const theirs = sampleRepo()
  theirs.hook(
    'reference-transaction',
    '{ echo "$1 $(ls .git/refs/heads | grep -c lock)"; sort; } >>.git/heard; [ "$1" != prepared ] || [ ! -e veto ]',
  )
  const ours = theirs.copy()
  const input = `update refs/heads/topic ${ours.c3} ${ours.c2}\ncreate refs/heads/new ${ours.c1}\nverify refs/heads/old ${ours.c1}\n`
  const same = () =>
    begin(ours)
      .update('refs/heads/topic', ours.c3, { old: ours.c2 })
      .create('refs/heads/new', ours.c1)
      .verify('refs/heads/old', ours.c1)
  for (const repo of [ours, theirs]) repo.sh('touch veto')
  theirs.run('git', ['update-ref', '--stdin'], { input })
  await expect(same().commit()).rejects.toMatchObject({ code: 'hookRefused' })
  for (const repo of [ours, theirs]) repo.sh('rm veto')
  theirs.run('git', ['update-ref', '--stdin'], { input, env: DATE })
  await same().commit()
  expect(ours.read('heard')).toMatch(/prepared 3\n[^]*aborted 0\n[^]*committed 0\n/)
  expect(ours.files()).toEqual(theirs.files())
})

testWith('git 2.54')('so does a hook that git config names', async () => {
  const repo = sampleRepo()
  repo.sh(`git config hook.no.event reference-transaction; git config hook.no.command 'grep -qv forbidden #'`)
  await begin(repo).create('refs/heads/fine', repo.c1).commit()
  await expect(begin(repo).create('refs/heads/forbidden', repo.c1).commit()).rejects.toMatchObject({
    code: 'hookRefused',
  })
})

test("refguard's own hook guards and journals it", async () => {
  const { server, client } = guarded()
  server.edit('hooks/reference-transaction', (script) => script.replace('\n', '\nexec 2>/dev/null\n'))
  await expect(begin(server).delete('refs/tags/v1.0.0').commit()).rejects.toMatchObject({ code: 'hookRefused' })
  await begin(server).delete('refs/heads/topic').commit()
  expect(journalOf(server).at(-1)).toMatchObject({ ref: 'refs/heads/topic', old: client.c2, new: null, kept: true })
})
