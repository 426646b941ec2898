import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from '@jest/globals'
import YAML from 'yaml'
import { cli } from '../support/cli.js'
import { hub } from '../support/hub.js'
import { CLI, ROOT, commandIn, ids, scratch, start } from '../support/repo.js'
import { runAction } from '../support/runner.js'

const PINS = '.github/refguard-pins.json'

async function release(repo, ...args) {
  const { status, stdout, stderr } = await cli(repo, 'release', ...args, '--format', 'json')
  if (!stdout) throw new Error(stderr)
  const report = JSON.parse(stdout)
  return { ...report, status, ids: ids(report.findings) }
}
const tagsOn = (server) => server.git('for-each-ref', '--format=%(refname:short) %(objectname)', 'refs/tags/v*')

test('a full clone, a shallow one, and one that flattened the tag get one verdict', async () => {
  const { client, push, commitFiles, checkout } = hub()
  commitFiles({ '.github/refguard.yml': 'rules: { refs: refs/tags/v*, require: annotated }' })
  // The tag is further back than the first fetch goes.
  const commit = 'commit refs/heads/main\ncommitter C <c@example.com> 1700000000 +0000\ndata 0\n'
  client.run('git', ['fast-import', '--quiet'], { input: `${commit}from refs/heads/main^0\n${commit.repeat(120)}` })
  push('main', 'refs/heads/main')
  const flattened = checkout('--depth=1', '--branch=v1.0.0')
  flattened.git('tag', '-f', 'v1.0.0', 'HEAD')
  for (const repo of [client, checkout(), flattened])
    expect(await release(repo, 'check', 'v1.0.0')).toMatchObject({ status: 0, ids: [] })
})

const tagAt = (commit) => `git tag v1.1.0 ${commit}; git push -q origin v1.1.0`
const SIDE = 'git checkout -q -b release/1 old; git commit -q --allow-empty -m fix'
test.each(
  [
    ['a lightweight tag', tagAt('main'), []],
    ['a tag that is only here', 'git tag -a -m new v1.1.0', []],
    ['no such tag', '', ['releaseTagMissing']],
    ['a tag that differs here', `${tagAt('main')}; git tag -f v1.1.0 old`, ['releaseTagMismatch']],
    ['an old tag under a new name', 'git push -q origin v1.0.0:refs/tags/v1.1.0', ['tagNameMismatch']],
    ['a commit on another branch', `${SIDE}; git push -q origin HEAD; ${tagAt('HEAD')}`, ['releaseNotOnBranch']],
    [
      'the same, where the policy allows that branch',
      `${SIDE}; git push -q origin HEAD; ${tagAt('HEAD')}`,
      [],
      'release: { branches: refs/heads/release/* }',
    ],
    ['a commit that was never pushed', `${SIDE}; git tag -a -m new v1.1.0`, ['releaseNotOnBranch']],
    [
      'a new tag on a branch that the policy merely overlooks',
      `${SIDE}; git push -q origin HEAD; git tag v1.1.0`,
      ['tagNotAnnotated'],
      'severity: { releaseNotOnBranch: ignore }\nrules: { refs: refs/tags/*, require: annotated }',
    ],
    [
      'a commit that was never pushed, where the policy overlooks the branch',
      `${SIDE}; git tag v1.1.0`,
      ['checkSkipped'],
      'severity: { releaseNotOnBranch: ignore }',
    ],
    [
      'old releases with short names',
      `${tagAt('main')}; git push -q origin old:refs/tags/v0.9 old:refs/tags/v0.8 topic:refs/tags/v0.8.1 topic:refs/tags/v7`,
      [],
    ],
    [
      'a minor alias at a commit that was never released',
      `${tagAt('topic')}; git push -q origin main:refs/tags/v1.1`,
      ['aliasStray'],
    ],
    ['a name that the policy does not list', tagAt('main'), ['badReleaseVersion'], 'release: { tags: cli-* }'],
    ['a tag of a tree', tagAt('main^{tree}'), ['releaseNotOnBranch']],
    ['a branch of the same name', `${tagAt('main')}; git push -q origin main:refs/heads/v1.1.0`, ['refNameAmbiguous']],
    [
      'a tag that the policy refuses',
      'git tag v1.1.0',
      ['tagNotAnnotated'],
      'rules: { refs: ~ALL, require: annotated }',
    ],
    ['a policy that cannot be used', tagAt('main'), ['badPolicy'], 'rules: nonsense'],
    ['a damaged local store', `${tagAt('main')}; : >.git/refs/heads/topic`, ['badRefContent']],
    [
      'a stray and a lagging alias',
      `${tagAt('main')}; git push -q origin topic:refs/tags/v1 old:refs/tags/v1.0 topic:refs/tags/v1.0.1; git push -qf origin $(git commit-tree -m other HEAD^{tree}):refs/tags/v1`,
      ['aliasStray', 'aliasBehind'],
    ],
  ].map(([name, ...rest]) => [name, rest]),
)('check: %s', async (_, [script, expected, policy]) => {
  const { client, push, commitFiles } = hub()
  if (policy) push(commitFiles({ '.github/refguard.yml': policy }), 'refs/heads/main')
  client.sh(script)
  expect(await release(client, 'check', 'v1.1.0')).toMatchObject({ ids: expected, status: Number(expected.length > 0) })
})

