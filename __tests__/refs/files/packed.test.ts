import fs from 'node:fs'
import { afterEach, expect, jest, test } from '@jest/globals'
import fc from 'fast-check'
import { RefIterator, excluding, rangeOf } from '../../../src/refs/iterator.js'
import { seeded } from '../../support/arbitrary.js'
import { sampleRepo } from '../../support/repo.js'
import { names, storeOf } from '../../support/store.js'

afterEach(() => jest.restoreAllMocks())

const SORTED = '# pack-refs with: peeled fully-peeled sorted \n'
const numbered = (folder, amount) => Array.from({ length: amount }, (_, i) => `${folder}${String(i).padStart(6, '0')}`)

function packedStore(all, header = SORTED) {
  const repo = sampleRepo()
  repo.sh('rm -r .git/refs/*')
  repo.write(
    'packed-refs',
    header + all.map((name, i) => `${repo.c1} ${name}\n${i % 3 ? '' : `^${repo.c2}\n`}`).join(''),
  )
  return { repo, store: storeOf(repo) }
}

function bytesRead(action) {
  const read = jest.spyOn(fs, 'readSync')
  action()
  return read.mock.results.reduce((sum, { value }) => sum + value, 0)
}

test.each([
  ['sorted', SORTED, (all) => all],
  ['without a header', '', (all) => all],
  ['unsorted', '# pack-refs with: peeled \n', (all) => all.toReversed()],
])('finds every name, and no other, in a file that is %s', (_, header, order) => {
  const all = numbered('refs/tags/', 900).map((name, i) => name + 'x'.repeat(i % 50 ? i % 7 : 3000))
  const { store } = packedStore(order(all), header)
  expect(all.filter((name) => store.read(name)?.name !== name)).toEqual([])
  expect(all.filter((name) => store.read(`${name}-`))).toEqual([])
  const iterator = new RefIterator(store.refs(), rangeOf('refs/tags/0004'))
  fc.assert(
    fc.property(fc.constantFrom(...all), (from) => {
      iterator.seek(from)
      expect(names(iterator)).toEqual(all.filter((name) => name.startsWith('refs/tags/0004') && name >= from))
    }),
    seeded(40),
  )
})

test.each([
  ['fully-peeled', null, null],
  ['peeled', undefined, null],
  ['other', undefined, undefined],
])('the trait %s says for which refs no peeled line means no tag', (trait, branch, tag) => {
  const { store, repo } = packedStore(['refs/a/peeled', 'refs/heads/b', 'refs/tags/c'], `# pack-refs with: ${trait} \n`)
  expect(Array.from(store.refs()(rangeOf('')), (ref) => ref.peeled)).toEqual([repo.c2, branch, tag])
})

test('a look-up and an excluded prefix read a sliver of the file', () => {
  const { store, repo } = packedStore(['refs/heads/a', ...numbered('refs/pull/', 50_000), 'refs/tags/z'])
  const read = bytesRead(() => {
    expect(store.read('refs/pull/031234').oid).toBe(repo.c1)
    expect(names(excluding(store.refs(), ['refs/pull/'])(rangeOf('')))).toEqual(['refs/heads/a', 'refs/tags/z'])
  })
  expect(read).toBeGreaterThan(0)
  expect(read).toBeLessThan(fs.statSync(repo.path('packed-refs')).size / 50)
})

test('a walk keeps its view while git replaces the file, and a later read sees the new one', () => {
  const all = numbered('refs/tags/', 20_000)
  const { store, repo } = packedStore(all)
  const iterator = new RefIterator(store.refs())
  const first = iterator.take()
  repo.git('update-ref', '-d', all[15_000])
  expect(store.read(all[15_000])).toBeUndefined()
  expect([first.name, ...names(iterator)]).toEqual(all)
})

test('damage is thrown, unless the caller asks to be told and go on', () => {
  const repo = sampleRepo()
  repo.edit('packed-refs', (text) => text.replace('refs/heads/old\n', `$&${'x'.repeat(600_000)}\n`))
  expect(() => names(storeOf(repo).refs()(rangeOf('')))).toThrow('packed-refs is damaged')
  const onDamage = jest.fn()
  expect(names(storeOf(repo).refs(onDamage)(rangeOf('')))).toHaveLength(5)
  expect(onDamage).toHaveBeenCalled()
})
