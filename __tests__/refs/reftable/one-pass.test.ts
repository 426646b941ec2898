// The passes that look at every record are the oracle for the one that passes over plain ones.
import { afterEach, expect, jest, test } from '@jest/globals'
import fc from 'fast-check'
import { RecordOverlay } from '../../../src/refs/records.js'
import { RecordReader } from '../../../src/refs/reftable/record.js'
import { LONG_RUNS, seeded } from '../../support/arbitrary.js'
import { cliFindings } from '../../support/cli.js'
import { addTable, fixture, refRecord, symrefRecord, table } from '../../support/reftable.js'
import { MISSING, ZERO } from '../../support/repo.js'

afterEach(() => jest.restoreAllMocks())

/** These names in the oldest table, in blocks of twenty. */
function withOldest(values) {
  const repo = fixture('small')
  const records = [...values]
    .sort(([a], [b]) => Buffer.compare(Buffer.from(a), Buffer.from(b)))
    .map(([name, oid]) => refRecord(name, oid))
  const all = [symrefRecord('HEAD', 'refs/heads/unborn'), ...records]
  const refs = Array.from({ length: Math.ceil(all.length / 20) }, (_, i) => all.slice(20 * i, 20 * i + 20))
  repo.sh(`rm ${repo.path('reftable')}/*`)
  repo.write('reftable/0x000000000001-0x000000000001-0.ref', table({ refs, min: 1 }))
  repo.write('reftable/tables.list', '0x000000000001-0x000000000001-0.ref\n')
  return repo
}

const commit = () => /^(\w+) refs\/heads\/main$/m.exec(fixture('small').refguard('refs', 'list').stdout)[1]

test('verify reads each record of a sound table once', async () => {
  const oid = commit()
  const repo = withOldest(Array.from({ length: 3000 }, (_, i) => [`refs/pull/${i}/head`, oid]))
  const next = jest.spyOn(RecordReader.prototype, 'next')
  expect((await cliFindings(repo)).filter(({ severity }) => severity === 'error')).toEqual([])
  expect(next.mock.calls.length).toBeGreaterThan(3000)
  expect(next.mock.calls.length).toBeLessThan(4500)
})

test('passing over plain records does not change what verify finds', async () => {
  const good = commit()
  const odd = fc.constantFrom('A', 'aB', '\u212a', 'aux', 'a.', 'a.lock', 'a\nb')
  const part = fc.oneof({ arbitrary: fc.constantFrom('1', '10', '2', 'a', 'ab', 'k', 'a-'), weight: 25 }, odd)
  const name = fc.array(part, { minLength: 2, maxLength: 3 }).map((parts) => `refs/pull/${parts.join('/')}`)
  const oid = fc.oneof({ arbitrary: fc.constant(good), weight: 80 }, fc.constantFrom(MISSING, ZERO))
  const records = fc.uniqueArray(fc.tuple(name, oid), { minLength: 60, maxLength: 120, selector: ([name]) => name })
  const repos = fc.sample(fc.tuple(records, name), seeded(LONG_RUNS || 4)).map(([values, newer]) => {
    const repo = withOldest(values)
    addTable(repo, { refs: [[refRecord(newer, good)]] })
    return repo
  })
  const skip = jest.spyOn(RecordOverlay.prototype, 'skipPlain')
  const fast = []
  for (const repo of repos) fast.push(await cliFindings(repo))
  expect(skip.mock.results.filter(({ value }) => value).length).toBeGreaterThan(repos.length)
  expect(fast.flat().map(({ id }) => id)).toContain('refNameConflict')

  skip.mockReturnValue(undefined)
  for (const [i, repo] of repos.entries()) expect(fast[i]).toEqual(await cliFindings(repo))
})
