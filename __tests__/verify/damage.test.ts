import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from '@jest/globals'
import { CATALOGUE } from '../../src/findings/catalogue.js'
import { cli, cliFindings } from '../support/cli.js'
import { findingsOf } from '../support/in-process.js'
import { testWith } from '../support/needs.js'
import { CLI, MISSING, Repo, ZERO, commandIn, ids, sampleRepo, scratch } from '../support/repo.js'

const packed = (change) => (r) => r.edit('packed-refs', (text) => change(text, r))
const sh = (script) => (r) => r.sh(script)
const entry = (from, to) => `${from} ${to} C <c@example.com> 1700000000 +0000\tupdate\n`
const RESTORES = true

/** What breaks; the findings as "id ref path:line"; and whether the remedy brings every ref back as it was. */
const CASES = [
  [
    'an empty ref',
    (r) => r.write('refs/heads/topic', ''),
    'badRefContent refs/heads/topic refs/heads/topic:1',
    RESTORES,
  ],
  [
    'the current branch full of NULs',
    (r) => r.write('refs/heads/main', Buffer.alloc(41)),
    'badRefContent refs/heads/main refs/heads/main:1',
    RESTORES,
  ],
  ['HEAD full of NULs', (r) => r.write('HEAD', Buffer.alloc(21)), 'badRefContent HEAD HEAD:1', RESTORES],
  ['HEAD gone', sh('rm .git/HEAD'), 'badRefContent HEAD HEAD:', RESTORES],
  ['HEAD a FIFO', sh('rm .git/HEAD; mkfifo .git/HEAD'), 'badRefFiletype HEAD HEAD:1', RESTORES],
  ['an empty ORIG_HEAD', (r) => r.write('ORIG_HEAD', ''), 'badRefContent ORIG_HEAD ORIG_HEAD:1', RESTORES],
  ['the refs folder gone', sh('git pack-refs --all; rm -r .git/refs'), 'badRefFiletype  refs:', RESTORES],
  [
    "a file manager's litter",
    (r) => r.write('refs/.DS_Store', 'Bud1'),
    'badRefName refs/.DS_Store refs/.DS_Store:',
    RESTORES,
  ],
  [
    "a sync tool's copy",
    (r) => r.write("refs/heads/it's $(a) 2", `${r.c2}\n`),
    "badRefName refs/heads/it's $(a) 2 refs/heads/it's $(a) 2:",
  ],
  [
    'no newline',
    (r) => r.write('refs/heads/topic', r.c2),
    'refMissingNewline refs/heads/topic refs/heads/topic:1',
    RESTORES,
  ],
  ['HEAD with CRLF', (r) => r.write('HEAD', 'ref: refs/heads/main\r\n'), 'trailingRefContent HEAD HEAD:1', RESTORES],
  [
    'text after the id',
    (r) => r.write('refs/heads/topic', `${r.c2} x\n`),
    'trailingRefContent refs/heads/topic refs/heads/topic:1',
    RESTORES,
  ],
  [
    'the zero id',
    (r) => r.write('refs/heads/topic', `${ZERO}\n`),
    'badRefOid refs/heads/topic refs/heads/topic:1',
    RESTORES,
  ],
  ['a FIFO', sh('mkfifo .git/refs/heads/pipe'), 'badRefFiletype refs/heads/pipe refs/heads/pipe:1', RESTORES],
  [
    'a link to a device',
    sh('ln -s /dev/zero .git/refs/heads/z'),
    'badRefFiletype refs/heads/z refs/heads/z:1',
    RESTORES,
  ],
  [
    'a link out of the store',
    sh('ln -s ../../config .git/refs/heads/z'),
    'badReferentName refs/heads/z refs/heads/z:1',
    RESTORES,
  ],
  [
    'a link to nothing outside refs/',
    sh('ln -s ../../logs/none .git/refs/heads/z'),
    'symlinkRef refs/heads/z refs/heads/z:1, symrefTargetIsNotARef refs/heads/z refs/heads/z:1',
    RESTORES,
  ],
  ['a link to a folder', sh('ln -s .. .git/refs/heads/up'), 'symlinkRef  refs/heads/up:', RESTORES],
  ['a link as a symref', sh('ln -s main .git/refs/heads/alias'), 'symlinkRef refs/heads/alias refs/heads/alias:1'],
  ['HEAD as a link', sh('ln -sf refs/heads/main .git/HEAD'), 'symlinkRef HEAD HEAD:1', RESTORES],
  [
    'a symref to an invalid name',
    (r) => r.write('refs/heads/x', 'ref: refs/a..b\n'),
    'badReferentName refs/heads/x refs/heads/x:1',
    RESTORES,
  ],
  [
    'a symref to a short name',
    (r) => r.write('refs/heads/x', 'ref: main\n'),
    'badReferentName refs/heads/x refs/heads/x:1',
    RESTORES,
  ],
  [
    'a symref outside refs/',
    (r) => r.write('refs/heads/x', 'ref: heads/main\n'),
    'symrefTargetIsNotARef refs/heads/x refs/heads/x:1',
    RESTORES,
  ],
  ['HEAD at a tag', (r) => r.write('HEAD', 'ref: refs/tags/light\n'), 'badHeadTarget HEAD HEAD:1', RESTORES],
  [
    'a symref to itself',
    (r) => r.write('refs/heads/x', 'ref: refs/heads/x\n'),
    'symrefCycle refs/heads/x refs/heads/x:1',
    RESTORES,
  ],
  [
    'five symrefs in a row',
    sh(
      'git symbolic-ref refs/s/0 refs/heads/main; for i in 1 2 3 4; do git symbolic-ref refs/s/$i refs/s/$((i-1)); done',
    ),
    'symrefCycle refs/s/4 refs/s/4:1',
  ],
  [
    'a pruned remote HEAD',
    (r) => r.write('refs/remotes/o/HEAD', 'ref: refs/remotes/o/x\n'),
    'symrefDangling refs/remotes/o/HEAD refs/remotes/o/HEAD:1',
    RESTORES,
  ],
  [
    'a bare HEAD that names no branch',
    sh('git config core.bare true; git symbolic-ref HEAD refs/heads/master'),
    'symrefDangling HEAD HEAD:1',
    RESTORES,
  ],
  [
    'a missing object',
    (r) => r.write('refs/heads/topic', `${MISSING}\n`),
    'refMissingObject refs/heads/topic refs/heads/topic:1',
    RESTORES,
  ],
  [
    'a packed missing object',
    packed((t, r) => t.replace(`${r.c1} refs/tags/light`, `${MISSING} refs/tags/light`)),
    'refMissingObject refs/tags/light packed-refs:4',
  ],
  ['a detached HEAD at a missing object', (r) => r.write('HEAD', `${MISSING}\n`), 'refMissingObject HEAD HEAD:1'],
  [
    'a branch at a tree',
    (r) => r.write('refs/heads/t', `${r.git('write-tree')}\n`),
    'branchNotCommit refs/heads/t refs/heads/t:1',
    RESTORES,
  ],
  [
    'a branch at a tag object',
    (r) => r.write('refs/heads/t', `${r.oid('v1.0.0')}\n`),
    'branchNotCommit refs/heads/t refs/heads/t:1',
  ],
  [
    'a packed ref that is a loose folder',
    (r) => r.write('refs/heads/old/x', `${r.c2}\n`),
    'refNameConflict refs/heads/old/x refs/heads/old/x:1',
  ],
  [
    'a loose ref that is a packed folder',
    packed((t, r) => t.replace('heads/old\n', `$&${r.c1} refs/heads/topic/x\n`)),
    'refNameConflict refs/heads/topic/x packed-refs:4',
  ],
  ['a bad header', packed((t) => t.replace('with: ', 'with:')), 'badPackedRefHeader  packed-refs:1', RESTORES],
  [
    'no last newline',
    packed((t) => t.slice(0, -1)),
    'packedRefEntryNotTerminated refs/tags/v1.0.0 packed-refs:6',
    RESTORES,
  ],
  ['a cut in the last line', packed((t) => t.slice(0, -9)), 'packedRefEntryNotTerminated  packed-refs:6', RESTORES],
  [
    'a conflict marker',
    packed((t) => t.replace('heads/old\n', '$&<<<<<<< mine\n')),
    'badPackedRefEntry  packed-refs:4',
    RESTORES,
  ],
  ['a ruined tag record', packed((t) => t.replace(/\w( refs\/tags\/v1)/, 'z$1')), 'badPackedRefEntry  packed-refs:5'],
  [
    'a line of megabytes',
    packed((t) => t.replace('heads/old\n', `$&${'x'.repeat(3e6)}\n`)),
    'badPackedRefEntry  packed-refs:4',
    RESTORES,
  ],
  ['a second peeled line', packed((t, r) => `${t}^${r.c1}\n`), 'badPackedRefEntry  packed-refs:7', RESTORES],
  ['CRLF throughout', packed((t) => t.replaceAll('\n', '\r\n')), 'badRefName  packed-refs:1', RESTORES],
  [
    'an invalid packed name',
    packed((t, r) => `${t}${r.c1} refs/tags/w..x\n`),
    'badRefName refs/tags/w..x packed-refs:7',
  ],
  ['a packed zero id', packed((t) => `${t}${ZERO} refs/tags/w\n`), 'badRefOid refs/tags/w packed-refs:7', RESTORES],
  [
    'a false claim to be sorted',
    packed((t) => t.replace(/(.*heads\/old\n)([^]*)/, '$2$1')),
    'packedRefUnsorted refs/heads/old packed-refs:6',
    RESTORES,
  ],
  [
    'a record twice',
    packed((t) => t.replace(/.*heads\/old\n/, '$&$&')),
    'packedRefDuplicate refs/heads/old packed-refs:4, packedRefUnsorted refs/heads/old packed-refs:4',
    RESTORES,
  ],
  [
    'a name twice, far apart',
    packed((t, r) => `${t.replace('sorted ', '')}${r.c2} refs/heads/old\n`),
    'packedRefDuplicate refs/heads/old packed-refs:7',
    RESTORES,
  ],
  [
    'a wrong peeled line',
    packed((t, r) => t.replace(`^${r.c1}`, `^${r.c2}`)),
    'packedRefBadPeel refs/tags/v1.0.0 packed-refs:6',
    RESTORES,
  ],
  [
    'a promised peeled line gone',
    packed((t) => t.replace(/\^.*\n/, '')),
    'packedRefBadPeel refs/tags/v1.0.0 packed-refs:5',
    RESTORES,
  ],
  [
    'a peeled line under a commit',
    packed((t, r) => t.replace('light\n', `$&^${r.c1}\n`)),
    'packedRefBadPeel refs/tags/light packed-refs:5',
    RESTORES,
  ],
  ['an empty packed-refs', sh(': >.git/packed-refs; rm .git/logs/refs/heads/old'), 'emptyPackedRefsFile  packed-refs:'],
  [
    'packed-refs as a link',
    sh('cd .git; mv packed-refs real; ln -s real packed-refs'),
    'badRefFiletype  packed-refs:',
    RESTORES,
  ],
  [
    'packed-refs as a FIFO',
    sh('cd .git; rm packed-refs logs/refs/heads/old; mkfifo packed-refs'),
    'badRefFiletype  packed-refs:',
  ],
  [
    'an old ref lock',
    sh('touch -t 202001010000 .git/refs/heads/topic.lock'),
    'staleLock refs/heads/topic refs/heads/topic.lock:',
    RESTORES,
  ],
  ['an old HEAD lock', sh('touch -t 202001010000 .git/HEAD.lock'), 'staleLock HEAD HEAD.lock:', RESTORES],
  ...['config.lock', 'shallow.lock', 'packed-refs.lock', 'packed-refs.new'].map((file) => [
    `an old ${file}`,
    sh(`touch -t 202001010000 .git/${file}`),
    `staleLock  ${file}:`,
    RESTORES,
  ]),
  [
    'a stray reflog line',
    (r) => r.edit('logs/refs/heads/main', (t) => t.replace('\n', '\nmore\n')),
    'badReflogEntry refs/heads/main logs/refs/heads/main:2',
    RESTORES,
  ],
  [
    'a torn reflog',
    (r) => r.edit('logs/refs/heads/topic', (t) => t + r.c2),
    'badReflogEntry refs/heads/topic logs/refs/heads/topic:2',
    RESTORES,
  ],
  [
    'a reflog as a FIFO',
    sh('cd .git/logs/refs/heads; rm topic; mkfifo topic'),
    'badRefFiletype refs/heads/topic logs/refs/heads/topic:',
    RESTORES,
  ],
  [
    'a logged object gone',
    (r) => r.write('logs/refs/heads/topic', entry(ZERO, MISSING) + entry(MISSING, r.c1) + entry(r.c1, r.c2)),
    'reflogMissingObject refs/heads/topic logs/refs/heads/topic:1',
    RESTORES,
  ],
  [
    'a ref removed by hand',
    sh('rm .git/refs/heads/topic'),
    'reflogWithoutRef refs/heads/topic logs/refs/heads/topic:1',
    RESTORES,
  ],
  [
    'an empty log left behind',
    (r) => r.write('logs/refs/heads/gone', ''),
    'reflogWithoutRef refs/heads/gone logs/refs/heads/gone:1',
    RESTORES,
  ],
  ['three spellings', sh('git branch OLD; git branch Old'), 'refCaseCollision refs/heads/Old refs/heads/Old:1'],
  ['a name and a folder', sh('git branch Topic/x'), 'refCaseCollision refs/heads/topic refs/heads/topic:1'],
  [
    'two folders',
    sh('git tag a/1; git tag A/1; git tag A/2; git pack-refs'),
    'refCaseCollision refs/tags/a/1 packed-refs:6',
  ],
  ['two normalizations', sh('git tag \u00e9; git tag e\u0301'), 'refCaseCollision refs/tags/\u00e9 refs/tags/\u00e9:1'],
  ['a tag named like a branch', sh('git tag topic'), 'refNameAmbiguous refs/tags/topic refs/tags/topic:1'],
  ...['HEAD', '-x', 'refs/heads/x', 'ab'.repeat(20)].map((short) => [
    `a branch called ${short}`,
    (r) => r.git('update-ref', `refs/heads/${short}`, r.c1),
    `refNameAmbiguous refs/heads/${short} refs/heads/${short}:1`,
  ]),
  ['a device name', sh('git branch pr/aux'), 'refNameUnportable refs/heads/pr/aux refs/heads/pr/aux:1'],
  [
    'a name that is not UTF-8',
    sh(`git branch "$(printf 'caf\\351')"`),
    'refNameUnportable refs/heads/caf\\xe9 refs/heads/caf\\xe9:1',
  ],
  [
    'a remote branch that Windows cannot store',
    sh(
      `git clone -q --bare . ../remote.git; git -C ../remote.git branch 'a>b'; git remote add origin ../remote.git; git fetch -q`,
    ),
    'refNameUnportable refs/remotes/origin/a>b refs/remotes/origin/a>b:1',
  ],
  [
    "a linked worktree's HEAD",
    sh('git worktree add -q ../wt topic; : >.git/worktrees/wt/HEAD'),
    'badRefContent worktrees/wt/HEAD worktrees/wt/HEAD:1',
    RESTORES,
  ],
  [
    "a linked worktree's own ref",
    (r) =>
      r.sh(
        `git worktree add -q ../wt topic; mkdir -p .git/worktrees/wt/refs/bisect; echo ${MISSING} >.git/worktrees/wt/refs/bisect/bad`,
      ),
    'refMissingObject worktrees/wt/refs/bisect/bad worktrees/wt/refs/bisect/bad:1',
    RESTORES,
  ],
]

