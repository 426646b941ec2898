// The Action's own code in this process, with real git on the remote and nock for the API.
import { expect, test } from '@jest/globals'
import { POLICY, SHA, act, hubWith } from '../support/action.js'
import { hub } from '../support/hub.js'
import { commandIn, scratch } from '../support/repo.js'

test.each([
  ['a rewind', 'topic', 'refs/heads/main', 'forcePushDenied'],
  ['a moved version tag', 'main', 'refs/tags/v1.0.0', 'updateDenied'],
  ['a deleted version tag', '', 'refs/tags/v1.0.0', 'deleteDenied'],
  ['a replace ref', 'main', `refs/replace/${SHA}`, 'createDenied'],
])('push: %s is an error, and the remedy undoes it from any clone', async (_, source, ref, id) => {
  const github = hub()
  const before = github.server.git('show-ref')
  const { brief, findings, run } = await act(github, 'push', github.push(source, ref))
  expect([brief, run.head_sha, run.conclusion]).toEqual([[`error ${id} ${ref}`], SHA, 'failure'])
  github.checkout('--single-branch', '--no-tags').sh(commandIn(findings[0].hint))
  expect(github.server.git('show-ref')).toBe(before)
})

test('push: a fast-forward, a rewritten topic and a new tag pass', async () => {
  const github = hub()
  github.client.sh('git commit -q --allow-empty -m four; git tag -a -m two v2.0.0')
  for (const [source, ref] of [
    ['main', 'refs/heads/main'],
    ['old', 'refs/heads/topic'],
    ['v2.0.0', 'refs/tags/v2.0.0'],
  ]) {
    expect(await act(github, 'push', github.push(source, ref))).toMatchObject({
      brief: [],
      run: { conclusion: 'success' },
    })
  }
})

test('a hazard that the event made is an error; older ones are warnings, one a collision; all can be pasted', async () => {
  const github = hub()
  github.server.sh('git branch TOPIC; git branch Topic; git tag aux')
  const payload = github.push('main', 'refs/heads/Feature/two')
  const expected = [
    'error refCaseCollision refs/heads/Feature/two',
    'warning refCaseCollision refs/heads/Topic',
    'warning refNameUnportable refs/tags/aux',
  ]
  // A full clone has all of these too, and must not report them again.
  const workspace = github.checkout('--tags')
  const { brief, findings } = await act(github, 'push', payload, { workspace: workspace.dir })
  expect(brief).toEqual(expected)
  expect((await act(github, 'create', { ref: 'Feature/two', ref_type: 'branch' })).brief).toEqual(expected)
  for (const { hint } of findings) workspace.sh(commandIn(hint))
  expect((await act(github, 'schedule')).brief).toEqual(['warning refCaseCollision refs/heads/topic'])
})

test('undoing a creation keeps its commits in the clone', async () => {
  const github = hubWith('rules: { refs: refs/heads/**/*, name: ^main$, bypass: Bot }')
  const work = github.client.commit('only here')
  const payload = github.push('main', 'refs/heads/mine')
  const clone = github.checkout()
  clone.sh(commandIn((await act(github, 'push', payload)).findings[0].hint))
  expect([github.server.oid('mine'), clone.oid(`refs/undone/${work.slice(0, 12)}`)]).toEqual([undefined, work])
  expect((await act(github, 'push', { ...payload, sender: { login: 'bOT' } })).brief).toEqual([])
  const queued = { ...payload, ref: 'refs/heads/gh-readonly-queue/main/pr-1' }
  expect((await act(github, 'push', queued)).brief).toEqual([`error refNameNotAllowed ${queued.ref}`])
  expect((await act(github, 'push', { ...queued, sender: { login: 'github-merge-queue[bot]' } })).brief).toEqual([])
})

