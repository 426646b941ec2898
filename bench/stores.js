import fs from 'node:fs'
import path from 'node:path'
import { CLI, exec, timed } from './measure.js'
import { packedStore } from './repositories.js'

export function* stores(scratch) {
  const large = path.join(scratch, 'large.git')
  const tip = packedStore(large, 1_000_000)
  const refguard =
    (...args) =>
    () =>
      timed(large, [process.execPath, CLI, ...args])
  const fsck = {
    against: '`git fsck --connectivity-only`',
    theirs: () => timed(large, ['git', 'fsck', '--connectivity-only']),
  }

  yield {
    work: '`verify`, 1,000,000 refs',
    ours: refguard('verify', '--fail-on', 'notice'),
    ...fsck,
    ratioAtMost: 0.3,
    peakUnder: 125,
  }
  yield { work: '`verify --no-objects`', ours: refguard('verify', '--no-objects'), ...fsck, ratioAtMost: 0.2 }
  yield {
    work: '`refs list`',
    ours: refguard('refs', 'list'),
    against: '`git show-ref`',
    theirs: () => timed(large, ['git', 'show-ref']),
    ratioAtMost: 0.7,
    peakUnder: 125,
  }

  yield {
    work: '`repair --apply` of one bad line',
    ours() {
      fs.rmSync(path.join(large, 'refguard'), { recursive: true, force: true })
      fs.appendFileSync(path.join(large, 'packed-refs'), 'junk\n')
      return refguard('repair', '--apply')()
    },
    ...fsck,
    ratioAtMost: 1.5,
    peakUnder: 125,
  }

  // Each run deletes another ref.
  let pull = 0
  const nextRef = () => `refs/pull/${(pull += 5) + 1}/head`
  const library = JSON.stringify(path.join(CLI, '../index.js'))
  const deletion = `new (require(${library}).RefTransaction)('.').delete(process.argv[1], { old: process.argv[2] }).commit()`
  const deleting =
    (...command) =>
    () => {
      const ref = nextRef()
      return timed(large, [...command, ref, exec(large, ['git', 'rev-parse', '--verify', ref]).trim()])
    }
  yield {
    work: 'deleting one packed ref with the library',
    ours: deleting(process.execPath, '-e', deletion),
    against: '`git update-ref -d`',
    theirs: deleting('git', 'update-ref', '-d'),
    runs: 7,
    ratioAtMost: 2,
    peakUnder: 125,
  }

  const small = path.join(scratch, 'small.git')
  const smallTip = packedStore(small, 100)
  for (const dir of [small, large]) exec(dir, [process.execPath, CLI, 'install', '--hooks', 'pre-receive'])
  const judging = (dir, input) => {
    // Git never makes these pushes, and the next would have to settle them.
    fs.rmSync(path.join(dir, 'refguard/pushes'), { recursive: true, force: true })
    return timed(dir, ['hooks/pre-receive'], { input, env: { GIT_DIR: '.' } })
  }
  const preReceive = (size, dir, oid, prepare) => ({
    work: `pre-receive, one new branch, ${size}`,
    ours() {
      prepare?.()
      return judging(dir, `${'0'.repeat(40)} ${oid} refs/heads/team-10/new-branch\n`)
    },
    against: '`node -e 0`',
    theirs: () => timed(dir, [process.execPath, '-e', '0']),
    runs: 31,
  })
  yield { ...preReceive('100 refs', small, smallTip), ratioAtMost: 2 }
  yield { ...preReceive('1,000,000 refs', large, tip), ratioAtMost: 2 }
  yield preReceive('1,000,000 refs, no cache', large, tip, () =>
    fs.rmSync(path.join(large, 'refguard/cache'), { recursive: true, force: true }),
  )

  // The new names lie between the old ones, so that no search ends early.
  const commits = exec(large, ['git', 'rev-list', '-100000', 'main']).trim().split('\n')
  const pushing = (amount) => () => {
    const lines = commits
      .slice(0, amount)
      .map((oid, i) => `${'0'.repeat(40)} ${oid} refs/heads/team-${i % 97}/PROJ-${i * 10 + 5}\n`)
    return judging(large, lines.join(''))
  }
  yield { work: 'pre-receive, 10,000 new refs', ours: pushing(10_000), ...fsck, ratioAtMost: 1 }
  yield {
    work: 'pre-receive, 100,000 new refs',
    ours: pushing(100_000),
    against: '10,000',
    theirs: pushing(10_000),
    runs: 3,
    ratioAtMost: 10,
  }
}
