import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { Advertisement } from '../../src/remote/advertisement.js'
import { seeded } from '../support/arbitrary.js'
import { cli } from '../support/cli.js'
import { hub } from '../support/hub.js'
import { Repo, commandIn, scratch } from '../support/repo.js'

const POLICY = '.github/refguard.yml'
const MAIN = 'refs/heads/main'

/** A remote that has been audited once, from a folder that is no clone. */
async function audited(policy) {
  const github = hub()
  if (policy) github.push(github.commitFiles({ [POLICY]: policy }), MAIN)
  const here = new Repo(scratch())
  const file = path.join(here.dir, 'state.json')
  const run = (...args) => cli(here, 'audit', github.server.dir, '--state', 'state.json', ...args)
  const audit = async (...args) => {
    const { status, stdout } = await run('--format', 'json', ...args)
    const { findings } = JSON.parse(stdout)
    audit.findings = findings
    return [status, ...findings.map(({ id, ref }) => `${id} ${ref}`)]
  }
  expect(await run()).toMatchObject({ status: 0, stdout: expect.stringContaining('nothing to compare with') })
  return { ...github, here, file, run, audit }
}

test('a violation is reported on every run, until it is undone or accepted', async () => {
  const { server, client, push, commitFiles, audit } = await audited()
  push(commitFiles({}), MAIN)
  push('old', 'refs/heads/topic')
  push('main', 'refs/pull/1/head')
  expect(await audit()).toEqual([0])

  push('topic', MAIN)
  push('', 'refs/tags/v1.0.0')
  server.git('gc', '-q', '--prune=now')
  const both = [1, `forcePushDenied ${MAIN}`, 'deleteDenied refs/tags/v1.0.0']
  expect(await audit()).toEqual(both)
  push(client.git('commit-tree', '-p', 'topic', '-m', 'on top', 'HEAD^{tree}'), MAIN)
  expect(await audit()).toEqual(both)
  client.sh(commandIn(audit.findings[0].hint))
  expect(await audit()).toEqual([1, 'deleteDenied refs/tags/v1.0.0'])
  expect([await audit('--accept', 'v1.0.0'), await audit()]).toEqual([[0], [0]])
})

test('a change of the policy excuses nothing, and a new rule counts at once', async () => {
  const { push, commitFiles, audit } = await audited('rules: { refs: refs/heads/topic, deny: force-push }')
  push(commitFiles({ [POLICY]: 'rules: { refs: refs/heads/feature/*, deny: delete }' }), MAIN)
  push('old', 'refs/heads/topic')
  push('', 'refs/heads/feature/one')
  const found = [1, 'deleteDenied refs/heads/feature/one', 'forcePushDenied refs/heads/topic']
  expect([await audit(), await audit()]).toEqual([found, found])
})

test('the deletion of the default branch is found, though HEAD then shows nothing', async () => {
  const { push, audit } = await audited()
  push('', MAIN)
  expect([await audit(), await audit()]).toEqual(Array(2).fill([1, `deleteDenied ${MAIN}`]))
})

test('a new harmful name is an error, and one that is not UTF-8 keeps its bytes', async () => {
  const { server, audit } = await audited()
  server.sh(`git branch Topic; git tag "$(printf '\\377-1.2.3')"`)
  expect(await audit()).toEqual(expect.arrayContaining([1, 'refCaseCollision refs/heads/Topic']))
  server.sh(`git branch -D Topic`)
  await audit('--accept', 'refs/tags/\\xff-1.2.3', '--accept', 'refs/heads/*')
  server.sh(`git tag -f "$(printf '\\377-1.2.3')" topic`)
  expect(await audit()).toContain('updateDenied refs/tags/\\xff-1.2.3')
})

test('a move that only some users may make is not held against anyone, but a rewind is', async () => {
  const { push, commitFiles, audit } = await audited(
    'rules: { refs: ~DEFAULT_BRANCH, deny: [update, force-push], bypass: bot }',
  )
  push(commitFiles({}), MAIN)
  expect(await audit()).toEqual([0, `checkSkipped ${MAIN}`])
  push('main~', MAIN)
  expect(await audit()).toEqual([1, `forcePushDenied ${MAIN}`, `checkSkipped ${MAIN}`])
})

test('a run that cannot go on leaves the state as it was', async () => {
  const { server, file, run, here } = await audited()
  const good = fs.readFileSync(file, 'utf8')
  const fails = async (content, words, ...args) => {
    fs.writeFileSync(file, content)
    expect(await run(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(words) })
    expect(fs.readFileSync(file, 'utf8')).toBe(content)
  }
  await fails('', 'damaged')
  await fails(good.slice(0, 200), 'damaged')
  await fails('{ "name": "a package" }', 'not a state file')
  await fails(good.replace('"version": 1', '"version": 2'), 'later version')
  await fails(good.replace(/\\n\w{40}/, `\\n--${'x'.repeat(38)}`), 'damaged')
  await fails(good.replace('o/r', 'o/other').replaceAll('refs/', 'refs/x'), 'one state file for each remote')
  await fails(good, 'no ref "typo"', '--accept', 'typo')
  fs.rmSync(server.dir, { recursive: true })
  await fails(good, 'cannot be read')
  expect((await cli(here, 'audit', '--accept', 'main')).stderr).toContain('needs --state')
})

test('without a state file it audits origin, and says what it left out', async () => {
  const { server, client } = hub()
  server.git('branch', 'Topic')
  expect((await cli(client, 'audit')).stdout).toMatch(/1 warning\n.*needs --state[^]*refCaseCollision/)
})

test('two listings differ in exactly the refs that changed', () => {
  const refs = fc.dictionary(fc.constantFrom('a', 'a-', 'a/b', 'ab', 'b'), fc.constantFrom('1', '2'))
  const listing = (values) =>
    new Advertisement(
      Buffer.from(
        Object.entries(values)
          .map(([name, digit]) => `${digit.repeat(40)}\trefs/${name}\n`)
          .join(''),
      ),
    )
  const property = fc.property(refs, refs, (old, now) => {
    const changed = Object.keys({ ...old, ...now })
      .sort()
      .filter((name) => old[name] !== now[name])
    expect([...listing(old).changesIn(listing(now))]).toEqual(
      changed.map((name) => ({
        ref: `refs/${name}`,
        old: old[name]?.repeat(40) ?? null,
        new: now[name]?.repeat(40) ?? null,
      })),
    )
  })
  fc.assert(property, seeded(200))
})

test('the printed commands are for the remote that was audited', async () => {
  const { server, client } = hub()
  client.sh(`git clone -q --bare . ../fork; git remote rename origin up; git remote add origin ../fork`)
  const audit = () => cli(client, 'audit', 'up', '--state', '.git/state.json', '--format', 'json')
  await audit()
  server.sh('git tag -d v1.0.0; git branch Topic')
  for (const { hint } of JSON.parse((await audit()).stdout).findings) client.sh(commandIn(hint))
  expect(JSON.parse((await audit()).stdout).findings).toEqual([])
})
