import fs from 'node:fs'
import path from 'node:path'
import { CLI, exec, gitIsAtLeast, timed } from './measure.js'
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

  const row = (work, prepare, command, idle = HOOKS) => {
    const run = (guarded) => () => {
      const dir = fs.mkdtempSync(path.join(scratch, 'target-'))
      exec(dir, ['git', 'init', '-q', '--bare', '-b', 'main'])
      exec(dir, ['git', 'fetch', '-q', source, 'main:main'])
      // So that git's own packing is over before the gc begins.
      exec(dir, ['git', 'config', 'gc.autoDetach', 'false'])
      prepare?.(dir)
      if (guarded) exec(dir, [process.execPath, CLI, 'install'])
      else for (const hook of idle) fs.writeFileSync(path.join(dir, 'hooks', hook), '#!/bin/sh\n', { mode: 0o755 })
      const result = timed(dir, command(dir))
      fs.rmSync(dir, { recursive: true, maxRetries: 5 })
      return result
    }
    return {
      work,
      ours: run(true),
      against: idle.length ? 'sh hooks that do nothing' : 'no hooks',
      theirs: run(false),
      runs: 3,
      ratioAtMost: idle.length ? 2 : 2.5,
    }
  }

  // An older git makes a transaction of each ref, and no hook can spare it that.
  const push = `git -C "$0" push -q ${gitIsAtLeast(51) ? '' : '--atomic'} "$PWD" 'refs/heads/pushed/*:refs/heads/*'`
  yield row(
    'push of 1,000 new refs, and the gc after it',
    undefined,
    () => ['sh', '-ec', `${push}; git gc -q`, source],
    [],
  )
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
