import path from 'node:path'
import { ROOT } from './repo.js'

/** Copies of `original` in which Node, run with `args`, was killed after its first, second, ... change to `files`. */
export function* killedAtEachStep(original, args, files) {
  for (let nth = 1; ; nth++) {
    const repo = original.copy()
    const preload = ['--require', path.join(ROOT, '__tests__/support/kill-at.cjs')]
    const env = { KILL_AT: String(nth), KILL_IN: files.source, TMPDIR: path.dirname(repo.dir) }
    const { signal, status, stderr } = repo.run(process.execPath, [...preload, ...args], { env })
    if (status === 0) return
    if (signal !== 'SIGKILL') throw new Error(stderr)
    yield repo
  }
}
