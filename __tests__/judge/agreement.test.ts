// Whatever judges an update gives the verdict that a real push gets.
import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { checkPolicy } from '../../src/library/commands.js'
import { LONG_RUNS, seeded } from '../support/arbitrary.js'
import { cli } from '../support/cli.js'
import { testWith } from '../support/needs.js'
import { ids } from '../support/repo.js'
import { chain, feed, guarded, idsIn, serverAndClient } from '../support/server.js'
import { oidIn } from '../support/store.js'

const POLICIES = [
  '',
  'rules: [{ refs: refs/heads/topic, deny: [delete, force-push], bypass: ada }, { refs: refs/tags/*, require: annotated }]',
  'rules: { refs: [refs/heads/**/*, refs/for/**/*], name: "^[a-z/]+$" }\nseverity: { refNameUnportable: warning }',
  'defaults: false\nrules: { refs: refs/heads/master, deny: update, severity: warning }',
]
const NAMES = [
  'heads/main',
  'heads/master',
  'heads/topic',
  'heads/Topic',
  'heads/topic/x',
  'heads/aux',
  'heads/new',
  'tags/v1.0.0',
  'tags/topic',
  'tags/v2.0.0',
  'for/main/aux',
  'replace/x',
]

/** `master` is a symref to `main`, and names under `refs/for` are requests. */
function prepared(policy) {
  const sides = guarded({ policy })
  sides.server.write('refs/heads/master', 'ref: refs/heads/main\n')
  sides.server.edit('config', (text) => `${text}[receive]\nprocReceiveRefs = refs/for\n`)
  // This hook only says whether refguard let the push get so far.
  chain(sides.server, 'pre-receive', 'echo passed; exit 1')
  return sides
}
const briefly = (findings) => ids(findings).sort()

test('policy test and the library agree with real pushes', async () => {
  const servers = POLICIES.map(prepared)
  const verdicts = new Set()
  const update = fc.record({
    sides: fc.constantFrom(...servers.keys()),
    name: fc.constantFrom(...NAMES),
    source: fc.constantFrom('', 'old', 'topic', 'main', 'v1.0.0'),
    user: fc.constantFrom('ada', 'bob'),
  })
  const property = fc.asyncProperty(update, async ({ sides, name, source, user }) => {
    const { server, client } = servers[sides]
    const [ref, value] = [`refs/${name}`, source ? oidIn(client, source) : null]
    const old = oidIn(server, ref) ?? null
    fc.pre(old !== value)

    const pushed = client.run('git', ['push', 'origin', `+${value ?? ''}:${ref}`], { env: { REMOTE_USER: user } })
    const [accepted, found] = [pushed.stderr.includes('remote: passed'), idsIn(pushed.stderr).sort()]
    const options = ['--ref', ref, '--new', value ?? '0', '--user', user, '--format', 'json']
    const tested = JSON.parse((await cli(server, 'policy', 'test', ...options)).stdout)
    const checked = await checkPolicy(server.dir, [{ ref, old, new: value }], { user })
    for (const { ok, findings } of [tested, checked]) {
      expect(briefly(findings)).toEqual(found)
      expect(ok).toBe(accepted)
    }
    for (const verdict of [accepted, ...found]) verdicts.add(verdict)
  })
  const examples = [
    [{ sides: 0, name: 'for/main/aux', source: 'main', user: 'bob' }],
    [{ sides: 0, name: 'heads/new', source: 'v1.0.0', user: 'bob' }],
    [{ sides: 0, name: 'heads/master', source: 'old', user: 'bob' }],
  ]
  await fc.assert(property, { ...seeded(LONG_RUNS || 15), examples })
  expect([...verdicts]).toEqual(expect.arrayContaining([true, false, 'branchNotCommit', 'forcePushDenied']))
})

test.each([
  ['a ref that is damaged', 'echo junk >refs/heads/new', 'badRefContent'],
  ['a damaged packed-refs', 'echo junk >>packed-refs', 'badPackedRefEntry'],
])('policy test refuses an update beside %s, as the hook does', async (_, damage, id) => {
  const { server, client } = serverAndClient()
  server.sh(damage)
  expect(idsIn(feed(server, [[null, client.c3, 'refs/heads/new']]).stderr)).toEqual([id])
  const { stdout } = await cli(server, 'policy', 'test', '--ref', 'refs/heads/new', '--new', client.c3)
  expect(idsIn(stdout)).toEqual([id])
})

test('policy test says what it leaves to git, and that warn-only mode refuses nothing', async () => {
  const { server, client } = serverAndClient()
  server.sh('git config receive.hideRefs refs/hidden; git config refguard.mode warn')
  const said = async (ref) => (await cli(server, 'policy', 'test', '--ref', ref, '--new', client.c1)).stdout
  expect(await said('refs/hidden/aux')).toContain('git itself refuses a push to a hidden ref')
  expect(await said('refs/heads/main')).toContain('would be refused, but refguard is set to warn only')
})

test.each([
  ['through a symref', '+old:master', 'forcePushDenied'],
  ['of a tag object to a branch', 'v1.0.0:refs/heads/new', 'branchNotCommit'],
])('pre-push stops a push %s, as pre-receive does', (_, refspec, id) => {
  const { client, push } = prepared('')
  expect(idsIn(push(refspec).stderr)).toEqual([id])
  client.hook('pre-push', 'exec refguard hook pre-push "$@"')
  const { stderr } = push(refspec)
  expect(stderr).toContain('push stopped')
  expect(idsIn(stderr)).toEqual([id])
})

testWith('git 2.29')('a name that is too long to push cannot be made on the server either', () => {
  const { server, push } = guarded()
  const name = `refs/heads/${Array(6).fill('a'.repeat(200)).join('/')}`
  expect(push(`main:${name}`).stderr).toContain('badRefName')
  expect(server.tryGit('update-ref', name, 'main').stderr).toContain('badRefName')
})
