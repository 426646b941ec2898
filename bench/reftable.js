import path from 'node:path'
import { CLI, exec, gitIsAtLeast, timed } from './measure.js'
import { packedStore } from './repositories.js'

const LOOKUPS = 20_000

/** Seconds for many look-ups of scattered names, in a process that has made as many before. */
const lookingUp = (dir) => () => {
  const script = `
    const refs = require(${JSON.stringify(path.join(CLI, '../index.js'))}).openRefs('.')
    const names = require('fs').readFileSync(0, 'utf8').trim().split('\\n')
    const round = () => {
      const start = performance.now()
      for (let i = 0; i < ${LOOKUPS}; i++) if (!refs.read(names[(i * 7919) % names.length])) throw new Error('not found')
      return performance.now() - start
    }
    round()
    console.log(round() / 1000)`
  const input = exec(dir, ['sh', '-c', `git for-each-ref --format='%(refname)' | awk 'NR < 1000 || NR % 53 == 0'`])
  return { seconds: Number(exec(dir, [process.execPath, '-e', script], { input })), peak: NaN }
}

export function* reftable(scratch) {
  if (!gitIsAtLeast(50)) return console.log('| reftable | skipped: it takes git 2.50 or later | | | | |')
  const [small, large] = [1000, 1_000_000].map((amount) => {
    const dir = path.join(scratch, `reftable-${amount}.git`)
    packedStore(dir, amount)
    exec(dir, ['git', 'refs', 'migrate', '--ref-format=reftable'])
    return dir
  })
  const refguard =
    (dir, ...args) =>
    () =>
      timed(dir, [process.execPath, CLI, ...args])

  yield {
    work: 'reftable: `refs list`, 1,000,000 refs',
    ours: refguard(large, 'refs', 'list'),
    against: '`git show-ref`',
    theirs: () => timed(large, ['git', 'show-ref']),
    ratioAtMost: 1.5,
    peakUnder: 125,
  }
  yield {
    work: 'reftable: `refs list` of one name among 1,000,000',
    ours: refguard(large, 'refs', 'list', 'refs/pull/251/head'),
    against: 'among 1,000',
    theirs: refguard(small, 'refs', 'list', 'refs/pull/251/head'),
    runs: 21,
    ratioAtMost: 1.2,
  }
  yield {
    work: 'reftable: 20,000 look-ups in one process',
    ours: lookingUp(large),
    against: 'among 1,000',
    theirs: lookingUp(small),
    runs: 3,
  }
  yield {
    work: 'reftable: `verify`',
    ours: refguard(large, 'verify', '--fail-on', 'notice'),
    against: '`git fsck --connectivity-only --no-references`',
    theirs: () => timed(large, ['git', 'fsck', '--connectivity-only', '--no-references']),
    ratioAtMost: 0.5,
    peakUnder: 125,
  }
}
