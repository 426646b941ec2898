import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import { expect } from '@jest/globals'
import { cli } from './cli.js'
import { CLI, ENV, Repo, scratch, start } from './repo.js'
import { refsOf, serverAndClient } from './server.js'

let groups = 0

export const refguard = (repo, ...args) => start(process.execPath, [CLI, ...args], { cwd: repo.dir })

export const join = (repo, etcd, group, name, url = repo.dir) =>
  refguard(repo, 'replica', 'join', '--etcd', etcd, '--group', group, '--name', name, '--url', url)

/** The members a, b and c. The first is the server of `serverAndClient`, and the others are filled from it. */
export async function group(etcd, { flags = {}, before = () => undefined } = {}) {
  const { server, client } = serverAndClient()
  const [top, name] = [scratch(), `group-${++groups}`]
  const members = ['a', 'b', 'c'].map((one) =>
    one === 'a'
      ? server.copy(`${top}/a.git`)
      : Repo.init(`${top}/${one}.git`, '--bare', '--template=', ...(flags[one] ?? [])),
  )
  for (const [i, member] of members.entries()) {
    before(member)
    expect(await join(member, etcd, name, 'abc'[i])).toMatchObject({ status: 0, stderr: '' })
  }
  const [a, b, c] = members
  return {
    a,
    b,
    c,
    name,
    members,
    client,
    /** In a process group of its own, which `kill` ends with all that it has started. */
    push(member, ...args) {
      const env = { ...ENV, REMOTE_USER: 'ada' }
      const child = spawn('git', ['push', '-q', member.dir, ...args], { cwd: client.dir, env, detached: true })
      const done = Promise.all([once(child, 'close'), child.stderr.toArray()]).then(([[status], said]) => ({
        status,
        stderr: said.join(''),
      }))
      return Object.assign(done, {
        kill: () => child.exitCode === null && child.signalCode === null && process.kill(-child.pid, 'SIGKILL'),
      })
    },
    commit: (parent, message) => client.git('commit-tree', '-p', parent, '-m', message, 'HEAD^{tree}'),
    /** Returns the refs. */
    expectEqual() {
      expect([refsOf(b), refsOf(c)]).toEqual([refsOf(a), refsOf(a)])
      return refsOf(a)
    },
  }
}

/** The clone checks that all of the history is there. */
export function cloneOf(member) {
  const dir = `${scratch()}/clone.git`
  member.git('clone', '-q', '--mirror', '--no-local', '.', dir)
  return new Repo(dir, dir)
}

export const down = (member) => fs.renameSync(member.dir, `${member.dir}.away`)
export const up = (member) => fs.renameSync(`${member.dir}.away`, member.dir)

export async function statesIn(member) {
  const { members } = JSON.parse((await cli(member, 'replica', 'status', '--format', 'json')).stdout)
  return members.map(({ state }) => state).join(' ')
}
