import fs from 'node:fs'
import path from 'node:path'
import { exec } from './measure.js'

/** A bare repository with a line of commits on main. Returns their ids, newest first. */
export function withCommits(dir, amount) {
  exec('.', ['git', 'init', '-q', '--bare', '-b', 'main', dir])
  const commit = (i) =>
    `commit refs/heads/main\ncommitter Bench <bench@example.com> ${1_600_000_000 + i} +0000\ndata 0\n`
  exec(dir, ['git', 'fast-import', '--quiet'], { input: Array.from({ length: amount }, (_, i) => commit(i)).join('') })
  return exec(dir, ['git', 'rev-list', 'main']).trim().split('\n')
}

/** Packed refs over a fifth as many commits: 10% branches, 10% tags, 80% pull refs. Returns the newest commit. */
export function packedStore(dir, amount) {
  const commits = withCommits(dir, amount / 5)
  const names = Array.from({ length: amount - 1 }, (_, i) => {
    if (i % 10 === 0) return `refs/heads/team-${i % 97}/PROJ-${i}`
    return i % 10 === 1 ? `refs/tags/v${i % 50}.${i}.0` : `refs/pull/${i >> 1}/${i % 2 ? 'merge' : 'head'}`
  })
  // The stride scatters the ids, as they are in real stores.
  const sorted = [...names, 'refs/heads/main'].sort()
  const file = path.join(dir, 'packed-refs')
  fs.writeFileSync(file, '# pack-refs with: peeled fully-peeled sorted \n')
  for (let start = 0; start < amount; start += 100_000) {
    const lines = sorted
      .slice(start, start + 100_000)
      .map((name, i) => `${commits[((start + i) * 7919) % commits.length]} ${name}\n`)
    fs.appendFileSync(file, lines.join(''))
  }
  return commits[0]
}
