import fs from 'node:fs'
import path from 'node:path'
import { Repo, ZERO, builtOnce, scratch } from './repo.js'
import { serverAndClient } from './server.js'
import { oidIn } from './store.js'

/** An unguarded repository o/r, as on GitHub, and a maintainer's clone. */
export function hub() {
  const folder = builtOnce('hub', (draft) => {
    const { server, client } = serverAndClient()
    server.edit('config', (text) => `${text}[uploadpack]\nallowFilter = true\n[receive]\ndenyDeleteCurrent = ignore\n`)
    client.edit('config', (text) => text.replace(server.dir, 'SERVER'))
    server.copy(path.join(draft, 'server'))
    client.copy(path.join(draft, 'repo'))
    fs.writeFileSync(path.join(draft, 'commits'), JSON.stringify({ c1: client.c1, c2: client.c2, c3: client.c3 }))
  })
  const root = scratch()
  const bare = path.join(folder, 'server')
  const server = new Repo(bare, bare).copy(path.join(root, 'o/r'))
  const client = new Repo(path.join(folder, 'repo')).copy()
  Object.assign(client, JSON.parse(fs.readFileSync(path.join(folder, 'commits'), 'utf8')))
  client.edit('config', (text) => text.replace('SERVER', server.dir))

  /** Pushes by force, and returns the payload that GitHub would send. */
  const push = (source, ref, more = {}) => {
    const before = oidIn(server, ref) ?? ZERO
    client.git('push', '-q', 'origin', `+${source}:${ref}`)
    return { ref, before, after: oidIn(server, ref) ?? ZERO, forced: false, sender: { login: 'ada' }, ...more }
  }
  const commitFiles = (files) => {
    for (const [name, content] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(path.join(client.dir, name)), { recursive: true })
      fs.writeFileSync(path.join(client.dir, name), content)
    }
    return client.sh('git add .; git commit -q --allow-empty -m files; git rev-parse HEAD')
  }
  /** As actions/checkout leaves it: one commit, one branch, no tags. */
  const checkout = (...flags) => {
    const workspace = new Repo(scratch())
    workspace.git('clone', '-q', ...(flags.length ? flags : ['--depth=1', '--no-tags']), `file://${server.dir}`, '.')
    return workspace
  }
  return { root, server, client, push, commitFiles, checkout }
}
