import fs from 'node:fs'
import { expect, test } from '@jest/globals'
import { repairOf, undoOf } from '../support/in-process.js'
import { MISSING, ZERO, ids, sampleRepo } from '../support/repo.js'

const TOPIC = 'refs/heads/topic'
const packed = (change) => (r) => r.edit('packed-refs', (text) => change(text, r))
const sh = (script) => (r) => r.sh(`cd .git; ${script}`)
const write = (name, content) => (r) => r.write(name, typeof content === 'function' ? content(r) : content)
const all =
  (...damages) =>
  (r) =>
    damages.forEach((damage) => damage(r))
const entry = (from, to, time = 1_700_000_000) => `${from} ${to} C <c@example.com> ${time} +0000\tupdate\n`
const journal = (ref, old, value, time) => (r) =>
  r.write(
    'refguard/journal.jsonl',
    `${JSON.stringify({ v: 1, time: new Date(time * 1000), user: 'ada', ref, how: 'push', outcome: 'committed', old: r[old], new: r[value] })}\n`,
  )
const NO_TAGS = 'git tag -d light v1.0.0; git prune'
const noLog = sh(`rm logs/${TOPIC}`)
const state = (repo) => repo.sh('git symbolic-ref -q HEAD || git rev-parse HEAD; git show-ref -d')
const SAMPLE_STATE = state(sampleRepo())