test('the default branch, a version tag and the fuller folder are not the ones to rename', async () => {
  const github = hub()
  github.server.sh('for name in Main v1.0.0 Feature/oops feature/two; do git update-ref refs/heads/$name main; done')
  const payload = { action: 'opened', pull_request: { head: { ref: 'main', repo: { full_name: 'o/r' } } } }
  expect((await act(github, 'pull_request', payload)).brief).toEqual([
    'warning refCaseCollision refs/heads/Feature/oops',
    'warning refCaseCollision refs/heads/Main',
    'warning refNameAmbiguous refs/heads/v1.0.0',
  ])
})

test('a policy with the other file ending is pointed out', async () => {
  const github = hub()
  github.commitFiles({ '.github/refguard.yaml': 'rules: []' })
  github.push('main', 'refs/heads/main')
  expect((await act(github, 'schedule')).findings).toMatchObject([
    { id: 'policyNotEnforced', path: '.github/refguard.yaml' },
  ])
})

test('delete, release and workflow_dispatch', async () => {
  const github = hubWith('rules: { refs: refs/tags/*, require: annotated, deny: create }')
  github.push('', 'refs/tags/v1.0.0')
  expect((await act(github, 'delete', { ref: 'v1.0.0', ref_type: 'tag' })).brief).toEqual([
    'error deleteDenied refs/tags/v1.0.0',
  ])
  expect((await act(github, 'delete', { ref: 'gone', ref_type: 'branch' })).brief).toEqual([])
  expect((await act(github, 'release', { action: 'published', release: { tag_name: 'light' } })).brief).toEqual([
    'error tagNotAnnotated refs/tags/light',
  ])
  expect(await act(github, 'workflow_dispatch')).toMatchObject({ brief: [], run: { head_sha: SHA } })
})

test('a push is judged by the policy from before it, on whose line the finding sits', async () => {
  const github = hubWith('rulesets: main.json\nrules:\n  - { refs: ~DEFAULT_BRANCH, deny: update, bypass: bot }\n', {
    '.github/main.json': '{"enforcement": "active", "rules": []}',
  })
  github.commitFiles({ [POLICY]: 'defaults: false\n' })
  const payload = github.push('main', 'refs/heads/main')
  const { run } = await act(github, 'push', payload, { workspace: github.checkout().dir })
  expect(run.annotations).toMatchObject([{ path: POLICY, start_line: 3, title: 'updateDenied: refs/heads/main' }])
  expect((await act(github, 'push', { ...payload, sender: { login: 'bot' } })).brief).toEqual([])
})

test('a rewind is found although the old commit is gone', async () => {
  const github = hub()
  const payload = github.push('topic', 'refs/heads/main')
  github.server.git('gc', '-q', '--prune=now')
  expect((await act(github, 'push', payload)).brief).toContain('error forcePushDenied refs/heads/main')
})

test.each([
  [true, ['error forcePushDenied refs/heads/main']],
  [false, []],
])('when the new commit is gone, forced: %s is believed, and that is said', async (forced, errors) => {
  const github = hub()
  const payload = github.push(github.commitFiles({}), 'refs/heads/main', { forced })
  github.server.sh('git update-ref refs/heads/main main~; git gc -q --prune=now')
  const { brief, findings } = await act(github, 'push', payload)
  expect(brief).toEqual([...errors, 'notice checkSkipped refs/heads/main'])
  expect(findings.at(-1).message).toContain(`"forced" field (${forced}) was used instead`)
})

test.each(['uploadpack.allowFilter true', 'uploadpack.allowFilter false', 'uploadpackfilter.tree.allow false'])(
  'a merge and a fast-forward beyond the recent history are seen, with %s',
  async (setting) => {
    const github = hubWith('rules: { refs: ~DEFAULT_BRANCH, require: linear-history }')
    github.server.git('config', ...setting.split(' '))
    const commit = (extra = '') =>
      `commit refs/heads/long\ncommitter C <c@example.com> 1700000000 +0000\ndata 0\n${extra}`
    github.client.run('git', ['fast-import', '--quiet'], {
      input: commit('from refs/heads/main\nmerge refs/heads/old\n') + commit().repeat(150),
    })
    expect((await act(github, 'push', github.push('long', 'refs/heads/main'))).brief).toEqual([
      'error historyNotLinear refs/heads/main',
    ])
  },
)

