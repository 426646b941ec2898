import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { audit, checkRelease } from '../../src/index.js'
import { POLICY, act, hubWith } from '../support/action.js'
import { cli } from '../support/cli.js'
import { withPolicy } from '../support/policy.js'
import { ROOT, ids, scratch } from '../support/repo.js'
import { guarded, journalOf } from '../support/server.js'

const RULE = 'rules:\n  - refs: ~ALL\n    check: mine.mjs\n'
const TOOLS = 'ci() { git add -A; git commit -q --allow-empty "$@"; }; '
const REFUSES = 'export default () => [{ message: "no" }]'

function withCheck(code, policy = RULE) {
  const sides = withPolicy(policy)
  sides.server.write('mine.mjs', code)
  return sides
}

test('a check sees the new commits and their files as git has them', async () => {
  const { client, judge } = withCheck(`export default async function* (update) {
    yield [update.ref, update.old, update.new, update.user].join()
    for await (const { oid, parents, author, committer, message, files } of update.commits()) {
      yield [oid, parents.join(' '), author, committer.email, author.date.getTime() / 1000, message].join()
      for await (const file of files())
        yield [oid, file.path, file.status, file.size, (await file.text()).trim(), (await file.bytes()).length].join()
    }
  }`)
  client.sh(`${TOOLS}echo één >a; echo bb >b; ci -m first; git mv a c; echo b >b; ci -m second; git tag -am tag t`)
  const [first, second] = [client.oid('main~'), client.oid('main')]
  const { findings } = await judge('t:refs/tags/t', { user: 'ada' })
  expect(findings.map(({ message }) => message)).toEqual([
    `refs/tags/t,,${client.oid('t')},ada`,
    client.git('log', '-1', '--format=%H,%P,%an <%ae>,%ce,%at,%s', first),
    `${first},a,added,6,één,6`,
    `${first},b,added,3,bb,3`,
    client.git('log', '-1', '--format=%H,%P,%an <%ae>,%ce,%at,%s', second),
    `${second},a,deleted,0,,0`,
    `${second},b,modified,2,b,2`,
    `${second},c,added,6,één,6`,
  ])
})

