// What may and may not vouch for a commit, and the bounds on a hook's work.
import fc from 'fast-check'
import picomatch from 'picomatch'
import { describe, expect, test } from '@jest/globals'
import { globRegex } from '../../../src/text/glob-regex.js'
import { cli } from '../../support/cli.js'
import { withPolicy } from '../../support/policy.js'
import { ids } from '../../support/repo.js'
import { guarded, install, serverAndClient } from '../../support/server.js'

const TOOLS = 'ci() { git add -A; git commit -q --allow-empty -m "$1"; }; big() { head -c 2000 /dev/urandom >"$1"; }; '
const refused = async (judging) => (await judging).findings.map(({ ref, id }) => `${ref} ${id}`)
const land = ({ server, client }, source, ref) => server.git('update-ref', ref, client.oid(source))

describe('a branch on which the finding is ignored', () => {
  const POLICY = `rules: [{ refs: ~ALL, files: { deny: '*.pem' } }]\nignore: [{ id: filePathDenied, refs: refs/heads/sandbox }]`

  test('vouches for nothing, whether or not it is in the push', async () => {
    const sides = withPolicy(POLICY)
    sides.client.sh(`${TOOLS}echo >a.pem; ci key; ci more`)
    land(sides, 'main~', 'refs/heads/sandbox')
    for (const push of ['main:refs/heads/main', 'main:refs/heads/sandbox main:refs/heads/main'])
      expect(await refused(sides.judge(push))).toEqual(['refs/heads/main filePathDenied'])
  })

  test("does not use up another branch's findings", async () => {
    const { client, judge } = withPolicy(POLICY)
    client.sh(`${TOOLS}echo >x.pem; ci key; git checkout -qb many main~; for i in 1 2 3 4 5 6; do echo >$i.pem; done
      GIT_COMMITTER_DATE='1900000000 +0000' ci keys`)
    expect(await refused(judge('many:refs/heads/sandbox main:refs/heads/new'))).toEqual([
      'refs/heads/new filePathDenied',
    ])
  })
})

test('a size limit covers a tag of a blob or a tree, and lets a large file be renamed while its name is used again', async () => {
  const sides = withPolicy('rules: [{ refs: ~ALL, files: { max-size: 1k } }]')
  sides.client.sh(`${TOOLS}big a; ci old; git mv a b; echo small >a; ci rotate
    git tag -am t blob main:b; git tag tree main^{tree}; git tag small main:a`)
  land(sides, 'main~', 'refs/heads/main')
  const push = ['blob', 'tree', 'small'].map((tag) => `${tag}:refs/tags/${tag}`).join(' ')
  expect(await refused(sides.judge(`${push} main:refs/heads/main`))).toEqual([
    'refs/tags/blob fileTooLarge',
    'refs/tags/tree fileTooLarge',
  ])
})

test("git's own messages pass under refs/notes, and nowhere else", async () => {
  const { client, judge } = withPolicy("rules: [{ refs: ~ALL, commits: { message: '^AB-' } }]")
  client.sh('git notes add -m note; git notes remove; git branch notes refs/notes/commits')
  expect(await refused(judge('notes:refs/notes/commits'))).toEqual([])
  expect(await refused(judge('notes:refs/heads/notes'))).toContain('refs/heads/notes commitMessageNotAllowed')
})

describe('refs that are pushed together', () => {
  const ON_BRANCH = 'rules: [{ refs: refs/tags/v*, require: on-branch }]\nrelease: { branches: refs/heads/release/* }'
  const TICKETS = "rules: [{ refs: refs/heads/feature/*, commits: { message: '^AB-' } }]"
  const REJECTS = '[ ! -e reject ] || [ "$1" != refs/heads/$(cat reject) ]'

  test.each([
    ['a tag after its branch', ON_BRANCH, 'main', ['main', 'main:refs/tags/v2.0.0'], 'refs/tags/v2.0.0'],
    [
      'a tag before its new branch',
      ON_BRANCH,
      'release/2',
      ['main:refs/tags/v2.0.0', 'main:refs/heads/release/2'],
      'refs/tags/v2.0.0',
    ],
    [
      'a branch with the default branch that it is built on',
      TICKETS,
      'main',
      ['main', 'main:refs/heads/feature/x'],
      'refs/heads/feature/x',
    ],
  ])('%s lands only if that does', (_, policy, branch, refspecs, ref) => {
    const { server, client, push } = guarded({ policy })
    server.hook('update', REJECTS)
    server.write('reject', branch)
    client.commit('no ticket')
    expect(push(...refspecs).status).not.toBe(0)
    expect(server.oid(ref)).toBeUndefined()
    server.write('reject', 'nothing')
    expect(push(...refspecs).status).toBe(0)
    expect(server.oid(ref)).toBe(client.oid('main'))
    expect(server.sh('ls refguard/relying')).toBe('')
  })

  test('git refuses the tag itself where it can be told in time', () => {
    const { server, client, push } = guarded({ policy: ON_BRANCH })
    server.hook('update', '[ "$1" != refs/heads/main ]')
    client.commit('four')
    expect(push('main', 'main:refs/tags/v2.0.0').stderr).toMatch(/change refused[^]*refNotOnBranch/)
  })

  test('without the reference-transaction hook, the tag is taken back', () => {
    const { server, client, push } = serverAndClient()
    install(server, '--hooks', 'pre-receive,post-receive')
    server.write('refguard.yml', ON_BRANCH)
    server.hook('update', '[ "$1" != refs/heads/main ]')
    client.commit('four')
    expect(push('main', 'main:refs/tags/v2.0.0').stderr).toMatch(/v2.0.0 was taken back/)
    expect(server.oid('v2.0.0')).toBeUndefined()
  })
})

