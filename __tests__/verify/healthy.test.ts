import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from '@jest/globals'
import { cliFindings } from '../support/cli.js'
import { repairOf } from '../support/in-process.js'
import { MISSING, Repo, ids, sampleRepo, scratch } from '../support/repo.js'

test.each([
  ['as git wrote it', ':'],
  ['after gc', 'git gc -q --prune=now'],
  ['packed-refs without header or peeled lines', "grep -v '^[#^]' .git/packed-refs >p; mv p .git/packed-refs"],
  [
    'packed-refs in any order, without the trait',
    "grep -v '^[#^]' .git/packed-refs | sort -rk2 >p; mv p .git/packed-refs",
  ],
  [
    'an overridden packed value that is gone',
    `sed 's/.* refs.heads.main/${MISSING} refs\\/heads\\/main/' .git/packed-refs >p; mv p .git/packed-refs`,
  ],
  ['ORIG_HEAD at a pruned commit', `echo ${MISSING} >.git/ORIG_HEAD; echo junk >.git/FETCH_HEAD`],
  ['an unborn HEAD', 'git checkout -q --orphan fresh'],
  ['stash, notes and bisect', 'echo x >f; git stash -qu; git notes add -m n; git bisect start main old'],
  [
    'tags of tags, trees and blobs',
    'git tag -a -m x t1 v1.0.0 2>&1; git tag t2 $(git write-tree); git tag -a -m x t3 $(echo | git hash-object -w --stdin); git pack-refs',
  ],
  [
    'a lock that is held for a moment',
    'touch .git/packed-refs.lock; (sleep 0.4; rm .git/packed-refs.lock) >/dev/null 2>&1 &',
  ],
  ['a branch called stash, without a stash', 'git branch stash'],
  [
    'stashes that were dropped',
    'for n in a b c; do echo $n >f; git stash -qu; done; git stash drop -q stash@{1}; git stash pop -q',
  ],
  [
    'a return from an orphan branch',
    'git checkout -q --orphan fresh; git checkout -q main; git checkout -q --orphan more; git commit -q --allow-empty -m root',
  ],
  [
    'a split index without a checksum',
    'echo x >f; git -c index.skipHash=true add f; git -c index.skipHash=true update-index --split-index',
  ],
  ['an empty index without a checksum', 'git -c index.skipHash=true read-tree --empty'],
  ['names around the slash', 'for n in a- a/b a0 a.b; do git branch $n; done; git pack-refs --all; git branch a/c'],
  ['remotes that differ by case', 'git update-ref refs/remotes/Up/x HEAD; git update-ref refs/remotes/up/X HEAD'],
  ['a worktree, and one that was deleted', 'git worktree add -q ../a; git worktree add -q ../b; rm -r ../b'],
  ["HEAD's branch moved from elsewhere", 'git worktree add -q ../a; git -C ../a update-ref refs/heads/main old'],
  ['a rename, and expired reflogs', 'git branch -m topic moved; git reflog expire --all --expire=now'],
])('%s is healthy', async (_, script) => {
  const repo = sampleRepo()
  repo.sh(script)
  expect(await cliFindings(repo)).toEqual([])
  // Repair looks deeper than verify.
  expect((await repairOf(repo)).findings).toEqual([])
})

test('SHA-256 is healthy, and its damage is seen', async () => {
  const repo = sampleRepo('--object-format=sha256')
  expect(await cliFindings(repo)).toEqual([])
  repo.write('refs/tags/short', `${MISSING}\n`)
  repo.write('refs/tags/long', `${'ab'.repeat(32)}\n`)
  expect(ids(await cliFindings(repo))).toEqual(['refMissingObject', 'badRefContent'])
})

test.each([['--bare'], ['--mirror'], ['--depth=1'], ['--shared'], ['--filter=tree:0']])(
  'a clone with %s is healthy',
  async (flag) => {
    const origin = sampleRepo()
    origin.git('config', 'uploadpack.allowFilter', 'true')
    origin.git('clone', '-q', flag, flag === '--shared' ? '.' : `file://${origin.dir}`, '../clone')
    expect(await cliFindings(new Repo(path.join(origin.dir, '../clone')))).toEqual([])
  },
)

test('an empty bare repository is healthy', async () => {
  expect(await cliFindings(Repo.init(scratch(), '--bare'))).toEqual([])
})

test('a partial clone is never made to fetch', async () => {
  const origin = sampleRepo()
  origin.sh('echo content >f; git add f; git commit -qm f; git config uploadpack.allowFilter true')
  origin.git('clone', '-q', '--no-checkout', '--filter=blob:none', `file://${origin.dir}`, '../clone')
  const clone = new Repo(path.join(origin.dir, '../clone'))
  clone.write('refs/tags/blob', `${origin.oid('HEAD:f')}\n`)
  clone.write('refs/heads/lost', `${origin.commit('not fetched')}\n`)
  const packs = fs.readdirSync(clone.path('objects/pack'))
  expect(ids(await cliFindings(clone))).toEqual(['refMissingObject', 'checkSkipped'])
  expect(fs.readdirSync(clone.path('objects/pack'))).toEqual(packs)
})

test('a replace ref does not hide a missing object', async () => {
  const repo = sampleRepo()
  repo.write(`refs/replace/${MISSING}`, `${repo.c1}\n`)
  repo.write('refs/tags/x', `${MISSING}\n`)
  expect(ids(await cliFindings(repo))).toEqual(['refMissingObject'])
})

test('verify writes nothing, and leaves no scratch files', () => {
  const repo = sampleRepo()
  repo.write('refs/heads/topic', '')
  const listing = () => repo.sh('find .git -exec ls -ld {} + | sort; find .git -type f -exec cksum {} + | sort')
  const [before, TMPDIR] = [listing(), scratch()]
  expect(repo.refguardWith({ TMPDIR }, 'verify').status).toBe(1)
  expect([listing(), fs.readdirSync(TMPDIR)]).toEqual([before, []])
})
