import path from 'node:path'
import { CLI, exec, timed } from './measure.js'
import { withCommits } from './repositories.js'

/** A remote with so many annotated version tags; a full clone, and a pipeline's checkout of one tag. */
function released(scratch, amount, isPinned) {
  const [remote, clone] = ['remote.git', 'clone'].map((name) =>
    path.join(scratch, `release-${amount}-${isPinned}-${name}`),
  )
  const commits = withCommits(remote, 10_000).reverse().slice(-amount)
  const version = (i) => `v1.${Math.floor(i / 100)}.${i % 100}`
  const tag = (oid, i) => `tag ${version(i)}\nfrom ${oid}\ntagger Bench <bench@example.com> 1600000000 +0000\ndata 0\n`
  exec(remote, ['git', 'fast-import', '--quiet'], { input: commits.map(tag).join('') })
  exec(remote, ['git', 'config', 'uploadpack.allowFilter', 'true'])
  exec(remote, ['git', 'tag', 'v1', 'main'])
  exec(remote, ['git', 'gc', '-q'])
  exec('.', ['git', 'clone', '-q', remote, clone])
  if (isPinned) {
    exec(clone, [process.execPath, CLI, 'release', 'pin'])
    exec(clone, ['sh', '-c', 'git add . && git commit -qm pins && git push -q'])
  }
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
  const [plain, pinned] = [false, true].map((isPinned) =>
    [10_000, 10].map((amount) => released(scratch, amount, isPinned)),
  )
  const row = (work, [many, few], clone) => ({
    work,
    ours: many[clone],
    against: '10 tags',
    theirs: few[clone],
    runs: 9,
    ratioAtMost: 1.5,
  })
  yield row('`release check` less `ls-remote`, 10,000 tags', plain, 'shallow')
  yield row('the same, all pinned', pinned, 'shallow')
  yield row('the same, pinned and in a full clone', pinned, 'full')
}
