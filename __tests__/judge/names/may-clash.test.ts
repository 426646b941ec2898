import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { checkNewNames } from '../../../src/judge/plan.js'
import { seeded } from '../../support/arbitrary.js'
import { sampleRepo } from '../../support/repo.js'
import { storeOf } from '../../support/store.js'

const part = fc.oneof(
  { arbitrary: fc.nat(40).map((n) => `a${n}`), weight: 6 },
  fc.constantFrom('A1', 'A2', 'k', 'K', '\u212a', 'é', 'e\u0301', 'aux'),
)
const name = fc
  .tuple(
    fc.constantFrom('heads', 'tags', 'pull', 'pull', 'namespaces/n/refs/heads', 'namespaces/n/refs/tags'),
    fc.array(part, { minLength: 1, maxLength: 3 }),
  )
  .map(([folder, parts]) => ['refs', folder, ...parts].join('/'))

test('one pass over the store finds for a big push what seeking to each name finds', () => {
  const repo = sampleRepo()
  const found = new Set()
  fc.assert(
    fc.property(fc.uniqueArray(name, { minLength: 500, maxLength: 500 }), (names) => {
      const [created, stored] = [names.slice(0, 220), names.slice(220)]
      repo.write('packed-refs', stored.map((name) => `${repo.c1} ${name}\n`).join(''))
      const changes = [
        ...created.map((ref) => ({ ref, shownAs: ref, via: [], old: null, new: repo.c1 })),
        ...stored.slice(0, 20).map((ref) => ({ ref, shownAs: ref, via: [], old: repo.c1, new: null })),
      ]
      const store = storeOf(repo)
      const seeking = { read: (name) => store.read(name), refs: (onDamage) => store.refs(onDamage) }
      const [scanned, sought] = [store, seeking].map((reader) =>
        checkNewNames(
          changes,
          reader,
          () => '',
          () => {},
        ),
      )
      expect(scanned).toEqual(sought)
      for (const { id } of scanned) found.add(id)
    }),
    seeded(8),
  )
  expect([...found].sort()).toEqual(['refCaseCollision', 'refNameAmbiguous', 'refNameConflict', 'refNameUnportable'])
})
