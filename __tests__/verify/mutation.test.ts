import fs from 'node:fs'
import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { RemedyCommands } from '../../src/findings/commands.js'
import { rangeOf } from '../../src/refs/iterator.js'
import { mutationsOf, seeded } from '../support/arbitrary.js'
import { ids, sampleRepo } from '../support/repo.js'
import { storeOf } from '../support/store.js'

/** Runs every reader, and returns the ids of the format findings. */
function readEverything(repo) {
  const store = storeOf(repo)
  const found = []
  const report = (id, details) => found.push({ id, ...(typeof details === 'function' ? details() : details) })
  const commands = new RemedyCommands({ cwd: repo.dir, commonDir: repo.gitDir, gitDir: repo.gitDir })
  try {
    store.read('refs/tags/light')
    Array.from(store.refs(() => undefined)(rangeOf('')))
    store
      .inspect({ report, reportLater: report, objectExists: () => true, commands, lockAge: 0 })
      .scan((record) => record.locate())
    expect([...store.reflog('HEAD', { newestFirst: true })].reverse()).toEqual([...store.reflog('HEAD')])
    return ids(found)
  } finally {
    store.close()
  }
}

test.each(['packed-refs', 'HEAD', 'refs/heads/main', 'logs/HEAD'])('no mutation of %s makes a reader throw', (file) => {
  const repo = sampleRepo()
  fc.assert(
    fc.property(mutationsOf(fs.readFileSync(repo.path(file))), (bytes) => {
      repo.write(file, bytes)
      expect(readEverything(repo)).toEqual(expect.any(Array))
    }),
    seeded(150),
  )
})

test('a packed-refs that git cannot list always has a finding', () => {
  const repo = sampleRepo()
  let refused = 0
  fc.assert(
    fc.property(mutationsOf(fs.readFileSync(repo.path('packed-refs'))), (bytes) => {
      repo.write('packed-refs', bytes)
      if (!repo.tryGit('for-each-ref', '--format=%(refname)').stderr) return
      refused++
      expect(readEverything(repo)).not.toEqual([])
    }),
    seeded(150),
  )
  expect(refused).toBeGreaterThan(100)
})
