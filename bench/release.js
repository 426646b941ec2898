import path from 'node:path'
import { CLI, exec, timed } from './measure.js'
import { withCommits } from './repositories.js'

/** A remote with so many annotated version tags, all pinned; a full clone, and a pipeline's checkout of one tag. */
function released(scratch, amount) {
  const [remote, clone] = ['remote.git', 'clone'].map((name) => path.join(scratch, `release-${amount}-${name}`))
  const commits = withCommits(remote, 10_000).reverse().slice(-amount)
  const version = (i) => `v1.${Math.floor(i / 100)}.${i % 100}`
  const tag = (oid, i) => `tag ${version(i)}\nfrom ${oid}\ntagger Bench <bench@example.com> 1600000000 +0000\ndata 0\n`
  exec(remote, ['git', 'fast-import', '--quiet'], { input: commits.map(tag).join('') })
  exec(remote, ['git', 'config', 'uploadpack.allowFilter', 'true'])
  exec(remote, ['git', 'tag', 'v1', 'main'])
  exec(remote, ['git', 'gc', '-q'])
  exec('.', ['git', 'clone', '-q', remote, clone])
  exec(clone, [process.execPath, CLI, 'release', 'pin'])
  exec(clone, ['sh', '-c', 'git add . && git commit -qm pins && git push -q'])
  exec('.', [
    'git',
    'clone',
    '-q',
    '--depth=1',
    `--branch=${version(amount - 1)}`,
    `file://${remote}`,
    `${clone}-shallow`,
  ])

  const checkIn = (dir) => () => {
    const check = timed(dir, [process.execPath, CLI, 'release', 'check', version(amount - 1), '--fail-on', 'notice'])
    return { ...check, seconds: check.seconds - timed(dir, ['git', 'ls-remote', 'origin']).seconds }
  }
  return { full: checkIn(clone), shallow: checkIn(`${clone}-shallow`) }
}

export function* release(scratch) {
  const [many, few] = [10_000, 10].map((amount) => released(scratch, amount))
  const row = (work, clone) => ({ work, ours: many[clone], against: '10 tags', theirs: few[clone], runs: 11 })
  yield { ...row('`release check` less `ls-remote`, 10,000 pinned tags', 'shallow'), ratioAtMost: 1.5 }
  yield row('the same in a full clone, whose 10,000 tags are verified too', 'full')
}
