import { spawnSync } from 'node:child_process'

/** Many tests run dist/, and would pass or fail for the wrong reason if it were stale. */
export default function requireFreshDist({ rootDir }) {
  const { status, stderr } = spawnSync(process.execPath, ['scripts/bundle.js', '--check'], {
    cwd: rootDir,
    encoding: 'utf8',
  })
  if (status !== 0) throw new Error(stderr)
}