const brief = (findings) =>
  findings.map(({ id, ref = '', path, line = '' }) => `${id} ${ref} ${path}:${line}`).join(', ')
const state = (repo) => repo.sh('git symbolic-ref HEAD; git show-ref -d')
const SAMPLE_STATE = state(sampleRepo())

test.each(CASES.map(([name, ...rest]) => [name, rest]))(
  '%s: one finding, and its remedy works when pasted',
  async (_, [damage, expected, restores]) => {
    const repo = sampleRepo()
    damage(repo)
    const findings = await findingsOf(repo)
    expect(brief(findings)).toBe(expected)

    repo.sh(commandIn(findings[0].hint))
    // Of three spellings, two are left, and a link leaves a symref.
    for (const { hint } of /Old|symlinkRef.*, /.test(expected) ? await cliFindings(repo) : []) repo.sh(commandIn(hint))
    expect(brief(await findingsOf(repo))).toBe('')
    if (restores) expect(state(repo)).toBe(SAMPLE_STATE)
  },
)

testWith('git 2.53')("git refs verify gives git's own ids for the same damage", () => {
  // Git cannot start in these, hangs, stops before it finds the fault, or names what it merely could not parse.
  const beyondGit = /HEAD (full|gone|a FIFO)|refs folder|FIFO|link|ORIG_HEAD|packed zero|worktree/
  for (const [name, damage, expected] of CASES.filter(([name]) => !beyondGit.test(name))) {
    const repo = sampleRepo()
    damage(repo)
    const said = repo.tryGit('refs', 'verify').stderr
    const ours = expected
      .split(', ')
      .map((finding) => finding.split(' ')[0])
      .filter((id) => CATALOGUE[id].fromGit)
    expect([name, ours.filter((id) => !said.includes(`: ${id}:`)), said !== '']).toEqual([name, [], ours.length > 0])
  }
})

