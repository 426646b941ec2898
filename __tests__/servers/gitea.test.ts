// One real Gitea, on which refguard is installed once. Each test has repositories of its own.
import fs from 'node:fs'
import { beforeAll, expect, test } from '@jest/globals'
import { eventually, startGitea } from '../support/gitea.js'
import { describeWith, testWith } from '../support/needs.js'
import { Repo, commandIn, scratch } from '../support/repo.js'
import { hasObject, idsIn, install, journalOf, statusOf } from '../support/server.js'

describeWith(
  'gitea',
  'git-remote-http',
  'ssh-keygen',
)('Gitea', () => {
  let gitea, early
  const installAll = (...args) => install(gitea.admin, '--host', 'gitea', '--recursive', gitea.root, ...args)
  const setInHome = (...args) => gitea.admin.git('config', '--file', `${gitea.home}/.gitconfig`, ...args)
  const rewind = ({ push }) => idsIn(push('+old:main').stderr)
  const collect = (server) =>
    server.git('-c', 'gc.reflogExpire=now', '-c', 'gc.reflogExpireUnreachable=now', 'gc', '-q', '--prune=now')

  beforeAll(async () => {
    gitea = await startGitea()
    early = await gitea.project('early')
    install(early.server, '--host', 'gitea', '--hooks', 'pre-receive,post-receive')
  }, 60_000)

  test('one repository alone can be guarded, and status says what two hooks miss', async () => {
    expect(rewind(early)).toEqual(['forcePushDenied'])
    expect((await statusOf(early.server)).findings).toMatchObject([{ id: 'checkSkipped' }])
    expect((await statusOf((await gitea.project('unguarded')).server)).ok).toBe(false)
  })

  test('the whole server shares one copy of the code, also after Gitea has rewritten its hooks', async () => {
    expect(installAll()).toMatch(/installed in 2 of 2/)
    gitea.command('admin', 'regenerate', 'hooks')
    await gitea.down()
    await gitea.up()
    const born = await gitea.project('born')
    await gitea.api('POST', '/repos/ada/born/forks', {}, 'Bob')
    expect([rewind(early), rewind(born)]).toEqual([['forcePushDenied'], ['forcePushDenied']])
    expect(idsIn(born.client.tryGit('push', gitea.urlOf('bob/born', 'Bob'), '+old:main').stderr)).toEqual([
      'forcePushDenied',
    ])
    install(born.server)
    expect(gitea.admin.sh('find repos -name hook.cjs')).toBe('repos/.refguard/hook.cjs')
    expect((await statusOf(born.server)).findings).toEqual([])
  })

  test('what a button deletes is kept, and Gitea shows it again once it is restored', async () => {
    const { server, click, branch, push } = await gitea.project('kept')
    const tip = await branch('topic')
    push('HEAD:refs/tags/mark')
    await eventually(
      async () => (await click('GET', '/releases/tags/mark')).ok || (await click('DELETE', '/tags/mark')).ok,
    )
    expect((await click('DELETE', '/branches/topic')).ok).toBe(true)
    collect(server)
    for (const name of ['topic', 'mark']) expect(server.refguard('restore', name).stdout).not.toMatch(/told/)
    expect((await click('GET', '/branches')).json).toContainEqual(expect.objectContaining({ name: 'topic' }))
    expect(server.oid('topic')).toBe(tip)
    // This needs the tag's row in the database.
    await eventually(async () => (await click('DELETE', '/tags/mark')).ok)
  })

  test('if Gitea is down, restore prints a command that tells it later', async () => {
    const { server, click, branch, push } = await gitea.project('down')
    await branch('topic')
    push(':topic')
    await gitea.down()
    const { stdout } = server.refguard('restore', '--push', 'last')
    await gitea.up()
    const names = async () => (await click('GET', '/branches')).json.map(({ name }) => name)
    expect(await names()).toEqual(['main'])
    gitea.admin.sh(commandIn(stdout))
    expect(await names()).toContain('topic')
  })

  test('the buttons name no user: nobody bypasses a rule there, and one with {user} is skipped', async () => {
    const { server, click, branch, push, policy } = await gitea.project('buttons')
    const me = server.sh('id -un')
    policy(`rules:
      - { refs: 'refs/heads/u/**', exclude: 'refs/heads/u/{user}/*', deny: [create, delete] }
      - { refs: ['refs/heads/stable*', 'refs/tags/rc*'], deny: [create, delete], bypass: [ada, ${me}] }`)
    for (const name of ['stable', 'topic']) await branch(name)
    await branch('u/bob/idea', 'Bob')
    push('main:refs/tags/v1.0.0')
    await eventually(async () => (await click('DELETE', '/tags/v1.0.0')).status !== 404)
    const reflog = server.git('reflog', 'topic')
    const clicks = [
      await click('DELETE', '/branches/stable'),
      await click('POST', '/tags', { tag_name: 'rc1', target: 'main' }),
      await click('PATCH', '/branches/topic', { name: 'stable2' }),
      await click('PATCH', '/branches/main', { name: 'trunk' }),
      await click('DELETE', '/branches/u/bob/idea', undefined, 'Bob'),
    ]
    expect(clicks.map(({ ok }) => ok)).toEqual([false, false, false, false, true])
    expect(server.git('for-each-ref', '--format=%(refname:short)')).toBe('main\nstable\ntopic\nv1.0.0')
    expect(server.git('reflog', 'topic')).toContain(reflog.split(': ').at(-1))
    expect(server.findings()).toEqual([])

    expect((await click('PATCH', '/branches/topic', { name: 'Topic' })).ok).toBe(true)
    install(server, '--warn-only')
    expect((await click('PATCH', '/branches/main', { name: 'trunk' })).ok).toBe(true)
    install(server, '--enforce')
    expect([push('+old:trunk'), push('main:refs/heads/other')].map(({ stderr }) => idsIn(stderr))).toEqual([
      ['forcePushDenied'],
      [],
    ])
  })

  test('merging, the editor, the wiki and deleting a repository work, and no scratch repository starts Node', async () => {
    const { server, click, branch } = await gitea.project('daily')
    const tip = await branch('topic')
    const started = `${scratch()}/started`
    const template = new Repo(`${gitea.root}/.refguard/template`, `${gitea.root}/.refguard/template`)
    template.edit('hooks/reference-transaction', (script) => script.replace('start_node() {', `$&\n: >${started}`))
    await click('POST', '/pulls', { title: 'A change', base: 'main', head: 'topic' })
    await eventually(async () => (await click('POST', '/pulls/1/merge', { Do: 'merge' })).ok)
    expect((await click('POST', '/contents/a.txt', { content: 'SGVsbG8K' })).ok).toBe(true)
    expect([fs.existsSync(started), server.oid('main^^2')]).toEqual([false, tip])
    installAll()
    expect((await click('POST', '/wiki/new', { title: 'Home', content_base64: 'SGVsbG8K' })).ok).toBe(true)
    const asGitea = { env: { HOME: gitea.home } }
    expect(gitea.stored('ada/daily.wiki').run('git', ['branch', '-m', 'main', 'wiki'], asGitea).status).toBe(0)
    expect((await click('DELETE', '')).ok).toBe(true)
  })

  test("Gitea's copies of pull requests pass, but for a banned commit; a user's push there is judged", async () => {
    const { server, client, click, branch, push, policy } = await gitea.project('pulls')
    const [first, second] = [await branch('one'), await branch('two')]
    policy('rules: [oops')
    await click('POST', '/pulls', { title: 'One', base: 'main', head: 'one' })
    expect(server.oid('refs/pull/1/head')).toBe(first)
    server.write('site.yml', `banned: ['${second}']`)
    server.git('config', 'refguard.sitePolicy', 'site.yml')
    await click('POST', '/pulls', { title: 'Two', base: 'main', head: 'two' })
    expect(server.oid('refs/pull/2/head')).toBeUndefined()

    policy("rules: [{ refs: 'refs/pull/**/*', deny: [create, update] }]")
    expect(idsIn(push('main:refs/pull/9/head').stderr)).toEqual(['createDenied'])
    client.git('checkout', '-q', '--detach', 'main')
    const proposed = client.commit('by AGit')
    push('HEAD:refs/for/main', '-o', 'topic=t')
    expect(server.git('for-each-ref', '--points-at', proposed, 'refs/pull/')).not.toBe('')
    expect(server.refguard('policy', 'test').stdout).not.toContain('refs/pull/')
    policy(`banned: ['${first}']`)
    expect(server.refguard('journal', 'prune', 'main', '--before', 'now').stdout).toContain('refs/pull/1/head')
  })

  test('a pull mirror follows whatever the policy says, and keeps what upstream drops', async () => {
    const upstream = early.client.copy(scratch() + '/up')
    const tip = upstream.commit('dropped')
    await gitea.api('POST', '/repos/migrate', { clone_addr: upstream.gitDir, repo_name: 'copy', mirror: true })
    const mirror = gitea.stored('ada/copy')
    mirror.write('refguard.yml', 'rules: [oops')
    upstream.git('reset', '-q', '--hard', 'old')
    await gitea.api('POST', '/repos/ada/copy/mirror-sync')
    await eventually(() => journalOf(mirror).length)
    await eventually(
      async () => (await gitea.api('GET', '/repos/ada/copy/branches/main')).json.commit?.id === upstream.oid('old'),
    )
    fs.rmSync(mirror.path('refguard.yml'))
    collect(mirror)
    expect([hasObject(mirror, tip), (await statusOf(mirror)).findings]).toEqual([true, []])
  })

  testWith('git-lfs')('a mirror restores a branch and its LFS files over HTTP, also to a new repository', async () => {
    const { client, click, push } = await gitea.project('backed-up')
    client.sh(
      'git lfs install --local; git checkout -qb big; git lfs track "*.bin"; echo large >a.bin; git add -A; git commit -qm big',
    )
    push('big')
    const mirror = new Repo(`${scratch()}/m.git`)
    expect(client.refguard('mirror', 'add', gitea.urlOf('ada/backed-up'), mirror.dir).stdout).toMatch(/no problems/)
    await click('DELETE', '')
    const again = await gitea.project('backed-up')
    mirror.refguard('mirror', 'sync')
    expect(mirror.refguard('restore', 'big', '--remote')).toMatchObject({
      status: 0,
      stdout: expect.not.stringContaining('LFS'),
    })
    await eventually(async () => (await again.click('GET', '/branches/big')).ok)
    expect((await again.click('GET', '/media/a.bin?ref=big')).json).toBe('large\n')
  })

  test('logins ignore case, and a deploy key is not its owner', async () => {
    const { server, client, click, pushAs, policy } = await gitea.project('users')
    policy('rules: [{ refs: refs/heads/main, deny: update, bypass: [ADA, bob] }]')
    client.commit('one')
    expect(pushAs('Bob', 'main').status).toBe(0)
    const keys = new Repo(scratch())
    const key = keys.sh("ssh-keygen -q -t ed25519 -N '' -f key; cat key.pub")
    const { json } = await click('POST', '/keys', { title: 'ci', key, read_only: false })
    const ssh = `${keys.dir}/ssh`
    fs.writeFileSync(
      ssh,
      `#!/bin/sh\nHOME=${keys.dir} SSH_ORIGINAL_COMMAND=$2 exec gitea --config '${gitea.config}' serv key-${json.key_id}\n`,
      { mode: 0o755 },
    )
    client.commit('two')
    const { stderr } = client.run('git', ['push', 'server:ada/users.git', 'main'], {
      env: { GIT_SSH: ssh, GIT_SSH_VARIANT: 'simple' },
    })
    expect(idsIn(stderr)).toEqual(['updateDenied'])
    expect(server.refguard('journal', 'show', '--refused').stdout).toContain(`deploy-key:${json.id}`)
  })

  test("status reads the config of Gitea's git, and says when it cannot", async () => {
    const { server } = early
    const status = (env = {}) => JSON.parse(server.refguardWith(env, 'status', '--format', 'json').stdout)
    const admins = `${scratch()}/config`
    fs.writeFileSync(admins, '[refguard]\nmode = warn\n[core]\nhooksPath = /nowhere\n')
    expect(status({ GIT_CONFIG_GLOBAL: admins }).repositories).toMatchObject([{ guarded: true, mode: 'enforce' }])
    const saved = fs.readFileSync(`${gitea.home}/.gitconfig`)
    setInHome('refguard.mode', 'warn')
    expect(status().repositories).toMatchObject([{ mode: 'warn' }])
    setInHome('--unset', 'init.templateDir')
    expect(status().findings).toMatchObject([{ id: 'guardOutdated' }])
    setInHome('refguard.sitePolicy', '~/site.yml')
    fs.writeFileSync(`${gitea.home}/site.yml`, 'rules: [oops')
    expect(status().findings).toContainEqual(
      expect.objectContaining({ message: expect.stringContaining(`${gitea.home}/site.yml:1`) }),
    )
    fs.writeFileSync(`${gitea.home}/.gitconfig`, saved)
    fs.renameSync(gitea.config, `${gitea.config}.away`)
    const unfound = status()
    fs.renameSync(`${gitea.config}.away`, gitea.config)
    expect(unfound).toMatchObject({ repositories: [{ guarded: false }], findings: [{ id: 'notGuarded' }] })
  })

  test('a trial covers new repositories, and outlasts an upgrade', async () => {
    installAll('--warn-only')
    const trial = await gitea.project('trial')
    installAll()
    expect(trial.push('+old:main').status).toBe(0)
    installAll('--enforce')
    expect((await statusOf((await gitea.project('after')).server)).repositories).toMatchObject([{ mode: 'enforce' }])
  })

  test("uninstall undoes it all, and a site's own template stays", async () => {
    const uninstall = () => gitea.admin.refguard('uninstall', '--gitea-config', gitea.config).status
    const launchers = () => gitea.admin.run('grep', ['-rl', 'refguard launcher', 'repos', 'site']).stdout
    expect([uninstall(), launchers(), fs.existsSync(`${gitea.root}/.refguard`)]).toEqual([0, '', false])
    expect(fs.readFileSync(`${gitea.home}/.gitconfig`, 'utf8')).not.toMatch(/templateDir/i)

    gitea.admin.sh('mkdir site; echo ours >site/description')
    setInHome('init.templateDir', `${gitea.admin.dir}/site`)
    install(gitea.admin, '--gitea-config', gitea.config)
    const later = await gitea.project('later')
    expect([rewind(later), later.server.sh('cat description')]).toEqual([['forcePushDenied'], 'ours'])
    expect([uninstall(), launchers(), setInHome('init.templateDir')]).toEqual([0, '', `${gitea.admin.dir}/site`])
    expect(later.push('+old:main').status).toBe(0)
  })
})