const pull = (action, base, head, repo = 'o/r', more = {}) => ({
  action,
  pull_request: { base: { ref: 'main', sha: base }, head: { ref: 'wip', sha: head, repo: { full_name: repo } } },
  ...more,
})

test.each(['pull_request', 'pull_request_target'])(
  "%s: the branch is judged by its base's policy, on the head commit",
  async (name) => {
    const github = hubWith('rules: { refs: refs/heads/*, name: "^feature-", deny: force-push }')
    const base = github.server.oid('main')
    const head = github.commitFiles({ [POLICY]: '# anything goes\n' })
    github.push('main', 'refs/heads/wip')
    expect(await act(github, name, pull('opened', base, head))).toMatchObject({
      brief: ['error refNameNotAllowed refs/heads/wip'],
      run: { head_sha: head },
    })
    expect((await act(github, name, pull('opened', base, head, 'fork/r'))).brief).toEqual([])
    const { before, after } = github.push('old', 'refs/heads/wip')
    expect((await act(github, name, pull('synchronize', base, after, 'o/r', { before, after }))).brief).toEqual([
      'error forcePushDenied refs/heads/wip',
    ])
  },
)

test('a pull request that edits the policy has it validated; one that is merely behind does not', async () => {
  const github = hubWith('rules: []\n')
  const good = github.server.oid('main')
  const bad = github.commitFiles({ [POLICY]: 'rules:\n  - refs: main\n    deny: delete\n' })
  const behind = github.commitFiles({ other: 'file' })
  github.client.git('checkout', '-q', '--detach', bad)
  const mended = github.commitFiles({ [POLICY]: 'defaults: true\n' })
  github.push(behind, 'refs/pull/1/head')
  github.push(mended, 'refs/pull/2/head')

  const fromFork = (base, head) => act(github, 'pull_request', pull('opened', base, head, 'fork/r'))
  expect((await fromFork(good, bad)).run.annotations).toMatchObject([
    { path: POLICY, start_line: 2, annotation_level: 'failure', title: 'badPolicy' },
  ])
  expect((await fromFork(mended, behind)).brief).toEqual([])
  github.push(bad, 'refs/heads/main')
  expect((await fromFork(bad, mended)).brief).toEqual(['notice checkSkipped'])
  expect((await fromFork(bad, behind)).brief).toEqual(['error badPolicy'])
})

test('merge_group: what the queue would push is judged, on its commit', async () => {
  const github = hubWith('rules: { refs: ~DEFAULT_BRANCH, require: linear-history }')
  const base_sha = github.server.oid('main')
  const head_sha = github.client.git('commit-tree', '-p', 'main', '-p', 'old', '-m', 'merge', 'HEAD^{tree}')
  github.push(head_sha, 'refs/heads/gh-readonly-queue/main/pr-1')
  const { brief, run } = await act(github, 'merge_group', {
    merge_group: { base_ref: 'refs/heads/main', base_sha, head_sha },
  })
  expect([brief, run.head_sha]).toEqual([['error historyNotLinear refs/heads/main'], head_sha])
})

test("the policy's grades hold for the audit and the workspace, and a policy that was named must exist", async () => {
  const github = hubWith('severity: { refCaseCollision: error, refMissingNewline: ignore }')
  github.server.git('branch', 'Topic')
  const workspace = github.checkout()
  workspace.write('refs/tags/untidy', github.server.oid('main'))
  expect((await act(github, 'schedule', {}, { workspace: workspace.dir })).brief).toEqual([
    'error refCaseCollision refs/heads/topic',
  ])
  expect((await act(github, 'schedule', {}, { policy: 'absent.yml' })).brief).toContain('warning policyNotEnforced')
})

test('an empty remote passes; one that cannot be read does not', async () => {
  const github = hub()
  github.server.sh('rm packed-refs')
  expect((await act(github, 'schedule')).brief).toEqual([])
  expect((await act({ root: scratch() }, 'schedule')).brief).toEqual(['error remoteUnreadable'])
})
