import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from '@jest/globals'
import { CLI, sampleRepo, start } from '../support/repo.js'

test('while git updates, renames, deletes and packs, verify stays quiet and refs list misses nothing', async () => {
  const repo = sampleRepo()
  const steady = Array.from({ length: 60 }, (_, i) => `refs/heads/steady/${i % 7}/${i}`)
  const moveAll = (oid) => steady.map((name) => `update ${name} ${oid}`)
  repo.updateRefs(moveAll(repo.c1))
  for (const commit of ['c2', 'c3'])
    fs.writeFileSync(path.join(repo.dir, commit), `${moveAll(repo[commit]).join('\n')}\n`)

  // Each step may lose a lock to the other writer, which is as it should be.
  const loop = (steps) =>
    start('sh', ['-c', `n=0; while [ ! -e stop ] && [ $n -lt 5000 ]; do ${steps}; n=$((n+1)); done; echo $n`], {
      cwd: repo.dir,
    })
  const writers = [
    loop('git update-ref --stdin <c2; git pack-refs --all; git update-ref --stdin <c3; git pack-refs --all'),
    loop(
      'git branch flip; git branch -m flip FLIP; git branch -D FLIP >&2; git branch -D flip >&2; git branch flip/x; git branch -D flip/x >&2',
    ),
  ]
  try {
    for (let round = 0; round < 12; round++) {
      const refguard = (...args) => start(process.execPath, [CLI, ...args], { cwd: repo.dir })
      const [verified, listed] = await Promise.all([refguard('verify', '--format', 'json'), refguard('refs', 'list')])
      expect(JSON.parse(verified.stdout).findings).toEqual([])
      expect([listed.stderr, listed.stdout.match(/refs\/heads\/steady.*/g)]).toEqual(['', steady.toSorted()])
    }
  } finally {
    fs.writeFileSync(path.join(repo.dir, 'stop'), '')
    for (const { stdout } of await Promise.all(writers)) expect(Number(stdout)).toBeGreaterThan(2)
  }
})