test('a loop of two symrefs is one finding, and so is a symref to a broken ref', async () => {
  const repo = sampleRepo()
  for (const [name, target] of [
    ['a', 'b'],
    ['b', 'a'],
    ['c', 'topic'],
  ])
    repo.write(`refs/heads/${name}`, `ref: refs/heads/${target}\n`)
  repo.write('refs/heads/topic', '')
  expect(brief(await cliFindings(repo))).toBe(
    'symrefCycle refs/heads/a refs/heads/a:1, badRefContent refs/heads/topic refs/heads/topic:1',
  )
})

test('a ref that moved unlogged is a notice', async () => {
  const repo = sampleRepo()
  repo.write('refs/heads/topic', `${repo.c1}\n`)
  const [finding] = await cliFindings(repo)
  expect(finding).toMatchObject({ id: 'reflogTipMismatch', severity: 'notice', path: 'logs/refs/heads/topic' })
  expect(repo.sh(commandIn(finding.hint))).toMatch(/one\n.*two/)
})

test('objects are checked for the records that can still be read, with their true lines', async () => {
  const repo = sampleRepo()
  repo.edit('packed-refs', (text) => `${text}junk\n${MISSING} refs/heads/a\n`)
  expect(brief(await cliFindings(repo))).toBe(
    'badPackedRefEntry  packed-refs:7, packedRefUnsorted refs/heads/a packed-refs:8, refMissingObject refs/heads/a packed-refs:8',
  )
})

