import path from 'node:path'
import { expect, test } from '@jest/globals'
import { findCaller } from '../../src/git/caller.js'
import { fromPs } from '../../src/system/process.js'
import { testWith } from '../support/needs.js'
import { CLI, Repo, ZERO, commandIn, onFiles, sampleRepo, scratch, testOnFiles } from '../support/repo.js'
import { countNodeStarts, guarded, idsIn, install, journalOf } from '../support/server.js'

const ALL_HOOKS = ['--hooks', 'pre-receive,post-receive,reference-transaction']
const brief = (records) =>
  records.map(({ ref, how, outcome, new: value }) => `${how} ${ref} ${outcome}${value ? '' : ' gone'}`)

/** main is loose at c4 over a packed c3; v1.0.0 is only packed; v2.0.0 is only loose. */
function mixed(options) {
  const sides = guarded(options)
  sides.client.c4 = sides.client.commit('four')
  sides.push('main', 'main:refs/tags/v2.0.0')
  return sides
}

test('a slip at the server is refused, and loses neither the loose nor the packed value', () => {
  const { server, client } = mixed()
  const state = () => [server.files()['packed-refs'], server.git('show-ref'), server.sh('find . -name "*.lock"')]
  const before = state()
  for (const [script, id] of [
    ['git update-ref refs/heads/main main~2', 'forcePushDenied'],
    ['git update-ref HEAD main~', 'forcePushDenied'],
    ['git fetch -q . +topic:main --update-head-ok', 'forcePushDenied'],
    ['git update-ref -d refs/heads/main', 'deleteDenied'],
    [`git update-ref -d refs/heads/main ${client.c4}`, 'deleteDenied'],
    ['git tag -d v1.0.0', 'deleteDenied'],
    ['git tag -d v2.0.0', 'deleteDenied'],
    ['git tag -f v1.0.0 main', 'updateDenied'],
    ['git branch Topic', 'refCaseCollision'],
    [
      `printf 'verify refs/heads/main ${client.c4}\\ndelete refs/heads/topic\\n' | git update-ref --stdin`,
      'deleteDenied',
    ],
  ]) {
    const { status, stderr } = server.run('sh', ['-c', script])
    expect([script, status === 0, idsIn(stderr)[0], state()]).toEqual([script, false, id, before])
    expect(stderr).toContain('REFGUARD_OVERRIDE')
  }
})

// On reftable a `verify` cannot be told from a deletion, and neither compaction nor a rename is announced.
testOnFiles('packing, pruning and verify are no changes', () => {
  const { server, client } = mixed({
    policy: 'rules: { refs: ~ALL, deny: [create, update, delete] , exclude: [refs/heads/main, refs/tags/v2*] }',
  })
  const [refs, journal] = [server.git('show-ref'), journalOf(server)]
  server.updateRefs([
    `verify refs/heads/main ${client.c4}`,
    `verify refs/tags/light ${client.c1}`,
    `verify refs/heads/absent ${ZERO}`,
  ])
  server.sh('git update-ref refs/tags/light light; git gc -q; git pack-refs --all; git reflog expire --all')
  expect([server.git('show-ref'), journalOf(server), server.sh('find refs -type f')]).toEqual([refs, journal, ''])
})

testOnFiles('without the launcher, Node comes to the same conclusions', () => {
  const { server } = mixed()
  server.edit(
    'hooks/reference-transaction',
    () => `#!/bin/sh\n'${process.execPath}' '${CLI}' hook reference-transaction "$@"\n`,
  )
  server.sh(
    `echo "verify refs/heads/main $(git rev-parse main)" | git update-ref --stdin; git gc -q; git branch -D topic`,
  )
  expect(server.tryGit('tag', '-d', 'v2.0.0').status).not.toBe(0)
  expect(brief(journalOf(server).slice(2))).toEqual([
    'git branch refs/heads/topic committed gone',
    expect.stringContaining('v2.0.0 refused'),
  ])
})

