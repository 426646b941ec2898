import fs from 'node:fs'
import { expect, jest, test } from '@jest/globals'
import fc from 'fast-check'
import { RefTransaction, openRefs, verify } from '../../../src/index.js'
import { refNames, seeded } from '../../support/arbitrary.js'
import { cli } from '../../support/cli.js'
import { findingsOf, repairOf } from '../../support/in-process.js'
import { testWith } from '../../support/needs.js'
import { addTable, fixture, logRecord, refRecord, symrefRecord } from '../../support/reftable.js'
import {
  CLI,
  MISSING,
  Repo,
  ZERO,
  commandIn,
  gitIsAtLeast,
  ids,
  sampleRepo,
  scratch,
  start,
} from '../../support/repo.js'
import { runAction } from '../../support/runner.js'

const flip = (repo, file, at) =>
  repo.write(
    file,
    repo.bytesOf(file).map((byte, i, all) => (i === (at + all.length) % all.length ? byte ^ 0x40 : byte)),
  )
const oidOf = (repo, name) => new RegExp(`^(\\w+) refs/${name}$`, 'm').exec(repo.answer('refs.txt'))[1]

test.each(['indexed', 'sha256'])("%s: the listings are git's, in each worktree, and nothing is wrong", async (name) => {
  const repo = fixture(name)
  const linked = ['-C', 'worktrees/linked']
  expect((await cli(repo, 'refs', 'list')).stdout).toBe(repo.answer('refs.txt').replace(/.*\^\{\}\n/, ''))
  expect((await cli(repo, 'refs', 'list', '--peel')).stdout).toBe(repo.answer('refs.txt'))
  expect((await cli(repo, 'reflog', 'list')).stdout).toBe(repo.answer('reflogs.txt'))
  expect((await cli(repo, 'reflog', 'show', 'main')).stdout.replace(/^\w+ /gm, '')).toBe(repo.answer('main-log.txt'))
  expect((await cli(repo, ...linked, 'refs', 'list')).stdout).toBe(repo.answer('linked-refs.txt'))
  expect((await cli(repo, ...linked, 'reflog', 'list')).stdout).toBe(repo.answer('linked-reflogs.txt'))
  expect(await findingsOf(repo)).toEqual([])
})

test('stack: the newest table wins, also with a deletion, and a look-up goes to the right worktree', () => {
  const repo = fixture('small')
  const refs = openRefs(repo.dir)
  expect([refs.resolve('refs/heads/alias'), refs.read('refs/heads/team-1/work-1')]).toEqual([
    oidOf(repo, 'heads/main'),
    undefined,
  ])
  expect(['HEAD', 'worktrees/linked/HEAD'].map((name) => refs.read(name).target)).toEqual([
    'refs/heads/main',
    'refs/heads/team-4/work-4',
  ])
  addTable(repo, { refs: [[refRecord('refs/heads/main', MISSING)]] })
  expect(refs.resolve('HEAD')).toBe(MISSING)
  refs.close()
})

test('stack: a compaction between reading the list and opening its tables is no damage, and a listing outlives one', () => {
  const repo = fixture('small')
  const refs = openRefs(repo.dir)
  const compact = (min) => {
    const old = repo.read('reftable/tables.list').trim().split('\n')
    fs.rmSync(repo.path('reftable/tables.list'))
    repo.write('reftable/tables.list', '')
    addTable(repo, { min, refs: [['a', 'b'].map((name) => refRecord(`refs/${name}${min}`, MISSING))] })
    for (const table of old) fs.rmSync(repo.path(`reftable/${table}`))
  }
  const { statSync } = fs
  const spy = jest.spyOn(fs, 'statSync').mockImplementation((file, options) => {
    if (file.endsWith(repo.tables[1])) {
      spy.mockRestore()
      compact(200)
    }
    return statSync(file, options)
  })
  const listing = refs.list()[Symbol.iterator]()
  expect(listing.next().value.name).toBe('refs/a200')
  compact(300)
  expect([refs.read('refs/a300').oid, listing.next().value.name]).toEqual([MISSING, 'refs/b200'])
  refs.close()
})

