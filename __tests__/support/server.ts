import fs from 'node:fs'
import path from 'node:path'
import { JournalFile } from '../../src/repo/journal/file.js'
import { inOrder } from '../../src/repo/journal/read.js'
import { toJsonRecord } from '../../src/repo/journal/record.js'
import { StateDir } from '../../src/repo/state-dir.js'
import { cli } from './cli.js'
import { CLI, Repo, ZERO, sampleRepo, scratch } from './repo.js'

const prototypes = new Map()

/** Builds a server and a client once, and hands out copies. */
function copyOf(key, build) {
  if (!prototypes.has(key)) prototypes.set(key, build())
  const original = prototypes.get(key)
  const [server, client] = [original.server.copy(), original.client.copy()]
  client.edit('config', (text) => text.replace(original.server.dir, server.dir))
  return { server, client, push: (...args) => client.tryGit('push', 'origin', ...args) }
}

/** A bare server with main (c3), topic and feature/one (c2), light and v1.0.0 (c1), all packed; and its client. */
export function serverAndClient(...flags) {
  return copyOf(flags.join(), () => {
    const client = sampleRepo(...flags.filter((flag) => flag.startsWith('--object-format')))
    const server = Repo.init(path.join(scratch(), 'server.git'), '--bare', '--template=', ...flags)
    client.git('remote', 'add', 'origin', server.dir)
    client.git('push', '-q', 'origin', 'main', 'topic', 'topic:feature/one', 'light', 'v1.0.0')
    server.git('pack-refs', '--all')
    return { server, client }
  })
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

/** As `serverAndClient`, with the hooks in. Git's own guard for the current branch is off, so that refguard's shows. */
export function guarded({ policy, flags = [] } = {}) {
  const sides = copyOf(`guarded ${flags}`, () => {
    const fresh = serverAndClient(...flags)
    fresh.server.git('config', 'receive.denyDeleteCurrent', 'ignore')
    install(fresh.server)
    return fresh
  })
  if (policy !== undefined) sides.server.write('refguard.yml', policy)
  return sides
}

/** Oldest first. With arguments it asks the command; without, it saves starting Node. */
export function journalOf(server, ...args) {
  if (args.length)
    return JSON.parse(server.refguard('journal', 'show', '--format', 'json', ...args).stdout).records.reverse()
  const records = inOrder([...new JournalFile(new StateDir(server.gitDir)).records()])
  return JSON.parse(JSON.stringify(records.map(toJsonRecord)))
}

export const hasObject = (repo, oid) => repo.tryGit('cat-file', '-e', oid).status === 0

/** Has the launchers run a Node that counts its starts. */
export function countNodeStarts(repo) {
  const log = path.join(scratch(), 'starts')
  fs.writeFileSync(`${log}.sh`, `#!/bin/sh\necho "$2 \${3#answers*3}" >>${log}\nexec '${process.execPath}' "$@"\n`, {
    mode: 0o755,
  })
  for (const hook of ['pre-receive', 'post-receive', 'reference-transaction']) {
    repo.edit(`hooks/${hook}`, (script) => script.replace(/^node=.*/m, `node=${log}.sh`))
  }
  return (action) => {
    fs.writeFileSync(log, '')
    action()
    return fs
      .readFileSync(log, 'utf8')
      .split('\n')
      .filter(Boolean)
      .map((line) => line.trim())
  }
}

export const JOURNAL = 'refguard/journal.jsonl'

/** Pushes a commit that nothing else reaches to a new branch, and returns it. */
export function pushOnly({ client, push }, branch) {
  const oid = client.git('commit-tree', '-p', 'main', '-m', branch, 'HEAD^{tree}')
  push(`${oid}:refs/heads/${branch}`)
  return oid
}

export const backdate = (server, days) =>
  server.edit(JOURNAL, (text) =>
    text.replace(
      /"time":"([^"]+)"/g,
      (_, time) => `"time":"${new Date(Date.parse(time) - days * 86_400_000).toISOString()}"`,
    ),
  )

/** Puts a hook of the server's own behind refguard's launcher. */
export function chain(server, hook, script) {
  server.write(`hooks.before-refguard/${hook}`, `#!/bin/sh\n${script}\n`)
  fs.chmodSync(server.path(`hooks.before-refguard/${hook}`), 0o755)
}

/** Runs a launcher as Gitaly does: with no git above it. */
export const asHost = (server, hook, input, env = {}) =>
  server.run(`hooks/${hook}`, [], { input, env: { GIT_DIR: server.gitDir, ...env } })

export const refsOf = (repo) =>
  Object.fromEntries(
    repo
      .git('for-each-ref', '--format=%(refname) %(objectname)')
      .split('\n')
      .map((line) => line.split(' ')),
  )

export const pendingFiles = (server) => server.sh('find refguard -path "*/pushes/*" -o -path "*/pending/*"')

export const statusOf = async (repo) => JSON.parse((await cli(repo, 'status', '--format', 'json')).stdout)

/** The start of a command that writes a hook which refuses any input with `word` in it. */
export const vetoing = (word) => `printf '#!/bin/sh\\n! grep -q ${word}\\n' | install -m 755 /dev/stdin`