test('each local change is journalled once, with the value that the ref really had', () => {
  const { server, client } = guarded()
  server.sh(`
    git branch new light
    git update-ref refs/heads/new main
    git update-ref refs/heads/topic main
    git branch -D new topic feature/one
    git tag -d light
    printf 'start\\ncreate refs/heads/never ${client.c1}\\nprepare\\nabort\\n' | git update-ref --stdin`)
  const short = (oid) => ({ [client.c1]: 'c1', [client.c2]: 'c2', [client.c3]: 'c3' })[oid] ?? '-'
  expect(
    journalOf(server)
      .map((r) => `${r.ref.slice(5)} ${short(r.old)} ${short(r.new)}`)
      .sort(),
  ).toEqual([
    'heads/feature/one c2 -',
    'heads/new - c1',
    'heads/new c1 c3',
    'heads/new c3 -',
    'heads/topic c2 c3',
    'heads/topic c3 -',
    'tags/light c1 -',
  ])
  expect(server.sh('ls refguard/pending')).toBe('')
})

test('a write through a symref, and a verify beside a deletion, are journalled as what they are', () => {
  const { server, client } = guarded()
  server.unguarded('git symbolic-ref refs/heads/alias refs/heads/topic')
  server.git('update-ref', 'refs/heads/alias', client.c3)
  server.updateRefs([`verify refs/heads/topic ${client.c3}`, 'delete refs/tags/light'])
  expect(brief(journalOf(server))).toEqual([
    'git update-ref refs/heads/topic committed',
    'git update-ref refs/tags/light committed gone',
  ])
})

test('the override lifts the checks for one command, and is journalled', () => {
  const { server, client } = guarded({ policy: 'not: [valid' })
  const env = { REFGUARD_OVERRIDE: 'leaked key', SUDO_USER: 'ada' }
  expect(server.run('git', ['update-ref', 'refs/heads/main', client.c1], { env }).status).toBe(0)
  expect(server.tryGit('branch', '-D', 'topic').stderr).toContain('badPolicy')
  expect(journalOf(server, 'main')).toMatchObject([
    { old: client.c3, new: client.c1, override: 'leaked key', sudo: 'ada', kept: true },
  ])
})

testOnFiles('where git has done half a rename, the message gives the command that undoes it', () => {
  const { server, client } = guarded({ policy: 'rules: { refs: refs/heads/feature/one, deny: delete }' })
  const { stderr } = server.tryGit('branch', '-M', 'topic', 'feature/one')
  expect([server.oid('topic'), server.oid('feature/one')]).toEqual([undefined, client.c2])
  server.sh(`refguard() { '${process.execPath}' '${CLI}' "$@"; }; cd /; ${commandIn(stderr)}`)
  expect(server.oid('topic')).toBe(client.c2)
})

test('a working clone has no built-in rules, and a fetch is never refused for a name', () => {
  const upstream = sampleRepo()
  upstream.git('clone', '-q', '.', '../clone')
  const clone = new Repo(path.join(upstream.dir, '../clone'))
  install(clone, ...ALL_HOOKS)
  upstream.sh('git branch Topic; git branch aux; git tag LIGHT')
  expect(clone.tryGit('fetch', '--tags')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('refCaseCollision (warning)'),
  })
  clone.sh(
    'git commit -q --amend --allow-empty -m changed; git tag -d v1.0.0; git worktree add -q ../second; mkdir ../second/sub',
  )
  const inLinked = clone.run('git', ['branch', 'Main'], { cwd: path.join(upstream.dir, '../second/sub') })
  expect(idsIn(inLinked.stderr)).toEqual(['refCaseCollision'])
})

test("in a linked worktree, the default branch is still the repository's", () => {
  const { server } = guarded()
  server.git('worktree', 'add', '-q', '../linked', 'topic')
  const linked = new Repo(path.join(server.dir, '../linked'))
  linked.git('commit', '-q', '--amend', '--allow-empty', '-m', 'changed')
  expect(idsIn(linked.tryGit('update-ref', '-d', 'refs/heads/main').stderr)).toEqual(['deleteDenied'])
})

