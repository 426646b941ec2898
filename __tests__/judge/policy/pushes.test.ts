import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from '@jest/globals'
import { cli } from '../../support/cli.js'
import { findingsOf } from '../../support/in-process.js'
import { withPolicy } from '../../support/policy.js'
import { ids, scratch } from '../../support/repo.js'
import { feed, guarded, idsIn, install, journalOf } from '../../support/server.js'

/** Tries each push in turn, and compares the ids that it is refused with; none if it goes through. */
function expectVerdicts(push, cases) {
  const verdicts = cases.map(([args]) => {
    const { status, stderr } = push(...args.split(' '))
    return [args, status === 0 ? '' : idsIn(stderr).join(' ') || stderr]
  })
  expect(verdicts).toEqual(cases)
}

/** As `expectVerdicts`, without git's transport and the hooks. Each push meets the server as it was at first. */
async function expectJudged(judge, cases) {
  const verdicts = []
  for (const [refspecs] of cases) {
    const { ok, findings } = await judge(refspecs)
    verdicts.push([refspecs, ok ? '' : ids(findings).join(' ')])
  }
  expect(verdicts).toEqual(cases)
}

test('the built-in rules refuse', async () => {
  const { client, judge } = withPolicy()
  await expectJudged(judge, [
    ['topic:refs/heads/main', 'forcePushDenied'],
    [':refs/heads/main', 'deleteDenied'],
    ['main:refs/tags/v1.0.0', 'updateDenied'],
    [':refs/tags/v1.0.0', 'deleteDenied'],
    [`old:refs/replace/${client.c3}`, 'createDenied'],
  ])
})

test('the built-in rules let everyday work through both hooks', () => {
  const { client, push } = guarded()
  client.commit('four')
  expectVerdicts(push, [['main +old:topic +main:refs/tags/light :feature/one main:refs/tags/v2.0.0', '']])
})

const EACH_KIND = `rules:
  - { refs: refs/heads/locked/*, deny: create, message: Ask the release team. }
  - { refs: refs/heads/topic, deny: update }
  - { refs: "refs/*/**/*", exclude: refs/heads/topic, deny: [delete, force-push] }
  - { refs: refs/tags/v*, require: annotated }
  - { refs: refs/heads/**/*, name: "^(feature|locked)/", require: linear-history }
`
const MERGE = 'git checkout -q -b merged old; git merge -q --no-ff -m merge main'

test('each kind of rule has its own finding', async () => {
  const { client, judge } = withPolicy(EACH_KIND)
  client.sh(MERGE)
  await expectJudged(judge, [
    ['main:refs/heads/locked/x', 'createDenied'],
    ['main:refs/heads/topic', 'updateDenied'],
    [':refs/heads/feature/one', 'deleteDenied'],
    ['old:refs/heads/feature/one', 'forcePushDenied'],
    ['main:refs/tags/light', 'forcePushDenied'],
    ['main:refs/tags/v3', 'tagNotAnnotated'],
    ['main:refs/heads/wip', 'refNameNotAllowed'],
    ['merged:refs/heads/main', 'historyNotLinear'],
    ['old:refs/heads/feature/a merged:refs/heads/feature/b main:refs/heads/feature/c', 'historyNotLinear'],
  ])
})

test("the pusher is told the rule's line and message, and objects in quarantine are judged", () => {
  const { client, push } = guarded({ policy: EACH_KIND })
  client.sh(`${MERGE}; git tag -a -m two v2`)
  const { stderr } = push('main:refs/heads/locked/x', 'merged:main')
  expect(stderr).toMatch(/createDenied {2}refguard\.yml:2 *\n.*\nremote: +Ask the release team/)
  expect(idsIn(stderr)).toEqual(['createDenied', 'historyNotLinear'])
  expectVerdicts(push, [['v2 main:feature/one :topic', '']])
})

test('merges that are already on the default branch are not new commits', async () => {
  const { server, client, judge } = withPolicy('rules: { refs: refs/heads/feature/*, require: linear-history }')
  client.sh(MERGE)
  await expectJudged(judge, [
    ['merged:refs/heads/feature/two', 'historyNotLinear'],
    ['merged:refs/heads/main', ''],
  ])
  server.git('update-ref', 'refs/heads/main', client.oid('merged'))
  await expectJudged(judge, [['merged:refs/heads/feature/two', '']])
})

test('in a large push, each rewind is told from the fast-forwards', async () => {
  const { server, client, judge } = withPolicy('rules: { refs: ~ALL, deny: force-push }')
  const commits = [client.c1, client.c2, client.c3, client.commit('four'), client.commit('five')]
  const moves = commits.flatMap((from, i) =>
    commits.flatMap((to, j) => (i === j ? [] : [{ from, to, name: `refs/heads/m/${i}-${j}`, back: j < i }])),
  )
  server.updateRefs(moves.map(({ from, name }) => `create ${name} ${from}`))
  const { findings } = await judge(moves.map(({ to, name }) => `${to}:${name}`).join(' '))
  expect(findings.map(({ ref }) => ref)).toEqual(moves.filter(({ back }) => back).map(({ name }) => name))
})