/** What breaks; what the first step must say; and how the scene is set first. Every ref comes back as it was. */
const MENDED = [
  ['an empty ref', write(TOPIC, ''), /its reflog/],
  [
    'a ref after a byte-order mark',
    all(
      noLog,
      write(TOPIC, (r) => `\ufeff${r.c2}\r\n`),
    ),
    /left in the file/,
  ],
  [
    'a ref in UTF-16',
    all(
      noLog,
      write(TOPIC, (r) => Buffer.from(`\ufeff${r.c2}\r\n`, 'utf16le')),
    ),
    /left in the file/,
  ],
  [
    'half a ref, whose log is behind',
    all(
      write(`logs/${TOPIC}`, (r) => entry(ZERO, r.c1)),
      write(TOPIC, (r) => r.c2.slice(0, 20)),
    ),
    /log the value.*left in the file/,
  ],
  [
    'an untidy ref and HEAD',
    all(
      write(TOPIC, (r) => `${r.c2} x`),
      write('HEAD', 'ref: refs/heads/main\r\n'),
    ),
    /usual form/,
  ],
  [
    'the zero id, with a journal and no log',
    all(noLog, journal(TOPIC, 'c1', 'c2', 1), write(TOPIC, `${ZERO}\n`)),
    /journal.*push by ada/,
  ],
  [
    'a journal that is newer than the log',
    all(
      write(`logs/${TOPIC}`, (r) => entry(ZERO, r.c1)),
      journal(TOPIC, 'c3', 'c2', 1_700_000_001),
      write(TOPIC, ''),
    ),
    /journal/,
  ],
  ['a journal that is older than the log', all(journal(TOPIC, 'c2', 'c1', 1), write(TOPIC, '')), /its reflog/],
  [
    'a journal that goes on from the log within a second',
    all(
      write(`logs/${TOPIC}`, (r) => entry(ZERO, r.c1)),
      journal(TOPIC, 'c1', 'c2', 1_700_000_000),
      write(TOPIC, ''),
    ),
    /journal/,
  ],
  ['the current branch and its log', sh(': >refs/heads/main; rm logs/refs/heads/main'), /HEAD's reflog/],
  ['a ref with only a packed value', write('refs/tags/light', ''), /packed-refs","mayBeOlder":true/],
  [
    'a ref whose newest object is gone',
    all(write(TOPIC, `${MISSING}\n`), (r) => r.edit(`logs/${TOPIC}`, (log) => log + entry(r.c2, MISSING))),
    /"mayBeOlder":true/,
  ],
  [
    'a packed ref to a missing object',
    packed((t, r) => t.replace(`${r.c1} refs/heads/old`, `${MISSING} refs/heads/old`)),
    /its reflog/,
  ],
  ['a branch at a tag object', write(TOPIC, (r) => `${r.oid('v1.0.0')}\n`), /its reflog/],
  ['HEAD, gone', sh('rm HEAD'), /same entry/],
  ['HEAD, cut short', write('HEAD', 'ref: refs/heads/ma'), /ref:refs\/heads\/main/],
  [
    'HEAD, on one of two branches at one commit',
    write('HEAD', ''),
    /moving from main to twin/,
    'git checkout -q -b twin',
  ],
  [
    'HEAD, detached',
    write('HEAD', ''),
    /its reflog/,
    'git checkout -q --detach main; git commit -q --allow-empty -m four',
  ],
  ["a worktree's HEAD", write('worktrees/second/HEAD', ''), /ref:refs\/heads\/second/, 'git worktree add -q ../second'],
  ['HEAD as a symlink', sh('ln -sf refs/heads/main HEAD'), /usual form/],
  ['an empty ORIG_HEAD', write('ORIG_HEAD', ''), /last merge/],
  ['the refs folder', sh('rm -r refs'), /Make the folder/, 'git pack-refs --all'],
  [
    'litter',
    sh(
      `echo x >refs/tags/desktop.ini; echo x >logs/refs/Thumbs.db; mkdir 'refs/heads/a 2'; cp refs/heads/topic 'refs/heads/a 2/b'`,
    ),
    /it is not a ref/,
  ],
  ["a remote's dangling HEAD", write('refs/remotes/o/HEAD', 'ref: refs/remotes/o/gone\n'), /set-head o/],
  [
    'stale locks in the way of the rest',
    all(
      sh('touch -t 202001010000 refs/heads/topic.lock packed-refs.lock packed-refs.new'),
      write(TOPIC, ''),
      packed((t) => t.slice(1)),
    ),
    /lock/,
  ],
  [
    'packed-refs in every small way',
    packed(
      (t, r) =>
        `\xef\xbb\xbf${t
          .replace(/(.*old\n)([^]*)/, '$2$1$1')
          .replace(`^${r.c1}`, `^${r.c2}`)
          .replaceAll('\n', '\r\n')}`,
    ),
    /every record/,
  ],
  [
    'packed-refs in UTF-16',
    write('packed-refs', (r) => Buffer.from(`\ufeff${r.read('packed-refs')}`, 'utf16le')),
    /left in the file/,
  ],
  ['packed-refs as a symlink', sh('mv packed-refs real; ln -s real packed-refs'), /every record/],
  ['two packed records run together', packed((t) => t.replace('old\n', 'old')), /left in the file/],
  ['a packed id with a wrong digit', packed((t) => t.replace(/\w( refs\/tags\/light)/, 'z$1')), /left in the file/],
  [
    'a hole in packed-refs',
    packed((t) => t.replace(/.*old\n/, (line) => '\0'.repeat(line.length))),
    /refs\/heads\/old.*its reflog/,
  ],
  [
    'a hole from one id to the next name',
    packed((t) => t.replace(/ refs\/heads\/main\n\w+/, (part) => '\0'.repeat(part.length))),
    /refs\/heads\/old.*its reflog/,
    'git branch -f old topic; git pack-refs --all; git commit -q --allow-empty -m four',
  ],
  ['a wrong byte in a packed name', packed((t) => t.replace('heads/old', 'heads/o\rd')), /heads\/o.*x0dd.*its reflog/],
  ['packed-refs cut in its header', packed((t) => t.slice(0, 32)), /may have been lost/, NO_TAGS],
  [
    'a log that is behind the packed value',
    all(
      write(`logs/${TOPIC}`, (r) => entry(ZERO, r.c1)),
      write(TOPIC, ''),
    ),
    /packed-refs, which is ahead/,
    'git pack-refs --all',
  ],
  [
    'a branch that is named like litter',
    sh('echo junk >>logs/refs/heads/a.tmp; : >refs/heads/a.tmp'),
    /its reflog/,
    'git branch a.tmp',
  ],
  ['packed-refs cut in a name', packed((t) => t.replace(/ld\n$/, '')), /may have been lost/, NO_TAGS],
  [
    'a packed name with two values, of which its log knows one',
    packed((t, r) => t.replace(/.*old\n/, `${r.c2} refs/heads/old\n$&`)),
    /its reflog/,
  ],
]

test.each(MENDED.map(([name, ...rest]) => [name, rest]))(
  '%s: planned, mended, and undone to the byte',
  async (_, [damage, says, scene]) => {
    const repo = sampleRepo()
    if (scene) repo.sh(scene)
    const sound = scene ? state(repo) : SAMPLE_STATE
    damage(repo)
    const damaged = repo.files()
    const { steps, findings } = await repairOf(repo)
    expect(JSON.stringify(steps[0])).toMatch(says)
    expect([steps.filter((step) => step.state !== 'done'), findings]).toEqual([[], []])
    expect(state(repo)).toBe(sound)
    await undoOf(repo)
    expect(repo.files()).toEqual(damaged)
  },
)

test.each([
  ['no evidence', write('refs/heads/x', ''), /Nothing in the repository shows/],
  [
    'two values in the file',
    write(TOPIC, (r) => `<<<<<<<\n${r.c1}\n=======\n${r.c3}\n>>>>>>>\n`),
    /left in the file, it is \w{40} or \w{40}/,
  ],
  [
    'a log and a journal that differ within a second',
    all(
      write(`logs/${TOPIC}`, (r) => entry(ZERO, r.c2)),
      journal(TOPIC, 'c3', 'c1', 1_700_000_000),
      write(TOPIC, ''),
    ),
    /reflog.* and the journal/,
  ],
  [
    'evidence only of a missing object',
    all(write(`logs/${TOPIC}`, entry(ZERO, MISSING)), write(TOPIC, `${MISSING}\n`)),
    /Nothing in the repository shows/,
  ],
  [
    'a symref, of which the log knows only ids',
    write(TOPIC, 'ref: refs/heads/a..b\n'),
    /Nothing in the repository shows/,
  ],
  ['HEAD without a log', sh(': >HEAD; rm logs/HEAD'), /choose its value by hand/],
  [
    'a packed name with two values',
    packed((t, r) => `${t}${r.c2} refs/tags/light\n`),
    /refs\/tags\/light is right.*lines 4 and 7/,
  ],
  [
    'a packed-refs with nothing left',
    all(
      sh(`rm logs/refs/heads/old; ${NO_TAGS}`),
      packed((t) => '\0'.repeat(t.length)),
    ),
    /No ref can be saved/,
  ],
  [
    'borrowed objects that are away',
    all(write('objects/info/alternates', '/not/mounted\n'), write(TOPIC, `${MISSING}\n`)),
    /\/not\/mounted is not there/,
  ],
  ['a FIFO', sh('rm refs/heads/topic; mkfifo refs/heads/topic'), /Try: mv/],
])('%s: nothing changes, and a person is told', async (_, damage, says) => {
  const repo = sampleRepo()
  damage(repo)
  const damaged = repo.files()
  const { steps, left, backup } = await repairOf(repo)
  expect([steps, backup, repo.files()]).toEqual([[], undefined, damaged])
  expect(left[0]).toMatchObject({ severity: 'error', hint: expect.stringMatching(says) })
})

test.each([
  ['a copy', (r, oid) => r.write('refs/heads/topic (conflicted copy)', `${oid}\n`)],
  ['an invalid packed name', (r, oid) => r.edit('packed-refs', (text) => `${text}${oid} refs/tags/w..x\n`)],
])('a commit that only %s reaches is kept, and outlives gc', async (_, hide) => {
  const repo = sampleRepo()
  const oid = repo.git('commit-tree', '-m', 'only here', 'HEAD^{tree}')
  hide(repo, oid)
  const { steps } = await repairOf(repo)
  expect(steps[0].values).toMatchObject([{ value: oid, evidence: expect.stringContaining('no ref reaches it') }])
  repo.git('gc', '-q', '--prune=now')
  expect(repo.git('log', '--format=%s', '--glob=refs/rescued')).toBe('only here')
})

test('after a crash that emptied the newest commit, the plan is all that is done, and names the object', async () => {
  const repo = sampleRepo()
  const object = `objects/${repo.c3.slice(0, 2)}/${repo.c3.slice(2)}`
  repo.sh(`rm -f .git/${object}; : >.git/${object}`)
  const [planned, done] = [await repairOf(repo, { apply: false }), await repairOf(repo)]
  expect(done.steps).toEqual(planned.steps.map((step) => ({ ...step, state: 'done' })))
  expect([repo.oid('main'), done.findings, done.steps[0].action]).toEqual([
    repo.c2,
    [],
    expect.stringContaining(`Nothing here has the content of ${repo.c3.slice(0, 12)}`),
  ])
})

test('a ref that cannot be saved from packed-refs is named', async () => {
  const repo = sampleRepo()
  repo.edit('packed-refs', (text) => text.replace(`${repo.c1} refs/tags/light`, '??? refs/tags/light'))
  expect((await repairOf(repo)).steps[0].action).toContain('Nothing shows the value of refs/tags/light')
})

test('a reflog loses its junk and its missing objects, and no entry that can be read', async () => {
  const repo = sampleRepo()
  const [first, third, last] = [entry(ZERO, repo.c1), entry(repo.c1, repo.c3), entry(repo.c3, repo.c2)]
  repo.write(
    `logs/${TOPIC}`,
    `\0\0\0${first}junk\n${entry(repo.c1, MISSING)}${entry(MISSING, repo.c3)}${repo.c3} ab${last.slice(0, -1)}`,
  )
  await repairOf(repo)
  expect(repo.read(`logs/${TOPIC}`)).toBe(first + third + last)
})

test('an emptied stash comes back with each stash once', async () => {
  const repo = sampleRepo()
  repo.sh('for name in a b; do echo $name >f; git stash -qum $name; done')
  const before = repo.files()
  repo.write('refs/stash', '')
  await repairOf(repo)
  expect(repo.files()).toEqual(before)
})

test.each([
  ['as it was', ''],
  ['after new commits', 'git commit -q --allow-empty -m four'],
])('the log of a refused rename is reported, and put back %s', async (_, since) => {
  const repo = sampleRepo()
  const log = repo.read('logs/refs/heads/main')
  repo.hook('reference-transaction', 'cat >/dev/null; [ "$1" != prepared ]')
  expect(repo.tryGit('branch', '-m', 'main', 'trunk').status).not.toBe(0)
  fs.rmSync(repo.path('hooks'), { recursive: true })
  repo.sh(since)
  const later = since && repo.read('logs/refs/heads/main')
  expect((await repairOf(repo, { apply: false })).findings).toMatchObject([
    { id: 'reflogWithoutRef', path: 'logs/refs/.tmp-renamed-log' },
  ])
  expect([ids((await repairOf(repo)).findings), repo.read('logs/refs/heads/main')]).toEqual([[], log + later])
})

test('a stranded log that two branches fit is left to a person', async () => {
  const repo = sampleRepo()
  repo.sh(
    'git -c core.logAllRefUpdates=false branch twin; mv .git/logs/refs/heads/main .git/logs/refs/.tmp-renamed-log',
  )
  expect((await repairOf(repo)).left[0].hint).toContain('refs/heads/main or of refs/heads/twin')
})

test('what git config ignores is not touched', async () => {
  const repo = sampleRepo()
  repo.sh('git config fsck.badRefName ignore; echo x >.git/refs/.keep')
  expect((await repairOf(repo)).steps).toEqual([])
})