test('unknown states pass, and so does a repository that is being created', () => {
  const { server, client } = guarded()
  const input = `${client.c3} ${client.c1} refs/heads/main\n`
  const statuses = ['preparing', 'future', 'prepared'].flatMap((state) => [
    server.run('hooks/reference-transaction', [state], { input }).status,
    server.run(process.execPath, [CLI, 'hook', 'reference-transaction', state], { input }).status,
  ])
  expect(statuses).toEqual([0, 0, 0, 0, 1, 1])
  client.sh('git branch Topic; git replace old topic')
  const outside = new Repo(scratch())
  outside.sh(
    `for verb in "init -q --bare a" "clone -q --mirror ${client.dir} b" "clone -q ${client.dir} c"; do git -c core.hooksPath=${server.path('hooks')} $verb; done`,
  )
  expect(outside.git('-C', 'b', 'show-ref')).toBe(client.git('show-ref'))
})

test('Node starts only when there is something to decide or record', () => {
  const { server, client, push } = guarded()
  const many = Array.from({ length: 12 }, (_, i) => `main:refs/heads/many/${i}`)
  const onServer = countNodeStarts(server)
  expect(onServer(() => push(':topic', ...many))).toEqual(['pre-receive'])
  expect(onServer(() => server.git('pack-refs', '--all'))).toEqual(onFiles('reference-transaction prepared'))
  expect(onServer(() => server.git('branch', 'local'))).toEqual([
    'reference-transaction prepared',
    'reference-transaction committed',
  ])

  install(client, ...ALL_HOOKS)
  // A current git packs the local branches after a fetch, which is the one start above.
  client.git('config', 'maintenance.auto', 'false')
  const inClone = countNodeStarts(client)
  expect(
    inClone(() =>
      client.sh(
        'git fetch -q --prune --no-tags; git checkout -q --detach; git rebase -q --force-rebase --keep-empty old',
      ),
    ),
  ).toEqual([])
})

test("a dead push's file does not excuse another process with its number", () => {
  const { server } = guarded()
  const { stderr } = server.run('sh', [
    '-c',
    'mkdir -p refguard/pushes; echo {} | tee refguard/pushes/$$ >refguard/pushes/$$_1_2_3; exec git tag -d v1.0.0',
  ])
  expect(idsIn(stderr)).toEqual(['deleteDenied'])
})

test('git is found among the ancestors, past its options', () => {
  const chain =
    (...commands) =>
    (pid) => ({ parent: pid + 1, argv: (commands[pid - process.ppid] ?? 'init').split(' ') })
  expect(findCaller(chain('sh hook', '/usr/bin/git -C pack-refs -c a=b --bare branch -D x'))).toMatchObject({
    process: { pid: process.ppid + 1 },
    command: 'branch',
    args: ['-D', 'x'],
  })
  expect(findCaller(chain('git-receive-pack .')).command).toBe('receive-pack')
  expect(findCaller(chain('gitaly'))).toBeUndefined()
})

testWith('ps')('without /proc, ps tells the parent', () => {
  expect(fromPs(process.pid).parent).toBe(process.ppid)
})

testWith('git 2.46')('turning a protected branch into a symref is a move like any other', () => {
  const { server } = guarded()
  expect(idsIn(server.tryGit('symbolic-ref', 'refs/heads/main', 'refs/heads/topic').stderr)).toEqual([
    'forcePushDenied',
  ])
  server.sh('git symbolic-ref refs/heads/alias refs/heads/topic; git symbolic-ref -d refs/heads/alias')
  server.refguard('restore', 'alias')
  expect(server.git('symbolic-ref', 'refs/heads/alias')).toBe('refs/heads/topic')
})
