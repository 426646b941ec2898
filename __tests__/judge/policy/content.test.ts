// Rules about commits and files, banned commits and on-branch, wherever they are judged.
import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from '@jest/globals'
import { compilePathGlob } from '../../../src/judge/policy/glob.js'
import { cli } from '../../support/cli.js'
import { hub } from '../../support/hub.js'
import { Repo, scratch } from '../../support/repo.js'
import { guarded, idsIn, install } from '../../support/server.js'

const RULE = `rules:
  - refs: refs/heads/**/*
    exclude: refs/heads/scratch
    commits: { message: '^[A-Z]+-[0-9]+( .*)?$', author-email: '@example\\.com$', committer-email: '@example\\.com$' }
    files: { max-size: 1k, deny: ['**/*.pem', 'secrets/'] }
`
const TOOLS = `ci() { git add -A; git commit -q --allow-empty -m "\${1:-AB-1}"; }; big() { head -c 2000 /dev/zero >"$1"; }; `

const CASES = [
  ['good commits', 'echo a >a; ci; big b; truncate -s 1024 b; ci "AB-2 more"', []],
  ['a bad message below a good one', 'ci wrong; ci', ['commitMessageNotAllowed']],
  ['an author from elsewhere', 'GIT_AUTHOR_EMAIL=a@example.com.evil ci', ['commitEmailNotAllowed']],
  [
    'a committer that a mailmap would hide',
    'echo "<a@example.com> <a@else>" >.mailmap; GIT_COMMITTER_EMAIL=a@else ci',
    ['commitEmailNotAllowed'],
  ],
  ['a large file that is removed again', 'big b; ci; rm b; ci', ['fileTooLarge']],
  ['a large file with an awkward name', `big "$(printf 'a :\\n"\\377b')"; ci`, ['fileTooLarge']],
  [
    'a large file that only a merge has',
    'git checkout -qb side; ci; git checkout -q main; ci AB-3; git merge -q --no-commit --no-ff side; big b; ci',
    ['fileTooLarge'],
  ],
  ['an old file under a denied name', 'echo a >a; ci; mkdir d; git mv a d/key.pem; ci', ['filePathDenied']],
  ['a denied folder', 'mkdir -p x/secrets; echo a >x/secrets/a; ci', ['filePathDenied']],
]

test.each(CASES)('pre-receive: %s', (_, script, expected) => {
  const { server, client, push } = guarded({ policy: RULE })
  server.sh(
    'git config log.showSignature true; git config diff.renames copies; git config log.showRoot false; git config mailmap.blob HEAD:.mailmap',
  )
  client.sh(TOOLS + script)
  expect(push('main:scratch').status).toBe(0)
  for (const ref of ['main', 'new']) expect(idsIn(push(`main:refs/heads/${ref}`).stderr)).toEqual(expected)
})

test.each([CASES[1], CASES[4], CASES[7]])('pre-push and the audit: %s', async (_, script, expected) => {
  const { client, push, commitFiles } = hub()
  push(commitFiles({ '.github/refguard.yml': RULE }), 'refs/heads/main')
  const audit = async () =>
    JSON.parse((await cli(client, 'audit', '--state', '.git/state', '--format', 'json')).stdout).findings
  await audit()
  install(client, '--hooks', 'pre-push')
  client.sh(TOOLS + script)
  expect(idsIn(client.tryGit('push', 'origin', 'main').stderr)).toEqual(expected)
  client.git('push', '--no-verify', 'origin', 'main')
  expect((await audit()).map(({ id }) => id)).toEqual(expected)
})

test('a refusal names the commit, the path, the size and only the refs that have it', () => {
  const { client, push } = guarded({ policy: RULE })
  client.sh(`${TOOLS} ci; git branch fine; big data.bin; ci; git branch one; ci`)
  const { stderr } = push('fine', 'one', 'main')
  expect(stderr.match(/\S+(?= {2}fileTooLarge)/g)).toEqual(['refs/heads/main', 'refs/heads/one'])
  expect(stderr).toContain(
    `${client.oid('one').slice(0, 12)} has data.bin with 2 KiB (2,000 bytes), but the limit is 1 KiB`,
  )
})

test('what the server had before the rule is not judged again', () => {
  const { server, client, push } = guarded()
  client.sh(
    `${TOOLS} git checkout -qb release; big b; echo a >old.pem; ci old; git merge -q --no-ff -m old $(git commit-tree -m old HEAD^{tree} -p old)`,
  )
  push('release')
  server.write('refguard.yml', `${RULE}  - { refs: refs/heads/rel*, require: linear-history }`)
  client.sh(
    `${TOOLS} git mv b renamed; git rm -q old.pem; ci; git checkout -q topic; git merge -q -m AB-9 --no-ff release`,
  )
  expect(push('release:release-2', 'topic')).toMatchObject({ status: 0 })
})

test("a host's pull request refs excuse nothing", () => {
  const { server, client, push } = guarded()
  client.sh(`${TOOLS} big b; ci`)
  push('main:refs/pull/1/head')
  server.write('refguard.yml', 'rules: { refs: ~ALL, files: { max-size: 1k } }')
  expect(idsIn(push('main').stderr)).toEqual(['fileTooLarge'])
})

