import fs from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect, test } from '@jest/globals'
import { cli, cliFindings } from '../../support/cli.js'
import { testWith } from '../../support/needs.js'
import { CLI, commandIn, ids, start } from '../../support/repo.js'
import { JOURNAL, backdate, guarded, hasObject, install, journalOf, pushOnly } from '../../support/server.js'

const GC = 'git -c gc.reflogExpireUnreachable=now gc -q --prune=now'
/** Git 2.28 leaves the reflog if the ref is named on its command line. */
const DROP = 'echo delete REFGUARD_HEAD | git update-ref --stdin'
const statusOf = async (repo) => JSON.parse((await cli(repo, 'status', '--format', 'json')).stdout).findings
const until = async (condition) => {
  while (!condition()) await sleep(20)
}

/** A server on which the branches a and b have been deleted. */
function afterDeletions() {
  const sides = guarded()
  const tips = ['a', 'b'].map((name) => pushOnly(sides, name))
  sides.push(':a', ':b')
  return { ...sides, tips, survivors: () => (sides.server.sh(GC), tips.filter((oid) => hasObject(sides.server, oid))) }
}

test.each([
  ['the next push', 'git reflog expire --expire=now --all', ({ push }) => push('main:next')],
  ['install', 'git config --remove-section gc.REFGUARD_HEAD', ({ server }) => install(server)],
  ['repair', DROP, ({ server }, { hint }) => server.sh(commandIn(hint))],
])('%s puts back what "%s" took away', async (_, damage, mend) => {
  const sides = afterDeletions()
  const { server, push, tips, survivors } = sides
  // So that a check has passed, and is remembered.
  push('main:topic')
  server.sh(damage)
  const findings = await statusOf(server)
  expect([ids(findings), ids(await cliFindings(server))]).toEqual([['keptCommitsAtRisk'], ['keptCommitsAtRisk']])
  mend(sides, findings[0])
  expect([await statusOf(server), survivors()]).toEqual([[], tips])
})

test('a tip that a ref reaches is at no risk, and one that is gone is lost until its record goes', async () => {
  const { server, tips } = afterDeletions()
  server.unguarded(`git branch holder ${tips[0]}; ${DROP}; ${GC}`)
  const findings = await statusOf(server)
  expect(findings).toMatchObject([{ id: 'keptCommitsLost', ref: 'refs/heads/b' }])
  server.sh(commandIn(findings[0].hint))
  expect(await statusOf(server)).toEqual([])
})

test('a tip whose parent is gone is lost, and is not protected, since gc would fail on it', async () => {
  const sides = guarded()
  const { server, client, push } = sides
  const parent = pushOnly(sides, 'a')
  push(`${client.git('commit-tree', '-p', parent, '-m', 'more', 'HEAD^{tree}')}:a`)
  push(':a')
  server.sh(`${DROP}; rm objects/${parent.slice(0, 2)}/${parent.slice(2)}`)
  push('main:next')
  expect(ids(await statusOf(server))).toEqual(['keptCommitsLost'])
  server.sh('git repack -adq')
})

test('a repaired config keeps the tips, and repair says that the way to shared hooks is lost', async () => {
  const { server, tips, survivors } = afterDeletions()
  server.sh('mv hooks ../shared; : >config')
  expect((await cli(server, 'repair', '--apply')).stdout).toContain('notGuarded')
  expect([survivors(), (await cli(server, 'repair', '--undo')).status]).toEqual([tips, 0])
})

testWith('git 2.48')('the tips are protected again after a migration that leaves the reflogs behind', async () => {
  const { server, push, tips, survivors } = afterDeletions()
  server.git('refs', 'migrate', '--ref-format=reftable', '--no-reflog')
  expect(ids(await statusOf(server))).toEqual(['keptCommitsAtRisk'])
  push('main:next')
  expect(survivors()).toEqual(tips)
})

test.each(['another', 'the same'])(
  'a deletion of %s tip does not wait for a slow prune, and is kept',
  async (which) => {
    const sides = afterDeletions()
    const { server, push, tips, survivors } = sides
    if (which === 'another') tips.push(pushOnly(sides, 'c'))
    else push(`${tips[0]}:refs/heads/c`)
    const stall = `case "$*" in *REFGUARD_HEAD*) mkdir stalled 2>/dev/null && until [ -e go ]; do sleep 0.05; done ;; esac`
    server.write('bin/git', `#!/bin/sh\n${stall}\nexec ${server.sh('command -v git')} "$@"\n`)
    fs.chmodSync(server.path('bin/git'), 0o755)
    const env = { PATH: `${server.path('bin')}:${process.env.PATH}` }
    const pruning = start(process.execPath, [CLI, 'journal', 'prune', 'a', '--before', 'now'], { cwd: server.dir, env })
    await until(() => fs.existsSync(server.path('stalled')))
    expect(push(':c')).toMatchObject({ status: 0, stderr: expect.not.stringContaining('remote:') })
    server.write('go', '')
    expect([(await pruning).status, survivors()]).toEqual([0, tips.slice(-2)])
    expect(journalOf(server).at(-1)).toMatchObject({ ref: 'refs/heads/c', kept: true })
  },
)

