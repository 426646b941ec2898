// Each host's layout. gitolite is the real one. The others are rebuilt from what their source does.
import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from '@jest/globals'
import { cli } from '../support/cli.js'
import { gitolite } from '../support/gitolite.js'
import { testWith } from '../support/needs.js'
import { Repo, ZERO, scratch, start } from '../support/repo.js'
import { idsIn, install, journalOf, serverAndClient } from '../support/server.js'
import { SSH, withSshd } from '../support/sshd.js'

const statusOf = async (repo) => JSON.parse((await cli(repo, 'status', '--format', 'json')).stdout)
const vetoing = (word) => `printf '#!/bin/sh\\n! grep -q ${word}\\n' | install -m 755 /dev/stdin`

testWith('gitolite')(
  'gitolite: every other hook keeps running, whatever gitolite regenerates, and after uninstall',
  () => {
    const { sh, configure, push, repo } = gitolite()
    sh(
      `${vetoing('by-option')} local/hooks/repo-specific/check; ${vetoing('by-common')} local/hooks/common/pre-receive`,
    )
    configure('repo a b c\n RW+ = @all\nrepo a\n option hook.pre-receive = check')
    sh(`rm repositories/c.git/hooks/pre-receive; ${vetoing('by-hand')} repositories/c.git/hooks/pre-receive`)
    const vetoes = () =>
      ['a by-option', 'b by-common', 'c by-hand'].map(
        (pair) => push(`ada:${pair[0]}`, `main:refs/heads/${pair.slice(2)}`).status,
      )
    const refusals = () =>
      ['a', 'b', 'c'].map((name) => idsIn(push(`ada:${name}`, 'main:refs/heads/aux').stderr).join())
    expect(vetoes()).toEqual([1, 1, 1])

    for (const step of [
      'refguard install --host gitolite',
      'gitolite setup --hooks-only',
      'gitolite trigger POST_COMPILE',
    ]) {
      sh(step)
      expect([step, vetoes(), refusals()]).toEqual([step, [1, 1, 1], Array(3).fill('refNameUnportable')])
    }
    configure('repo later\n RW+ = @all\n option hook.post-receive = check')
    expect([push('ada:later', 'main').status, journalOf(repo('later'))]).toMatchObject([0, [{ user: 'ada' }]])
    expect(sh('refguard status --recursive repositories')).toContain('6 of 6 repositories guarded')

    expect(() => sh('refguard -C repositories/a.git uninstall')).toThrow('refguard uninstall --host gitolite')
    sh('refguard uninstall --host gitolite')
    expect([vetoes(), refusals()]).toEqual([
      [1, 1, 1],
      ['', '', ''],
    ])
    expect(
      sh('find .gitolite/hooks local repositories -name "*refguard*" ! -type d -o -xtype l; ls local/triggers'),
    ).toBe('')
  },
  60_000,
)

testWith('gitolite')("gitolite: hooks in the site's common folder, or in one repository, are taken over", () => {
  const { sh, configure, push } = gitolite()
  configure('repo a\n RW+ = @all')
  expect(sh('refguard -C repositories/a.git install 2>&1')).toContain('install --host gitolite')
  sh(
    'refguard -C repositories/a.git uninstall; refguard install --hooks-dir local/hooks/common; gitolite setup --hooks-only',
  )
  sh('refguard install --host gitolite --warn-only; gitolite setup --hooks-only')
  expect(sh('ls local/hooks/common; find repositories -xtype l')).toBe('')
  expect(push('ada:a', 'main:refs/heads/aux')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('warn only'),
  })
})

testWith('gitolite', ...SSH)("gitolite: through a real sshd, the user is the key's", async () => {
  const { HOME, sh, client, repo } = gitolite()
  sh(
    'for user in eve bot; do ssh-keygen -q -t ed25519 -N "" -f $user; done; mkdir -p .gitolite/keydir; cp *.pub .gitolite/keydir',
  )
  sh('gitolite trigger POST_COMPILE; refguard install --host gitolite')
  repo('testing').write('refguard.yml', 'rules: { refs: ~DEFAULT_BRANCH, deny: force-push, bypass: bot }')
  await withSshd(HOME, async ({ url, command }) => {
    for (const [user, refspec] of [
      ['eve', 'main'],
      ['eve', '+old:main'],
      ['bot', '+old:main'],
    ])
      await start('git', ['push', `${url}/testing`, refspec], {
        cwd: client.dir,
        env: { GIT_SSH_COMMAND: command(`${HOME}/${user}`) },
      })
  })
  expect(journalOf(repo('testing')).map(({ user, outcome }) => `${user} ${outcome}`)).toEqual([
    'eve committed',
    'eve refused',
    'bot committed',
  ])
})

