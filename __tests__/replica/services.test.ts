// etcd's failures, TLS, ssh and gitolite.
import fs from 'node:fs'
import { expect } from '@jest/globals'
import { leaderOf, post, startEtcd, withRelay } from '../support/etcd.js'
import { gitolite } from '../support/gitolite.js'
import { group, join, refguard } from '../support/group.js'
import { testWith } from '../support/needs.js'
import { Repo, scratch, start } from '../support/repo.js'
import { journalOf, refsOf, serverAndClient } from '../support/server.js'
import { SSH, withSshd } from '../support/sshd.js'

testWith('etcd')(
  'a write is made once though the leader dies with its reply, or the pusher dies at the decision',
  async () => {
    const nodes = await startEtcd(3)
    const leader = await leaderOf(nodes)
    let onDecision
    const relay = async (url, pass) => {
      const answer = await pass()
      const act = url.endsWith('/txn') && onDecision
      if (!act) return answer
      onDecision = undefined
      act()
    }
    await withRelay(leader, relay, async (url) => {
      const { a, b, push, commit, expectEqual } = await group(
        [url, ...nodes.filter((node) => node !== leader).map((node) => node.url)].join(),
      )
      const one = commit('main', 'one')
      const killed = push(a, '--atomic', `${one}:main`, ':topic')
      onDecision = killed.kill
      expect([(await killed).status, fs.existsSync(a.path('packed-refs.lock'))]).toEqual([null, true])

      onDecision = leader.kill
      expect((await push(b, 'main:refs/heads/next')).status).toBe(0)
      expect(Object.keys(expectEqual()).filter((name) => /topic|next/.test(name))).toEqual(['refs/heads/next'])
      for (const member of [a, b])
        expect(
          journalOf(member)
            .flatMap(({ user, ref }) => (user === 'ada' ? ref : []))
            .sort(),
        ).toEqual(['main', 'next', 'topic'].map((name) => `refs/heads/${name}`))

      nodes.forEach((node) => node.kill())
      expect(await push(a, 'main:refs/heads/without')).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(/etcd .* cannot be reached/),
      })
      a.sh(`git gc -q; git clone -q . ${scratch()}`)
      expect(expectEqual()).toMatchObject({ 'refs/heads/main': one })
    })
  },
)

testWith('etcd', 'openssl')("TLS and etcd's password come from git config", async () => {
  const keys = new Repo(scratch())
  keys.sh(`printf 'secret\\n' >password
    openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /O=test -addext subjectAltName=IP:127.0.0.1 -keyout key -out cert 2>&1`)
  const [node] = await startEtcd(1, [
    `--cert-file=${keys.dir}/cert`,
    `--key-file=${keys.dir}/key`,
    `--trusted-ca-file=${keys.dir}/cert`,
    '--client-cert-auth',
  ])
  for (const [method, body] of [
    ['user/add', { name: 'root', password: 'secret' }],
    ['role/add', { name: 'root' }],
    ['user/grant', { user: 'root', role: 'root' }],
    ['enable'],
  ])
    await post(`${node.url}/v3/auth/${method}`, body)
  const { server, push } = serverAndClient()
  for (const [key, value] of Object.entries({ caFile: 'cert', certFile: 'cert', keyFile: 'key' }))
    server.git('config', `refguard.etcd.${key}`, `${keys.dir}/${value}`)
  server.sh('git config refguard.etcd.user root; git config refguard.etcd.password wrong')
  expect((await join(server, node.secure, 'g', 'a')).stderr).toContain('authentication failed')
  server.git('config', 'refguard.etcd.passwordFile', `${keys.dir}/password`)
  expect([(await join(server, node.secure, 'g', 'a')).status, push(':topic').status]).toEqual([0, 0])
  expect((await refguard(server, 'replica', 'status')).stdout).toContain('after 1 write')
})

testWith(
  'etcd',
  ...SSH,
  'gitolite',
)('a gitolite repository and one behind a real sshd are one group', async () => {
  const [{ url: etcd }] = await startEtcd()
  const { sh, configure, repo, client, env } = gitolite()
  configure('repo project\n RW+ = @all')
  const [hosted, plain] = [repo('project'), Repo.init(`${scratch()}/it's plain.git`, '--bare')]
  const home = new Repo(scratch())
  home.sh('mkdir .ssh; ssh-keygen -q -t ed25519 -N "" -f key; cp key.pub .ssh/authorized_keys')
  expect((await join(hosted, etcd, 'g', 'hosted')).stderr).toContain('install --host gitolite')
  sh('refguard install --host gitolite')
  await withSshd(home.dir, async ({ url, command }) => {
    for (const [name, member] of Object.entries({ hosted, plain })) {
      member.git('config', 'core.sshCommand', command(`${home.dir}/key`))
      expect(await join(member, etcd, 'g', name, url + member.dir)).toMatchObject({ status: 0 })
    }
    const git = (...args) => start('git', args, { cwd: client.dir, env })
    expect(await git('push', '-q', '--atomic', 'ada:project', 'main', 'v1.0.0')).toMatchObject({
      status: 0,
      stderr: '',
    })
    expect(await git('push', '-q', plain.dir, 'topic')).toMatchObject({ status: 0, stderr: '' })
    expect(
      (await git('ls-remote', `--upload-pack=${hosted.dir}/refguard/replica/peer`, 'ada:project')).stderr,
    ).toContain('unknown git/gitolite command')
  })
  expect([refsOf(plain), journalOf(plain)[0]]).toMatchObject([refsOf(hosted), { user: 'ada', how: 'push' }])
  expect(Object.keys(refsOf(hosted))).toHaveLength(3)
})