test.each([
  ['a wrong checksum', (r) => flip(r, r.tables[0], -1), 'badReftable', /^At byte \d+, the footer's checksum/],
  [
    'a header that differs from the footer',
    (r) => flip(r, r.tables[0], 15),
    'badReftable',
    /^At byte 15, the header differs/,
  ],
  [
    'a block of an unknown type',
    (r) => flip(r, r.tables[0], 200),
    'badReftable',
    /^At byte 200, a block has the unknown type/,
  ],
  ['a wrong length', (r) => flip(r, r.tables[0], 202), 'badReftable', /^At byte 200, a block of/],
  [
    'a wrong restart offset',
    (r) => flip(r, r.tables[0], r.bytesOf(r.tables[0]).readUIntBE(25, 3) - 3),
    'badReftable',
    /restart offset/,
  ],
  ['a table cut short', (r) => fs.truncateSync(r.path(r.tables[0]), 500), 'badReftable', /no footer/],
  ['a missing table', (r) => fs.rmSync(r.path(r.tables[0])), 'reftableMissingTable', /not there/],
  ['a FIFO', (r) => r.sh(`rm ${r.tables[0]}; mkfifo ${r.tables[0]}`), 'badReftable', /FIFO/],
])('%s is one finding, and the other tables are still checked', async (_, damage, id, message) => {
  const repo = fixture('small')
  damage(repo)
  const top = addTable(repo, { refs: [[refRecord('refs/heads/lost', MISSING)]] })
  expect(await findingsOf(repo)).toMatchObject([
    { id, path: repo.tables[0], message: expect.stringMatching(message) },
    { id: 'refMissingObject', ref: 'refs/heads/lost', path: top },
    { id: 'checkSkipped' },
  ])
})

const withList = (change) => (r) => r.edit('reftable/tables.list', change)
const withRefs = (make) => (r) => addTable(r, { refs: [make(oidOf(r, 'heads/main'), r)] })
const withLog = (make) => (r) => addTable(r, { logs: [make(oidOf(r, 'heads/main'))] })

test.each(
  [
    ['tables in the wrong order', withList((list) => list.replace(/(.*\n)(.*\n)/, '$2$1')), 'badReftable'],
    ['a list without its last newline', withList((list) => list.trim()), 'badReftable'],
    ['a list with CRLF', withList((list) => list.replaceAll('\n', '\r\n')), 'badReftable'],
    ['a list that has lost a line', withList((list) => list.replace(/\n.*/, '')), 'badReftable'],
    [
      'a config that has lost the format',
      (r) => r.edit('config', (text) => text.replace(/refstorage.*/i, '')),
      'badReftable',
      'remedy',
    ],
    ['a list of NULs', withList((list) => '\0'.repeat(list.length)), 'badReftable'],
    ['no list', (r) => fs.rmSync(r.path('reftable/tables.list')), 'badReftable'],
    [
      'a list that leads outside',
      withList((list) => `${list}../config\n`),
      'reftableMissingTable badReftableTableName',
    ],
    [
      'a table of another hash',
      (r) => ((other) => r.write(r.tables[1], other.bytesOf(other.tables[1])))(fixture('sha256')),
      'badReftable',
    ],
    [
      'a misnamed table',
      (r) => r.sh(`mv ${r.tables[0]} reftable/base.ref; sed -i.old '1s/.*/base.ref/' reftable/tables.list`),
      'badReftableTableName',
    ],
    [
      "a worktree's damaged table",
      (r) => r.sh('for table in worktrees/linked/reftable/*.ref; do : >$table; break; done'),
      'badReftable',
    ],
    ['an invalid name', withRefs((oid) => [refRecord('refs/heads/a..b', oid)]), 'badRefName'],
    ['the zero id', withRefs(() => [refRecord('refs/heads/zero', ZERO)]), 'badRefOid'],
    [
      'a wrong peeled value',
      withRefs((oid, r) => [refRecord('refs/tags/v1.0.0', oidOf(r, 'tags/v1.0.0'), { peeled: oid })]),
      'badReftable',
    ],
    [
      'a branch at a tag',
      withRefs((_, r) => [refRecord('refs/heads/t', oidOf(r, 'tags/v1.0.0'))]),
      'branchNotCommit',
      'remedy',
    ],
    [
      'a ref in the folder of another',
      withRefs((oid) => [refRecord('refs/heads/main/x', oid)]),
      'refNameConflict',
      'remedy',
    ],
    ['case twins', withRefs((oid) => [refRecord('refs/heads/MAIN', oid)]), 'refCaseCollision', 'remedy'],
    ['a symref to an invalid name', withRefs(() => [symrefRecord('refs/x', 'refs/a..b')]), 'badReferentName', 'remedy'],
    ['a dangling symref', withRefs(() => [symrefRecord('refs/x', 'refs/gone')]), 'symrefDangling', 'remedy'],
    ['a symref loop', withRefs(() => [symrefRecord('refs/x', 'refs/x')]), 'symrefCycle', 'remedy'],
    ['HEAD at a tag', withRefs(() => [symrefRecord('HEAD', 'refs/tags/v1.0.0')]), 'badHeadTarget', 'remedy'],
    [
      'a log without its ref',
      withLog((oid) => logRecord('refs/heads/gone', 100, ZERO, oid)),
      'reflogWithoutRef',
      'remedy',
    ],
    [
      'a logged object that is gone',
      withLog((oid) => logRecord('refs/heads/main', 100, MISSING, oid)),
      'reflogMissingObject',
    ],
    ['a damaged placeholder', (r) => r.write('HEAD', ''), 'badRefContent', 'remedy'],
  ].map(([name, ...rest]) => [name, rest]),
)('%s is found', async (_, [damage, expected, hasRemedy]) => {
  const repo = fixture('small')
  damage(repo)
  const findings = (await findingsOf(repo)).filter(({ id }) => id !== 'checkSkipped')
  expect(ids(findings).join(' ')).toBe(expected)
  if (!hasRemedy || !gitIsAtLeast(50)) return
  repo.sh(commandIn(findings[0].hint))
  expect(await findingsOf(repo)).toEqual([])
})

test('a name with a NUL gets no command, which would be about another ref, and its id is shown', async () => {
  const repo = fixture('small')
  addTable(repo, { refs: [[refRecord('refs/heads/main\0', MISSING)]] })
  const [{ message, hint }] = await findingsOf(repo)
  expect([message, commandIn(hint)]).toEqual([expect.stringContaining(MISSING), undefined])
})

test('from a damaged stack, listings say what they lack, and a look-up gives no outdated value', () => {
  const repo = fixture('small')
  fs.rmSync(repo.path(repo.tables[3]))
  for (const what of ['refs', 'reflog']) {
    expect(repo.refguard(what, 'list')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('work-5'),
      stderr: expect.stringContaining(repo.tables[3]),
    })
  }
  const refs = openRefs(repo.dir)
  expect(refs.read('refs/heads/main')).toMatchObject({ kind: 'broken', id: 'badReftable' })
  expect(() => [...refs.list()]).toThrow('damaged or missing')
  refs.close()
})