/** Writes what Gitea and Forgejo write whenever they regenerate their hooks: a script that runs every file of `folders`, and one file there. */
function generate(into, folders) {
  for (const hook of ['pre-receive', 'post-receive']) {
    const each = folders.map((folder) => `${folder}/${hook}.d/*`).join(' ')
    const script = `input=$(cat); failed=0\nfor one in ${each}; do [ -f "$one" ] && [ -x "$one" ] || continue; echo "$input" | "$one" || failed=1; done\nexit $failed`
    fs.mkdirSync(`${into}/${hook}.d`, { recursive: true })
    for (const [file, text] of [
      [hook, script],
      [`${hook}.d/gitea`, '! grep -q by-host'],
    ]) {
      fs.rmSync(`${into}/${file}`, { force: true })
      fs.writeFileSync(`${into}/${file}`, `#!/bin/sh\n# AUTO GENERATED BY GITEA, DO NOT MODIFY\n${text}\n`, {
        mode: 0o755,
      })
    }
  }
}

test('Gitea: the hooks outlast a regeneration, and status follows the dispatcher', async () => {
  const { server, push } = serverAndClient()
  generate(server.path('hooks'), ['$GIT_DIR/hooks'])
  expect(install(server, '--dry-run')).toContain('install --host gitea')
  install(server, '--host', 'gitea')
  generate(server.path('hooks'), ['$GIT_DIR/hooks'])
  expect([idsIn(push('+old:main').stderr), push('main:by-host').status, push(':topic').status]).toEqual([
    ['forcePushDenied'],
    1,
    0,
  ])
  expect((await statusOf(server)).repositories).toMatchObject([
    { guarded: true, host: 'gitea', hooks: ['pre-receive', 'post-receive'] },
  ])
  fs.chmodSync(server.path('hooks/pre-receive'), 0o644)
  expect((await statusOf(server)).findings).toMatchObject([
    { id: 'notGuarded', message: expect.stringContaining('which should run') },
  ])
})

test("Forgejo: its central hooks run a repository's drop-ins and nothing else of it", async () => {
  const { server: original, client } = serverAndClient()
  const data = scratch()
  const server = original.copy(`${data}/forgejo-repositories/ada/project.git`)
  generate(`${data}/home/hooks`, [`${data}/home/hooks`, './hooks'])
  const rewind = () =>
    idsIn(
      client.tryGit(
        'push',
        `--receive-pack=git -c core.hooksPath=${data}/home/hooks receive-pack`,
        server.dir,
        '+old:main',
      ).stderr,
    )
  const plain = install(server)
  expect([plain, plain.includes('rules are enforced')]).toEqual([
    expect.stringMatching(/--host forgejo[^]*notGuarded \(warning\)/),
    false,
  ])

  install(server, '--host', 'forgejo')
  expect([rewind(), await statusOf(server)]).toMatchObject([
    ['forcePushDenied'],
    { findings: [], repositories: [{ host: 'forgejo' }] },
  ])
  server.refguard('uninstall')
  expect((await statusOf(server)).ok).toBe(false)
  install(new Repo(data), '--host', 'forgejo', '--hooks-dir', 'home/hooks')
  generate(`${data}/home/hooks`, [`${data}/home/hooks`, './hooks'])
  expect([rewind(), (await statusOf(server)).findings]).toEqual([['forcePushDenied'], []])
})

test('GitLab: the archive has the hooks that were there, and works on another node', async () => {
  const { server: original, client } = serverAndClient()
  const [server, replica] = [0, 1].map(() => original.copy(path.join(scratch(), '@hashed/ab/cd/abcd.git')))
  server.sh(`mkdir -p custom_hooks/pre-receive.d; ${vetoing('x')} custom_hooks/pre-receive.d/site`)
  const said = install(server, '--host', 'gitlab', '--warn-only')
  expect(said).toContain('gitaly hooks set --repository @hashed/ab/cd/abcd.git')
  const archive = /<(\S+)/.exec(said)[1]
  expect(
    replica.sh(`tar -tf ${archive} | grep -v '^custom_hooks/' || :; tar -xf ${archive}; ls custom_hooks/pre-receive.d`),
  ).toBe('refguard\nsite')
  fs.rmSync(server.dir, { recursive: true })

  const { status, stderr } = replica.run(replica.path('custom_hooks/pre-receive.d/refguard'), [], {
    input: `${client.c3} ${ZERO} refs/heads/main\n`,
    env: { GIT_DIR: replica.dir, GL_USERNAME: 'ada' },
  })
  expect([status, stderr]).toEqual([1, expect.stringMatching(/GL-HOOK-ERR: .*deleteDenied/)])
  expect((await statusOf(replica)).repositories).toMatchObject([{ guarded: true, host: 'gitlab' }])
  replica.refguard('uninstall', '--host', 'gitlab')
  expect(replica.sh('tar -tf refguard/custom_hooks.tar | grep -v /$')).toBe('custom_hooks/pre-receive.d/site')
})
