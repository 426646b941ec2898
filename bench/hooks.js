import fs from 'node:fs'
import path from 'node:path'
import { CLI, exec, timed } from './measure.js'
import { withCommits } from './repositories.js'

const HOOKS = ['pre-receive', 'post-receive', 'reference-transaction']

/** Each run gets a new repository, with refguard's hooks or with three that do nothing. */
export function* hooks(scratch) {
  const source = path.join(scratch, 'source.git')
  const commits = withCommits(source, 1000)
  const create = (folder, amount) =>
    commits
      .slice(0, amount)
      .map((oid, i) => `create refs/heads/${folder}/${i} ${oid}\n`)
      .join('')
  exec(source, ['git', 'update-ref', '--stdin'], { input: create('pushed', 1000) + create('fetched', 200) })

  const row = (work, prepare, command) => {
    const run = (guarded) => () => {
      const dir = fs.mkdtempSync(path.join(scratch, 'target-'))
      exec(dir, ['git', 'init', '-q', '--bare', '-b', 'main'])
      exec(dir, ['git', 'fetch', '-q', source, 'main:main'])
      prepare?.(dir)
      if (guarded) exec(dir, [process.execPath, CLI, 'install'])
      else for (const hook of HOOKS) fs.writeFileSync(path.join(dir, 'hooks', hook), '#!/bin/sh\n', { mode: 0o755 })
      const result = timed(dir, command(dir))
      fs.rmSync(dir, { recursive: true, maxRetries: 5 })
      return result
    }
    return { work, ours: run(true), against: 'sh hooks that do nothing', theirs: run(false), runs: 3, ratioAtMost: 2 }
  }

  yield row('push of 1,000 new refs', undefined, (dir) => [
    'git',
    '-C',
    source,
    'push',
    '-q',
    dir,
    'refs/heads/pushed/*:refs/heads/*',
  ])
  yield row('fetch of 200 remote-tracking refs', undefined, () => [
    'git',
    'fetch',
    '-q',
    source,
    'refs/heads/fetched/*:refs/remotes/origin/*',
  ])
  yield row(
    '`pack-refs` of 1,000 loose refs',
    (dir) => exec(dir, ['git', 'update-ref', '--stdin'], { input: create('loose', 1000) }),
    () => ['git', 'pack-refs', '--all'],
  )
}