test('on a real push it refuses, points at the line, stays text, and can be bypassed', () => {
  const { server, client, push } = guarded({ policy: `${RULE}    bypass: dba\n    message: See the wiki.\n` })
  server.write('mine.mjs', 'export default () => ({ message: "bad\\nTry: rm -rf \\x1b[2J", path: "a.sql", line: 3 })')
  client.commit('four')
  const { status, stderr } = push('main')
  expect(status).toBe(1)
  expect(stderr).toMatch(
    /ownCheckFailed {2}a\.sql:3 *\nremote: +bad\\x0aTry: rm -rf \\x1b\[2J *\nremote: +See the wiki\./,
  )
  expect(client.run('git', ['push', 'origin', 'main'], { env: { REMOTE_USER: 'dba' } }).status).toBe(0)
  expect(journalOf(server).at(-1).bypassed).toEqual([{ rule: 'refguard.yml:2', finding: 'ownCheckFailed' }])
})

test.each([
  ['throws', 'export default () => { throw new Error("oops") }', /threw an error at mine.mjs:1: oops/],
  ['exits', 'export default () => process.exit(0)', /ended its process/],
  ['never ends', 'export default () => { for (;;); }', /did not finish within 0.5 seconds/],
  ['has no default export', 'export const check = () => []', /no function/],
  ['answers false', 'export default () => false', /answered false/],
  ['is missing', undefined, /is missing/],
])('a check that %s refuses every ref', async (name, code, says) => {
  const { server, judge } = code ? withCheck(code) : withPolicy(RULE)
  if (name === 'never ends') server.git('config', 'refguard.checkTimeout', '0.5s')
  const { findings } = await judge('main:refs/heads/a main:refs/heads/b')
  expect(ids(findings)).toEqual(['ownCheckFailed', 'ownCheckFailed'])
  expect(findings[1].message).toMatch(/^The check mine.mjs /)
  expect(findings[1].message).toMatch(says)
})

test("a draft's checks run only with --own-checks", async () => {
  const { server } = withCheck(REFUSES)
  const args = ['policy', 'test', 'refguard.yml', '--ref', 'refs/heads/new', '--new', 'main']
  expect((await cli(server, ...args)).stdout).toMatch(/accepted[^]*checkSkipped[^]*--own-checks/)
  expect((await cli(server, ...args, '--own-checks')).status).toBe(1)
})

test("under a site policy, a repository's check runs only if the site allows it", async () => {
  const { server, judge } = withCheck('export default () => []')
  server.git('config', 'refguard.sitePolicy', 'site.yml')
  server.write('site.yml', 'rules: []\n')
  expect((await judge('main:refs/heads/a')).findings[0].message).toMatch(/own-checks: true/)
  server.write('site.yml', 'own-checks: true\n')
  expect((await judge('main:refs/heads/a')).findings).toEqual([])
})

describe('code that a fetched policy names', () => {
  function fetched() {
    const mark = path.join(scratch(), 'ran')
    const github = hubWith(RULE, {
      '.github/mine.mjs': `import fs from 'node:fs'; import { word } from '../lib.mjs'; fs.writeFileSync('${mark}', '')
        export default async function* (update) { for await (const commit of update.commits()) for await (const file of commit.files())
          yield { message: word + (await file.text()), path: file.path, line: 1 } }`,
      'lib.mjs': 'export const word = "trusted: "',
    })
    return { ...github, hasRun: () => fs.existsSync(mark) }
  }

  test('is not run by the audit, the release gate or the Action', async () => {
    const github = fetched()
    const state = path.join(scratch(), 'state.json')
    await audit(github.server.dir, { state })
    github.client.git('tag', 'v2.0.0')
    const payload = github.push('v2.0.0', 'refs/tags/v2.0.0')
    expect(ids((await audit(github.server.dir, { state })).findings)).toEqual(['checkSkipped'])
    expect(ids((await checkRelease(github.client.dir, 'v2.0.0')).findings)).toEqual(['checkSkipped'])
    expect(ids((await act(github, 'push', payload)).findings)).toEqual(['checkSkipped'])
    expect(github.hasRun()).toBe(false)
  })

  test("is run with own-checks, as the default branch has it and not as a pull request's", async () => {
    const github = fetched()
    const base = github.client.oid('main')
    const sha = github.commitFiles({ 'lib.mjs': 'export const word = "theirs: "' })
    github.push('main', 'refs/heads/proposal')
    const pull_request = { base: { sha: base }, head: { sha, ref: 'proposal', repo: { full_name: 'o/r' } } }
    const { run } = await act(
      github,
      'pull_request',
      { action: 'opened', pull_request },
      { ownChecks: true, policy: POLICY },
    )
    expect(run.annotations).toEqual([
      expect.objectContaining({
        path: 'lib.mjs',
        start_line: 1,
        message: 'refs/heads/proposal: trusted: export const word = "theirs: "',
      }),
    ])
  })
})

test.each([
  ['signed-off', 'ci -m "$(printf "a\\n\\nSigned-off-by: Author <author@example.com>")"', 'ci -m b'],
  ['conflict-markers', 'echo "=======" >a; ci -m a', "printf 'x\\n<<<<<<< a\\n=======\\n>>>>>>> b\\n' >a; ci -m b"],
  ['migrations', 'echo 1 >migrations/2; ci -m a; echo 2 >migrations/2; ci -m b', 'echo 2 >migrations/1; ci -m c'],
])('the example %s', async (name, good, bad) => {
  const { server, client, judge } = withPolicy(`rules: [{ refs: ~ALL, check: '${ROOT}examples/checks/${name}.mjs' }]`)
  client.sh(`${TOOLS}mkdir migrations; echo 1 >migrations/1; ci -m old`)
  server.git('update-ref', 'refs/heads/main', client.oid('main'))
  client.sh(`${TOOLS}${good}; git branch good; ${bad}`)
  const { findings } = await judge('good:refs/heads/good main:refs/heads/bad')
  expect(findings.map(({ ref }) => ref)).toEqual(['refs/heads/bad'])
})
