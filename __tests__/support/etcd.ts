import { spawn } from 'node:child_process'
import http from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { afterAll } from '@jest/globals'
import { ENV, scratch } from './repo.js'
import { freePort } from './sshd.js'

const running = new Set()
afterAll(() => running.forEach((child) => child.kill('SIGKILL')))

export function post(url, body = {}) {
  return new Promise((resolve, reject) => {
    const request = http.request(url, { method: 'POST', agent: false }, async (response) =>
      resolve({ status: response.statusCode, text: Buffer.concat(await response.toArray()).toString() }),
    )
    request.on('error', reject).end(typeof body === 'string' ? body : JSON.stringify(body))
  })
}

/** A real etcd on loopback, which ends with the test file. With `tls`, each node also has a `secure` address. */
export async function startEtcd(size = 1, tls = []) {
  const nodes = []
  for (let i = 0; i < size; i++) {
    const [url, peer, secure] = [await freePort(), await freePort(), await freePort()].map(
      (port, n) => `${n < 2 ? 'http' : 'https'}://127.0.0.1:${port}`,
    )
    nodes.push({ name: `n${i}`, url, peer, secure })
  }
  for (const node of nodes) {
    const clients = [node.url, ...(tls.length ? [node.secure] : [])].join()
    const flags = [
      `--name=${node.name}`,
      `--data-dir=${scratch()}/data`,
      `--listen-client-urls=${clients}`,
      `--advertise-client-urls=${clients}`,
      `--listen-peer-urls=${node.peer}`,
      `--initial-advertise-peer-urls=${node.peer}`,
      `--initial-cluster=${nodes.map(({ name, peer }) => `${name}=${peer}`)}`,
      '--heartbeat-interval=50',
      '--election-timeout=500',
    ]
    const child = spawn('etcd', [...flags, ...tls], { env: { PATH: ENV.PATH }, stdio: 'ignore' })
    running.add(child)
    node.kill = () => child.kill('SIGKILL')
  }
  for (const { url } of nodes) {
    for (let tries = 0; (await post(`${url}/v3/kv/range`, { key: 'eA==' }).catch(() => ({}))).status !== 200; tries++) {
      if (tries > 200) throw new Error('etcd does not start')
      await sleep(50)
    }
  }
  return nodes
}

const keyOf = (group) => Buffer.from(`refguard/groups/${group}`).toString('base64')

export const loseGroup = (url, group) => post(`${url}/v3/kv/deleterange`, { key: keyOf(group) })

/** Returns a function that puts the key back as it is now. */
export async function backUpGroup(url, group) {
  const [{ key, value }] = JSON.parse((await post(`${url}/v3/kv/range`, { key: keyOf(group) })).text).kvs
  return () => post(`${url}/v3/kv/put`, { key, value })
}

export async function leaderOf(nodes) {
  for (const node of nodes) {
    const { header, leader } = JSON.parse((await post(`${node.url}/v3/maintenance/status`)).text)
    if (header.member_id === leader) return node
  }
  throw new Error('etcd has no leader')
}

/** Stands in front of a node while `use` runs. `relay` is given each request's path and a function that passes it on; its answer, if any, goes back. */
export async function withRelay(node, relay, use) {
  const server = http.createServer(async (request, response) => {
    const body = Buffer.concat(await request.toArray()).toString()
    const answer = await relay(request.url, () => post(node.url + request.url, body)).catch(() => undefined)
    if (answer) response.writeHead(answer.status).end(answer.text)
    else response.destroy()
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  try {
    return await use(`http://127.0.0.1:${server.address().port}`)
  } finally {
    server.close()
  }
}
