import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from '@jest/globals'
import { parseConfigFile } from '../../src/gitdir/config-file.js'
import { discoverRepository } from '../../src/gitdir/discover.js'
import { Repo, run, sampleRepo, scratch } from '../support/repo.js'

function expectAsGit(cwd, env = {}) {
  const ask = (flag) => run('git', ['rev-parse', flag], { cwd, env }).stdout.trim()
  const found = discoverRepository(cwd, env)
  expect(found.gitDir).toBe(ask('--absolute-git-dir'))
  expect(found.commonDir).toBe(path.resolve(cwd, ask('--git-common-dir')))
  expect(found.hash.name).toBe(ask('--show-object-format'))
  return found
}

test('finds what git finds', () => {
  const repo = sampleRepo()
  repo.sh(
    'mkdir -p a/b; git worktree add -q ../linked; git clone -q --bare . ../bare.git; git init -q --separate-git-dir ../apart.git ../apart',
  )
  const near = (name) => path.join(repo.dir, '..', name)
  for (const cwd of [repo.dir, `${repo.dir}/a/b`, repo.path('refs'), near('linked'), near('apart')])
    expect(expectAsGit(cwd).bare).toBe(false)
  expect(expectAsGit(near('bare.git/refs/heads')).bare).toBe(true)
  expect(expectAsGit(repo.dir, { GIT_DIR: '../bare.git' }).explicit).toBe(true)
  expectAsGit(repo.dir, { GIT_DIR: '../linked/.git' })
  expect(expectAsGit(sampleRepo('--object-format=sha256').dir).hash.hexLength).toBe(64)
})

test.each(['rm HEAD', ': >HEAD', 'rm HEAD; mkfifo HEAD', 'rm -r refs'])(
  'stops at a repository that git walks past after: %s',
  (damage) => {
    const outer = sampleRepo()
    for (const inner of [Repo.init(`${outer.dir}/clone`), Repo.init(`${outer.dir}/bare.git`, '--bare')]) {
      run('sh', ['-c', damage], { cwd: inner.gitDir })
      expect(discoverRepository(inner.dir, {}).gitDir).toBe(inner.gitDir)
    }
  },
)

test("a project's own folders called objects and refs are no repository", () => {
  const repo = sampleRepo()
  repo.sh('mkdir -p src/objects src/refs src/config src/.git')
  expectAsGit(`${repo.dir}/src`)
})

test('says why there is no repository', () => {
  const dir = scratch()
  expect(() => discoverRepository(dir, {})).toThrow('is not in a git repository')
  expect(() => discoverRepository(`${dir}/absent`, {})).toThrow('is not a folder')
  expect(() => discoverRepository(dir, { GIT_DIR: 'x' })).toThrow('GIT_DIR is')
  fs.writeFileSync(`${dir}/.git`, 'gitdir: ../gone\n')
  expect(() => discoverRepository(dir, {})).toThrow(/points at .*gone/)
  const repo = sampleRepo()
  repo.sh('mkdir sub')
  expect(() => discoverRepository(`${repo.dir}/sub`, { GIT_CEILING_DIRECTORIES: repo.dir })).toThrow('is not in a git')
  repo.edit('config', (text) => `${text}[extensions]\nobjectFormat = sha512\n`)
  expect(() => discoverRepository(repo.dir, {})).toThrow('object format "sha512"')
})

test('reads a config file as git does', () => {
  const file = `${scratch()}/config`
  const text =
    '\ufeff[Core] Bare\r\n; [x] y = 1\n\ta = "q # \\"r\\"" # c\n b=1\\\n2\n[remote "o"]\n promisor = yes ; c\n[a.b]\nk =\n'
  fs.writeFileSync(file, text)
  const listed = run('git', ['config', '-f', file, '--list']).stdout.trimEnd().split('\n')
  expect([...parseConfigFile(text)].map((entry) => entry.join('='))).toEqual(
    listed.map((line) => (line.includes('=') ? line : `${line}=true`)),
  )
})
