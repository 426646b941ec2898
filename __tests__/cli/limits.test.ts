// Each limit in docs/performance.md, well past it, in a process that has little memory and little time.
import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from '@jest/globals'
import { cli } from '../support/cli.js'
import { hub } from '../support/hub.js'
import { CLI, Repo, ZERO, ids, sampleRepo, scratch } from '../support/repo.js'

const capped = (repo, args, { megabytes = 48, ...options } = {}) =>
  repo.run(process.execPath, [`--max-old-space-size=${megabytes}`, CLI, ...args], { timeout: 20_000, ...options })
const HUGE = 200 << 20
/** The rest is a hole, which takes no room on the disk. */
const padded = (file) => (repo) => fs.truncateSync(repo.path(file), HUGE)

test.each([
  ['a line of packed-refs', padded('packed-refs'), 'packedRefEntryNotTerminated', /no newline/],
  [
    'a loose ref',
    (r) => (r.write('refs/heads/x', 'ref: refs/heads/'.padEnd(9000, 'x')), padded('refs/heads/x')(r)),
    'badRefContent',
    /not an object id/,
  ],
  [
    'a line of a reflog',
    (r) => r.edit('logs/refs/heads/topic', (log) => `${log.trimEnd().padEnd(5e6, 'x')}\n`),
    'checkSkipped',
    /256 KiB/,
  ],
  [
    'the depth of folders',
    (r) => fs.mkdirSync(r.path(`refs/heads${'/a'.repeat(600)}`), { recursive: true }),
    'fileUnreadable',
    /512 folders deep/,
  ],
  [
    'the size of a policy',
    (r) => (r.write('refguard.yml', ''), padded('refguard.yml')(r)),
    'badPolicy',
    /larger than 1 MiB/,
  ],
  ['the depth of a policy', (r) => r.write('refguard.yml', '['.repeat(20_000)), 'badPolicy', /cannot be parsed/],
  [
    'YAML aliases',
    (r) =>
      r.write(
        'refguard.yml',
        Array.from({ length: 30 }, (_, i) => `k${i + 1}: &a${i + 1} [${`*a${i},`.repeat(9)}]\n`).reduce(
          (text, line) => text + line,
          'k: &a0 x\n',
        ),
      ),
    'badPolicy',
    /more than 100 aliases/,
  ],
])('past the limit on %s comes a finding', (_, exceed, id, message) => {
  const repo = sampleRepo()
  exceed(repo)
  const { findings } = JSON.parse(capped(repo, ['verify', '--format', 'json']).stdout)
  expect([ids(findings), findings[0].message]).toEqual([[id], expect.stringMatching(message)])
})

test('past the limit on the updates in a push comes a refusal', () => {
  const repo = sampleRepo()
  const input = `${ZERO} ${repo.c1} refs/heads/x\n`.repeat(500_010)
  expect(capped(repo, ['hook', 'pre-receive'], { input, megabytes: 128 })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^refguard: push refused: it has more than 500,000 updates/),
  })
})

test('past 128 MiB of updates comes a refusal, however few they are', () => {
  const repo = sampleRepo()
  const file = path.join(scratch(), 'input')
  fs.writeFileSync(file, `${ZERO} ${repo.c1} refs/heads/x\n`)
  fs.truncateSync(file, (128 << 20) + 1)
  const input = fs.openSync(file, 'r')
  const result = capped(repo, ['hook', 'pre-receive'], { stdio: [input, 'pipe', 'pipe'] })
  fs.closeSync(input)
  expect(result).toMatchObject({ status: 1, stderr: expect.stringMatching(/^refguard: push refused: .* 128 MiB/) })
})

test('--recursive searches 64 folders deep, and says what it left out', async () => {
  const search = (depth) => {
    const top = new Repo(scratch())
    const bare = sampleRepo().gitDir
    new Repo(bare, bare).copy(path.join(top.dir, 'a/'.repeat(depth - 1), 'r.git'))
    return cli(top, 'verify', '--recursive')
  }
  expect(await search(64)).toMatchObject({ status: 0, stdout: expect.stringContaining('in 1 repository') })
  expect(await search(65)).toMatchObject({
    status: 2,
    stdout: expect.stringMatching(/checkSkipped[^]*more than 64 folders deep/),
  })
})

test('past 64 MiB of pins comes a finding, in the working tree and on the default branch', async () => {
  const { client, push, commitFiles } = hub()
  push(commitFiles({ '.github/refguard-pins.json': Buffer.alloc((64 << 20) + 1) }), 'refs/heads/main')
  const { status, stdout } = await cli(client, 'release', 'pin', '--format', 'json')
  expect([status, JSON.parse(stdout).findings.map(({ id, message }) => `${id} ${message}`)]).toEqual([
    1,
    ['On the default branch', 'In the working tree'].map(
      (where) => `badPins ${where}: The file cannot be read: it is larger than 64 MiB.`,
    ),
  ])
})

test('no stack trace reaches a user, even where the current folder is gone', () => {
  const { status, stderr } = sampleRepo().run('sh', ['-c', 'mkdir gone; cd gone; rmdir ../gone; refguard verify'])
  expect([status, stderr.replace(/^(?!refguard).*getcwd.*\n/gm, '')]).toEqual([
    2,
    expect.stringMatching(/^refguard: [^\n]+\n$/),
  ])
})
