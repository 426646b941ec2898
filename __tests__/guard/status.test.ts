import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from '@jest/globals'
import { cli } from '../support/cli.js'
import { testWith } from '../support/needs.js'
import { NOBODY, Repo, commandIn, scratch } from '../support/repo.js'
import { guarded, idsIn, install, journalOf, serverAndClient } from '../support/server.js'

async function statusOf(repo, ...args) {
  const { status, stdout } = await cli(repo, 'status', '--format', 'json', ...args)
  return { status, ...JSON.parse(stdout) }
}
const snapshot = (repo) => repo.sh('find . -printf "%p %s %T@ %m\\n" | sort')

test('it shows the mode, the rules, the journal and the last refusal, and writes nothing', async () => {
  const { server, push } = guarded({ policy: 'rules: { refs: refs/heads/topic, deny: delete }' })
  push(':topic')
  push('main:new')
  const before = snapshot(server)
  expect((await cli(server, 'status')).stdout).toMatch(
    /is guarded\n[^]*Mode: +enforce\n.*Journal: +\d+ bytes\n.*Last refusal:.*topic {2}deleteDenied[^]*refguard\.yml:1/,
  )
  expect(await statusOf(server)).toMatchObject({
    status: 0,
    findings: [],
    repositories: [{ node: process.versions.node, version: expect.any(String) }],
  })
  expect(snapshot(server)).toBe(before)
})

// Git is the oracle: a repository is guarded if a rewind is refused as one, and a good push passes.
test.each([
  ['the hook is gone', 'rm hooks/pre-receive hooks/reference-transaction'],
  ['the hooks are not executable', 'chmod -x hooks/*-*'],
  ['the hook was replaced', 'echo true >hooks/pre-receive; rm hooks/reference-transaction'],
  ['the launcher is cut short', 'rm hooks/reference-transaction; sed -i 50q hooks/pre-receive'],
  ['the code is gone', 'rm -r hooks/refguard; sed -i "s,|| runtime=.*,|| runtime=/gone," hooks/*-*'],
  ['a bundle is cut short', 'truncate -s 9000 hooks/refguard/hook-run.cjs'],
  ['a bundle is gone', 'echo "rules: []" >refguard.yml; rm hooks/refguard/hook-policy.cjs'],
  ['Node is no Node', 'sed -i "s|^node=.*|node=/bin/true|" hooks/*-*'],
  ['git looks elsewhere', 'git config core.hooksPath "$PWD/../other"'],
  ['hooks are turned off', 'git config core.hooksPath /dev/null'],
  [
    'an included config turns them off',
    'git config "includeIf.gitdir:$PWD.path" more; git config -f more core.hooksPath none',
  ],
])('when %s it is not guarded, and the printed command mends that', async (_, damage) => {
  const { server, push } = guarded()
  const isGuarded = () => push('main:good').status === 0 && idsIn(push('+old:main').stderr).join() === 'forcePushDenied'
  server.sh(damage)
  const { status, findings } = await statusOf(server)
  expect([isGuarded(), status, findings]).toMatchObject([false, 1, [{ id: 'notGuarded' }]])
  server.sh(commandIn(findings[0].hint))
  push('main', ':good')
  expect([isGuarded(), (await statusOf(server)).findings]).toEqual([true, []])
})

test.each([
  ['other code', 'echo >>hooks/refguard/hook-run.cjs', 0, 'guardOutdated'],
  ['a Node that has moved', 'sed -i "s|^node=.*|node=/gone|" hooks/*-*', 0, 'guardOutdated'],
  ['a HEAD that is empty', ': >HEAD', 1, 'notGuarded'],
  ['a HEAD that names no branch', 'sed -i s,heads/main,heads/mine, packed-refs', 0, 'policyNotEnforced'],
  ['no post-receive', 'rm hooks/post-receive', 0, 'guardOutdated'],
  ['a policy with a mistake', 'echo "rules: x" >refguard.yml', 1, 'notGuarded'],
  [
    "someone's own call of the command",
    `printf '#!/bin/sh\\nexec refguard hook pre-receive' >hooks/pre-receive`,
    0,
    'checkSkipped',
  ],
])('%s', async (_, change, status, id) => {
  const { server } = guarded()
  server.sh(change)
  expect(await statusOf(server)).toMatchObject({ status, findings: [{ id }] })
})

function fleet(...names) {
  const top = new Repo(scratch())
  const { server, client } = serverAndClient()
  const repos = names.map((name) => server.copy(path.join(top.dir, name)))
  const rewind = (repo) => client.tryGit('push', repo.dir, '+old:main')
  return { top, repos, rewind }
}

