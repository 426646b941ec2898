import fs from 'node:fs'
import path from 'node:path'
import { CLI, exec, timed } from './measure.js'
import { withCommits } from './repositories.js'

const SYNC = [process.execPath, CLI, 'mirror', 'sync']
const FETCH = ['git', 'fetch', '--quiet', '--prune']

export function* mirror(scratch) {
  const [host, ours, theirs] = ['host', 'synced', 'fetched'].map((name) => path.join(scratch, `${name}.git`))
  withCommits(host, 100)
  const commits = exec(host, ['git', 'rev-list', '--reverse', 'main']).split('\n')
  const set = (amount, oid) => {
    const input = Array.from({ length: amount }, (_, i) => `update refs/heads/b/${i} ${oid}\n`).join('')
    exec(host, ['git', 'update-ref', '--stdin'], { input })
    exec(host, ['git', 'pack-refs', '--all'])
  }
  set(100_000, commits.shift())
  for (const copy of [ours, theirs]) exec(scratch, ['git', 'clone', '--quiet', '--mirror', host, copy])
  for (const [moved, ratioAtMost] of [
    [1, 1],
    [10_000, 2],
  ])
    yield {
      work: `\`mirror sync\`, 100,000 refs, ${moved.toLocaleString('en')} moved`,
      ours: () => (set(moved, commits.shift()), timed(ours, SYNC)),
      against: '`git fetch --prune`',
      theirs: () => timed(theirs, FETCH),
      runs: 3,
      ratioAtMost,
    }

  const [small, all] = [path.join(scratch, 'small.git'), path.join(scratch, 'mirrors')]
  withCommits(small, 10)
  exec(scratch, [process.execPath, CLI, 'mirror', 'add', small, `${all}/0.git`])
  for (let i = 1; i < 200; i++) fs.cpSync(`${all}/0.git`, `${all}/${i}.git`, { recursive: true })
  yield {
    work: '`mirror sync --recursive`, 200 unchanged mirrors',
    ours: () => timed(all, [...SYNC, '--recursive', '.']),
    against: 'a shell loop of fetches',
    theirs: () => timed(all, ['sh', '-c', `for one in *.git; do (cd $one && exec ${FETCH.join(' ')}); done`]),
    runs: 3,
    ratioAtMost: 1,
  }
}
