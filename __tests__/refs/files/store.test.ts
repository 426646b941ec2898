import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from '@jest/globals'
import { RefIterator, rangeOf } from '../../../src/refs/iterator.js'
import { resolveOid } from '../../../src/refs/reader.js'
import { Repo, sampleRepo } from '../../support/repo.js'
import { names, storeOf } from '../../support/store.js'

test('a loose file has a value exactly when git finds one', () => {
  const repo = sampleRepo()
  const store = storeOf(repo)
  const { c2 } = repo
  const oids = [
    c2,
    `${c2}\r\n`,
    `${c2} x`,
    `${c2}x`,
    `${c2}\0x`,
    `${c2}\v`,
    ` ${c2}`,
    c2.toUpperCase(),
    c2.slice(1),
    '',
    `${c2}\n${'x'.repeat(20_000)}`,
  ]
  const symrefs = [
    'ref:refs/heads/old',
    'ref: \t refs/heads/old \n\n',
    'ref: HEAD\n',
    'ref: refs/heads/old\0',
    'ref: ../x\n',
    'ref:',
    'Ref: HEAD',
  ]
  for (const content of [...oids, ...symrefs]) {
    repo.write('refs/heads/x', content)
    expect([content, resolveOid(store, 'refs/heads/x')]).toEqual([content, repo.oid('refs/heads/x')])
  }
})

test('symlinks and long chains resolve as in git', () => {
  const repo = sampleRepo()
  repo.sh(
    `cd .git/refs/heads; ln -s main near; ln -s refs/heads/old rooted; echo ${repo.c2} >../../../file; ln -s ../../../file far`,
  )
  repo.sh(
    'git symbolic-ref refs/heads/s0 refs/heads/main; for i in 1 2 3 4; do git symbolic-ref refs/heads/s$i refs/heads/s$((i-1)); done',
  )
  const all = ['near', 'rooted', 'far', 's3', 's4'].map((name) => `refs/heads/${name}`)
  expect(all.map((name) => resolveOid(storeOf(repo), name))).toEqual(all.map((name) => repo.oid(name)))
  expect(repo.oid('refs/heads/s4')).toBeUndefined()
})

test('an invalid name reads nothing outside the store', () => {
  const repo = sampleRepo()
  fs.writeFileSync(path.join(repo.dir, 'outside'), `${repo.c1}\n`)
  expect(storeOf(repo).read('../outside')).toBeUndefined()
  expect([...storeOf(repo).reflog('../../outside')]).toEqual([])
})

test('each worktree has its own HEAD and per-worktree refs, and can name those of others', () => {
  const repo = sampleRepo()
  repo.sh(
    'git worktree add -q ../linked topic; git update-ref refs/bisect/main HEAD; git -C ../linked update-ref refs/worktree/x old',
  )
  const linked = new Repo(path.join(repo.dir, '../linked'))
  const all = [
    'HEAD',
    'refs/bisect/main',
    'refs/worktree/x',
    'main-worktree/HEAD',
    'worktrees/linked/HEAD',
    'worktrees/linked/refs/worktree/x',
  ]
  for (const worktree of [repo, linked]) {
    expect(all.map((name) => resolveOid(storeOf(worktree), name))).toEqual(all.map((name) => worktree.oid(name)))
    expect(names(storeOf(worktree).refs()(rangeOf(''))).join('\n')).toBe(
      worktree.git('for-each-ref', '--format=%(refname)'),
    )
  }
  expect(
    storeOf(linked)
      .worktrees()
      .map((store) => store.qualifier),
  ).toEqual(['', 'worktrees/linked/'])
})

test('packing in the middle of a walk hides no ref and brings back no old value', () => {
  const repo = sampleRepo()
  repo.updateRefs(['heads/a/1', 'heads/a/2', 'heads/z/1', 'tags/z'].map((name) => `create refs/${name} ${repo.c2}`))
  const expected = repo.git('show-ref').split('\n')
  for (let taken = 0; taken < expected.length; taken++) {
    const copy = repo.copy()
    const iterator = new RefIterator(storeOf(copy).refs())
    const seen = Array.from({ length: taken }, () => iterator.take())
    copy.git('pack-refs', '--all')
    expect([...seen, ...iterator].map(({ oid, name }) => `${oid} ${name}`)).toEqual(expected)
  }
})

test('a reflog line is an entry exactly when git shows it', () => {
  const repo = sampleRepo()
  const ids = `${repo.c1} ${repo.c3}`
  const tails = [
    'A <a> 5 +0000\tm\n',
    'A <a> 5 -0730\n',
    'A <a> 0 +0000\tm\n',
    'A <a> 5 +000\tm\n',
    'A> 5 +0000 m\n',
    'A <a>  5 +0000\n',
    'A 5 +0000\n',
    'A <a> 5 +0000\tm',
  ]
  for (const line of [...tails.map((tail) => `${ids} ${tail}`), `${ids.slice(1)} ${tails[0]}`, '\n']) {
    repo.write('logs/refs/heads/main', line)
    const [{ kind }] = storeOf(repo).reflog('refs/heads/main')
    expect([line, kind === 'entry']).toEqual([line, repo.git('rev-list', '-g', 'main') !== ''])
  }
})

test('closing a store closes its files', () => {
  const repo = sampleRepo()
  const open = () => fs.readdirSync('/dev/fd').length
  const before = open()
  const store = storeOf(repo)
  const [first] = store.refs()(rangeOf('refs/tags/'))
  repo.git('pack-refs', '--all')
  expect(store.read(first.name)).toEqual(first)
  store.close()
  expect(open()).toBe(before)
})