const BOT_MAY_REWIND = 'rules: { refs: ~DEFAULT_BRANCH, deny: force-push, bypass: bot }'

test.each(['GL_USERNAME', 'GL_USER', 'GITEA_PUSHER_NAME', 'GITHUB_USER_LOGIN', 'REMOTE_USER'])(
  'bypass goes by %s',
  async (variable) => {
    const { server, client, judge } = withPolicy(BOT_MAY_REWIND)
    const rewind = [client.c3, client.c1, 'refs/heads/main']
    expect(feed(server, [rewind], { [variable]: 'eve', USER: 'bot' }).stderr).toMatch(
      variable === 'GL_USERNAME' ? /^GL-HOOK-ERR: refguard: push refused/ : /^refguard: push refused/,
    )
    process.env[variable] = 'bot'
    await expectJudged(judge, [
      ['old:refs/heads/main', ''],
      // The rule takes the place of the built-in one only for what it denies.
      [':refs/heads/main', 'deleteDenied'],
    ]).finally(() => delete process.env[variable])
  },
)

test('the hook lets a user with a bypass through', () => {
  const { server, client } = guarded({ policy: BOT_MAY_REWIND })
  expect(feed(server, [[client.c3, client.c1, 'refs/heads/main']], { REMOTE_USER: 'bot' }).status).toBe(0)
})

test('severity, ignore and defaults', async () => {
  const policy =
    'severity: { refNameUnportable: warning, refNameAmbiguous: ignore }\nignore: { id: refCaseCollision, refs: refs/heads/T* }\ndefaults: false\n'
  await expectJudged(withPolicy(policy).judge, [['main:refs/heads/Main', 'refCaseCollision']])
  const { server, push } = guarded({ policy })
  expect(
    push('main:refs/heads/aux', 'main:refs/heads/Topic', 'main:refs/heads/light', '+old:main', ':v1.0.0'),
  ).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/this push has warnings[^]*refNameUnportable \(warning\)/),
  })
  expect((await findingsOf(server)).map(({ id, ref }) => `${id} ${ref}`)).toEqual(['refNameUnportable refs/heads/aux'])
})

test('a ruleset export protects the mirror too, and evaluate only warns', async () => {
  const { server, judge } = withPolicy('rulesets: [branches.json, trial.json]')
  const ruleset = (target, enforcement, ...rules) =>
    JSON.stringify({
      name: target,
      target,
      enforcement,
      conditions: { ref_name: { include: ['~ALL'], exclude: [] } },
      rules,
      bypass_actors: [],
    })
  const noWip = { type: 'branch_name_pattern', parameters: { operator: 'starts_with', pattern: 'wip', negate: true } }
  server.write('branches.json', ruleset('branch', 'active', { type: 'deletion' }, noWip))
  server.write('trial.json', ruleset('tag', 'evaluate', { type: 'deletion' }, { type: 'required_deployments' }))
  await expectJudged(judge, [
    [':refs/heads/topic', 'deleteDenied'],
    ['main:refs/heads/wip-1', 'refNameNotAllowed'],
    ['main:refs/heads/x', ''],
  ])
  expect(feed(server, [[server.oid('light'), null, 'refs/tags/light']])).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/required_deployments[^]*deleteDenied \(warning\)/),
  })
  // A rule that only warns does not displace the built-in one.
  expect((await judge(':refs/tags/v1.0.0')).ok).toBe(false)
})

test('an unreadable policy refuses pushes and says why; warn-only refuses nothing', async () => {
  const { server, push } = guarded({ policy: 'rules:\n  - ref: x\n' })
  expect(push('main:topic').stderr).toMatch(/push refused[^]*refguard\.yml:2 {2}badPolicy[^]*Did you mean "refs"/)
  expect(await cli(server, 'policy', 'show')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('refguard.yml:2'),
  })
  fs.renameSync(server.path('refguard.yml'), server.path('refguard.yaml'))
  expect(push('main:topic').stderr).toContain('Rename it to refguard.yml')
  const elsewhere = path.join(scratch(), 'shared.yml')
  server.git('config', 'refguard.policy', elsewhere)
  expect(push('main:topic').stderr).toContain('there is no such file')

  fs.writeFileSync(elsewhere, 'rules: { refs: refs/heads/topic, deny: update }')
  install(server, '--warn-only')
  expect(push('main:topic')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/would be refused[^]*updateDenied/),
  })
  expect(journalOf(server).at(-1)).toMatchObject({ outcome: 'committed', findings: ['updateDenied'] })
  expect(server.tryGit('tag', '-d', 'v1.0.0').status).toBe(0)
  install(server, '--enforce')
  expect(push('+old:topic').status).toBe(1)
})