test('trees that repeat are refused by their count, in a commit or under a tag', async () => {
  const { client, judge } = withPolicy("rules: [{ refs: ~ALL, files: { deny: '*.pem' } }]")
  client.sh(`tree=$(printf '100644 blob %s\\tf\\n' $(git hash-object -w --stdin </dev/null) | git mktree)
    for level in 1 2 3 4 5 6 7 8 9; do
      tree=$(for i in 0 1 2 3 4 5 6 7 8 9; do printf '040000 tree %s\\td%s\\n' $tree $i; done | git mktree)
      [ $level != 2 ] || git branch few $(git commit-tree -p main -m few $tree)
    done
    git tag tree $tree; git branch many $(git commit-tree -p main -m many $tree)`)
  expect(await refused(judge('few:refs/heads/few'))).toEqual([])
  expect(await refused(judge('many:refs/heads/many'))).toEqual(['refs/heads/many tooManyPaths'])
  expect(await refused(judge('tree:refs/tags/tree'))).toEqual(['refs/tags/tree tooManyPaths'])
})

describe('globs', () => {
  const joined = (parts, separator, maxLength) =>
    fc.array(parts, { minLength: 1, maxLength }).map((all) => all.join(separator))

  test('match what picomatch matches', () => {
    const segment = joined(fc.constantFrom('a', 'b', '-', '*', '?', '[ab]', '[!a]', '[a-c]'), '', 5).map((text) =>
      text.replace(/\*+/g, '*'),
    )
    const glob = fc
      .tuple(fc.array(fc.oneof(segment, fc.constant('**')), { maxLength: 3 }), segment)
      .map(([folders, last]) => [...folders, last].join('/'))
    const name = joined(joined(fc.constantFrom('a', 'b', 'c', '-'), '', 4), '/', 4)
    const agree = (text, names) => {
      const [ours, theirs] = [globRegex(text), picomatch.makeRe(text, { dot: true, posix: true, fastpaths: false })]
      expect(names.filter((one) => ours.test(one))).toEqual(names.filter((one) => theirs.test(one)))
    }
    fc.assert(fc.property(glob, fc.array(name, { minLength: 40, maxLength: 40 }), agree), { seed: 1, numRuns: 300 })
  })

  test('do not backtrack', () => {
    expect(globRegex('**/*-*-*-*-*-*.log').test('-'.repeat(20_000))).toBe(false)
    expect(globRegex('**/a/**/a/**/a/**/a/**/b').test(`${'a/'.repeat(5000)}c`)).toBe(false)
  })
})

describe('policy show', () => {
  const SLIPS = [
    'files: { deny: [‘*.pem’] }',
    'files: { deny: "*.pem *.key" }',
    'files: { deny: ".pem" }',
    'files: { deny: "^secret$" }',
    'files: { deny: "[z-a].pem" }',
    'files: { deny: "../up" }',
    'files: { max-size: 10 }',
    'commits: { message: "/^AB-/i" }',
    'commits: { message: "[A-Z]*" }',
    'commits: { message: "\\bAB" }',
    'deny: delete, bypass: ada cy',
    'deny: delete, exclude: refs/tags/v1',
    'deny: delete, exclude: refs/heads/**/*',
    'deny: create, name: ^x',
    'require: annotated',
    'check: absent.mjs',
  ].map((keys) => `{ refs: refs/heads/*, ${keys} }`)
  const PATTERNS = ['refs/hads/main', 'refs/remotes/origin/main', 'refs/tags/v[0-9]+'].map(
    (text) => `{ refs: '${text}', deny: delete }`,
  )
  const SOUND = [
    "{ refs: ~ALL, exclude: refs/notes/*, files: { deny: ['*.pem', .env, '.env.*', 'My Documents/', 'pages/[id].js', '.*.swp'], max-size: 1k } }",
    "{ refs: 'refs/heads/u/**/*', exclude: 'refs/heads/u/{user}/**/*', deny: update, bypass: [Ada Lovelace, 'bot[bot]'] }",
    "{ refs: [~DEFAULT_BRANCH, refs/tags/v*], require: annotated, commits: { message: '^(fix|feat)[^:]*: .+$|^Merge ' } }",
  ]
  const warnedLines = async (server) => {
    const { status, stdout } = await cli(server, 'policy', 'show', '--format', 'json')
    expect(status).toBe(0)
    return JSON.parse(stdout).findings.map(({ line }) => line)
  }

  test('warns of each slip at its line, and of no sound rule', async () => {
    const slips = [...SLIPS, ...PATTERNS]
    const { server } = withPolicy(`rules:\n${[...slips, ...SOUND].map((rule) => `  - ${rule}\n`).join('')}`)
    expect(await warnedLines(server)).toEqual(slips.map((_, i) => i + 2))
  })

  test.each(['|\n        key.pem\n        id_rsa', '\n        key.pem\n        id_rsa'])(
    'warns of a list without its dashes: %j',
    async (text) => {
      const { server } = withPolicy(`rules:\n  - refs: ~ALL\n    files:\n      deny: ${text}\n`)
      expect(await warnedLines(server)).toEqual([4])
    },
  )

  test('warns of a banned id that is no commit, and not of one that is gone', async () => {
    const { server, client, judge } = withPolicy()
    const banned = [client.oid('v1.0.0'), client.oid('main^{tree}'), client.c2, 'a'.repeat(40), 'a'.repeat(64)]
    server.write('refguard.yml', `banned:\n${banned.map((oid) => `  - '${oid}'\n`).join('')}`)
    expect(await warnedLines(server)).toEqual([2, 3, 6])
    expect(ids((await judge('old:refs/heads/new')).findings)).toEqual([])
  })
})
