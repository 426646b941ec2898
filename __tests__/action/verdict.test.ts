// What the Action finds without an event, and that each change gets one verdict.
import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from '@jest/globals'
import nock from 'nock'
import { POLICY, act, hubWith } from '../support/action.js'
import { hub } from '../support/hub.js'
import { API } from '../support/nocked.js'
import { ZERO, commandIn, scratch } from '../support/repo.js'

const MAIN = 'refs/heads/main'
const DAILY = { schedule: '17 4 * * *' }
const hoursAgo = (hours) => new Date(Date.now() - hours * 3_600_000).toISOString()

/** Forces a ref, and has GitHub record it. */
function force(github, source, ref, { hours = 1, login = 'ada' } = {}) {
  const payload = github.push(source, ref, { sender: { login } })
  const activity_type = payload.after === ZERO ? 'branch_deletion' : 'force_push'
  ;(github.activities ??= []).push({ ...payload, activity_type, timestamp: hoursAgo(hours), actor: { login } })
  return payload
}
const beside = ({ client }, message) => client.git('commit-tree', '-p', 'main~', '-m', message, 'main^{tree}')

test('a scheduled run warns of protected branches that were rewound or deleted, through every page', async () => {
  const github = hubWith(
    'rules: { refs: [refs/heads/feature/*, refs/heads/old], deny: [delete, force-push], bypass: bot }',
  )
  const before = github.server.git('show-ref', 'main', 'feature/one')
  github.push('main', 'refs/heads/old')
  force(github, 'topic', 'refs/heads/old', { hours: 40 })
  force(github, beside(github, 'rewritten'), MAIN)
  force(github, '', 'refs/heads/feature/one')
  force(github, 'old', 'refs/heads/old', { login: 'bot' })
  for (const source of ['old', 'main', 'old']) force(github, source, 'refs/heads/topic')

  const { brief, findings, run } = await act(github, 'schedule', DAILY)
  expect(brief).toEqual(['warning forcePushDenied refs/heads/main', 'warning deleteDenied refs/heads/feature/one'])
  expect(run).toMatchObject({ name: 'refguard (audit)', conclusion: 'success' })
  for (const { hint } of findings) github.client.sh(commandIn(hint))
  expect(github.server.git('show-ref', 'main', 'feature/one')).toBe(before)
  expect((await act(github, 'schedule', DAILY)).brief).toEqual([])
})

test("it goes back to the workflow's last scheduled run, and says so where the host has no such record", async () => {
  const github = hub()
  force(github, 'topic', MAIN, { hours: 60 })
  const workflow_runs = [
    { id: 2, conclusion: 'cancelled', created_at: hoursAgo(24) },
    { id: 1, conclusion: 'success', created_at: hoursAgo(72) },
  ]
  nock(API).get('/repos/o/r/actions/workflows/refs.yml/runs').query(true).reply(200, { workflow_runs })
  const env = { GITHUB_WORKFLOW_REF: 'o/r/.github/workflows/refs.yml@refs/heads/main' }
  expect((await act(github, 'schedule', DAILY, { env })).brief).toEqual([`warning forcePushDenied ${MAIN}`])
  expect((await act({ ...github, activities: null }, 'schedule', DAILY)).brief).toEqual(['notice checkSkipped'])
})

test('the push that undoes a rewind passes, and the one that does it again does not', async () => {
  const github = hub()
  const rewritten = beside(github, 'rewritten')
  const verdicts = []
  for (const source of [rewritten, 'main', rewritten])
    verdicts.push((await act(github, 'push', force(github, source, MAIN))).ok)
  expect(verdicts).toEqual([false, true, false])
})

test('to reverse a rewind that was allowed is a violation', async () => {
  const github = hubWith('rules: { refs: ~DEFAULT_BRANCH, deny: force-push, bypass: admin }')
  force(github, beside(github, 'purged'), MAIN, { login: 'admin' })
  expect((await act(github, 'push', force(github, 'main', MAIN))).ok).toBe(false)
})

