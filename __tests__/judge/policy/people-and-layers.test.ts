// Groups, {user}, the site policy, and trying a policy out.
import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from '@jest/globals'
import { parsePolicy } from '../../../src/judge/policy/parse.js'
import { cli } from '../../support/cli.js'
import { gitolite } from '../../support/gitolite.js'
import { testWith } from '../../support/needs.js'
import { scratch } from '../../support/repo.js'
import { backdate, guarded, idsIn, journalOf } from '../../support/server.js'

const pushAs = ({ client }, user, ...refspecs) =>
  client.run('git', ['push', 'origin', ...refspecs], { env: { REMOTE_USER: user } })
const problemsIn = async (content) =>
  (await parsePolicy('p.yml', Buffer.from(content), () => Buffer.alloc(0))).problems.map(
    ({ id, line, message }) => `${id} ${line} ${message}`,
  )

test("a user's name is literal text, and groups may hold groups", () => {
  const sides = guarded({
    policy: `groups: { leads: [cy, '@admins'], admins: [di, '@leads'] }
rules: { refs: refs/heads/users/**/*, exclude: 'refs/heads/users/{user}/**/*', deny: create, bypass: '@leads' }`,
  })
  const tries = [
    ['a.a', 'a.a/x'],
    ['a.a', 'aba/x'],
    ['*', 'ada/x'],
    ['$&', '$&/x'],
    ['di', 'ada/y'],
    ['@leads', 'ada/z'],
  ]
  expect(tries.map(([user, name]) => pushAs(sides, user, `main:refs/heads/users/${name}`).status)).toEqual([
    0, 1, 1, 0, 0, 1,
  ])
})

testWith('gitolite')("gitolite's groups count, and one that it lacks is pointed out", () => {
  const { sh, configure, push, repo } = gitolite()
  configure('@team = ada\nrepo a\n RW+ = @all')
  sh('refguard install --host gitolite')
  repo('a').write('refguard.yml', "rules: { refs: ~ALL, deny: create, bypass: ['@team', '@typo'] }")
  expect([push('bob:a', 'main').status, push('ada:a', 'main').status]).toEqual([1, 0])
  expect(sh('refguard -C repositories/a.git policy show').match(/There is no group \S+/g)).toEqual([
    'There is no group @typo,',
  ])
  expect(sh('refguard -C repositories/a.git policy test')).toContain('would have refused 0 of 1 push')
})

test.each([
  ["rules: { refs: ~ALL, deny: delete, bypass: '@team' }", /^policyNotEnforced 1 There is no group @team/],
  ["groups: { team: [] }\nrules: { refs: ~ALL, deny: delete, bypass: '@team' }", /^policyNotEnforced 2 .*no members/],
  ["rules: { refs: ~ALL, deny: delete, bypass: 'bot-*' }", /^policyNotEnforced 1 .*not a pattern/],
  ["rules: { refs: 'refs/heads/{username}/*', deny: delete }", /^policyNotEnforced 1 .*as it stands/],
  ['banned: [8a1f7c17eb00]', /^badPolicy 1 .*not a full commit id/],
  ['rules: { refs: ~ALL, files: { max-size: large } }', /^badPolicy 1 .*not a size/],
  ['rules: { refs: ~ALL, files: { deny: "*.{a,b}" } }', /^badPolicy 1 .*braces/],
  ['rules:\n\t- refs: ~ALL\n\t  deny: delete', /^badPolicy 2 .*tab/],
  ['rules:\n  - refs: ~ALL\n\u00a0\u00a0\u00a0 deny: delete', /^badPolicy 3 .*no-break space/],
  ['rules:\n  - refs:\u00a0~ALL\n    deny: delete', /^badPolicy 2 .*no-break space/],
  [Buffer.from('rules:\n\xa0 - refs: ~ALL', 'latin1'), /^badPolicy 2 .*no-break space/],
  [Buffer.from('# caf\xe9\ngroups: { team: [Ren\xe9] }', 'latin1'), /^badPolicy 2 .*not UTF-8/],
])('%j is explained', async (content, expected) => {
  expect(await problemsIn(content)).toEqual([expect.stringMatching(expected)])
})

test('a no-break space within a text is only a character', async () => {
  expect(
    await problemsIn(
      'rules:\n  - refs: ~ALL\n    deny: delete\n    message: |\n      Attention:\u00a0non\n      \u00a0!',
    ),
  ).toEqual([])
})

