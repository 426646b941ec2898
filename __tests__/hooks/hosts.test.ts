import fs from 'node:fs'
import path from 'node:path'
import { expect } from '@jest/globals'
import { HAS_HTTP, withGitHttp } from '../support/git-http.js'
import { Repo, hasProgram, sampleRepo, scratch, start, testIf } from '../support/repo.js'
import { guarded, idsIn, install, journalOf } from '../support/server.js'

const POLICY = 'rules: { refs: ~DEFAULT_BRANCH, deny: force-push, bypass: bot }'
const brief = (records) => records.map(({ user, outcome, how }) => `${user} ${how} ${outcome}`)

testIf(HAS_HTTP)('over smart HTTP', async () => {
  const { server, client } = guarded({ policy: POLICY })
  await withGitHttp(path.dirname(server.dir), async (host) => {
    const headers = ['Refguard-Override: x', 'GL-User: bot'].flatMap((header) => ['-c', `http.extraHeader=${header}`])
    const rewindAs = (user) =>
      start('git', [...headers, 'push', `http://${user}:x@${host}/server.git`, '+old:main'], { cwd: client.dir })
    expect(idsIn((await rewindAs('eve')).stderr)).toEqual(['forcePushDenied'])
    expect((await rewindAs('bot')).status).toBe(0)
  })
  expect(brief(journalOf(server))).toEqual(['eve push refused', 'bot push committed'])
})

testIf(hasProgram('gitolite'))('through gitolite (skipped where it is not installed)', () => {
  const HOME = scratch()
  const home = new Repo(HOME)
  const gitolite = (...args) => expect(home.run('gitolite', args, { env: { HOME } })).toMatchObject({ status: 0 })
  gitolite('setup', '-a', 'admin')
  const rc = path.join(HOME, '.gitolite.rc')
  fs.writeFileSync(rc, fs.readFileSync(rc, 'utf8').replace('%RC = (', '$&\n LOCAL_CODE => "$ENV{HOME}/local",'))
  install(home, '--hooks-dir', 'local/hooks/common')
  gitolite('setup', '--hooks-only')
  const server = new Repo(path.join(HOME, 'repositories/testing.git'), path.join(HOME, 'repositories/testing.git'))
  server.git('symbolic-ref', 'HEAD', 'refs/heads/main')
  server.write('refguard.yml', POLICY)

  // Stands in for ssh and sshd, which run gitolite-shell as the forced command of the user's key.
  const bin = home.run('gitolite', ['query-rc', 'GL_BINDIR'], { env: { HOME } }).stdout.trim()
  const ssh = path.join(HOME, 'ssh')
  fs.writeFileSync(
    ssh,
    `#!/bin/sh\nHOME=${HOME} SSH_CONNECTION='127.0.0.1 1 127.0.0.1 22' SSH_ORIGINAL_COMMAND=$2 exec ${bin}/gitolite-shell "\${1%@*}"\n`,
    { mode: 0o755 },
  )
  const client = sampleRepo()
  const pushAs = (user, refspec) =>
    client.run('git', ['push', `${user}@localhost:testing`, refspec], {
      env: { GIT_SSH: ssh, GIT_SSH_VARIANT: 'simple' },
    })

  expect(pushAs('eve', 'main').status).toBe(0)
  expect(idsIn(pushAs('eve', '+old:main').stderr)).toEqual(['forcePushDenied'])
  expect(pushAs('bot', '+old:main').status).toBe(0)
  expect(brief(journalOf(server))).toEqual(['eve push committed', 'eve push refused', 'bot push committed'])
  expect(idsIn(server.tryGit('update-ref', '-d', 'refs/heads/main').stderr)).toEqual(['deleteDenied'])
})
