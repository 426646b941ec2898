import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { compileWildcard } from '../../src/text/wildcard.js'
import { seeded } from '../support/arbitrary.js'
import { sampleRepo } from '../support/repo.js'

/**
 * Each case is a pattern and some names. Each gets a folder of refs to itself, so that one `git reflog expire` answers
 * for all: it empties the logs that match.
 */
function compareWithGit(cases) {
  const repo = sampleRepo()
  const patterns = cases.map(([pattern], i) => `refs/${i}/x${pattern}`)
  const pairs = cases.flatMap(([, names], i) =>
    [...new Set(names)].map((name) => ({ pattern: patterns[i], ref: `refs/${i}/x${name}` })),
  )
  const sections = patterns.map((pattern) => `[gc "${pattern.replace(/["\\]/g, '\\$&')}"]\nreflogExpire = now\n`)
  repo.write('config', `${repo.read('config')}[core]\nlogAllRefUpdates = always\n${sections.join('')}`)
  repo.updateRefs(pairs.map(({ ref }) => `create ${ref} ${repo.c1}`))
  repo.git('reflog', 'expire', '--all')

  const matched = pairs.filter(({ ref }) => repo.read(`logs/${ref}`) === '')
  expect(pairs.filter(({ pattern, ref }) => compileWildcard(pattern)(ref))).toEqual(matched)
  return matched.length / pairs.length
}

const CLASSES = 'alnum alpha blank cntrl digit graph lower print punct space upper xdigit'.split(' ')

test('each named class holds the bytes that it holds in git', () => {
  const edges = [...'!-09;@AFGZ]_`afgz{}é']
  expect(compareWithGit(CLASSES.map((name) => [`[[:${name}:]]*`, edges]))).toBeGreaterThan(0.3)
})

test('generated patterns, malformed ones too, match the names that they match in git', () => {
  const letter = fc.constantFrom(...'abcB1-]!é')
  const member = fc.oneof(
    letter,
    fc.constantFrom('a-c', 'c-a', '\\]', '\\a-\\c', '--1', '[', ':', '^', '[:', '[:no:]', '[:alpha:]-b'),
    fc.constantFrom(...CLASSES).map((name) => `[:${name}:]`),
  )
  const brackets = fc
    .tuple(fc.constantFrom('', '', '!', '^'), fc.array(member, { maxLength: 3 }))
    .map(([negation, members]) => `[${negation}${members.join('')}]`)
  const odd = fc.constantFrom('*', '*', '**', '?', '\\', '\\a', '[', '/', '*/')
  const pattern = fc.array(fc.oneof({ weight: 3, arbitrary: brackets }, odd, letter), { minLength: 1, maxLength: 2 })
  const word = fc.string({ unit: letter, minLength: 1, maxLength: 2 })
  const names = fc.tuple(letter, letter, letter, word, word, fc.constantFrom('/a', 'ccc/b'))
  const share = compareWithGit(
    fc.sample(
      fc.tuple(
        pattern.map((pieces) => pieces.join('')),
        names,
      ),
      seeded(250),
    ),
  )
  expect(share).toBeGreaterThan(0.1)
  expect(share).toBeLessThan(0.9)
})
