import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { NameSuggester, creationHazards, ownHazards } from '../../../src/judge/names/hazards.js'
import { NameIndex, fold } from '../../../src/judge/names/name-index.js'
import { NamePrefilter } from '../../../src/judge/names/name-prefilter.js'
import { memoryReader } from '../../../src/refs/reader.js'
import { viewOf } from '../../../src/system/window.js'
import { compareBytes, decode, encode } from '../../../src/text/bytes.js'
import { seeded } from '../../support/arbitrary.js'

const indexOf = (names) => new NameIndex(memoryReader(names.map((name) => ({ kind: 'direct', name, oid: '' }))))

test.each([
  ['Émile', 'e\u0301MILE', true],
  ['straße', 'STRASSE', true],
  ['ΟΔΟΣ', 'οδοσ', true],
  ['\u212a', 'k', true],
  ['a\u0323\u0307', 'a\u0307\u0323', true],
  ['sık', 'sik', false],
  ['é', 'e', false],
  ['\udcc9', '\udce9', false],
])('%s and %s fold alike: %s', (a, b, same) => {
  expect(fold(a) === fold(b)).toBe(same)
})

test.each([
  [
    'refNameUnportable',
    ['aux', 'x/NUL.txt', 'com1/x', 'lpt²', 'a"b', 'a|b', 'a./b', 'x'.repeat(245), '\udcff', 'conin$'],
  ],
  ['refNameAmbiguous', ['HEAD', 'head', '-x', '-x/y', 'refs/heads/x', 'a'.repeat(40), 'F'.repeat(64)]],
  [
    undefined,
    ['auxiliary', 'com10', 'x.aux', 'x/HEAD', 'HEAD/x', 'x/-y', 'refs', 'a'.repeat(41), 'x'.repeat(244), '日本語'],
  ],
])('%s', (id, shorts) => {
  for (const name of shorts.map((short) => `refs/heads/${short}`)) {
    const [hazard] = ownHazards(name)
    expect([name, hazard?.id]).toEqual([name, id])
    if (hazard) expect(ownHazards(new NameSuggester(indexOf([])).suggest(name, hazard))).toEqual([])
  }
})

const piece = fc.constantFrom(
  'a',
  'A',
  'k',
  'K',
  '\u212a',
  'é',
  'É',
  'e',
  '\u0301',
  'ß',
  'ss',
  '\udcc3',
  '\udcff',
  '-',
  'aux',
  '.x',
)
const part = fc.array(piece, { minLength: 1, maxLength: 2 }).map((pieces) => decode(encode(pieces.join(''))))
const name = fc
  .tuple(fc.constantFrom('heads', 'tags', 'Tags'), fc.array(part, { minLength: 1, maxLength: 2 }))
  .map(([folder, parts]) => ['refs', folder, ...parts].join('/'))
const store = fc.uniqueArray(name, { maxLength: 60, size: 'max' })

/** By comparing every pair: where two names first part, and whether they fold alike there. */
function collision(a, b) {
  const [x, y] = [a.split('/'), b.split('/')]
  const at = x.findIndex((piece, i) => piece !== y[i])
  return at >= 0 && at < y.length && fold(x[at]) === fold(y[at])
    ? [...x.slice(0, at), fold(x[at])].join('/')
    : undefined
}

test('seeking finds the same twins as comparing with every name', () => {
  fc.assert(
    fc.property(store, part, (names, wanted) => {
      const parts = names.filter((other) => other.startsWith('refs/heads/')).map((other) => other.split('/')[2])
      const found = indexOf(names).spellings('refs/heads/', wanted)
      expect(new Set(found.map((spelling) => spelling.part))).toEqual(
        new Set(parts.filter((other) => fold(other) === fold(wanted))),
      )
    }),
    seeded(500),
  )
})

test('the sieve misses no collision, conflict, namesake or odd name', () => {
  fc.assert(
    fc.property(store, (names) => {
      const leads = new Set()
      const prefilter = new NamePrefilter({
        own: (lead) => ownHazards(lead).forEach(({ scope }) => leads.add(`own ${scope}`)),
        branchTagClash: (lead) => leads.add(`namesake ${lead}`),
        conflict: (_, file) => leads.add(`conflict ${file}`),
        caseTwin: (_, scope) => leads.add(`twin ${scope.replace(/([^/]+)\/?$/, (_, last) => fold(last))}`),
      })
      for (const bytes of names.toSorted(compareBytes).map(encode))
        prefilter.visit({ bytes, view: viewOf(bytes), nameStart: 0, nameEnd: bytes.length })

      const expected = names.flatMap((a) => [
        ...ownHazards(a).map(({ scope }) => `own ${scope}`),
        ...names.flatMap((b) => [
          collision(a, b) && `twin ${collision(a, b)}`,
          b.startsWith(`${a}/`) && `conflict ${a}`,
          a.startsWith('refs/heads/') && b === a.replace('heads', 'tags') && `namesake ${b}`,
        ]),
      ])
      expect(expected.filter((lead) => lead && !leads.has(lead))).toEqual([])
    }),
    seeded(200),
  )
})

test('remotes and namespaces are each compared within themselves', () => {
  const index = indexOf(['refs/remotes/origin/Fix', 'refs/namespaces/a/refs/heads/x', 'refs/tags/y'])
  const hazards = (created) => creationHazards(created, index, index).map(({ id }) => id)
  expect(hazards('refs/remotes/Origin/fix')).toEqual([])
  expect(hazards('refs/remotes/origin/fix')).toEqual(['refCaseCollision'])
  expect(hazards('refs/namespaces/A/refs/heads/y')).toEqual([])
  expect(hazards('refs/namespaces/a/refs/tags/x')).toEqual(['refNameAmbiguous'])
})