test('with a state file it judges all that changed, until that is undone or accepted', async () => {
  const github = hub()
  const stateFile = path.join(scratch(), 'cache/state.json')
  const audit = async (more) => (await act(github, 'schedule', DAILY, { stateFile, ...more })).brief
  expect(await audit()).toEqual([])
  github.push('topic', MAIN)
  github.push('main', 'refs/tags/v1.0.0')
  expect(await audit()).toEqual([`error forcePushDenied ${MAIN}`, 'error updateDenied refs/tags/v1.0.0'])
  expect((await act(github, 'push', github.push('v1.0.0', 'refs/tags/v1.0.0'), { stateFile })).brief).toEqual([
    `error forcePushDenied ${MAIN}`,
  ])
  expect(await audit({ accept: ['main'] })).toEqual([])
})

test('every run reports an alias that lags, and warns of one that strays', async () => {
  const github = hub()
  github.client.git('push', '-q', 'origin', 'old:refs/tags/v1', 'topic:refs/tags/v1.1.0', 'topic:refs/tags/v1.1')
  expect((await act(github, 'workflow_dispatch')).brief).toEqual(['notice aliasBehind refs/tags/v1'])
  github.push('main', 'refs/tags/v1')
  expect((await act(github, 'push', github.push('main', 'refs/tags/v1.1'))).brief).toEqual([
    'warning aliasStray refs/tags/v1',
    'warning aliasStray refs/tags/v1.1',
    'warning updateDenied refs/tags/v1.1',
  ])
})

test.each([
  ['pull_request', {}, 'refguard'],
  ['workflow_dispatch', {}, 'refguard (audit)'],
  ['delete', {}, 'refguard (delete refs/heads/gone)'],
  ['push', { release: 'check', releaseTag: 'v1.0.0' }, 'refguard (release)'],
  ['schedule', { checkName: 'mine' }, 'mine'],
])('a %s run with %j is called %s', async (name, inputs, called) => {
  const payload = name === 'delete' ? { ref: 'gone', ref_type: 'branch' } : {}
  expect((await act(hub(), name, payload, inputs)).run.name).toBe(called)
})

test('a push has the plain name only where no other ref can have a verdict', async () => {
  const github = hub()
  const called = async (source, ref) => (await act(github, 'push', github.push(source, ref))).run.name
  github.client.commit('four')
  expect(await called('main', MAIN)).toBe('refguard')
  expect(await called('main', 'refs/heads/twin')).toBe('refguard (push refs/heads/twin)')
  expect(await called('main', 'refs/tags/mark')).toBe('refguard (push refs/tags/mark)')
  expect(await called('', 'refs/heads/twin')).toBe('refguard (delete refs/heads/twin)')
})

test('a check run names its first problem, links to the run, and gives advice that fits a push that has landed', async () => {
  const github = hub()
  const { run, findings, checked } = await act(github, 'push', github.push('topic', MAIN), {
    env: { GITHUB_RUN_ID: '7' },
  })
  expect(run.output.title).toMatch(/^refs\/heads\/main: .*\(forcePushDenied\)$/)
  expect(run.details_url).toMatch(/\/o\/r\/actions\/runs\/7$/)
  expect(findings[0].hint).not.toMatch(/Add your commits/)
  expect(checked.filter((sentence) => /^(Branches|Tags): .*not looked for/.test(sentence))).toHaveLength(2)
})

test('a scheduled run that is rate-limited fails, and the next goes back to the last that succeeded', async () => {
  const github = hub()
  force(github, 'topic', MAIN, { hours: 36 })
  const env = { GITHUB_WORKFLOW_REF: 'o/r/.github/workflows/refs.yml@refs/heads/main' }
  const runs = () => nock(API).get('/repos/o/r/actions/workflows/refs.yml/runs').query(true)
  runs().reply(403, { message: 'API rate limit exceeded' }, { 'retry-after': '3000' })
  expect((await act(github, 'schedule', DAILY, { env })).brief).toEqual(['error remoteUnreadable'])
  const workflow_runs = [
    { id: 2, conclusion: 'failure', created_at: hoursAgo(24) },
    { id: 1, conclusion: 'success', created_at: hoursAgo(48) },
  ]
  runs().reply(200, { workflow_runs })
  expect((await act(github, 'schedule', DAILY, { env })).brief).toEqual([`warning forcePushDenied ${MAIN}`])
})