function withSite(site, policy) {
  const sides = guarded({ policy })
  const file = path.join(scratch(), 'site.yml')
  fs.writeFileSync(file, site)
  sides.server.git('config', 'refguard.sitePolicy', file)
  return { ...sides, file }
}

test("nothing in a repository's policy loosens the site's", async () => {
  const sides = withSite(
    "groups: { admins: [root] }\nrules: { refs: [refs/heads/topic, refs/tags/light], deny: [delete], bypass: '@admins' }\n",
    `groups: { admins: [eve] }
defaults: false
severity: { deleteDenied: ignore, refNameUnportable: warning }
ignore: { id: forcePushDenied, refs: ~ALL }
rules:
  - { refs: ~ALL, deny: [delete, force-push], bypass: eve }
  - { refs: refs/heads/own, deny: create }`,
  )
  const refused = [':topic', '+old:main', 'main:refs/heads/aux', 'main:refs/heads/own', ':feature/one'].map(
    (refspec) => pushAs(sides, 'eve', refspec).status,
  )
  expect(refused).toEqual([1, 1, 1, 1, 0])
  expect((await cli(sides.server, 'policy', 'show')).stdout).toMatch(
    new RegExp(`site policy[^]*\\[${sides.file}:2\\][^]*own policy[^]*\\[refguard.yml:7\\]`),
  )
})

test("the site's own exemptions hold, a repository may be stricter, and a site policy that is gone refuses", () => {
  const sides = withSite(
    'severity: { refNameUnportable: warning }\nrules: { refs: ~DEFAULT_BRANCH, deny: force-push, bypass: bot }',
    'rules: []',
  )
  expect([pushAs(sides, 'bot', '+old:main').status, sides.push('main:refs/heads/aux').status]).toEqual([0, 0])
  sides.server.write('refguard.yml', 'severity: { refNameUnportable: error }')
  expect(sides.push('main:refs/heads/nul').status).toBe(1)
  fs.rmSync(sides.file)
  expect(idsIn(sides.push('main').stderr)).toEqual(['badPolicy'])
})

test('a policy file that is not read is named', async () => {
  const { server } = guarded({ policy: 'rules: []' })
  server.write('other.yml', 'rules: []')
  server.git('config', 'refguard.policy', 'other.yml')
  expect((await cli(server, 'policy', 'show')).stdout).toContain('refguard.yml is not read')
})

test('policy test replays each push against the refs of its time, and writes nothing', async () => {
  const sides = guarded()
  const { server, client } = sides
  pushAs(sides, 'ada', ':topic')
  backdate(server, 2)
  pushAs(sides, 'bot', ':feature/one')
  client.sh('git commit -q --allow-empty -m wrong; git tag t')
  // The tag is on no branch yet, and the branch that is pushed first has the commit first.
  for (const refspec of ['t', 'main:side', 'main']) pushAs(sides, 'cy', refspec)
  const draft = path.join(scratch(), 'draft.yml')
  fs.writeFileSync(
    draft,
    `rules:
  - { refs: refs/heads/**/*, deny: delete, bypass: bot }
  - { refs: refs/heads/**/*, commits: { message: right } }
  - { refs: refs/tags/*, require: on-branch }`,
  )
  const snapshot = () => server.sh('find . -printf "%p %s %T@\\n" | sort')
  const before = snapshot()
  const replay = async (...flags) => {
    const { status, stdout } = await cli(server, 'policy', 'test', draft, '--format', 'json', ...flags)
    return [status, ...JSON.parse(stdout).findings.map(({ id, ref }) => `${id} ${ref}`)]
  }
  const recent = [1, 'commitMessageNotAllowed refs/heads/side', 'refNotOnBranch refs/tags/t']
  expect([await replay(), await replay('--since', 'yesterday')]).toEqual([
    [...recent, 'deleteDenied refs/heads/topic'],
    recent,
  ])
  expect((await cli(server, 'policy', 'test', draft)).stdout).toMatch(
    new RegExp(`ada {2}id ${journalOf(server)[0].transaction} {2}WOULD BE REFUSED[^]*refused 3 of 5 pushes`),
  )

  const deletion = ['--ref', 'refs/heads/side', '--old', client.c3, '--new', '0'.repeat(40)]
  expect([await replay(...deletion), await replay(...deletion, '--user', 'bot')]).toEqual([
    [1, 'deleteDenied refs/heads/side'],
    [0],
  ])
  expect((await cli(server, 'policy', 'test', '--ref', 'refs/heads/main', '--new', 'main~')).stdout).toMatch(
    /would be refused[^]*forcePushDenied/,
  )
  expect(snapshot()).toBe(before)
})