test('check: a name that is no version fails, and a remote that cannot be read is exit 2', async () => {
  const { server, client } = hub()
  expect((await release(client, 'check', 'light', '--remote', path.relative(client.dir, server.dir))).ids).toEqual([
    'badReleaseVersion',
  ])
  expect(client.refguard('release', 'check', 'v1.0.0', '--remote', 'nowhere')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no remote called'),
  })
  fs.rmSync(server.dir, { recursive: true })
  expect(client.refguard('release', 'check', 'v1.0.0')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('nothing was checked'),
  })
})

test("check: the clone's own way to the remote is used", async () => {
  const { server, client } = hub()
  client.sh(`git remote add up secret:r; git config url.${path.dirname(server.dir)}/.insteadOf secret:`)
  expect((await release(client, 'check', 'refs/tags/v1.0.0', '--remote', 'up')).status).toBe(0)
})

async function pinned() {
  const sides = hub()
  const { client, push } = sides
  client.sh(`${tagAt('topic')}; git push -q origin v1.1.0:refs/tags/v1`)
  expect(await release(client, 'pin')).toMatchObject({ status: 0, added: ['v1.0.0', 'v1.1.0'] })
  client.sh('git add .; git commit -qm pins')
  push('main', 'refs/heads/main')
  return { ...sides, file: path.join(client.dir, PINS) }
}

test('pin: it adds new tags, and takes a move or a deletion only by name', async () => {
  const { client, push, file } = await pinned()
  const before = fs.readFileSync(file, 'utf8')
  expect(JSON.parse(before).tags['v1.0.0']).toEqual({ object: client.oid('v1.0.0'), commit: client.c1 })
  push('main', 'refs/tags/v1.0.0')
  push('', 'refs/tags/v1.1.0')
  push('main', 'refs/tags/v2.0.0')
  expect(await release(client, 'pin')).toMatchObject({
    status: 1,
    added: ['v2.0.0'],
    ids: ['pinnedTagMoved', 'pinnedTagMissing'],
  })
  expect(fs.readFileSync(file, 'utf8').replace(/,\n.*v2.*/, '')).toBe(before)
  expect((await release(client, 'pin', '--accept', 'v1.0.0', '--accept', 'v1.1.0')).status).toBe(0)
  expect(Object.values(JSON.parse(fs.readFileSync(file, 'utf8')).tags).map((pin) => pin?.commit)).toEqual([
    client.oid('main'),
    undefined,
    client.oid('main'),
  ])

  // A checkout from before the acceptance does not bring the old pins back.
  client.sh('git commit -qam accepted; git push -q origin main; git tag -d v1.0.0; git checkout -q HEAD~')
  expect((await release(client, 'check', 'v2.0.0')).ids).toEqual([])

  fs.writeFileSync(file, `<<<<<<< ours\n${before}`)
  expect(await release(client, 'pin')).toMatchObject({
    status: 1,
    findings: [{ id: 'badPins', message: expect.stringContaining('merge conflict') }],
  })
  expect(fs.readFileSync(file, 'utf8')).toContain('<<<<<<<')
})