test('symrefs are no way round, in either direction', async () => {
  const { server, judge } = withPolicy('rules: { refs: refs/heads/stable, deny: [force-push, delete] }')
  server.sh('git symbolic-ref refs/heads/master refs/heads/main; git symbolic-ref refs/heads/stable refs/heads/topic')
  await expectJudged(judge, [
    ['old:refs/heads/master', 'forcePushDenied'],
    [':refs/heads/master', 'deleteDenied'],
    ['old:refs/heads/stable', 'forcePushDenied'],
    ['old:refs/heads/topic', 'forcePushDenied'],
  ])
  server.git('symbolic-ref', 'HEAD', 'refs/heads/master')
  await expectJudged(judge, [['old:refs/heads/main', 'forcePushDenied']])
})

test('nor are namespaces, replace refs, push options or the override', () => {
  const { server, client, push } = guarded()
  const inNamespace = (...args) =>
    client.tryGit('push', '--receive-pack=git --namespace=n receive-pack', 'origin', ...args)
  expectVerdicts(inNamespace, [
    ['main v1.0.0', ''],
    ['+old:main', 'forcePushDenied'],
    [':v1.0.0', 'deleteDenied'],
  ])
  expectVerdicts(push, [['+old:refs/namespaces/n/refs/heads/main', 'forcePushDenied']])

  // The replacement makes an unrelated commit look like a child of main.
  const unrelated = client.git('commit-tree', '-m', 'unrelated', 'HEAD^{tree}')
  const disguise = client.commit('four')
  push(`${unrelated}:refs/heads/a`, `${disguise}:refs/heads/b`)
  server.write(`refs/replace/${unrelated}`, `${disguise}\n`)
  server.sh('git config receive.advertisePushOptions true; git config core.useReplaceRefs true')
  expectVerdicts(push, [
    [`+${unrelated}:main`, 'forcePushDenied'],
    ['-o REFGUARD_OVERRIDE=x +old:main', 'forcePushDenied'],
  ])

  const overriding = (...args) =>
    client.run('git', ['push', 'origin', ...args], { env: { REFGUARD_OVERRIDE: 'please' } })
  expectVerdicts(overriding, [['+old:main', 'forcePushDenied']])
  install(server, '--hooks', 'reference-transaction')
  expectVerdicts(overriding, [['+old:main', 'forcePushDenied']])
})

test.each([
  ['receive.denyDeletes', 'git config receive.denyDeletes true'],
  ['being the current branch', 'git symbolic-ref HEAD refs/heads/topic'],
  ['a lock', 'touch refs/heads/topic.lock'],
  ['a stale packed-refs.lock', 'touch -t 202001010000 packed-refs.lock'],
  ['hideRefs', 'git config transfer.hideRefs refs/heads; git config receive.hideRefs "!refs/heads/Topic"'],
])('a delete that is sure to fail, by %s, does not excuse a twin', async (_, script) => {
  const { server, judge } = withPolicy('defaults: false')
  const rename = async () => ids((await judge(':refs/heads/topic topic:refs/heads/Topic')).findings)
  expect(await rename()).toEqual([])
  server.sh(script)
  expect(await rename()).toEqual(['refCaseCollision'])
})

test('the libraries are loaded only when the policy needs them', () => {
  const { server, push } = guarded()
  fs.renameSync(server.path('hooks/refguard/hook-policy.cjs'), server.path('away'))
  fs.rmSync(server.path('hooks/refguard/hook-regex.cjs'))
  expectVerdicts(push, [[':main', 'deleteDenied']])
  fs.renameSync(server.path('away'), server.path('hooks/refguard/hook-policy.cjs'))
  server.write('refguard.yml', 'rules: { refs: refs/heads/t*, deny: delete }')
  expect(push(':topic').stderr).toContain('deleteDenied')
  server.write('refguard.yml', 'rules: { refs: ~ALL, name: x }')
  expect(push(':topic').stderr).toContain('refguard itself failed')
})

test('policy show prints the rules in effect, built-in ones too', async () => {
  const { server, client } = withPolicy('rules: { refs: refs/tags/v*, require: annotated, bypass: bot }')
  expect(server.refguard('policy', 'show').stdout).toMatch(
    /refs\/tags\/v\* {2}\[refguard\.yml:1\]\n {4}require annotated; bypass: bot\n {2}the default branch \(refs\/heads\/main\) {2}\[built in\]/,
  )
  const { policy } = JSON.parse(
    (await cli(client, 'policy', 'show', server.path('refguard.yml'), '--format', 'json')).stdout,
  )
  expect(policy.rules.map(({ builtIn }) => builtIn)).toEqual([false, true, true, true, true])
  expect((await cli(client, 'policy', 'show')).stdout).toContain('do not apply in a working clone')
})
