import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { RefIterator, excluding, listSource, merge, overlay, prefixed, rangeOf } from '../../src/refs/iterator.js'
import { peeled } from '../../src/refs/peel.js'
import { seeded } from '../support/arbitrary.js'
import { names } from '../support/store.js'

const source = (from, ...all) => listSource(all.map((name) => ({ name, from })))
const everything = rangeOf('')

test('of equal names, overlay and merge show the first source', () => {
  const [a, b, c] = [source(1, 'b', 'd'), source(2, 'a', 'b', 'c'), source(3, 'c', 'e')]
  const show = (merged) => Array.from(merged(everything), ({ name, from }) => name + from).join(' ')
  expect(show(overlay(a, b))).toBe('a2 b1 c2 d1')
  expect(show(merge([a, b, c]))).toBe('a2 b1 c2 d1 e3')
  expect(show(merge([]))).toBe('')
})

test('seek moves both ways within the prefix; seekPrefix changes it', () => {
  const iterator = new RefIterator(source(0, 'a/1', 'a/2', 'a/3', 'b/1'), rangeOf('a/'))
  iterator.seek('a/2x')
  expect(names(iterator)).toEqual(['a/3'])
  iterator.seek('')
  expect(iterator.take().name).toBe('a/1')
  iterator.seek('b')
  expect(iterator.peek()).toBeUndefined()
  iterator.seekPrefix('b/')
  expect(names(iterator)).toEqual(['b/1'])
})

test('any composition, at any position, equals filtering a list', () => {
  const word = fc.string({ unit: fc.constantFrom('a', 'b', '/', '\udcff'), maxLength: 3 })
  const words = fc.uniqueArray(word, { maxLength: 25, size: 'max' })
  const exclusions = fc.array(word.filter(Boolean), { maxLength: 2 })
  fc.assert(
    fc.property(
      words,
      words,
      exclusions,
      word,
      fc.boolean(),
      word,
      word,
      (a, b, excluded, outer, trim, inner, from) => {
        const composed = prefixed(excluding(merge([source(1, ...a), source(2, ...b)]), excluded), outer, { trim })
        const expected = [...new Set([...a, ...b])]
          .filter((name) => name.startsWith(outer) && !excluded.some((prefix) => name.startsWith(prefix)))
          .map((name) => (trim ? name.slice(outer.length) : name))
          .filter((name) => name.startsWith(inner) && name >= from)
        expect(names(composed(rangeOf(inner, from)))).toEqual(expected.sort())
      },
    ),
    seeded(3000),
  )
})

test('stopping early closes every source', () => {
  let open = 0
  const counted = function* (range) {
    open++
    try {
      yield* source(0, 'a', 'b', 'c')(range)
    } finally {
      open--
    }
  }
  const [first] = excluding(overlay(counted, counted), ['a'])(everything)
  expect([first.name, open]).toEqual(['b', 0])
})

test('peeling asks only about what the store does not know', async () => {
  const asked = []
  const peeler = async (oids) => asked.push(oids) && new Map([['tag', 'commit']])
  const refs = [{ oid: 'tag' }, { oid: 'plain' }, { oid: 'known', peeled: null }, { oid: 'tag' }]
  const results = []
  for await (const batch of peeled(refs, peeler)) results.push(...batch.map((ref) => ref.peeled))
  expect(results).toEqual(['commit', null, null, 'commit'])
  expect(asked).toEqual([['tag', 'plain']])
})
