import fs from 'node:fs'
import { expect, test } from '@jest/globals'
import { chooseTables } from '../../src/repair/reftable/choose-tables.js'
import { filesOf, sh } from '../support/broken-clone.js'
import { cli } from '../support/cli.js'
import { repairOf, undoOf } from '../support/in-process.js'
import { testWith } from '../support/needs.js'
import { fixture } from '../support/reftable.js'
import { Repo, builtOnce, ids } from '../support/repo.js'

/** Four tables: everything at first; the deletion of "gone"; a commit; and the branch "newest". */
function stacked() {
  const built = builtOnce('stacked', (draft) =>
    sh(
      Repo.init(`${draft}/repo`, '--template=', '--ref-format=reftable'),
      `ci one; git branch gone; git tag -a -m v1 v1; git pack-refs; export GIT_TEST_REFTABLE_AUTOCOMPACTION=false
      git config maintenance.auto false; git branch -qD gone; ci two; git branch newest`,
    ),
  )
  const repo = new Repo(`${built}/repo`).copy()
  const tables = repo.read('reftable/tables.list').trim().split('\n')
  return { repo, tables: tables.map((name) => `.git/reftable/${name}`) }
}

const state = (repo) => repo.sh('git symbolic-ref HEAD; git show-ref')
const LIST = '.git/reftable/tables.list'
const journalOf = (repo, ref, old, value) =>
  repo.write(
    'refguard/journal.jsonl',
    `${JSON.stringify({ v: 1, time: new Date(), user: 'ada', ref, how: 'push', outcome: 'committed', old, new: value })}\n`,
  )

testWith('git 2.45').each(
  [
    ['the list is gone', () => `rm ${LIST}`],
    ['the list is all NULs', () => `nul ${LIST}`],
    ['the list is cut in a name', () => `cut 20 ${LIST}`],
    ['the list has lost its last line', () => `sed -i.old '$d' ${LIST}`],
    ['the list is in the wrong order', () => `sort -r -o ${LIST} ${LIST}`],
    ['the newest table has lost its footer', (tables) => `cut 30 ${tables.at(-1)}`],
    ['the table with a deletion is cut short', (tables) => `cut 80 ${tables[1]}`],
    ['the oldest table is cut short', (tables) => `cut 100 ${tables[0]}`],
    [
      'only the log of the newest table can be read',
      (tables) => `dd if=/dev/zero of=${tables.at(-1)} bs=40 count=1 conv=notrunc`,
    ],
    [
      'the list is gone, and compacted tables are left over',
      () =>
        `cp .git/reftable/*.ref .; git pack-refs; mv *.ref .git/reftable; rm $(ls .git/reftable/*.ref | sed -n 3p) ${LIST}`,
    ],
    [
      'a compacted table is empty, and its parts are there',
      () => `cp .git/reftable/*.ref .; git pack-refs; empty .git/reftable/*.ref; mv *.ref .git/reftable`,
    ],
    [
      'the newest table is gone, and the journal has its change',
      (tables) => `rm ${tables.at(-1)}`,
      (repo) => journalOf(repo, 'refs/heads/newest', null, repo.oid('main')),
    ],
    [
      'a deletion is lost, and the journal has it',
      (tables) => `empty ${tables[1]}`,
      (repo) => journalOf(repo, 'refs/heads/gone', repo.oid('main~'), null),
    ],
  ].map(([name, ...rest]) => [name, rest]),
)('%s: every ref comes back, and no deleted one', async (_, [damage, scene]) => {
  const { repo, tables } = stacked()
  const sound = state(repo)
  scene?.(repo)
  sh(repo, damage(tables))
  const damaged = filesOf(repo)
  const { steps, findings } = await repairOf(repo)
  expect([steps.length > 0, steps.filter((step) => step.state !== 'done'), findings]).toEqual([true, [], []])
  expect(state(repo)).toBe(sound)
  const mended = repo.copy()
  await undoOf(repo)
  expect(filesOf(repo)).toEqual(damaged)
  sh(mended, 'ci three; git gc -q; git fsck --no-dangling')
})

testWith('git 2.45')(
  'the commits of a table that is lost whole are kept, and the plan says what was undone',
  async () => {
    const { repo, tables } = stacked()
    const tip = repo.oid('main')
    sh(repo, `empty ${tables.slice(2).join(' ')}`)
    const { steps, findings } = await repairOf(repo)
    expect([steps[0].action, findings]).toEqual([expect.stringContaining('only in a lost table are undone'), []])
    expect(repo.git('rev-parse', '--glob=refs/rescued')).toBe(tip)
  },
)

testWith('git 2.45')("the current branch of a lost table comes back from HEAD's log", async () => {
  const { repo, tables } = stacked()
  const tip = repo.oid('newest')
  sh(repo, `GIT_TEST_REFTABLE_AUTOCOMPACTION=false git checkout -q newest; empty ${tables.at(-1)}`)
  await repairOf(repo)
  expect(repo.oid('HEAD')).toBe(tip)
})

testWith('git 2.45')("a linked worktree's stack is rebuilt, and a dead one's entry is moved away", async () => {
  const { repo } = stacked()
  sh(
    repo,
    `git worktree add -q ../live; git worktree add -q ../dead; rm -r ../dead
    empty .git/worktrees/*/reftable/tables.list`,
  )
  expect((await repairOf(repo)).findings).toEqual([])
  expect([repo.git('-C', '../live', 'symbolic-ref', 'HEAD'), fs.readdirSync(repo.path('worktrees'))]).toEqual([
    'refs/heads/live',
    ['live'],
  ])
})

test('a lost list is written again even where git is too old for reftable', async () => {
  const repo = fixture('small')
  fs.rmSync(repo.path('reftable/tables.list'))
  expect((await repairOf(repo)).findings).toEqual([])
  expect((await cli(repo, 'refs', 'list', '--peel')).stdout).toBe(repo.answer('refs.txt'))
})

testWith('git before 2.45')(
  'a git that is too old to write what was salvaged is named, and nothing changes',
  async () => {
    const repo = fixture('small')
    sh(repo, `cut 10 ${repo.tables[0]}`)
    const { steps, left } = await repairOf(repo)
    expect([steps, ids(left)]).toEqual([[], ['badReftable', 'checkSkipped']])
    expect(left[0].hint).toMatch(/needs git 2\.45 or later, but [\d.]+ is installed/)
  },
)

test.each([
  ['a write that died is not taken for the one that followed it', 'L1-3 L4-4 4-5', 'L1-3 L4-4'],
  ['a compaction that was not listed stands in for a damaged table', 'L1-3 L4-4! 1-4', '1-4'],
  ['some of the parts of a damaged table would bring deleted refs back', '1-2 L1-5! L6-6', 'L1-5! L6-6'],
  ['the newest of two overlapping compactions counts', '1-5 1-3 4-7', '1-3 4-7'],
])('%s', (_, files, chosen) => {
  const tables = files.split(' ').map((name) => {
    const [least, greatest] = name.match(/\d+/g).map(Number)
    return { name, least, greatest, isListed: name.startsWith('L'), isSound: !name.endsWith('!'), mtime: 0 }
  })
  expect(
    chooseTables(tables)
      .map(({ name }) => name)
      .join(' '),
  ).toBe(chosen)
})
