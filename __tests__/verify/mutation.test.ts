import fs from 'node:fs'
import { expect, test } from '@jest/globals'
import fc from 'fast-check'

import { rangeOf } from '../../src/refs/iterator.js'
import { mutationsOf, seeded } from '../support/arbitrary.js'
import { ids, sampleRepo } from '../support/repo.js'
import { storeOf } from '../support/store.js'

/** Runs every reader, and returns the ids of the format findings, and where the scan found refs. */
function readEverything(repo) {
  const store = storeOf(repo)
  const found = []
  const report = (id, details) => found.push({ id, ...(typeof details === 'function' ? details() : details) })
  try {
    const refs = [store.read('refs/tags/light'), ...store.refs(() => undefined)(rangeOf(''))]
    const records = store.inspect({ report, foundLock() {} }).scan()
    const places = []
    for (let record; (record = records.next());) places.push(record.locate())
    expect([...store.reflog('HEAD', { newestFirst: true })].reverse()).toEqual([...store.reflog('HEAD')])
    // The readers catch whatever a parser throws, and report it as a file that cannot be read.
    expect([...refs, ...found].filter((item) => item?.id === 'fileUnreadable')).toEqual([])
    return { found: ids(found), places }
  } finally {
    store.close()
  }
}

test.each(['packed-refs', 'HEAD', 'refs/heads/main', 'logs/HEAD'])('no mutation of %s makes a reader throw', (file) => {
  const repo = sampleRepo()
  fc.assert(
    fc.property(mutationsOf(fs.readFileSync(repo.path(file))), (bytes) => {
      repo.write(file, bytes)
      const { places } = readEverything(repo)
      // No mutation touches this ref, so every scan must reach it.
      expect(places).toContainEqual({ path: 'refs/heads/topic', line: 1 })
      for (const { path, line } of places) expect(line).toBeLessThanOrEqual(repo.read(path).split('\n').length)
    }),
    seeded(300),
  )
})

test('a packed-refs that git cannot list always has a finding', () => {
  const repo = sampleRepo()
  const complaint = () => repo.tryGit('for-each-ref', '--format=%(refname)').stderr
  let [flagged, passed] = [0, 0]
  fc.assert(
    fc.property(mutationsOf(fs.readFileSync(repo.path('packed-refs'))), (bytes) => {
      repo.write('packed-refs', bytes)
      // Git need only be asked about the files that have no finding.
      if (readEverything(repo).found.length) return void flagged++
      passed++
      expect(complaint()).toBe('')
    }),
    seeded(300),
  )
  expect(flagged).toBeGreaterThan(100)
  expect(passed).toBeGreaterThan(0)
  repo.write('packed-refs', 'junk\n')
  expect(complaint()).not.toBe('')
})
