import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from '@jest/globals'
import { testWith } from '../support/needs.js'
import { NOBODY, Repo, publicCli, sampleRepo, scratch, testOnFiles } from '../support/repo.js'
import { idsIn, install, journalOf, serverAndClient } from '../support/server.js'

const HOOKS = ['post-receive', 'pre-receive', 'reference-transaction']
const snapshot = (repo) =>
  repo.sh(
    'find hooks* \\( -type l -exec readlink {} \\; -print \\) -o -type f -exec cksum {} + | sort; ls -l hooks | cut -c1-10',
  )

function script(repo, name, body) {
  repo.write(name, `#!/bin/sh\n${body}\n`)
  fs.chmodSync(repo.path(name), 0o755)
}

test('says what is protected, and is idempotent', () => {
  const { server } = serverAndClient()
  expect(install(server)).toMatch(
    /These rules are enforced for pushes and local commands[^]*the default branch \(refs\/heads\/main\)[^]*kept for 90 days/,
  )
  const before = snapshot(server)
  install(server)
  expect([snapshot(server), fs.readdirSync(server.path('hooks'))]).toEqual([before, [...HOOKS, 'refguard']])
})

testOnFiles('tells what reference-transaction costs, and what leaving it out gives up', () => {
  const { server } = serverAndClient()
  expect(install(server)).toMatch(/8 s for 1,000 refs[^]*--hooks pre-receive,post-receive[^]*only pushes are guarded/)
  expect(install(server, '--hooks', 'pre-receive,post-receive')).not.toContain('1,000 refs')
})

test('warns when HEAD names no branch', () => {
  const { server } = serverAndClient()
  server.git('symbolic-ref', 'HEAD', 'refs/heads/master')
  expect(server.refguard('install')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('HEAD names refs/heads/master, which does not exist'),
  })
})

test('leaves reference-transaction out of a working clone and a fetching mirror, unless asked', () => {
  const clone = sampleRepo()
  clone.git('clone', '-q', '--mirror', '.', '../mirror.git')
  const mirror = new Repo(path.join(clone.dir, '../mirror.git'), path.join(clone.dir, '../mirror.git'))
  for (const [repo, why] of [
    [clone, 'in a working clone'],
    [mirror, 'in a mirror'],
  ]) {
    const has = () => fs.existsSync(repo.path('hooks/reference-transaction'))
    expect([install(repo), has()]).toEqual([expect.stringContaining(`left out reference-transaction: ${why}`), false])
    install(repo, '--hooks', HOOKS.join())
    install(repo)
    expect(has()).toBe(true)
  }
})

test('leaves it out for git 2.28, which it would break', () => {
  const { server } = serverAndClient()
  script(server, 'bin/git', `[ "$1" = version ] && echo git version 2.28.1 || exec ${server.sh('command -v git')} "$@"`)
  const env = { PATH: `${server.path('bin')}:${process.env.PATH}` }
  expect(server.refguardWith(env, 'install', '--hooks', HOOKS.join())).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('2.29'),
  })
  expect(server.refguardWith(env, 'install').stdout).toContain('left out reference-transaction: before 2.29')
  expect(fs.existsSync(server.path('hooks/reference-transaction'))).toBe(false)
})

test('earlier hooks go on with the same input, name and neighbours; uninstall puts them back', () => {
  const { server, client, push } = serverAndClient()
  server.write('hooks/library', 'note() { cat >>"seen-${0##*/}$1"; }\n')
  script(
    server,
    'hooks/dispatch',
    '. "$(dirname "$0")/library"; note "$1"; test -f "$(dirname "$0")/../HEAD" && ! test -e veto',
  )
  for (const hook of HOOKS) fs.symlinkSync('dispatch', server.path(`hooks/${hook}`))
  const before = snapshot(server)
  install(server)
  install(server)

  expect(push('main:topic').status).toBe(0)
  const line = `${client.c2} ${client.c3} refs/heads/topic\n`
  expect(
    ['pre-receive', 'post-receive', 'reference-transactionprepared', 'reference-transactioncommitted'].map((name) =>
      server.read(`seen-${name}`),
    ),
  ).toEqual([line, line, line, line])
  expect(idsIn(push('main:refs/heads/TOPIC').stderr)).toEqual(['refCaseCollision'])
  server.write('veto', '')
  expect(push('+old:topic').status).toBe(1)

  expect(server.refguard('uninstall').status).toBe(0)
  expect([snapshot(server), journalOf(server).length]).toEqual([before, 2])
})

