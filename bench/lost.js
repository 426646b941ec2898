import path from 'node:path'
import { CLI, exec, timed } from './measure.js'
import { withCommits } from './repositories.js'

export function* lost(scratch) {
  const dir = path.join(scratch, 'lost.git')
  withCommits(dir, 200_000)
  const rows = {
    ours: () => timed(dir, [process.execPath, CLI, 'lost']),
    against: '`git fsck --connectivity-only`',
    theirs: () => timed(dir, ['git', 'fsck', '--connectivity-only']),
    ratioAtMost: 1.5,
  }
  exec(dir, ['git', 'update-ref', 'refs/heads/main', 'main~100'])
  yield { work: '`lost`, 200,000 commits, 100 of them lost', ...rows }
  exec(dir, ['git', 'update-ref', 'refs/heads/main', 'main~199800'])
  yield { work: 'the same, all but 100 lost', ...rows }
}
