// What really happens to releases: attacks on all tags, slips in tagging, and tools that push last.
import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from '@jest/globals'
import { audit, checkRelease } from '../../src/index.js'
import { POLICY, act, hubWith } from '../support/action.js'
import { cli } from '../support/cli.js'
import { hub } from '../support/hub.js'
import { ids, scratch } from '../support/repo.js'
import { runAction } from '../support/runner.js'

const PINS = '.github/refguard-pins.json'
const pinsIn = (client) => Object.keys(JSON.parse(fs.readFileSync(path.join(client.dir, PINS), 'utf8')).tags)
const found = async (client, ...args) => ids((await checkRelease(client.dir, ...args)).findings)

test('releases at one stray commit are warned of, fail no other run, and are pinned only on request', async () => {
  const github = hub()
  const { client, server } = github
  const tagAll = (commit, names) =>
    client.git('push', '-q', 'origin', ...names.map((name) => `${commit}:refs/tags/${name}`))
  tagAll('main', ['v2.0.0', 'v2.0.1', 'v2.0.2', 'v2.0.2-rc.1', 'v2', 'v2.0', 'a@1.0.0', 'b@1.0.1', 'c@1.0.2'])
  expect((await audit(server.dir)).findings).toEqual([])

  tagAll(client.git('commit-tree', '-m', 'stray', 'HEAD^{tree}'), ['v3.0.0', 'v3.1.0', 'v3.2.0'])
  expect((await act(github, 'workflow_dispatch')).brief).toEqual(['warning releasesShareCommit refs/tags/v3.2.0'])
  expect((await act(github, 'push', github.push('old', 'refs/heads/new'))).brief).toEqual([
    'notice releasesShareCommit refs/tags/v3.2.0',
  ])
  await cli(client, 'release', 'pin')
  expect(pinsIn(client)).not.toContain('v3.0.0')
  expect((await cli(client, 'release', 'pin', '--accept', 'v3.*', '--fail-on', 'warning')).status).toBe(0)
  expect(pinsIn(client)).toContain('v3.0.0')
})

test('a new version at an older commit is warned of, and a backport is not', async () => {
  const { client } = hub()
  client.sh('git tag v1.2.0 main; git push -q origin v1.2.0; git tag v1.3.0 topic; git tag v1.0.1 topic')
  expect(await found(client, 'v1.3.0')).toEqual(['releaseGoesBack'])
  expect(await found(client, 'v1.0.1')).toEqual([])
})

test('a tag is compared with its manifest', async () => {
  const { client, push, commitFiles } = hub()
  const manifests = [
    ['package.json', '{ "version": "1.9.0" }', true],
    ['package.json', '{ "version": "0.0.0-development" }', false],
    ['package.json', '{ "version": "1.9.0", "workspaces": ["a"] }', false],
    ['Cargo.toml', '[dependencies.a]\nversion = "2.0.0"\n[package]\r\nversion = "1.9.0"', true],
    ['Cargo.toml', '[package]\nversion.workspace = true\n[dependencies.a]\nversion = "4.0.0"', false],
    ['pyproject.toml', "[project]\nversion = '2.0rc1'", false],
  ]
  // Each is a product of its own, so that no tag is another's predecessor.
  const tags = manifests.map(([file, text], i) => {
    client.sh('git rm -qr --ignore-unmatch .')
    const named = text.replace('{', `{ "name": "p${i}",`).replace(/\[(package|project)\]/, `$&\nname = "p${i}"`)
    client.git('tag', `p${i}@2.0.0`, commitFiles({ [file]: named }))
    return `p${i}@2.0.0`
  })
  client.git('tag', 'other@2.0.0', 'p0@2.0.0')
  push('main', 'refs/heads/main')
  const { findings } = await checkRelease(client.dir, [...tags, 'other@2.0.0'])
  expect(findings.map(({ id, ref }) => `${id} ${ref}`).sort()).toEqual(
    tags.filter((_, i) => manifests[i][2]).map((tag) => `releaseVersionMismatch refs/tags/${tag}`),
  )
})