test.each([
  ['gives each its input', 'data=$(cat); for h in "$0".d/*; do echo "$data" | "$h" || exit 1; done', true],
  ['lets the first take the input', 'for h in "$0".d/*; do "$h" || exit 1; done', false],
  ['runs only some', 'data=$(cat); for h in "$0".d/*.sh; do echo "$data" | "$h" || exit 1; done', false],
])('beside a <hook>.d dispatcher that %s, both guards work', (_, dispatcher, dropsIn) => {
  const { server, push } = serverAndClient()
  script(server, 'hooks/pre-receive', dispatcher)
  script(server, 'hooks/pre-receive.d/theirs.sh', '! grep -q secret')
  const before = snapshot(server)
  install(server)
  expect(fs.existsSync(server.path('hooks/pre-receive.d/refguard'))).toBe(dropsIn)
  expect(['secret', 'Main', 'fine'].map((name) => push(`main:refs/heads/${name}`).status)).toEqual([1, 1, 0])
  expect(journalOf(server, 'fine')).toHaveLength(1)
  server.refguard('uninstall')
  expect(snapshot(server)).toBe(before)
})

test('one folder serves many repositories, and core.hooksPath is honoured', () => {
  const shared = path.join(scratch(), "it's shared")
  const [a, b] = [serverAndClient(), serverAndClient()]
  install(new Repo(scratch()), '--hooks-dir', shared)
  a.server.git('config', 'core.hooksPath', shared)
  b.server.git('config', 'core.hooksPath', 'relative')
  install(b.server)
  for (const { server, push } of [a, b]) {
    expect([idsIn(push('+old:main').stderr), fs.existsSync(server.path('hooks'))]).toEqual([['forcePushDenied'], false])
  }
  a.server.git('config', 'core.hooksPath', '/dev/null')
  expect(a.server.refguard('install')).toMatchObject({ status: 2, stderr: expect.stringContaining('not a folder') })
})

test('hooks outlive the package, a move and a bare PATH, and installing again mends them', () => {
  const { server, client } = serverAndClient()
  const cli = publicCli()
  server.run(process.execPath, [cli, 'install'])
  fs.rmSync(path.join(cli, '../..'), { recursive: true })
  const moved = new Repo(`${server.dir}-moved`, `${server.dir}-moved`)
  fs.renameSync(server.dir, moved.dir)
  const git = client.sh('command -v git')
  const push = (refspec) => client.run(git, ['push', moved.dir, refspec], { env: { PATH: '/nonexistent' } })
  expect([idsIn(push('+old:main').stderr), push('main:topic').status]).toEqual([['forcePushDenied'], 0])

  fs.rmSync(moved.path('hooks/refguard/hook.cjs'))
  expect(push(':topic')).toMatchObject({ status: 1, stderr: expect.stringContaining('refguard: cannot run') })
  install(moved)
  expect(push(':topic').status).toBe(0)
})

test('a hook that is a link to one that would be wrapped stops the install, with a way on', () => {
  const { server, push } = serverAndClient()
  script(server, 'hooks/pre-receive', '[ "${0##*/}" != update ]')
  fs.symlinkSync('pre-receive', server.path('hooks/update'))
  const before = snapshot(server)
  const { status, stderr } = server.refguard('install')
  expect([status, snapshot(server)]).toEqual([2, before])
  server.sh(stderr.split('first: ')[1])
  install(server)
  expect(push('main:topic').stderr).toContain('(hook declined)')
})

test("a newer refguard's launcher is not touched", () => {
  const { server } = serverAndClient()
  script(server, 'hooks/pre-receive', '# refguard launcher, format 2.')
  for (const command of ['install', 'uninstall'])
    expect(server.refguard(command)).toMatchObject({ status: 2, stderr: expect.stringContaining('newer refguard') })
})

testWith('root')("run as root, install, restore and prune leave every file with the repository's owner", () => {
  const { server } = serverAndClient()
  server.sh(`chown -R ${NOBODY.uid}:${NOBODY.gid} .`)
  server.write('refguard.yml', 'rules: { refs: ~ALL, name: "^[a-z]" }')
  server.sh(`chown ${NOBODY.uid} refguard.yml`)
  const cli = publicCli()
  fs.chmodSync(path.join(cli, '../..'), 0o700)
  expect(server.run(process.execPath, [cli, 'install', '--enforce'])).toMatchObject({ status: 0, stderr: '' })
  expect(server.run('git', ['branch', '-D', 'topic'], NOBODY).stderr).toBe('')
  expect([
    server.refguard('restore', 'topic').status,
    server.refguard('journal', 'prune', 'main', '--before', 'now').status,
  ]).toEqual([0, 0])
  expect(server.sh(`find . ! -uid ${NOBODY.uid}`)).toBe('')
  expect(journalOf(server).at(-1)).toMatchObject({ how: 'restore', sudo: 'root' })
})

testWith('shellcheck')('the installed launchers pass shellcheck', () => {
  const { server } = serverAndClient()
  install(server)
  expect(
    server.run(
      'shellcheck',
      HOOKS.map((hook) => `hooks/${hook}`),
    ),
  ).toMatchObject({ status: 0, stdout: '' })
})
