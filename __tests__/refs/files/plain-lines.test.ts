// The parser, which sees every line, is the oracle for the loop that passes over plain ones.
import fs from 'node:fs'
import { afterEach, expect, jest } from '@jest/globals'
import fc from 'fast-check'
import { PackedCursor } from '../../../src/refs/files/packed-cursor.js'
import { LONG_RUNS, mutationsOf, seeded } from '../../support/arbitrary.js'
import { cli } from '../../support/cli.js'
import { MISSING, ZERO, sampleRepo, testOnFiles } from '../../support/repo.js'

afterEach(() => jest.restoreAllMocks())

const plainPart = fc.constantFrom('1', '10', '2', 'a', 'ab', 'k', 'head', 'a-')
const oddPart = fc.constantFrom('A', 'aB', '\u212a', 'aux', 'a.', 'a.lock', 'a b', 'é', '', 'x'.repeat(250))
const part = fc.oneof({ arbitrary: plainPart, weight: 20 }, oddPart)
const name = fc
  .tuple(
    fc.constantFrom('pull', 'pull', 'pull', 'pull', 'Pull', 'heads', 'tags'),
    part,
    part,
    fc.array(part, { maxLength: 1 }),
  )
  .map((parts) => ['refs', ...parts.flat()].join('/'))

function stores(repo) {
  const tag = repo.oid(repo.git('for-each-ref', '--format=%(objecttype) %(refname)').match(/^tag (.*)/m)[1])
  const odd = fc.constantFrom(MISSING, ZERO, tag, repo.c1.toUpperCase())
  const oid = fc.oneof({ arbitrary: fc.constantFrom(repo.c1, repo.c2), weight: 60 }, odd)
  const records = fc.uniqueArray(fc.tuple(name, oid), { minLength: 60, maxLength: 150, selector: ([name]) => name })
  return fc.tuple(records, fc.constantFrom('peeled fully-peeled sorted', 'peeled sorted')).chain(([all, traits]) => {
    const lines = all
      .toSorted(([a], [b]) => Buffer.compare(Buffer.from(a), Buffer.from(b)))
      .map(([name, oid]) => `${oid} ${name}\n`)
    const file = Buffer.from(`# pack-refs with: ${traits} \n${lines.join('')}`)
    const loose = fc.oneof(name, fc.constantFrom(...all.map(([name]) => name)))
    return fc.tuple(fc.oneof(fc.constant(file), mutationsOf(file)), fc.array(loose, { maxLength: 2 }))
  })
}

testOnFiles(
  'passing over plain lines changes neither what verify finds nor what repair writes',
  async () => {
    const repo = sampleRepo()
    const arbitrary = stores(repo)
    const skip = jest.spyOn(PackedCursor.prototype, 'skipPlain')
    const outcome = async (file, loose) => {
      repo.sh('rm -rf .git/refs .git/logs .git/refguard; mkdir .git/refs')
      repo.write('packed-refs', file)
      for (const ref of loose.filter(
        (ref, i) =>
          /^[\w/]{1,40}$/.test(ref) &&
          !loose.slice(0, i).some((other) => other.startsWith(ref) || ref.startsWith(other)),
      ))
        if (!ref.endsWith('/')) repo.write(ref, `${repo.c2}\n`)
      const { stdout } = await cli(repo, 'verify', '--format', 'json')
      await cli(repo, 'repair', '--apply')
      return { report: JSON.parse(stdout), written: fs.readFileSync(repo.path('packed-refs'), 'latin1') }
    }
    const samples = fc.sample(arbitrary, seeded(LONG_RUNS || 2))
    const fast = []
    for (const sample of samples) fast.push(await outcome(...sample))
    expect(skip.mock.results.filter(({ value }) => value).length).toBeGreaterThan(samples.length)

    skip.mockReturnValue(undefined)
    for (const [i, sample] of samples.entries()) expect(fast[i]).toEqual(await outcome(...sample))
  },
  600_000,
)
