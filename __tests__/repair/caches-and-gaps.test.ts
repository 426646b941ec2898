import fs from 'node:fs'
import { createHash } from 'node:crypto'
import { expect, test } from '@jest/globals'
import { clone, expectMended, is, sh } from '../support/broken-clone.js'
import { cli } from '../support/cli.js'
import { findingsOf, repairOf } from '../support/in-process.js'
import { commandIn, ids } from '../support/repo.js'
import { guarded, refsOf } from '../support/server.js'

/** Keeps the header and the ids of `commits` commits, and makes NULs of their trees and parents. */
function tearGraph(repo, commits, { reseal = false } = {}) {
  const file = repo.path('objects/info/commit-graph')
  const bytes = fs.readFileSync(file)
  const idsAt = Number(bytes.readBigUInt64BE(bytes.indexOf('OIDL') + 4))
  bytes.fill(0, idsAt + 20 * commits)
  if (reseal)
    createHash('sha1')
      .update(bytes.subarray(0, -20))
      .digest()
      .copy(bytes, bytes.length - 20)
  fs.rmSync(file)
  fs.writeFileSync(file, bytes)
}

test.each([false, true])('a torn commit-graph costs no commit (its checksum is right: %s)', async (reseal) => {
  const repo = clone()
  sh(repo, 'ci three; git commit-graph write --reachable')
  tearGraph(repo, 3, { reseal })
  const before = refsOf(repo)
  expect(repo.tryGit('status').status).not.toBe(0)

  const { steps, findings } = await repairOf(repo)
  expect(ids(steps)).toEqual(['corruptCache'])
  expect(findings).toEqual([])
  expect(refsOf(repo)).toEqual(before)
  repo.git('log', '--stat')
})

test('a commit-graph that makes a force-push look like a fast-forward does not let it pass', () => {
  const { server, client, push } = guarded()
  const other = client.git('commit-tree', '-p', client.c1, '-m', 'other', 'HEAD^{tree}')
  const top = client.git('commit-tree', '-p', other, '-m', 'top', 'HEAD^{tree}')
  push(`${other}:refs/heads/other`)
  server.git('commit-graph', 'write', '--reachable')
  push(`${top}:refs/heads/other`)
  const file = server.path('objects/info/commit-graph')
  const bytes = fs.readFileSync(file)
  const order = [client.c1, client.c2, client.c3, other].sort()
  const row = Number(bytes.readBigUInt64BE(bytes.indexOf('CDAT') + 4)) + 36 * order.indexOf(other)
  // Its first parent, and its level.
  bytes.writeUInt32BE(order.indexOf(client.c3), row + 20)
  bytes.writeUInt32BE(9 << 2, row + 28)
  fs.rmSync(file)
  fs.writeFileSync(file, bytes)
  server.git('config', 'commitGraph.generationVersion', '1')
  expect(server.tryGit('merge-base', '--is-ancestor', client.c3, top).status).toBe(0)

  expect(push('-f', `${top}:main`).stderr).toMatch(/forcePushDenied/)
  expect(server.oid('main')).toBe(client.c3)
})

const SPLIT =
  'git commit-graph write --reachable --split; ci three; git commit-graph write --reachable --split=no-merge'
const CHAIN = '.git/objects/info/commit-graphs'

test.each([
  ['an empty commit-graph', 'git commit-graph write --reachable', 'empty .git/objects/info/commit-graph'],
  ['a part of a split commit-graph', SPLIT, `cut 9 ${CHAIN}/graph-$(head -1 ${CHAIN}/*chain).graph`],
  ['a chain that names a missing part', SPLIT, `rm -f ${CHAIN}/graph-$(tail -1 ${CHAIN}/*chain).graph`],
  ['a chain of NULs', SPLIT, `nul ${CHAIN}/*chain`],
  ['a multi-pack-index', 'git multi-pack-index write', 'cut 30 .git/objects/pack/multi-pack-index'],
  [
    'a multi-pack-index of a pack that is gone',
    'old=$(ls .git/objects/pack/*.pack); ci three; git rev-list --objects --all | git pack-objects -q .git/objects/pack/pack; git multi-pack-index write; echo $old >../old',
    'old=$(cat ../old); rm -f ${old%.pack}.*',
  ],
  ['a bitmap', 'git repack -qadb', 'nul .git/objects/pack/*.bitmap'],
])('%s is moved into the backup', async (_, build, damage) => {
  const repo = clone()
  sh(repo, build)
  expect(await findingsOf(repo)).toEqual([])
  sh(repo, damage)
  expect(ids(await findingsOf(repo))).toEqual(['corruptCache'])
  expect((await repairOf(repo)).findings).toEqual([])
  repo.git('fsck')
})