test('size never drops a kept tip: the journal grows, status warns, and not every push prunes', async () => {
  const { server, push, tips, survivors } = afterDeletions()
  server.git('config', 'refguard.journalLimit', '2k')
  const names = Array.from({ length: 20 }, (_, i) => `refs/heads/ci/${i}`)
  push('--atomic', ...names.map((name) => `main:${name}`))
  push('--atomic', ...names.map((name) => `:${name}`))
  push('main:one')
  const { ino } = fs.statSync(server.path(JOURNAL))
  push('main:two')
  push('main:three')
  expect([fs.statSync(server.path(JOURNAL)).ino, journalOf(server).at(-2).ref]).toEqual([ino, 'refs/heads/two'])
  expect([survivors(), ids(await statusOf(server))]).toEqual([tips, ['journalOverLimit']])
})

test('a large journal is pruned after the push has ended', async () => {
  const { server, push, tips, survivors } = afterDeletions()
  server.edit(JOURNAL, (text) => `${text.split('\n')[0]}\n`.repeat(2000) + text)
  backdate(server, 100)
  expect(push('main:next').stderr).not.toContain('remote:')
  await until(() => journalOf(server).length === 1 && !fs.existsSync(server.path(`${JOURNAL}.upkeep.lock`)))
  expect([tips.length, survivors(), journalOf(server)[0].ref]).toEqual([2, [], 'refs/heads/next'])
})

test('status names a gap and a protected ref that has moved, and restore is unsure within the gap', async () => {
  const { server, client, push } = guarded()
  push('+old:topic', 'old:refs/tags/v2.0.0')
  backdate(server, 2)
  server.unguarded(`git update-ref refs/heads/topic ${client.c2}; git update-ref refs/tags/v2.0.0 ${client.c2}`)
  expect(await statusOf(server)).toMatchObject([{ id: 'journalGap', ref: 'refs/tags/v2.0.0' }])
  push('main:topic')
  const findings = await statusOf(server)
  expect(findings.map(({ ref }) => ref)).toEqual(['refs/heads/topic', 'refs/tags/v2.0.0'])
  for (const what of ['topic', '--all'])
    expect((await cli(server, 'restore', what, '--to', 'yesterday', '-n')).stderr).toContain(
      'topic may have had another',
    )
  server.sh(commandIn(findings[1].hint))
  expect([server.oid('v2.0.0'), await statusOf(server)]).toEqual([client.c1, [findings[0]]])
})

test("a gap that a prune has left makes restore unsure, and is nothing to status, even if an earlier release's", async () => {
  const { server, push } = guarded()
  for (const refspec of ['+old:topic', 'topic:topic']) {
    push(refspec)
    backdate(server, 2)
  }
  server.git('config', 'refguard.journalLimit', '400')
  push('main:topic')
  expect([journalOf(server).length, await statusOf(server)]).toEqual([2, []])
  expect((await cli(server, 'restore', 'topic', '--to', 'yesterday', '-n')).stderr).toContain('may have had another')
  fs.rmSync(server.path('refguard/pruned.json'))
  expect(await statusOf(server)).toEqual([])
})

testWith('git 2.56')('after "git refs rename" has moved a release, restore brings it back', async () => {
  const { server, client, push } = guarded({ flags: ['--ref-format=reftable'] })
  push('main:refs/tags/v2.0.0')
  server.sh('git refs rename refs/tags/v2.0.0 refs/tags/aside; git refs rename refs/tags/light refs/tags/v2.0.0')
  expect(ids(await statusOf(server))).toEqual(['journalGap'])
  await cli(server, 'restore', 'v2.0.0')
  expect(server.oid('v2.0.0')).toBe(client.c3)
})

test.each([[['topic']], [['refs/heads/topic']], [['--push', 'last']], [['--all', '--to', 'yesterday']]])(
  'restore %j stays within GIT_NAMESPACE',
  (args) => {
    const { server, client, push } = guarded()
    const blue = (...refspecs) => push('--receive-pack=git --namespace=blue receive-pack', ...refspecs)
    blue('old:refs/heads/topic')
    backdate(server, 2)
    blue(':topic')
    push('main:topic')
    expect(server.refguardWith({ GIT_NAMESPACE: 'blue' }, 'restore', ...args).status).toBe(0)
    expect([server.oid('refs/namespaces/blue/refs/heads/topic'), server.oid('topic')]).toEqual([client.c1, client.c3])
  },
)

testWith('a git and a Node that start without /proc')(
  'without /proc, a push is still one, and can be undone',
  async () => {
    const { server, client } = guarded()
    client.sh(`unshare -m sh -c 'mount -t tmpfs none /proc; git push -q origin :topic :feature/one'`)
    await cli(server, 'restore', '--push', 'last')
    expect([server.oid('topic'), server.oid('feature/one')]).toEqual([client.c2, client.c2])
  },
)
