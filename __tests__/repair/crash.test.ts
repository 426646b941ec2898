// Ordinary work, and then a crash that spoils the files that were written last.
import fs from 'node:fs'
import path from 'node:path'
import { expect } from '@jest/globals'
import fc from 'fast-check'
import { LONG_RUNS, seeded } from '../support/arbitrary.js'
import { clone, filesOf } from '../support/broken-clone.js'
import { repairOf, undoOf } from '../support/in-process.js'
import { testWith } from '../support/needs.js'

const RUNS = LONG_RUNS || 12
const WORK = {
  commit: (n) => `mkdir -p d; echo ${n} >d/${n}; echo ${n} >>shared; git add .; git commit -qm ${n}`,
  stash: (n) => `echo stashed ${n} >>shared; git stash -q`,
  fetch: (n) => `(cd ../up; echo ${n} >up${n}; git add .; git commit -qm up${n}; git branch up${n}); git fetch -q`,
  branch: (n) => `git checkout -q -b b${n}`,
  tag: (n) => `git tag -a -m ${n} t${n}`,
  pack: () => 'git pack-refs --all',
}
const SPOIL = {
  empty: () => Buffer.alloc(0),
  zero: (bytes) => Buffer.alloc(bytes.length),
  truncate: (bytes, at) => bytes.subarray(0, at % (bytes.length || 1)),
}

/** One commit at a time, since one walk would stop at the first commit that is missing. */
function reachable(repo, logged) {
  const found = new Set()
  const tips = repo.git('rev-parse', 'HEAD', '--all').split('\n')
  for (let next = [...tips, ...stashes(repo), ...logged]; next.length;) {
    const listed = next
      .map((oid) => repo.tryGit('rev-list', '--no-walk', '--parents', oid).stdout.trim())
      .filter(Boolean)
    for (const line of listed) found.add(line.split(' ')[0])
    next = [...new Set(listed.flatMap((line) => line.split(' ').slice(1)))].filter((oid) => !found.has(oid))
  }
  return found
}
const stashes = (repo) => repo.tryGit('stash', 'list', '--format=%H').stdout.split('\n').filter(Boolean)
const isIntact = (repo, commit) => repo.tryGit('rev-list', '--objects', '--quiet', commit).status === 0

const crashes = fc.record({
  work: fc.array(fc.constantFrom(...Object.keys(WORK), 'commit'), { minLength: 2, maxLength: 7 }),
  spoilt: fc.array(fc.tuple(fc.nat(11), fc.constantFrom(...Object.keys(SPOIL)), fc.nat(5000)), {
    minLength: 1,
    maxLength: 5,
  }),
})

async function survives(flags, { work, spoilt }) {
  const repo = clone(flags)
  repo.sh('echo 0 >shared; git add shared; git commit -qm shared')
  // In the order of writing, which times are too coarse to show.
  let [files, written] = [filesOf(repo), []]
  for (const [n, name] of work.entries()) {
    const date = `@${1_900_000_000 + n} +0000`
    repo.sh(`export GIT_AUTHOR_DATE='${date}' GIT_COMMITTER_DATE='${date}'; ${WORK[name](n)}`)
    const now = filesOf(repo)
    const changed = Object.keys(now).filter((file) => now[file] !== files[file])
    written = [...new Set([...changed.sort().reverse(), ...written])].filter((file) => file in now)
    files = now
  }
  fc.pre(written.length > 0)
  // A stash's index commit is only as good as the stash.
  const commits = repo
    .git('log', '--all', ...stashes(repo), '--format=%H', '--invert-grep', '--grep=^index on')
    .split('\n')
  for (const [nth, how, at] of spoilt) {
    const file = written[nth % written.length]
    const bytes = SPOIL[how](fs.readFileSync(repo.path(file)), at)
    fs.rmSync(repo.path(file))
    repo.write(file, bytes)
  }
  const damaged = filesOf(repo)
  const mine = repo.sh('cat shared')

  const { steps, left, backup } = await repairOf(repo)
  expect(steps.filter(({ state }) => state !== 'done')).toEqual([])
  expect(repo.sh('cat shared')).toBe(mine)
  const mended = repo.copy(path.join(repo.dir, '../mended'))
  if (backup) await undoOf(repo)
  expect(filesOf(repo)).toEqual(damaged)

  const { status, stderr } = mended.run('sh', ['-ec', 'git status; git fetch; echo more >>shared; git commit -am more'])
  const decisions = left.filter(({ severity }) => severity !== 'notice')
  if (decisions.length) expect(decisions.map(({ hint }) => hint).join()).toMatch(/Try: |[Dd]ecide/)
  if (decisions.length && status) return 'decision'
  expect(status && stderr).toBe(0)
  // Until the user has decided about a gap in history, a reflog is what keeps the commits before it.
  const logs = decisions.length ? mended.refguard('reflog', 'list').stdout.split('\n').filter(Boolean) : []
  const logged = logs.flatMap(
    (ref) => mended.refguard('reflog', 'show', ref, '--format', 'json').stdout.match(/\b[0-9a-f]{40}\b/g) ?? [],
  )
  const now = reachable(mended, logged)
  expect(commits.filter((commit) => !now.has(commit) && isIntact(mended, commit))).toEqual([])
  if (!decisions.length) expect(mended.tryGit('gc', '-q')).toMatchObject({ status: 0 })
  return steps.length ? 'mended' : 'harmless'
}

for (const [backend, flags] of [
  ['files', ''],
  ['reftable', '--ref-format=reftable'],
]) {
  testWith(...(flags ? ['git 2.45'] : []))(
    `${backend}: git works again, no intact commit is lost, and undo gives the bytes back`,
    async () => {
      const outcomes = { mended: 0, harmless: 0, decision: 0 }
      const property = fc.asyncProperty(crashes, async (crash) => void outcomes[await survives(flags, crash)]++)
      await fc.assert(property, { ...seeded(RUNS), endOnFailure: true })
      if (LONG_RUNS) console.log(backend, outcomes)
      expect(outcomes.mended).toBeGreaterThan(RUNS / 2)
    },
    RUNS * 10_000,
  )
}