test('seeded flips in any table end in findings or a clean read, through all of verify', async () => {
  const repo = fixture('small')
  let noticed = 0
  const flipped = fc.asyncProperty(fc.constantFrom(...repo.tables), fc.nat(5000), async (file, at) => {
    flip(repo, file, at)
    const { findings } = await verify(repo.dir, { objects: false })
    flip(repo, file, at)
    const damaged = findings.filter(({ id }) => id === 'badReftable')
    for (const { path } of damaged) expect(path).toBe(file)
    if (damaged.length) noticed++
  })
  await fc.assert(flipped, seeded(40))
  expect(noticed).toBeGreaterThan(10)
})

test('repair removes stale locks, and leaves a ref that nothing shows the value of; the Action does the same', async () => {
  const repo = fixture('small')
  addTable(repo, { refs: [[refRecord('refs/heads/lost', MISSING)]] })
  const before = repo.files()
  const lock = () => repo.sh(`touch -t 202001010000 reftable/tables.list.lock ${repo.tables[1]}.lock`)
  lock()
  const { steps, left } = await repairOf(repo)
  expect([ids(steps), repo.files()]).toEqual([['staleLock', 'staleLock'], before])
  expect(left).toMatchObject([
    { id: 'refMissingObject', hint: expect.stringMatching(/^Nothing in the repository shows/) },
  ])
  lock()
  const { outputs } = await runAction(repo.dir, { inputs: { repair: 'true', 'check-name': '' } })
  expect([outputs.errors, repo.files()]).toEqual(['1', before])
})