test('pins: the working tree can add one but change none, and the remedy puts the tag back', async () => {
  const { server, client, push, file } = await pinned()
  const hostile = client.oid('main')
  push(hostile, 'refs/tags/v1.0.0')
  const { tags } = JSON.parse(fs.readFileSync(file, 'utf8'))
  fs.writeFileSync(
    file,
    JSON.stringify({ version: 1, tags: { 'v1.0.0': { object: hostile, commit: hostile }, 'v0.1.0': tags['v1.1.0'] } }),
  )
  const { findings } = await release(client, 'check', 'v1.1.0')
  expect(findings).toMatchObject([
    { id: 'pinnedTagMissing', ref: 'refs/tags/v0.1.0' },
    { id: 'pinnedTagMoved', ref: 'refs/tags/v1.0.0', path: PINS, line: 4 },
    { id: 'releaseGoesBack', ref: 'refs/tags/v1.1.0' },
  ])
  client.sh(commandIn(findings[1].hint))
  expect(server.oid('v1.0.0')).toBe(tags['v1.0.0'].object)
})

const action = ({ root }, name, options = {}) =>
  runAction(options.workspace ?? scratch(), {
    ...options,
    inputs: { 'check-name': '', ...options.inputs },
    env: { GITHUB_EVENT_NAME: name, GITHUB_SERVER_URL: `file://${root}` },
  })

test('pins: a scheduled run annotates a moved tag on its line', async () => {
  const sides = await pinned()
  sides.push('main', 'refs/tags/v1.1.0')
  const { status, commands } = await action(sides, 'schedule')
  expect([status, commands]).toEqual([
    1,
    expect.arrayContaining([expect.stringMatching(/file=\.github\/refguard-pins\.json,line=5.*pinnedTagMoved/)]),
  ])
})

test('publish: a dry run, then one push of all three, then nothing; and a backport leaves v1 alone', async () => {
  const { server, client, push } = hub()
  push('topic', 'refs/tags/v1')
  server.hook('pre-receive', 'wc -l >>pushes')
  client.git('tag', '-a', '-m', 'new', 'v1.1.0')
  const before = tagsOn(server)
  expect(client.refguard('release', 'publish', 'v1.1.0', '--alias', 'auto', '--dry-run').stdout).toMatch(
    /v1 would be moved from \w+ to \w+\.\n.*v1\.1 would be created.*\n.*Nothing was published/,
  )
  expect(tagsOn(server)).toBe(before)

  for (let run = 0; run < 2; run++)
    expect(await release(client, 'publish', 'v1.1.0', '--alias', 'auto')).toMatchObject({
      status: 0,
      published: true,
      ids: [],
    })
  expect(['v1.1.0', 'v1.1', 'v1'].map((tag) => server.oid(tag))).toEqual([client.oid('v1.1.0'), client.c3, client.c3])
  client.git('tag', 'v1.0.1', 'topic')
  await release(client, 'publish', 'v1.0.1', '--alias', 'auto')
  expect([server.oid('v1.0'), server.oid('v1'), server.read('pushes').match(/\d+/g)]).toEqual([
    client.c2,
    client.c3,
    ['3', '2'],
  ])
})

test.each([
  ['a version that is elsewhere on the remote', 'git tag v1.1.0 topic', 1, /releaseTagMismatch/],
  [
    'a server that refuses one ref',
    `mkdir hooks; printf '#!/bin/sh\\n[ $1 != refs/tags/v1.1 ]' >hooks/update; chmod +x hooks/update`,
    2,
    /nothing was published.*hook declined/,
  ],
  ['a server without atomic pushes', 'git config receive.advertiseAtomic false', 2, /does not support atomic pushes/],
])('publish: with %s, nothing moves', async (_, script, status, words) => {
  const { server, client } = hub()
  server.sh(script)
  client.git('tag', 'v1.1.0')
  const before = tagsOn(server)
  const result = await cli(client, 'release', 'publish', 'v1.1.0', '--alias', 'auto', '--fail-on', 'never')
  expect([result.status, result.stdout + result.stderr, tagsOn(server)]).toEqual([
    status,
    expect.stringMatching(words),
    before,
  ])
})