test("a corrupt cache in a borrowed object folder is left to a command, since it is another repository's", async () => {
  const repo = clone()
  sh(
    repo,
    `git -C ../up commit-graph write --reachable; empty ../up/.git/objects/info/commit-graph
    echo ../../../up/.git/objects >.git/objects/info/alternates`,
  )
  const { steps, findings } = await repairOf(repo)
  expect(steps).toEqual([])
  repo.sh(commandIn(findings[0].hint))
  expect(await findingsOf(repo)).toEqual([])
})

const MANY = `for i in $(seq 60); do printf 'commit refs/heads/side\\ncommitter a <a> 1900000000 +0000\\ndata 0\\n'
  [ $i != 1 ] || echo "from $(git rev-parse HEAD)"; done | git -c fastimport.unpackLimit=$LIMIT fast-import --quiet`
const NO_LOGS = 'git reset -q --hard origin/main; rm -r .git/logs'

test.each([
  [
    'far below the tip of a branch that is not checked out',
    `ci gone; f=$(obj HEAD); LIMIT=999; ${MANY}; ${NO_LOGS}; rm -f $f`,
  ],
  [
    'of a file in an older commit',
    `ci gone; f=$(obj :dir/gone); git rm -q dir/gone; ci last; git branch side; ${NO_LOGS}; rm -f $f`,
  ],
  [
    'below packed commits, which only a corrupt file shows',
    `ci gone; f=$(obj HEAD); LIMIT=1; ${MANY}; ${NO_LOGS}; empty $f`,
  ],
])('a gap %s is an error, before and after a repair', async (_, damage) => {
  const repo = clone()
  sh(repo, damage)
  const tip = repo.oid('side')
  const gap = expect.objectContaining({ id: 'refIncompleteHistory', ref: 'refs/heads/side', severity: 'error' })
  expect(await findingsOf(repo)).toContainEqual(gap)
  expect((await cli(repo, 'repair', '--apply')).status).toBe(1)
  expect(await findingsOf(repo)).toContainEqual(gap)
  expect(repo.oid('side')).toBe(tip)
})

test('a graft over a missing parent is no gap', async () => {
  const repo = clone()
  sh(
    repo,
    `ci gone; f=$(obj HEAD); ci top; mkdir -p .git/info; git rev-parse HEAD >.git/info/grafts; rm -r .git/logs $f`,
  )
  expect(await findingsOf(repo)).toEqual([])
})

test.each([
  ['is written again from the file', ':', is('git show :new', 'staged')],
  ['is unstaged if the file has changed', 'echo newer >new', is('git status -s', '?? new')],
])('a staged blob that is gone %s', (_, then, result) =>
  expectMended(clone(), {
    damage: `echo staged >new; git add new; rm -f $(obj :new); ${then}`,
    command: 'git write-tree',
    finds: 'indexMissingObject',
    then: result,
  }),
)

test('an index that is gone is written again, unless nothing was checked out', async () => {
  await expectMended(clone(), { damage: 'rm .git/index', command: 'git diff --cached --quiet', finds: 'corruptIndex' })
  expect(await findingsOf(clone('--no-checkout'))).toEqual([])
})

test('a split index whose shared part is gone is written again', () =>
  expectMended(clone(), {
    damage: 'git update-index --split-index; rm .git/sharedindex.*',
    command: 'git status',
    finds: 'corruptIndex',
  }))

test("a partial clone's promised blobs and a submodule's commit are not missed, but a staged file's blob is", async () => {
  const repo = clone()
  sh(
    repo,
    `git -C ../up config uploadpack.allowFilter true; cd ..; rm -rf work
    git clone -q --no-local --filter=blob:none --no-checkout up work; cd work; git read-tree HEAD
    git update-index --add --cacheinfo 160000,${'1'.repeat(40)},module; echo mine >mine; git add mine`,
  )
  expect(await findingsOf(repo)).toEqual([])
  sh(repo, 'rm -f $(obj :mine)')
  expect(ids(await findingsOf(repo))).toEqual(['indexMissingObject'])
  expect((await repairOf(repo)).findings).toEqual([])
})

test('refs in a format that refguard cannot read never exit 0', async () => {
  const repo = clone()
  repo.edit('config', (text) => `${text}[extensions]\nrefStorage = files:///elsewhere\n`)
  expect((await cli(repo, 'verify', '--fail-on', 'never')).status).toBe(2)
  expect((await cli(repo, 'repair')).status).toBeGreaterThan(0)
})