test('before the push, the gate judges the local commit, the branch and the tags, and pushes nothing', async () => {
  const github = hubWith("rules: { refs: ~ALL, files: { deny: '*.pem' } }")
  const work = github.checkout()
  const options = { beforePush: true }
  work.sh('git commit -q --allow-empty -m release; git tag v2.0.0; git tag cli@1.0.0')
  expect(await found(work, 'v2.0.0')).toEqual(['releaseNotOnBranch'])
  expect(await found(work, ['v2.0.0', 'cli@1.0.0'], options)).toEqual([])
  work.sh('touch key.pem; git add .; git commit -qm key; git tag v2.0.1')
  expect(await found(work, 'v2.0.1', options)).toContain('filePathDenied')
  github.push(github.commitFiles({}), 'refs/heads/main')
  expect(await found(work, 'v2.0.0', options)).toContain('refOldValueMismatch')
  expect(github.server.oid('v2.0.0')).toBeUndefined()
})

test('publish --pin pins the release', async () => {
  const { client } = hub()
  client.git('tag', 'v2.0.0')
  expect((await cli(client, 'release', 'publish', 'v2.0.0', '--alias', 'auto', '--pin')).status).toBe(0)
  expect(pinsIn(client)).toEqual(['v1.0.0', 'v2.0.0'])
})

test('the run that a tag has started does not bring it back once it is withdrawn', async () => {
  const github = hub()
  const payload = github.push('main', 'refs/tags/v2.0.0')
  const workspace = github.checkout('--branch=v2.0.0').dir
  github.push('', 'refs/tags/v2.0.0')
  const { brief } = await act(github, 'push', payload, { workspace, release: 'publish', releaseAliases: ['auto'] })
  expect(brief).toContain('error releaseTagMissing refs/tags/v2.0.0')
  expect(github.server.git('tag', '-l', 'v2*')).toBe('')
})

test('publish says that GitHub starts no workflow for four tags', async () => {
  const github = hub()
  const inputs = { release: 'publish', releaseTag: 'v1.0.0', releaseAliases: ['auto', 'latest', 'stable'] }
  expect((await act(github, 'workflow_dispatch', {}, inputs)).checked.join()).toMatch(/starts no workflow .* has 4/)
})

test.each([
  [{ 'release-aliases': 'auto yes' }, /looks like a switch/],
  [{ 'sarif-file': '.' }, /is a folder/],
  [{ 'state-file': 'true' }, /must be the path/],
])('the inputs %j are refused before anything is written', async (inputs, says) => {
  const { root, server } = hub()
  const env = { GITHUB_SERVER_URL: `file://${root}`, GITHUB_EVENT_NAME: 'workflow_dispatch' }
  const { stdout } = await runAction(scratch(), {
    env,
    inputs: { release: 'publish', 'release-tag': 'v1.0.0', 'release-aliases': 'auto', ...inputs },
  })
  expect(stdout).toMatch(says)
  expect(server.oid('v1')).toBeUndefined()
})

test('a pin that the default branch has dropped does not live on in an older branch', async () => {
  const github = hub()
  await cli(github.client, 'release', 'pin')
  const pinned = github.commitFiles({})
  github.push(github.commitFiles({ [PINS]: '{ "version": 1, "tags": {} }' }), 'refs/heads/main')
  github.push(pinned, 'refs/heads/older')
  github.push('', 'refs/tags/v1.0.0')
  const workspace = github.checkout('--depth=1', '--branch=older').dir
  expect((await act(github, 'workflow_dispatch', {}, { workspace })).brief).toEqual([])
})

test('the audit remembers a release whose deletion was accepted', async () => {
  const { server, push } = hub()
  const state = path.join(scratch(), 'state.json')
  const audited = async (accept) => ids((await audit(server.dir, { state, accept })).findings)
  await audited()
  push('', 'refs/tags/v1.0.0')
  expect(await audited(['v1.0.0'])).toEqual([])
  push('main', 'refs/tags/v1.0.0')
  for (let run = 0; run < 2; run++) expect(await audited()).toEqual(['releaseNameReused'])
  expect(await audited(['v1.0.0'])).toEqual([])
})

test("with a policy of one's own, the remote can switch nothing off", async () => {
  const { server, push, commitFiles } = hub()
  const [state, policy] = ['state.json', 'mine.yml'].map((name) => path.join(scratch(), name))
  fs.writeFileSync(policy, '')
  push(commitFiles({ [POLICY]: 'defaults: false' }), 'refs/heads/main')
  await audit(server.dir, { state, policy })
  push('main', 'refs/tags/v1.0.0')
  push('old', 'refs/heads/main')
  server.git('symbolic-ref', 'HEAD', 'refs/heads/topic')
  expect(ids((await audit(server.dir, { state, policy })).findings)).toEqual(['forcePushDenied', 'updateDenied'])
})