test('publish: it judges and pushes one address, also of a server that gives out only what it lists', async () => {
  const { server, client, push } = hub()
  const mirror = server.copy()
  push('topic', 'refs/tags/v3')
  client.sh(`git tag -a -m new v1.1.0 ${client.c2}; git push -q origin :topic :feature/one :refs/tags/v3`)
  client.git('config', 'remote.origin.uploadpack', 'env -u GIT_PROTOCOL git-upload-pack')
  client.sh(`git remote set-url origin ${mirror.dir}; git remote set-url --push origin ${server.dir}`)
  expect((await release(client, 'publish', 'v1.1.0', '--alias', 'v1')).status).toBe(0)
  expect([server.oid('v1'), mirror.oid('v1')]).toEqual([client.c2, undefined])
  client.git('remote', 'set-url', '--add', '--push', 'origin', mirror.dir)
  expect(await cli(client, 'release', 'publish', 'v1.1.0')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('several addresses'),
  })
})

test('publish: strays in two lines can be mended one after the other', async () => {
  const { client } = hub()
  client.git('push', '-q', 'origin', 'topic:refs/tags/v2.0.0', 'topic:refs/tags/v1', 'main:refs/tags/v2')
  expect(await release(client, 'publish', 'v1.0.0', '--alias', 'v1')).toMatchObject({
    published: true,
    findings: [{ id: 'aliasStray', severity: 'warning' }],
  })
})

test('publish: of two that race for one alias, one moves everything and the other nothing', async () => {
  const { server, client, push } = hub()
  push('old', 'refs/tags/v1')
  client.sh('git tag v1.1.0 topic; git tag v1.2.0 main')
  // Neither goes on before both have seen the old value.
  server.hook('pre-receive', 'touch arrived-$$; until [ $(ls arrived-* | wc -l) -ge 2 ]; do sleep 0.02; done')
  server.git('config', 'core.filesRefLockTimeout', '10000')
  const publish = (tag) =>
    start(process.execPath, [CLI, 'release', 'publish', tag, '--alias', 'v1'], { cwd: client.dir })
  const results = await Promise.all(['v1.1.0', 'v1.2.0'].map(publish))
  const winner = results.findIndex(({ status }) => status === 0)
  expect(results[1 - winner]).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('refs/tags/v1  refOldValueMismatch'),
  })
  expect(['v1.1.0', 'v1.2.0'].map((tag) => server.oid(tag))).toEqual(
    [0, 1].map((i) => (i === winner ? server.oid('v1') : undefined)),
  )
})

test("the Action publishes the event's tag without a checkout, as this repository's own workflow asks", async () => {
  const sides = hub()
  const { server, client, push } = sides
  const steps = YAML.parse(fs.readFileSync(path.join(ROOT, '.github/workflows/release.yml'), 'utf8')).jobs.release.steps
  const inputs = steps.at(-1).with
  client.git('tag', '-a', '-m', 'new', 'v1.1.0')
  const event = push('v1.1.0', 'refs/tags/v1.1.0')
  const stale = await action(sides, 'push', { inputs, event: { ...event, after: client.c1 } })
  expect([stale.status, stale.commands, server.oid('v1')]).toEqual([
    1,
    [expect.stringContaining('releaseTagMismatch')],
    undefined,
  ])
  expect(await action(sides, 'push', { inputs, event })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('refs/tags/v1 was created'),
  })
  expect([server.oid('v1'), server.oid('v1.1')]).toEqual([client.c3, client.c3])
})

test('the Action checks a tag that an earlier step made, and does not pass when it cannot check', async () => {
  const sides = hub()
  const workspace = sides.checkout()
  workspace.git('tag', '-a', '-m', 'new', 'v1.1.0')
  const check = (inputs) =>
    action(sides, 'workflow_dispatch', {
      workspace: workspace.dir,
      inputs: { release: 'check', 'fail-on': 'never', ...inputs },
    })
  expect(await check({ 'release-tag': 'v1.1.0' })).toMatchObject({
    outputs: { errors: '0' },
    stdout: expect.stringContaining('the remote had no such tag'),
  })
  expect(await check({})).toMatchObject({ status: 1, stdout: expect.stringContaining('set the release-tag input') })
  fs.rmSync(sides.server.dir, { recursive: true })
  expect(await check({ 'release-tag': 'v1.1.0' })).toMatchObject({ status: 1, outputs: { ok: 'false' } })
})

