// The archive has what the release e508ad6 wrote: a member of a replica group with its launchers and journal, the group
// as etcd had it, and the state of an audit that had found a moved tag.
import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from '@jest/globals'
import { cli } from '../support/cli.js'
import { post, startEtcd } from '../support/etcd.js'
import { testWith } from '../support/needs.js'
import { ROOT, Repo, scratch } from '../support/repo.js'
import { idsIn, journalOf } from '../support/server.js'

function released() {
  const top = new Repo(scratch())
  top.sh(`tar --no-same-owner -xzf '${ROOT}__tests__/fixtures/release-e508ad6.tar.gz'; git clone -q project.git client`)
  const [server, client] = [new Repo(`${top.dir}/project.git`, `${top.dir}/project.git`), new Repo(`${top.dir}/client`)]
  // The launchers run today's code, as they must while install runs.
  fs.cpSync(path.join(ROOT, 'dist/hooks'), server.path('hooks/refguard'), { recursive: true })
  return { top, server, push: (...args) => client.tryGit('push', 'origin', ...args) }
}

test("the release's launchers judge and journal", () => {
  const { server, push } = released()
  fs.rmSync(server.path('refguard/replica'), { recursive: true })
  expect(idsIn(push('+main~:main').stderr)).toEqual(['forcePushDenied'])
  expect(push('main:new').status).toBe(0)
  expect(journalOf(server).map(({ ref, outcome }) => `${outcome} ${ref}`)).toEqual([
    'committed refs/heads/topic',
    'refused refs/heads/main',
    'committed refs/heads/new',
  ])
})

test("the release's audit state is read, and written back the same", async () => {
  const { top, server } = released()
  const file = path.join(top.dir, 'audit.json')
  const { violations } = JSON.parse(fs.readFileSync(file, 'utf8'))
  const { stdout } = await cli(top, 'audit', server.dir, '--state', file)
  expect(idsIn(stdout)).toEqual(['updateDenied'])
  expect(JSON.parse(fs.readFileSync(file, 'utf8')).violations).toEqual(violations)
})

testWith('etcd')("the release's replica group goes on", async () => {
  const { top, server, push } = released()
  const [{ url }] = await startEtcd()
  const group = fs.readFileSync(path.join(top.dir, 'group.json'), 'utf8').trim().replace('/srv/git', top.dir)
  const [key, value] = ['refguard/groups/project', group].map((text) => Buffer.from(text).toString('base64'))
  await post(`${url}/v3/kv/put`, { key, value })
  server.edit('refguard/replica/member.json', (text) => text.replace(/http:[^"]+/, url))

  expect(push('main:new')).toMatchObject({ status: 0 })
  expect(JSON.parse((await cli(server, 'replica', 'status', '--format', 'json')).stdout)).toMatchObject({
    ok: true,
    group: 'project',
    generation: 2,
    members: [{ name: 'a', state: 'current', url: server.dir }],
  })
})
