import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from '@jest/globals'
import { repairOf, undoOf, withFullDisk } from '../support/in-process.js'
import { killedAtEachStep } from '../support/killed.js'
import { testWith } from '../support/needs.js'
import { CLI, NOBODY, ROOT, ids, publicCli, sampleRepo } from '../support/repo.js'
import { runAction } from '../support/runner.js'
import { guarded, journalOf } from '../support/server.js'

const TOPIC = 'refs/heads/topic'

function damaged() {
  const repo = sampleRepo()
  const sound = repo.files()
  repo.write(TOPIC, '')
  repo.edit(`logs/${TOPIC}`, (log) => `junk\n${log}`)
  repo.edit('packed-refs', (text) => text.replaceAll('\n', '\r\n'))
  return { repo, sound, broken: repo.files() }
}

test('the command plans without writing, applies, finds nothing more to do, and undoes', () => {
  const { repo, sound, broken } = damaged()
  const plan = repo.refguard('repair')
  expect(plan.status).toBe(1)
  expect(plan.stdout).toContain('refguard: a plan of 2 steps; nothing was changed\n')
  expect(plan.stdout).toMatch(
    new RegExp(`${TOPIC} {2}badRefContent\n.*\n +Value: ${repo.c2.slice(0, 12)}\\. Evidence: its reflog`),
  )
  expect([repo.files(), fs.existsSync(repo.path('refguard'))]).toEqual([broken, false])

  const applied = repo.refguard('repair', '--apply', '--format', 'json')
  const { ok, steps, backup } = JSON.parse(applied.stdout)
  expect([applied.status, ok, repo.files()]).toEqual([0, true, sound])
  expect(steps[1]).toMatchObject({
    ref: TOPIC,
    state: 'done',
    values: [{ ref: TOPIC, value: repo.c2, mayBeOlder: false }],
  })
  expect(repo.refguard('repair', '--apply')).toMatchObject({ status: 0, stdout: 'refguard: nothing to repair\n' })

  expect(repo.refguard('repair', '--undo', backup).stdout).toContain('put back 3 files')
  expect(repo.files()).toEqual(broken)
  expect(repo.refguard('repair', '--undo')).toMatchObject({
    status: 2,
    stderr: 'refguard: there is no repair to undo\n',
  })
})

test('a live lock is respected, and the other steps are made', async () => {
  const { repo, sound, broken } = damaged()
  repo.write(`${TOPIC}.lock`, 'held')
  const { steps, findings } = await repairOf(repo)
  expect(steps).toMatchObject([
    { state: 'done' },
    { state: 'failed', error: expect.stringContaining('topic.lock is held') },
  ])
  expect(ids(findings)).toContain('badRefContent')
  expect(repo.files()).toEqual({ ...broken, 'packed-refs': sound['packed-refs'], [`${TOPIC}.lock`]: 'held' })
})

test('a file that is written between the plan and its step is left as it is', async () => {
  const repo = sampleRepo()
  for (const name of ['main', 'topic']) repo.write(`refs/heads/${name}`, '')
  repo.hook('reference-transaction', `[ "$1" != committed ] || echo ${repo.c3} >.git/${TOPIC}`)
  const { steps } = await repairOf(repo)
  expect([steps.map((step) => step.ref), repo.oid('topic')]).toEqual([['refs/heads/main'], repo.c3])
})

test("another's hook can refuse a step; refguard's own lets it through, and it is journalled once", async () => {
  const { server, client } = guarded({ policy: 'rules: [{ refs: ["~ALL"], deny: [create, update] }]' })
  server.write('refs/heads/main', '')
  const vetoed = server.copy()
  vetoed.hook('reference-transaction', 'exit 1')
  expect((await repairOf(vetoed)).steps).toMatchObject([
    { state: 'failed', error: expect.stringContaining('hook refused') },
  ])
  expect(vetoed.read('refs/heads/main')).toBe('')

  await repairOf(server)
  expect(journalOf(server)).toMatchObject([
    { ref: 'refs/heads/main', new: client.c3, how: 'repair', override: 'refguard repair' },
  ])
  await undoOf(server)
  // The value that was taken back has not become better evidence by that.
  expect((await repairOf(server, { apply: false })).steps[0].values).toMatchObject([
    { evidence: 'packed-refs', mayBeOlder: true },
  ])
})

test('undo refuses as a whole once a file has changed, and goes back one repair at a time', async () => {
  const { repo, broken } = damaged()
  await repairOf(repo)
  repo.write('refs/.DS_Store', 'litter')
  await repairOf(repo)
  const newer = repo.copy()
  await undoOf(repo)
  await undoOf(repo)
  expect(repo.files()).toEqual({ ...broken, 'refs/.DS_Store': 'litter' })

  await undoOf(newer)
  newer.git('branch', '-f', 'topic', 'main')
  const before = newer.files()
  await expect(undoOf(newer)).rejects.toMatchObject({ code: 'changed', message: expect.stringContaining(TOPIC) })
  expect(newer.files()).toEqual(before)
})