test('all remedies of a badly damaged repository can be pasted in turn, from another folder', () => {
  const repo = sampleRepo().copy(path.join(scratch(), "it's here"))
  const before = state(repo)
  repo.write('HEAD', '')
  repo.write('refs/heads/topic', '')
  repo.edit('packed-refs', (text) => `junk\n${text}more junk\n`)
  const elsewhere = new Repo(scratch())
  for (const { hint } of elsewhere.findings(repo.dir)) elsewhere.sh(commandIn(hint))
  expect(state(repo)).toBe(before)
})

test('a million bad lines give a bounded report that counts the rest', () => {
  const repo = sampleRepo()
  repo.edit('packed-refs', (text) => text + 'junk\n'.repeat(1_000_000))
  const { stdout } = repo.run(process.execPath, ['--max-old-space-size=48', CLI, 'verify', '--format', 'json'])
  const { findings } = JSON.parse(stdout)
  expect(findings).toHaveLength(101)
  expect(findings.at(-1)).toMatchObject({
    omitted: 999_900,
    message: '999,900 more badPackedRefEntry findings were left out.',
  })
})

test('thousands of missing objects are all counted', async () => {
  const repo = sampleRepo()
  repo.edit(
    'packed-refs',
    (text) =>
      text +
      Array.from({ length: 9000 }, (_, i) => `${String(i + 1).padStart(40, '0')} refs/x/${10_000 + i}\n`).join(''),
  )
  expect((await cli(repo, 'verify')).stdout).toMatch(/^refguard: 9,000 errors/)
})

test('a file outside the store is never quoted through a link', async () => {
  const repo = sampleRepo()
  fs.writeFileSync(path.join(repo.dir, 'secret'), 'hunter2')
  repo.sh(
    'ln -s ../../../secret .git/refs/heads/x; ln -s ../../.. .git/refs/heads/y; ln -s ../../secret .git/logs/X_HEAD',
  )
  const findings = await cliFindings(repo)
  expect(ids(findings)).toEqual(['badRefFiletype', 'badReferentName', 'symlinkRef'])
  expect(JSON.stringify(findings)).not.toContain('hunter2')
})
