// Each row is ten times the size of its yardstick, so a ratio near 10 means that time grows in proportion.
import fs from 'node:fs'
import path from 'node:path'
import { CLI, exec, timed } from './measure.js'
import { packedStore, withCommits } from './repositories.js'

const ZERO = '0'.repeat(40)

function row(work, [large, small], measure) {
  return {
    work,
    ours: () => measure(large),
    against: 'a tenth',
    theirs: () => measure(small),
    runs: 1,
    ratioAtMost: 15,
  }
}
const refguard =
  (...args) =>
  (dir) =>
    timed(dir, [process.execPath, CLI, ...args])

export function* scale(scratch) {
  const build = (name, sizes, fill) =>
    sizes.map((size) => {
      const dir = path.join(scratch, `${name}-${size}.git`)
      fill(dir, size)
      return dir
    })

  const stores = build('scale', [10_000_000, 1_000_000], packedStore)
  yield row('`verify`, 10,000,000 refs', stores, refguard('verify', '--fail-on', 'notice'))
  yield row('`refs list`, 10,000,000 refs', stores, refguard('refs', 'list'))
  yield row('`repair --apply` of their packed-refs', stores, (dir) => {
    fs.appendFileSync(path.join(dir, 'packed-refs'), 'junk\n')
    return refguard('repair', '--apply')(dir)
  })

  const logs = build('log', [100e6, 10e6], (dir, bytes) => {
    const commits = withCommits(dir, 1000).reverse()
    const lines = commits
      .map(
        (oid, i) =>
          `${commits.at(i - 1)} ${oid} Bench <bench@example.com> ${1_600_000_000 + i} +0000\tupdate by push\n`,
      )
      .join('')
    fs.mkdirSync(path.join(dir, 'logs/refs/heads'), { recursive: true })
    fs.writeFileSync(path.join(dir, 'logs/refs/heads/main'), lines.repeat(Math.round(bytes / lines.length)))
  })
  yield row('`verify`, a 100 MB reflog', logs, refguard('verify', '--fail-on', 'notice'))
  yield row('`reflog show` of it', logs, refguard('reflog', 'show', 'main'))
  const repairing = (dir) => {
    fs.writeFileSync(path.join(dir, 'refs/heads/main'), '')
    return refguard('repair', '--apply')(dir)
  }
  yield { ...row('`repair --apply` of its ref', logs, repairing), peakUnder: 125 }
  yield { ...row('`reflog expire` of it', logs, refguard('reflog', 'expire', 'main')), peakUnder: 125 }

  const pushes = [50_000, 5000].map((size) => {
    const dir = path.join(scratch, `push-${size}.git`)
    const commits = withCommits(dir, size)
    exec(dir, [process.execPath, CLI, 'install', '--hooks', 'pre-receive,post-receive'])
    return { dir, commits }
  })
  const hooks =
    (line) =>
    ({ dir, commits }) => {
      const options = { input: commits.map(line).join(''), env: { GIT_DIR: '.' } }
      const [before, after] = ['pre', 'post'].map((when) => timed(dir, [`hooks/${when}-receive`], options))
      return { seconds: before.seconds + after.seconds, peak: Math.max(before.peak, after.peak) }
    }
  yield row(
    'both hooks, a push of 50,000 new refs',
    pushes,
    hooks((oid, i) => `${ZERO} ${oid} refs/heads/team-${i % 97}/work-${i}\n`),
  )
}