test('a rule on trial warns, and a few of its faults stand for all', () => {
  const { client, push } = guarded({ policy: `${RULE}    severity: warning` })
  client.sh(`${TOOLS} for i in 1 2 3 4 5 6 7; do ci wrong; done`)
  const { status, stderr } = push('main')
  expect([status, idsIn(stderr).length, stderr]).toEqual([0, 5, expect.stringContaining('The same goes for 2 others')])
})

test.each([
  ['max_file_size', { max_file_size: 1 }, 'truncate -s 1048577 b', 'truncate -s 1048576 b', 'fileTooLarge'],
  ['max_file_path_length', { max_file_path_length: 5 }, 'touch 123456', 'touch ééééé', 'filePathDenied'],
  [
    'file_extension_restriction',
    { restricted_file_extensions: ['*.jar'] },
    'mkdir d; touch d/a.jar',
    'touch ajar',
    'filePathDenied',
  ],
  [
    'file_path_restriction',
    { restricted_file_paths: ['ci/*'] },
    'mkdir ci; touch ci/a',
    'mkdir -p ci/x; touch ci/x/a',
    'filePathDenied',
  ],
  [
    'commit_author_email_pattern',
    { operator: 'contains', pattern: 'noreply', negate: true },
    'export GIT_AUTHOR_EMAIL=noreply@a',
    ':',
    'commitEmailNotAllowed',
  ],
])("a ruleset's %s", (type, parameters, bad, good, id) => {
  const { server, client, push } = guarded({ policy: 'rulesets: r.json' })
  const target = type.startsWith('commit')
    ? { target: 'branch', conditions: { ref_name: { include: ['~ALL'] } } }
    : { target: 'push' }
  server.write('r.json', JSON.stringify({ ...target, enforcement: 'active', rules: [{ type, parameters }] }))
  const after = (script) =>
    idsIn((client.sh(`${TOOLS} git reset -q --hard origin/main; ${script}; ci`), push('main')).stderr)
  expect([after(bad), after(good)]).toEqual([[id], []])
})

test('path patterns match as git check-ignore has it', () => {
  const repo = Repo.init(path.join(scratch(), 'repo'))
  const paths = ['a.pem', 'd/a.pem', 'd/e/.pem', 'a.pem.txt', 'd/e/f', 'x/d/e/f', 'e', 'a+(b).key']
  for (const pattern of [
    '*.pem',
    '**/*.pem',
    '/a.pem',
    'd/*.pem',
    'e/',
    'e',
    'd/e',
    'd/**',
    'd/**/f',
    '?+(b).key',
    '[a-c].pem*',
  ]) {
    fs.writeFileSync(path.join(repo.dir, '.gitignore'), pattern)
    const ignored = repo
      .tryGit('check-ignore', ...paths)
      .stdout.split('\n')
      .filter(Boolean)
    expect([pattern, paths.filter(compilePathGlob(pattern))]).toEqual([pattern, ignored])
  }
})

test('a banned commit comes back by no ref, before or after it is gone', () => {
  const { server, client, push } = guarded()
  client.sh(`${TOOLS} ci leak; git branch leak; ci later; git tag -a -m t t`)
  push('leak:refs/heads/had')
  server.write('refguard.yml', `banned: [${client.oid('leak').toUpperCase()}, '${'1'.repeat(40)}']`)
  const attempts = () =>
    ['main', 't', 'leak:refs/notes/x', 'main~2:refs/heads/ok'].map((refspec) => idsIn(push(refspec).stderr).join())
  expect(push('main:had').status).toBe(0)
  expect(attempts()).toEqual(['commitBanned', 'commitBanned', 'commitBanned', ''])
  push(':had')
  server.sh('refguard journal prune --before now; git gc -q --prune=now; ! git cat-file -e ' + client.oid('leak'))
  expect(attempts()).toEqual(['commitBanned', 'commitBanned', 'commitBanned', ''])
})

test('the audit finds a banned commit, and a tag off the branch', async () => {
  const { server, client, push, commitFiles } = hub()
  const leak = client.git('commit-tree', '-p', 'main', '-m', 'leak', 'HEAD^{tree}')
  push(
    commitFiles({ '.github/refguard.yml': `banned: ${leak}\nrules: { refs: refs/tags/*, require: on-branch }` }),
    'refs/heads/main',
  )
  const here = new Repo(scratch())
  const audit = async () =>
    JSON.parse((await cli(here, 'audit', server.dir, '--state', 's', '--format', 'json')).stdout).findings
  await audit()
  push(leak, 'refs/tags/stray')
  push('main', 'refs/tags/good')
  expect((await audit()).map(({ id, ref }) => `${id} ${ref}`)).toEqual([
    'commitBanned refs/tags/stray',
    'refNotOnBranch refs/tags/stray',
  ])
})

test('on-branch goes by the branches as they are after the push', () => {
  const { client, push } = guarded({
    policy: 'release: { branches: refs/heads/release/* }\nrules: { refs: refs/tags/*, require: on-branch }',
  })
  client.sh(`${TOOLS} ci; git tag -a -m a a; git checkout -qb release/1 old; ci; git tag b; git tag tree HEAD^{tree}`)
  const refused = (...refspecs) => idsIn(push(...refspecs).stderr).join() === 'refNotOnBranch'
  expect([refused('a'), refused('a', 'main:other'), refused('tree'), refused('a', 'main')]).toEqual([
    true,
    true,
    true,
    false,
  ])
  expect([refused('release/1'), refused('b', ':release/1'), refused('b')]).toEqual([false, true, false])
})