test("the Action publishes to the first of origin's addresses, which is the one that git fetches from", async () => {
  const sides = hub()
  const mirror = sides.server.copy()
  const workspace = sides.checkout()
  workspace.sh(`git tag v1.1.0; git remote set-url --add origin ${mirror.dir}`)
  expect(workspace.git('ls-remote', '--get-url')).toContain(sides.server.dir)
  const inputs = { release: 'publish', 'release-tag': 'v1.1.0' }
  const { status } = await action(sides, 'workflow_dispatch', { workspace: workspace.dir, inputs })
  expect([status, sides.server.oid('v1.1.0'), mirror.oid('v1.1.0')]).toEqual([0, sides.client.c3, undefined])
})

test('a release off the default branch is given the policy line that allows it', async () => {
  const { client, push, commitFiles } = hub()
  client.sh(`${SIDE}; ${tagAt('HEAD')}; git commit -q --allow-empty -m more; git push -q origin HEAD HEAD:refs/heads/a`)
  const [{ hint }] = (await release(client, 'check', 'v1.1.0')).findings
  expect(hint.split('\n').at(-1)).toBe('release: { branches: ["refs/heads/release/1"] }')
  client.git('checkout', '-q', 'main')
  push(commitFiles({ '.github/refguard.yml': hint.split('\n').at(-1) }), 'refs/heads/main')
  expect((await release(client, 'check', 'v1.1.0')).status).toBe(0)
})

test('a name that the policy overlooks still gets every other check', async () => {
  const { client, push, commitFiles } = hub()
  const policy = 'severity: { badReleaseVersion: ignore }\nrules: { refs: ~ALL, require: annotated }'
  push(commitFiles({ '.github/refguard.yml': policy }), 'refs/heads/main')
  expect((await release(client, 'check', 'light')).ids).toEqual(['tagNotAnnotated'])
  expect((await release(client, 'check', 'absent')).ids).toEqual(['releaseTagMissing'])
})

test('pin takes the releases of every scheme, and names what it leaves out', async () => {
  const { client, push, commitFiles } = hub()
  const releases = ['2026.07.22', 'cli-v1.2.3', 'v0.9', 'v1.2.3.4']
  client.git('push', '-q', 'origin', 'old:refs/tags/v1', ...releases.map((name) => `topic:refs/tags/${name}`))
  expect((await cli(client, 'release', 'pin')).stdout).toMatch(
    /not named like versions.*: light\.\n.*meant to move: v1\./,
  )
  const pinned = () => Object.keys(JSON.parse(fs.readFileSync(path.join(client.dir, PINS), 'utf8')).tags)
  expect(pinned()).toEqual([...releases, 'v1.0.0'].sort())

  fs.rmSync(path.join(client.dir, PINS))
  push(commitFiles({ '.github/refguard.yml': 'release: { tags: [light, refs/tags/v1*] }' }), 'refs/heads/main')
  expect(await release(client, 'pin')).toMatchObject({ added: ['light', 'v1.0.0', 'v1.2.3.4'] })
})

test('publish: "auto" leaves an old release with a short name where it is, and naming it moves it', async () => {
  const { server, client } = hub()
  client.sh('git push -q origin old:refs/tags/3.0 topic:refs/tags/3.0.1; git tag 3.0.2 main')
  expect((await release(client, 'publish', '3.0.2', '--alias', 'auto')).published).toBe(true)
  expect([server.oid('3.0'), server.oid('refs/tags/3')]).toEqual([client.c1, client.c3])
  expect(await release(client, 'publish', '3.0.2', '--alias', '3.0')).toMatchObject({ published: true, findings: [] })
  expect(server.oid('3.0')).toBe(client.c3)
})

test("publish: every line of the server's reason for a refusal is shown", async () => {
  const { server, client } = hub()
  server.hook('pre-receive', 'echo "error: GH013"; echo; echo "- the reason"; echo a; echo b; echo c; exit 1')
  client.git('tag', 'v1.1.0')
  expect((await cli(client, 'release', 'publish', 'v1.1.0', '--alias', 'auto')).stderr).toMatch(/GH013.*the reason/)
})