test.each([
  ['a damaged copy', 'for file in [0-9a-f]*; do echo x >>$file; done', 'missing or damaged'],
  ['a later format', `sed -i.old 's/"v":1/"v":2/' manifest.jsonl`, 'later version'],
  ['a path that leads outside', `sed -i.old 's,"path":"packed,"path":"../packed,' manifest.jsonl`, 'is damaged'],
])('a backup with %s is not used', async (_, damage, words) => {
  const { repo, sound } = damaged()
  repo.sh(`cd '${(await repairOf(repo)).backup.folder}'; ${damage}`)
  await expect(undoOf(repo)).rejects.toThrow(words)
  expect(repo.files()).toEqual(sound)
})

test('a backup in format 1 can be undone', async () => {
  const repo = sampleRepo()
  fs.cpSync(path.join(ROOT, '__tests__/fixtures/backup-1'), repo.path('refguard/repairs'), { recursive: true })
  repo.write('refs/heads/alias', 'ref: refs/heads/main\n')
  await undoOf(repo)
  expect(repo.files()).toMatchObject({ 'refs/heads/alias': '-> main', 'refs/heads/topic 2': 'litter\n' })
})

test('killed at any step, each file is old or new; and a second repair finishes the job', async () => {
  const { repo: original, sound, broken } = damaged()
  let kills = 0
  for (const repo of killedAtEachStep(original, [CLI, 'repair', '--apply'], /\.git\/(?!refguard\/repairs\/.*\.tmp$)/)) {
    kills++
    for (const [name, content] of Object.entries(repo.files())) {
      if (!name.endsWith('.lock')) expect([sound[name], broken[name]]).toContain(content)
    }
    // Only a lock that its holder did not live to sign has to grow old.
    repo.sh('find .git -name "*.lock" -empty -exec touch -t 202001010000 {} +')
    await repairOf(repo)
    expect(repo.files()).toEqual(sound)
  }
  expect(kills).toBeGreaterThan(12)
})

test('a disk that fills at any write gives a clear error, and what was done can be undone', async () => {
  for (let nth = 1; ; nth++) {
    const { repo, broken } = damaged()
    const { result, filled } = await withFullDisk(nth, repo.path('refguard/repairs/'), () => repairOf(repo))
    if (!filled) return expect(nth).toBeGreaterThan(6)
    expect(result.steps.at(-1)).toMatchObject({
      state: 'failed',
      error: expect.stringContaining('no space left on device'),
    })
    if (result.backup) await undoOf(repo)
    expect(repo.files()).toEqual(broken)
  }
})

testWith('root')("root's repair leaves every file with the owner, shared as the repository asks", () => {
  const { repo } = damaged()
  repo.sh(`git config core.sharedRepository group; chown -R ${NOBODY.uid}:${NOBODY.gid} .`)
  expect(repo.refguard('repair', '--apply').status).toBe(0)
  expect(repo.sh(`find . ! -user ${NOBODY.uid}; find .git/refguard .git/packed-refs .git/${TOPIC} ! -perm -g+w`)).toBe(
    '',
  )
})

testWith('root')('a read-only folder gives a clear error, and nothing in it is lost', () => {
  const { repo, broken } = damaged()
  repo.sh(`chown -R ${NOBODY.uid} .; chmod a-w .git/logs/refs/heads`)
  const { status, stdout } = repo.run(process.execPath, [publicCli(), 'repair', '--apply'], NOBODY)
  expect([status, stdout]).toEqual([
    2,
    expect.stringMatching(/NOT DONE: cannot replace .*logs\/refs\/heads\/topic: permission denied/),
  ])
  expect(repo.read(`logs/${TOPIC}`)).toBe(broken[`logs/${TOPIC}`])
})

test("the Action heals a workspace, also of a cancelled job's lock, and lists what it did", async () => {
  const { repo, sound } = damaged()
  repo.write('HEAD', Buffer.alloc(21))
  repo.write('shallow.lock', '')
  repo.age('shallow.lock', 0.1)
  const { status, stdout, summary } = await runAction(repo.dir, { inputs: { repair: 'true', 'check-name': '' } })
  expect([status, repo.files()]).toEqual([0, sound])
  expect(stdout).toMatch(
    /Repaired shallow.lock.*\nRepaired packed-refs.*\nRepaired HEAD.*\nRepaired refs\/heads\/topic.*Evidence/,
  )
  expect(summary).toContain('Repaired HEAD')
  expect(await runAction(repo.dir, { inputs: { repair: 'true', path: 'not-yet', 'check-name': '' } })).toMatchObject({
    status: 0,
  })
})
