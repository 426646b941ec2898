import path from 'node:path'
import { CLI, Repo, ZERO, sampleRepo, scratch } from './repo.js'

/** A bare server with main (c3), topic and feature/one (c2), light and v1.0.0 (c1), all packed; and its client. */
export function serverAndClient(...flags) {
  const client = sampleRepo(...flags.filter((flag) => flag.startsWith('--object-format')))
  const server = Repo.init(path.join(scratch(), 'server.git'), '--bare', '--template=', ...flags)
  client.git('remote', 'add', 'origin', server.dir)
  client.git('push', '-q', 'origin', 'main', 'topic', 'topic:feature/one', 'light', 'v1.0.0')
  server.git('pack-refs', '--all')
  const push = (...args) => client.tryGit('push', 'origin', ...args)
  return { server, client, push }
}

export function install(server, ...args) {
  const { status, stdout, stderr } = server.refguard('install', ...args)
  if (status !== 0) throw new Error(stderr)
  return stdout
}

/** Feeds pre-receive lines that git's own client would not send. Each is [old, new, name]. */
export function feed(server, updates, env = {}) {
  const input = updates.map(([from, to, name]) => `${from ?? ZERO} ${to ?? ZERO} ${name}\n`).join('')
  return server.run(process.execPath, [CLI, 'hook', 'pre-receive'], { input, env: { GIT_DIR: '.', ...env } })
}

/** The ids in what a hook printed. */
export const idsIn = (text) => Array.from(text.matchAll(/^(?:remote: )? {2}\S+ {2}(\w+)/gm), ([, id]) => id)
