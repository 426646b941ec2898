// The archive has what the release 050ff37 wrote: its hooks, a policy, a journal with a kept tip, the file of a push
// whose post-receive never ran, a report that waits to be sent, and pins.
import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from '@jest/globals'
import { Spool } from '../../src/github/spool.js'
import { parsePins } from '../../src/release/pins-file.js'
import { StateDir } from '../../src/repo/state-dir.js'
import { cli } from '../support/cli.js'
import { ROOT, Repo, scratch } from '../support/repo.js'
import { JOURNAL, countNodeStarts, hasObject, idsIn, install, journalOf, pendingFiles } from '../support/server.js'

function released() {
  const top = new Repo(scratch())
  top.sh(`tar --no-same-owner -xzf '${ROOT}__tests__/fixtures/release-050ff37.tar.gz'; git clone -q project.git client`)
  const [server, client] = [new Repo(`${top.dir}/project.git`, `${top.dir}/project.git`), new Repo(`${top.dir}/client`)]
  const tips = ['deleted', 'killed'].map((name) => journalOf(server).find(({ ref }) => ref.endsWith(name)).new)
  return { server, tips, push: (...args) => client.tryGit('push', 'origin', ...args) }
}

test("the release's hooks go on working beside today's commands", async () => {
  const { server, tips, push } = released()
  const known = server.read(JOURNAL)
  // The archive leaves out two large bundles that no test here loads.
  for (const name of ['github', 'regex']) server.write(`hooks/refguard/hook-${name}.cjs`, 'module.exports = {}')
  expect(await cli(server, 'status')).toMatchObject({ status: 0, stdout: expect.stringContaining('guardOutdated') })
  for (const name of ['deleted', 'killed'])
    expect(await cli(server, 'restore', name)).toMatchObject({ status: 0, stderr: '' })
  expect([server.oid('deleted'), server.oid('killed')]).toEqual(tips)
  expect([idsIn(push(':release/1').stderr), push(':deleted').status]).toEqual([['deleteDenied'], 0])
  expect(server.read(JOURNAL).startsWith(known)).toBe(true)
  expect(journalOf(server, 'deleted').map(({ how }) => how)).toEqual(['push', 'push', 'restore', 'push'])
  expect(server.refguard('journal', 'show').stderr).toBe('')
})

test('install upgrades them, with all that they had kept or were about to', () => {
  const { server, tips, push } = released()
  install(server)
  server.sh(
    'git worktree add -q --detach ../linked; cd ../linked; git -c gc.reflogExpireUnreachable=now gc -q --prune=now',
  )
  expect([tips.filter((oid) => !hasObject(server, oid)), pendingFiles(server)]).toEqual([[], ''])
  expect(countNodeStarts(server)(() => push('main:new'))).toEqual(['pre-receive'])
  expect(idsIn(push(':release/1').stderr)).toEqual(['deleteDenied'])
  expect(server.refguard('uninstall').status).toBe(0)
  expect(fs.readdirSync(server.path('hooks'))).toEqual([])
})

test("the release's launchers work with today's code, as they must while install runs", () => {
  const { server, push } = released()
  fs.cpSync(path.join(ROOT, 'dist/hooks'), server.path('hooks/refguard'), { recursive: true })
  expect([push('main:new').status, push(':new').status, push(':release/1').status]).toEqual([0, 0, 1])
  expect([journalOf(server, 'new'), pendingFiles(server)]).toMatchObject([[{ old: null }, { kept: true }], ''])
})

test("the release's spooled report and pins can be read", () => {
  const { server } = released()
  const [name] = fs.readdirSync(server.path('refguard/spool'))
  expect(new Spool(new StateDir(server.dir)).read(name)).toMatchObject({
    headSha: server.oid('main'),
    findings: [{ id: 'deleteDenied', ref: 'refs/heads/release/1' }],
  })
  expect([...parsePins(fs.readFileSync(server.path('../refguard-pins.json'))).values()]).toMatchObject([
    { tag: { object: server.oid('v1.0.0'), commit: server.oid('main') } },
  ])
})

/** Moves the release's hooks to a folder outside the repository, which its config then names. */
function withHooksPath(server) {
  const folder = path.join(scratch(), 'hooks')
  fs.renameSync(server.path('hooks'), folder)
  server.git('config', 'core.hooksPath', folder)
  return folder
}

test.each([
  ['install', ['forcePushDenied']],
  ['uninstall', []],
])("%s works on the release's hooks in a core.hooksPath of the repository's own", async (command, found) => {
  const { server, push } = released()
  withHooksPath(server)
  expect(server.refguard(command).status).toBe(0)
  expect((await cli(server, 'status')).stdout).not.toContain('guardOutdated')
  const other = server.git('-c', 'user.name=A', 'commit-tree', '-m', 'other', 'main^{tree}')
  server.unguarded(`git branch other ${other}; git -C ../client fetch -q`)
  expect(idsIn(push('+origin/other:refs/heads/main').stderr)).toEqual(found)
})

test.each([
  ['a repository beside it', 'other.git'],
  ["a repository in another team's folder", '../team/other.git'],
])("uninstall leaves the release's hooks alone if %s uses them too", (_, where) => {
  const server = released().server.copy(path.join(scratch(), 'own/project.git'))
  const folder = withHooksPath(server)
  Repo.init(path.join(server.dir, '..', where), '--bare').git('config', 'core.hooksPath', folder)
  expect(server.refguard('uninstall').stderr).toContain('other repositories may use the hooks')
  expect(fs.readdirSync(folder)).toContain('pre-receive')
})