testWith('git before 2.45')('what would write a table is refused clearly', async () => {
  const repo = fixture('small')
  const before = repo.files()
  expect(await cli(repo, 'reflog', 'expire', '--all')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('needs git 2.45 or later'),
  })
  await expect(new RefTransaction(repo.dir).delete('refs/heads/main').commit()).rejects.toMatchObject({
    code: 'unsupportedRepository',
  })
  expect(repo.files()).toEqual(before)
})

testWith('git 2.45')("with git 2.45 or later: the listings of random stores are git's", async () => {
  const rounds = fc.tuple(
    refNames(60),
    fc.array(fc.array(fc.nat(), { maxLength: 30, size: 'max' }), { minLength: 1, maxLength: 6 }),
    fc.constantFrom(200, 512, 4096),
    fc.boolean(),
  )
  let tallest = 0
  const property = fc.asyncProperty(rounds, async ([names, transactions, blockSize, compacts]) => {
    const repo = sampleRepo('--ref-format=reftable')
    repo.sh(`git config reftable.blockSize ${blockSize}; git config core.logAllRefUpdates always`)
    for (const picks of names.length ? transactions : []) {
      const lines = new Map(
        picks.map((pick) => [names[pick % names.length], [repo.c1, repo.c2, ZERO][(pick >> 8) % 3]]),
      )
      const input = Buffer.concat(
        [...lines].flatMap(([name, oid]) => [Buffer.from('update '), name, Buffer.from(` ${oid}\n`)]),
      )
      // Compaction leaves so few tables that their order hardly counts.
      const env = { GIT_TEST_REFTABLE_AUTOCOMPACTION: String(compacts) }
      expect(repo.run('git', ['update-ref', '--stdin'], { input, env })).toMatchObject({ status: 0 })
    }
    tallest = Math.max(tallest, repo.read('reftable/tables.list').trim().split('\n').length)
    const ours = async (...args) => (await cli(repo, ...args)).bytes.toString('latin1')
    const gits = (...args) => repo.run('git', args, { encoding: 'latin1' }).stdout
    expect(await ours('refs', 'list')).toBe(gits('show-ref'))
    expect(await ours('refs', 'list', '--peel')).toBe(gits('show-ref', '-d'))
    expect(await ours('reflog', 'list')).toBe(gits('reflog', 'list'))
    expect(ids(await findingsOf(repo)).filter((id) => !/^refName|^refCase/.test(id))).toEqual([])
  })
  await fc.assert(property, seeded(Number(process.env.RUNS ?? 10)))
  expect(tallest).toBeGreaterThan(3)
})

testWith('git 2.48')('with git 2.48 or later: everyday work and a migration raise no alarm', async () => {
  const repo = sampleRepo()
  repo.git('refs', 'migrate', '--ref-format=reftable')
  for (const script of [
    'git branch -m topic moved; git branch -c moved copy; git branch -D copy',
    'for n in 1 2 3; do echo $n >f; git stash -qu; done; git stash drop -q stash@{1}; git stash pop -q; rm f',
    'git clone -q --bare . ../up.git; git remote add o ../up.git; git fetch -q o; git remote set-head o main; git remote rename o p',
    'git remote remove p; git bisect start main old; git bisect reset; git checkout -q --orphan fresh',
    'git reflog expire --all --expire=now; git gc -q --prune=now',
  ]) {
    repo.sh(script)
    expect([script, await findingsOf(repo)]).toEqual([script, []])
  }
})

testWith('git 2.45')('with git 2.45 or later: verify raises no alarm while git writes and compacts', async () => {
  const repo = Repo.init(scratch(), '--ref-format=reftable')
  repo.commit('one')
  const busy = start(
    'sh',
    [
      '-c',
      'until [ -e stop ]; do git branch a && git branch -m a b && git branch -qD b && git pack-refs && echo round; done',
    ],
    { cwd: repo.dir },
  )
  const results = []
  for (let round = 0; round < 8; round++)
    results.push((await start(process.execPath, [CLI, 'verify', '--fail-on', 'notice'], { cwd: repo.dir })).status)
  repo.sh('touch stop')
  expect((await busy).stdout).toContain('round\n'.repeat(3))
  expect(new Set(results)).toEqual(new Set([0]))
})
