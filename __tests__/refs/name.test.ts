import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { fullNameProblem, isRootRef, nameProblem } from '../../src/refs/name.js'
import { decode } from '../../src/text/bytes.js'
import { seeded } from '../support/arbitrary.js'
import { run } from '../support/repo.js'

test('names are valid exactly when git check-ref-format says so', () => {
  const piece = fc.oneof(
    { weight: 8, arbitrary: fc.constantFrom('a', 'b', '/', 'x/', '.', '.lock', 'lock', '@', '{', 'é', '-') },
    fc.integer({ min: 1, max: 255 }).map((byte) => [byte]),
  )
  const random = fc.sample(fc.array(piece, { maxLength: 6 }), seeded(500))
  const everyByte = Array.from({ length: 255 }, (_, byte) => ['a/x', [byte + 1], 'y'])
  const all = [...random, ...everyByte].map((pieces) => Buffer.concat(pieces.map((p) => Buffer.from(p))))
  const names = all.filter((name, i) => name[0] !== 0x2d && all.findIndex((other) => other.equals(name)) === i)

  const ask = `for name; do
    if git check-ref-format "$name"; then echo 00; else git check-ref-format --allow-onelevel "$name"; echo 1$?; fi
  done`
  const input = Buffer.concat(names.flatMap((name) => [name, Buffer.of(0)]))
  const answers = run('xargs', ['-0', 'sh', '-c', ask, 'sh'], { input }).stdout.trim().split('\n')
  const texts = names.map((name) => decode(name))
  const ours = texts.map((name) => `${Number(!!fullNameProblem(name))}${Number(!!nameProblem(name))}`)
  expect(new Set(answers)).toEqual(new Set(['00', '10', '11']))
  expect(texts.filter((_, i) => ours[i] !== answers[i])).toEqual([])
})

test('root refs', () => {
  const candidates = [
    'HEAD',
    'ORIG_HEAD',
    'AUTO_MERGE',
    'FETCH_HEAD',
    'MERGE_HEAD',
    'COMMIT_EDITMSG',
    'AHEAD',
    'x_HEAD',
  ]
  expect(candidates.filter(isRootRef)).toEqual(['HEAD', 'ORIG_HEAD', 'AUTO_MERGE'])
})
