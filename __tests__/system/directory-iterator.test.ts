import fs from 'node:fs'
import path from 'node:path'
import { afterEach, expect, jest, test } from '@jest/globals'
import { DirectoryIterator } from '../../src/system/directory-iterator.js'
import { run, scratch } from '../support/repo.js'

afterEach(() => jest.restoreAllMocks())

function tree(script = 'mkdir -p a/b empty; touch a/b/c a/d a- a0') {
  const root = scratch()
  expect(run('sh', ['-ec', script], { cwd: root }).stderr).toBe('')
  return root
}
const paths = (entries) => Array.from(entries, ({ path, leaving }) => (leaving ? `<${path}` : path)).join(' ')

test.each([
  [{ sort: 'name' }, 'a a/b a/b/c a/d a- a0 empty'],
  [{ sort: 'path' }, 'a- a a/b a/b/c a/d a0 empty'],
  [{ sort: 'name', folders: 'after' }, 'a/b/c <a/b a/d <a a- a0 <empty'],
  [{ sort: 'name', folders: 'both' }, 'a a/b a/b/c <a/b a/d <a a- a0 empty <empty'],
  [{ sort: 'path', folders: 'never' }, 'a- a/b/c a/d a0'],
])('walks with %j', (options, expected) => {
  expect(paths(new DirectoryIterator(tree(), options))).toBe(expected)
})

test('unsorted, it has the same entries, each folder before its contents', () => {
  const seen = paths(new DirectoryIterator(tree())).split(' ')
  expect(seen.toSorted()).toEqual(['a', 'a-', 'a/b', 'a/b/c', 'a/d', 'a0', 'empty'])
  expect(seen.indexOf('a/b')).toBeLessThan(seen.indexOf('a/b/c'))
})

test('reads a folder only on entering it, and not at all outside a range', () => {
  const iterator = new DirectoryIterator(tree(), { sort: 'path', folders: 'never' })
  const readdir = jest.spyOn(fs, 'readdirSync')
  expect(iterator[Symbol.iterator]().next().value.path).toBe('a-')
  expect(readdir).toHaveBeenCalledTimes(1)
  expect(paths(iterator.range('a/', 'a/c'))).toBe('a/d')
  expect(readdir).toHaveBeenCalledTimes(2)
})

test('keeps one listing a level', () => {
  const iterator = new DirectoryIterator(tree('for i in 1 2 3 4 5; do mkdir -p $i/x; touch $i/x/f; done'))
  expect([...iterator]).toHaveLength(15)
  expect(iterator.listings).toHaveLength(3)
})

test('what vanishes is no error, even when pedantic', () => {
  const root = tree()
  const seen = []
  for (const entry of new DirectoryIterator(root, { sort: 'name' })) {
    seen.push(entry.path)
    if (entry.path === 'a') fs.rmSync(path.join(root, 'a'), { recursive: true })
  }
  expect(seen).toEqual(['a', 'a-', 'a0', 'empty'])
  expect(paths(new DirectoryIterator(path.join(root, 'absent')))).toBe('')
})

test('symlinks are entries of their own, or are followed', () => {
  const root = tree('mkdir d; touch d/f; ln -s d link; ln -s nowhere lost; mkfifo pipe')
  const types = (options) =>
    Array.from(new DirectoryIterator(root, { sort: 'name', ...options }), (e) => `${e.path}:${e.type}`)
  expect(types({})).toEqual(['d:folder', 'd/f:file', 'link:symlink', 'lost:symlink', 'pipe:FIFO'])
  expect(types({ followLinks: true })).toEqual([
    'd:folder',
    'd/f:file',
    'link:folder',
    'link/f:file',
    'lost:symlink',
    'pipe:FIFO',
  ])
})

test('a loop is thrown when pedantic, and otherwise reported and passed', () => {
  const root = tree('mkdir d; ln -s .. d/up; touch z')
  expect(() => [...new DirectoryIterator(root, { followLinks: true })]).toThrow(
    /d\/up.*links to a folder that contains it/,
  )
  const errors = []
  const onError = (where, error) => errors.push([where, error.cause.code])
  expect(paths(new DirectoryIterator(root, { followLinks: true, sort: 'name', onError }))).toBe('d d/up z')
  expect(errors).toEqual([['d/up', 'ELOOP']])
})

test('names that are not UTF-8 stay apart', () => {
  const root = tree(`mkdir "$(printf '\\376')"; touch "$(printf '\\376/x')" "$(printf '\\377')"`)
  expect(paths(new DirectoryIterator(root, { sort: 'name' }))).toBe('\udcfe \udcfe/x \udcff')
})