test('a whole folder is installed, shown and uninstalled, and one failure stops no other', async () => {
  const { top, repos, rewind } = fleet('a.git', 'b/bad.git', 'c "x".git')
  repos[1].write('hooks', 'not a folder')
  const before = snapshot(top)
  expect(top.refguard('install', '--recursive', '.', '--dry-run').stdout).toContain('would install in 2 of 3')
  expect(snapshot(top)).toBe(before)
  expect(top.refguard('install', '--recursive', '.')).toMatchObject({
    status: 2,
    stdout: expect.stringMatching(/bad\.git: FAILED.*\n.*installed in 2 of 3 repositories; 1 failed/),
  })
  expect(repos.map((repo) => rewind(repo).status)).toEqual([1, 0, 1])
  expect((await statusOf(top, '--recursive')).findings).toMatchObject([{ id: 'notGuarded', repository: repos[1].dir }])
  top.refguard('uninstall', '--recursive', '.')
  expect(repos.map((repo) => rewind(repo).status)).toEqual([0, 0, 0])
})

testWith('promtool')('the metrics pass promtool, whatever a repository is called', async () => {
  const { top, repos, rewind } = fleet('a.git', 'b "\\\n{.git')
  install(repos[0])
  rewind(repos[0])
  const { stdout } = await cli(top, 'status', '--recursive', '--format', 'prometheus')
  expect(top.run('promtool', ['check', 'metrics'], { input: stdout })).toMatchObject({ status: 0, stderr: '' })
  expect(stdout.match(/^refguard_(?:guarded|last_refusal).*/gm).map((line) => Number(line.split(' ').at(-1)))).toEqual([
    1,
    0,
    expect.closeTo(Date.now() / 1000, -2),
  ])
})

testWith('root')('root installs as each owner, and sees what an owner may not read', async () => {
  const { top, repos } = fleet('a.git', 'b.git')
  top.sh(`chmod 755 .; chown -R ${NOBODY.uid}:${NOBODY.gid} a.git; chown -R 4321:4321 b.git`)
  expect(top.refguard('install', '--recursive', '.').stdout).toContain('installed in 2 of 2')
  expect(top.sh(`find a.git ! -uid ${NOBODY.uid}; find b.git ! -uid 4321`)).toBe('')
  fs.writeFileSync(repos[0].path('refguard.yml'), 'rules: []', { mode: 0o600 })
  top.sh('chown 0 b.git/refguard')
  const { findings } = JSON.parse(top.refguard('status', '-r', '--format', 'json').stdout)
  expect(findings).toMatchObject([
    { repository: repos[0].dir, message: expect.stringContaining('may not read the policy') },
    { message: expect.stringContaining('not journalled') },
  ])
})

test('a command in one repository leaves shared hooks alone, and shared hooks can be on trial', () => {
  const { top, repos, rewind } = fleet('one/a.git', 'two/b.git')
  const [a, b] = repos
  install(top, '--hooks-dir', 'hooks', '--warn-only')
  install(top, '--hooks-dir', 'hooks')
  for (const repo of repos) repo.git('config', 'core.hooksPath', `${top.dir}/hooks`)
  const shared = snapshot(new Repo(`${top.dir}/hooks`))
  expect([a.refguard('uninstall').status, a.refguard('install', '--hooks', 'post-receive').status]).toEqual([2, 2])
  install(a, '--enforce')
  expect([rewind(a).status, rewind(b).status, snapshot(new Repo(`${top.dir}/hooks`))]).toEqual([1, 0, shared])
  expect(top.refguard('status', '-r').stdout).toContain('2 of 2 repositories guarded, 1 of them in warn-only mode')
})

test("a folder outside is one repository's own only while no other is seen to use it", () => {
  const { top, repos, rewind } = fleet('a.git', 'b.git')
  const [a, b] = repos
  a.git('config', 'core.hooksPath', `${top.dir}/hooks`)
  install(a)
  expect([rewind(a).status, a.refguard('uninstall').status, fs.readdirSync(`${top.dir}/hooks`)]).toEqual([1, 0, []])
  install(a)
  b.git('config', 'core.hooksPath', `${top.dir}/hooks`)
  expect([a.refguard('uninstall').status, rewind(b).status]).toEqual([2, 1])
})

test.each(['warning', 'Warn', ''])(
  'the mode "%s" is pointed out, and enforces the rules as status says',
  async (mode) => {
    const { server, push } = guarded()
    server.git('config', 'refguard.mode', mode)
    const { findings, repositories } = await statusOf(server)
    expect(repositories).toMatchObject([{ guarded: true, mode: 'enforce' }])
    expect(findings).toMatchObject([{ id: 'policyNotEnforced', message: expect.stringContaining(`is "${mode}"`) }])

    expect(push('main:origin/main').status).toBe(0)
    const { stderr } = push('+old:main')
    expect(idsIn(stderr)).toEqual(['forcePushDenied'])
    expect(stderr).toContain('must be enforce or warn')
    expect(journalOf(server).at(-1).outcome).toBe('refused')

    server.sh(commandIn(findings[0].hint))
    expect((await statusOf(server)).findings).toEqual([])
  },
)
