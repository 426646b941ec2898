import fs from 'node:fs'
import path from 'node:path'
import { Repo, ZERO, scratch } from './repo.js'
import { serverAndClient } from './server.js'

/** An unguarded repository o/r, as on GitHub, and a maintainer's clone. */
export function hub() {
  const sides = serverAndClient()
  const root = scratch()
  const server = sides.server.copy(path.join(root, 'o/r'))
  const { client } = sides
  client.edit('config', (text) => text.replace(sides.server.dir, server.dir))
  server.edit('config', (text) => `${text}[uploadpack]\nallowFilter = true\n[receive]\ndenyDeleteCurrent = ignore\n`)

  /** Pushes by force, and returns the payload that GitHub would send. */
  const push = (source, ref, more = {}) => {
    const before = server.oid(ref) ?? ZERO
    client.git('push', '-q', 'origin', `+${source}:${ref}`)
    return { ref, before, after: server.oid(ref) ?? ZERO, forced: false, sender: { login: 'ada' }, ...more }
  }
  const commitFiles = (files) => {
    for (const [name, content] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(path.join(client.dir, name)), { recursive: true })
      fs.writeFileSync(path.join(client.dir, name), content)
    }
    client.git('add', '.')
    return client.commit('files')
  }
  /** As actions/checkout leaves it: one commit, one branch, no tags. */
  const checkout = (...flags) => {
    const workspace = new Repo(scratch())
    workspace.git('clone', '-q', ...(flags.length ? flags : ['--depth=1', '--no-tags']), `file://${server.dir}`, '.')
    return workspace
  }
  return { root, server, client, push, commitFiles, checkout }
}
