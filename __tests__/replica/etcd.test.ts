// etcd's errors, and its loss.
import http from 'node:http'
import { afterAll, beforeAll, expect, test } from '@jest/globals'
import { Config } from '../../src/git/config.js'
import { Etcd } from '../../src/replica/etcd.js'
import { backUpGroup, loseGroup, post, startEtcd } from '../support/etcd.js'
import { down, group, refguard, statesIn, up } from '../support/group.js'
import { describeWith } from '../support/needs.js'

const servers = []
afterAll(() => servers.forEach((server) => (server.closeAllConnections(), server.close())))

/** Gives these answers in turn, and then the last again. Without any, it never answers. */
async function standIn(...answers) {
  const server = http.createServer((_, response) => {
    const [status, body] = (answers.length > 1 ? answers.shift() : answers[0]) ?? []
    if (status) response.writeHead(status).end(JSON.stringify(body))
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  servers.push(server)
  return `http://127.0.0.1:${server.address().port}`
}

const refusal = (code, message) => [400, { code, message: `etcdserver: ${message}` }]
const FOUND = [200, { header: {}, kvs: [{ value: 'eA==', mod_revision: '1' }] }]
const get = (endpoints, config = []) => new Etcd(endpoints, new Config(config), '/').get('key')

test.each([
  ['a learner', [refusal(9, 'rpc not supported for learner')]],
  ['a corrupt node', [refusal(15, 'corrupt cluster')]],
  ['a node without the gateway', [[404, 'Not Found']]],
  ['a server that is no etcd', [[200, {}]]],
  ['silence', []],
])('after %s, the next endpoint is asked', async (_, answers) => {
  const bad = await Promise.all([1, 2, 3, 4].map(() => standIn(...answers)))
  expect(await get([...bad, await standIn(FOUND)])).toMatchObject({ value: 'x' })
})

test.each([
  [8, 'too many requests'],
  [3, 'revision of auth store is old'],
  [14, 'no leader'],
])('code %i with "%s" is tried again', async (code, message) => {
  expect(await get([await standIn(refusal(code, message), FOUND)])).toMatchObject({ value: 'x' })
})

test.each([
  [8, 'mvcc: database space exceeded', 'alarm disarm'],
  [3, 'user name is empty', 'refguard.etcd.user'],
  [7, 'permission denied', 'refguard/groups/'],
])('code %i with "%s" is final', async (code, message, advice) => {
  await expect(get([await standIn(refusal(code, message)), await standIn(FOUND)])).rejects.toThrow(advice)
})

test('each endpoint is named with its own cause', async () => {
  const endpoints = [await standIn([404, '']), await standIn(refusal(9, 'rpc not supported for learner'))]
  await expect(get(endpoints)).rejects.toThrow(/enable-grpc-gateway.*for learner/)
})

describeWith('etcd')('a real etcd', () => {
  let etcd
  beforeAll(async () => ([{ url: etcd }] = await startEtcd()))
  const refound = (member, ...args) => refguard(member, 'replica', 'refound', ...args)

  test('takes a user both before and after its users are turned on', async () => {
    const [{ url }] = await startEtcd()
    const client = new Etcd(
      [url],
      new Config([
        ['refguard.etcd.user', 'root'],
        ['refguard.etcd.password', 'word'],
      ]),
      '/',
    )
    await client.swap('key', '0', 'x')
    await post(`${url}/v3/auth/user/add`, { name: 'root', password: 'word' })
    await post(`${url}/v3/auth/user/grant`, { user: 'root', role: 'root' })
    await post(`${url}/v3/auth/enable`)
    await expect(get([url])).rejects.toThrow('has its users turned on')
    expect(await client.get('key')).toMatchObject({ value: 'x' })
  })

  test('that has gone back in time is seen from every member, and refounded from the furthest', async () => {
    const { a, c, name, members, push, expectEqual } = await group(etcd)
    const restore = await backUpGroup(etcd, name)
    down(c)
    await push(a, 'main:refs/heads/acknowledged')
    up(c)
    await restore()

    for (const member of members) {
      const status = JSON.parse((await refguard(member, 'replica', 'status', '--format', 'json')).stdout)
      expect(status).toMatchObject({
        ok: false,
        writable: false,
        members: [{ state: 'ahead' }, { state: 'ahead' }, { state: 'current' }],
      })
    }
    expect((await push(c, 'main:refs/heads/fork')).stderr).toContain('replica refound')
    expect((await refound(c)).stdout).toContain('refounded from a, after 1 write')
    expect(expectEqual()).toHaveProperty(['refs/heads/acknowledged'])
    expect((await refound(c)).stdout).toContain('etcd has lost nothing')
    expect((await push(c, 'main:refs/heads/next')).status).toBe(0)
  })

  test('that is lost is replaced by another, once every member has answered or is given up', async () => {
    const { a, b, c, name, push } = await group(etcd)
    const [{ url: other }] = await startEtcd()
    down(c)
    await push(a, 'main:refs/heads/acknowledged')
    up(c)
    const restore = await backUpGroup(etcd, name)
    await loseGroup(etcd, name)
    down(a)
    expect((await refguard(c, 'replica', 'join')).stderr).toContain('replica refound')
    expect(await refound(c)).toMatchObject({ status: 2, stderr: expect.stringContaining('add --without a') })

    expect((await refound(c, '--etcd', other, '--without', 'a')).stdout).toContain('from b, after 1 write, with b, c')
    expect(c.oid('acknowledged')).toBeDefined()
    expect(await statesIn(b)).toBe('current current')
    // The member that was given up comes back, and so does the old etcd.
    up(a)
    await restore()
    expect((await push(a, 'main:refs/heads/split')).stderr).toContain('no majority')
    expect((await push(b, 'main:refs/heads/next')).status).toBe(0)
  })

  test('is not refounded from one of two members that went different ways', async () => {
    const { a, b, c, name, push } = await group(etcd)
    const restore = await backUpGroup(etcd, name)
    const before = b.copy()
    down(c)
    await push(a, 'main:refs/heads/one')
    up(c)
    down(a)
    await restore()
    // b loses the write too, as when its machine is put back from a snapshot.
    b.sh(
      `rm refs/heads/one refguard/replica/log/*; cp ${before.path('refguard/replica/applied.json')} refguard/replica`,
    )
    expect((await push(c, 'main:refs/heads/other')).status).toBe(0)
    up(a)
    await loseGroup(etcd, name)
    expect((await refound(b)).stderr).toContain('each have writes that the other lacks')
  })
})
