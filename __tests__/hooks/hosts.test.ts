import path from 'node:path'
import { expect } from '@jest/globals'
import { withGitHttp } from '../support/git-http.js'
import { testWith } from '../support/needs.js'
import { start } from '../support/repo.js'
import { guarded, idsIn, journalOf } from '../support/server.js'

const POLICY = 'rules: { refs: ~DEFAULT_BRANCH, deny: force-push, bypass: bot }'
const brief = (records) => records.map(({ user, outcome, how }) => `${user} ${how} ${outcome}`)

testWith('git-remote-http')('over smart HTTP', async () => {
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