test.each([false, true])(
  'two new branches do not vouch for each other, but an older one does (state: %s)',
  async (hasState) => {
    const github = hub()
    github.client.git('checkout', '-qb', 'legacy')
    github.push(github.commitFiles({ 'old.pem': '' }), 'refs/heads/legacy')
    github.client.git('checkout', '-q', 'main')
    github.push(github.commitFiles({ [POLICY]: "rules: { refs: refs/heads/*, files: { deny: '*.pem' } }" }), MAIN)
    const inputs = hasState ? { stateFile: path.join(scratch(), 'state.json') } : {}
    if (hasState) await act(github, 'workflow_dispatch', {}, inputs)
    expect((await act(github, 'push', github.push('legacy', 'refs/heads/copy'), inputs)).brief).toEqual([])

    const bad = github.commitFiles({ 'key.pem': '' })
    const [first] = ['one', 'two'].map((name) => github.push(bad, `refs/heads/${name}`))
    expect((await act(github, 'push', first, inputs)).brief).toContain('error filePathDenied refs/heads/one')
  },
)

test("a pull request is judged by the default branch's policy, whatever its base", async () => {
  const github = hubWith('rules: { refs: refs/heads/topic, deny: force-push }')
  const { before, after } = github.push('old', 'refs/heads/topic')
  const pull_request = { head: { ref: 'topic', sha: after, repo: { full_name: 'o/r' } }, base: { sha: after } }
  const { brief } = await act(github, 'pull_request', { action: 'synchronize', before, after, pull_request })
  expect(brief).toEqual(['error forcePushDenied refs/heads/topic'])
})

test('a merge group is judged as a push by the queue', async () => {
  const github = hubWith('rules: { refs: ~DEFAULT_BRANCH, deny: update, bypass: ["github-merge-queue[bot]"] }')
  const merge_group = { base_ref: MAIN, base_sha: github.server.oid('main'), head_sha: github.commitFiles({}) }
  github.push('main', 'refs/heads/gh-readonly-queue/main/pr-1')
  expect((await act(github, 'merge_group', { merge_group, sender: { login: 'ada' } })).brief).toEqual([])
})

test("Gitea's events name the ref in full", async () => {
  const { brief } = await act(hub(), 'delete', { ref: 'refs/tags/v1.0.0', ref_type: 'tag' })
  expect(brief).toEqual(['error deleteDenied refs/tags/v1.0.0'])
})

test.each([
  [[{ actor_id: 1, actor_type: 'Integration' }], {}, 'notice'],
  [[{ actor_id: 1, actor_type: 'Integration' }], { GITEA_ACTIONS: 'true' }, 'error'],
  [[], {}, 'error'],
])('with the bypass actors %j and %j, a broken ruleset is a %s', async (bypass_actors, env, severity) => {
  const ruleset = {
    target: 'tag',
    enforcement: 'active',
    conditions: { ref_name: { include: ['~ALL'] } },
    rules: [{ type: 'creation' }],
    bypass_actors,
  }
  const github = hubWith('rulesets: tags.json', { '.github/tags.json': JSON.stringify(ruleset) })
  const { brief } = await act(github, 'push', github.push('main', 'refs/tags/v2.0.0'), { env })
  expect(brief).toEqual([`${severity} createDenied refs/tags/v2.0.0`])
})

test.each([
  [
    'of a repository that cannot be read',
    (repo, { root }) => repo.git('remote', 'set-url', 'origin', `${root}/absent`),
  ],
  ['in a format from the future', (repo) => repo.edit('config', (text) => text.replace('version = 0', 'version = 9'))],
  [
    'whose .git leads nowhere',
    (repo) => (fs.rmSync(repo.gitDir, { recursive: true }), fs.writeFileSync(repo.gitDir, 'junk')),
  ],
])('with a checkout %s, the event is judged all the same', async (_, spoil) => {
  const github = hub()
  const workspace = github.checkout()
  spoil(workspace, github)
  const { brief } = await act(github, 'push', github.push('topic', MAIN), { workspace: workspace.dir })
  expect(brief).toContain(`error forcePushDenied ${MAIN}`)
})
