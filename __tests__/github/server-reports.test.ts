import { generateKeyPairSync } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect, test } from '@jest/globals'
import { Spool } from '../../src/github/spool.js'
import { StateDir } from '../../src/repo/state-dir.js'
import { cli, cliFindings } from '../support/cli.js'
import { FakeChecks, withApi } from '../support/github.js'
import { CLI, ids, sampleRepo, scratch, start } from '../support/repo.js'
import { guarded } from '../support/server.js'

function mirrored(api, auth = 'tokenFile = token') {
  const sides = guarded()
  sides.server.write('token', 'ghs_installation\n')
  sides.server.edit('config', (text) => `${text}[refguard "github"]\nrepository = o/r\napiUrl = ${api}\n${auth}\n`)
  const spool = () => fs.readdirSync(sides.server.path('refguard/spool'))
  const push = (...args) => start('git', ['push', 'origin', ...args], { cwd: sides.client.dir })
  return { ...sides, push, spool, drained: () => until(() => spool().length === 0) }
}

async function until(condition) {
  for (let tries = 0; tries < 1200 && !condition(); tries++) await sleep(50)
  expect(condition()).toBe(true)
}

const brief = ({ head_sha, conclusion, annotations }) => [
  head_sha,
  conclusion,
  ...annotations.map(({ title }) => title),
]

test('as a GitHub App: an accepted push shows on its commit, a refused one on the last good commit', async () => {
  const checks = new FakeChecks()
  const handle = (method, url, ...rest) =>
    url.endsWith('/installation')
      ? [200, { id: 7 }]
      : url.endsWith('/7/access_tokens')
        ? [201, { token: 'ghs_app' }]
        : checks.handle(method, url, ...rest)
  await withApi(handle, async (api) => {
    const { server, client, push, drained } = mirrored(api, 'appId = 42\nprivateKeyFile = app.pem')
    server.write(
      'app.pem',
      generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey.export({ type: 'pkcs1', format: 'pem' }),
    )
    server.write(
      'refguard.yml',
      'severity: { refNameUnportable: warning }\nrules: { refs: refs/heads/topic, deny: delete }',
    )
    client.git('tag', '-a', '-m', 'annotated', 'aux', 'old')
    await push('aux')
    await push(':topic', 'old:refs/heads/Main', 'old:refs/heads/fine')
    await drained()
    expect(checks.runs.map(brief).sort((a, b) => a[2].localeCompare(b[2]))).toEqual([
      [client.c2, 'failure', 'deleteDenied: refs/heads/topic'],
      [client.c3, 'failure', 'refCaseCollision: refs/heads/Main'],
      [client.c1, 'success', 'refNameUnportable: refs/tags/aux'],
    ])
    expect(
      new Set([...checks.runs.map(({ name }) => name), ...checks.requests.map(({ authorization }) => authorization)]),
    ).toEqual(new Set(['refguard (server)', 'token ghs_app']))
  })
})

test('the pusher does not wait for GitHub, and a report waits for its commit to get there', async () => {
  const checks = Object.assign(new FakeChecks(), { knows: () => false })
  let answer
  const silence = new Promise((resolve) => (answer = resolve))
  await withApi(
    async (...request) => (await silence, checks.handle(...request)),
    async (api) => {
      const { client, push, drained } = mirrored(api)
      expect((await push('main:topic')).status).toBe(0)
      answer()
      await until(() => checks.requests.length > 0)
      checks.knows = () => true
      await drained()
      expect(checks.runs.map(brief)).toEqual([[client.c3, 'success']])
    },
  )
})

test('GitHub refusing refuses no push, and report --queued sends what is left', async () => {
  const checks = new FakeChecks()
  let down = true
  await withApi(
    (...request) => (down ? [401, { message: 'Bad credentials' }] : checks.handle(...request)),
    async (api) => {
      const { server, push, drained } = mirrored(api)
      const sendQueued = () => start(process.execPath, [CLI, 'report', '--queued'], { cwd: server.dir })
      expect(await push('main:topic')).toMatchObject({ status: 0, stderr: expect.not.stringContaining('remote:') })
      expect(await sendQueued()).toMatchObject({
        status: 2,
        stderr: expect.stringContaining('1 report waits: Bad credentials'),
      })
      down = false
      expect((await sendQueued()).status).toBe(0)
      await drained()
      expect(checks.runs).toHaveLength(1)
    },
  )
})

test('settings that are wrong only warn', () => {
  const { server, push } = guarded()
  server.git('config', 'refguard.github.repository', 'o/r')
  expect(push('main:topic')).toMatchObject({ status: 0, stderr: expect.stringContaining('tokenFile, must be set') })
})

test('the spool keeps the newest 500 reports, for a week', () => {
  const dir = scratch()
  const spool = new Spool(new StateDir(dir))
  spool.add(Array.from({ length: 510 }, (_, i) => ({ headSha: `${i}`, findings: [], checked: [], ok: true })))
  fs.writeFileSync(path.join(dir, `refguard/spool/${Date.now() - 8 * 86_400_000}-1.json`), '{}')
  expect([spool.names().length, spool.read(spool.names()[0]).headSha]).toEqual([500, '10'])
})

test('report merges saved reports, renders them again, and publishes them', async () => {
  const [a, b] = [sampleRepo(), sampleRepo()]
  a.git('branch', 'OLD')
  b.write('refs/heads/topic', '')
  fs.writeFileSync(`${a.dir}/a.json`, (await cli(a, 'verify', '--format', 'json')).stdout)
  // As PowerShell's ">" saves it.
  fs.writeFileSync(`${a.dir}/b.json`, `\ufeff${(await cli(b, 'verify', '--format', 'json')).stdout}`, 'utf16le')
  const merged = await cli(a, 'report', 'a.json', 'b.json', 'a.json', '--format', 'json')
  expect([merged.status, JSON.parse(merged.stdout).findings]).toEqual([
    1,
    [...(await cliFindings(b)), ...(await cliFindings(a))],
  ])
  expect(ids(JSON.parse(merged.stdout).findings)).toEqual(['badRefContent', 'refCaseCollision'])

  const checks = new FakeChecks()
  const { status } = await withApi(checks.handle, (GITHUB_API_URL) =>
    start(process.execPath, [CLI, 'report', 'a.json', '--publish', a.c3], {
      cwd: a.dir,
      env: { GITHUB_API_URL, GITHUB_TOKEN: 't', GITHUB_REPOSITORY: 'o/r' },
    }),
  )
  expect([status, checks.runs.map(brief)]).toEqual([0, [[a.c3, 'success', 'refCaseCollision: refs/heads/old']]])

  for (const [content, why] of [
    ['{', 'JSON'],
    ['{"version":2,"findings":[]}', 'version is 2'],
    ['{"version":1,"findings":[null]}', 'finding 1 is malformed'],
  ]) {
    fs.writeFileSync(`${a.dir}/bad.json`, content)
    expect(await cli(a, 'report', 'bad.json')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(new RegExp(`bad.json.*${why}`)),
    })
  }
})
