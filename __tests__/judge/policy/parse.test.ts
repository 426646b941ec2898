import fs from 'node:fs'
import { expect, test } from '@jest/globals'
import Ajv from 'ajv'
import fc from 'fast-check'
import YAML from 'yaml'
import { policyToJson } from '../../../src/judge/policy/describe.js'
import { compileGlob } from '../../../src/judge/policy/glob.js'
import { parsePolicy } from '../../../src/judge/policy/parse.js'
import { mutationsOf, seeded } from '../../support/arbitrary.js'
import { ROOT } from '../../support/repo.js'

const parse = (content, files = {}) =>
  parsePolicy('dir/refguard.yml', Buffer.from(content), (file) => {
    if (!(file in files)) throw new Error('there is no such file')
    return Buffer.from(files[file])
  })
const brief = (problems) =>
  problems.map(({ id, path, line, message, hint }) => `${id} ${path}:${line} ${message} ${hint ?? ''}`)

const SAMPLE = `# Für alle
rules:
  - refs: ["~DEFAULT_BRANCH", "refs/heads/release/*"]
    deny: [delete, force-push]
    bypass: [release-bot, 007]
  - refs: ["refs/heads/**/*"]
    exclude: [refs/heads/wip/*]
    name: "^(main|(feature|release)/.+)$"
    require: [linear-history]
    message: Siehe Änderungen.
severity: { refNameUnportable: warning }
ignore: [{ id: refCaseCollision, refs: ["refs/tags/Old-*"] }]
defaults: false
`
const utf16 = (text) => Buffer.from(text, 'utf16le')

test.each([
  ['a byte-order mark', `\ufeff${SAMPLE}`],
  ['CRLF', SAMPLE.replaceAll('\n', '\r\n')],
  ['CR', SAMPLE.replaceAll('\n', '\r')],
  ['UTF-16LE', utf16(`\ufeff${SAMPLE}`)],
  ['UTF-16BE', utf16(`\ufeff${SAMPLE}`).swap16()],
  ['UTF-16 without a mark', utf16(SAMPLE)],
  ['a comment in a legacy code page', Buffer.concat([Buffer.from('# F\xfcr', 'latin1'), Buffer.from(SAMPLE.slice(5))])],
  [
    'single values for lists',
    SAMPLE.replace('[linear-history]', 'linear-history')
      .replace('[delete, force-push]', 'delete, force-push')
      .replace('["refs/heads/**/*"]', 'refs/heads/**/*'),
  ],
])('a policy with %s reads the same', async (_, content) => {
  const [plain, variant] = [await parse(SAMPLE), await parse(content)]
  expect(plain.policy.rules).toMatchObject([
    { source: { line: 3 }, bypass: ['release-bot', '007'] },
    { message: 'Siehe Änderungen.' },
  ])
  expect(policyToJson(variant.policy, true)).toEqual(policyToJson(plain.policy, true))
})

test.each(['', '\n', '# nothing yet\n', '---\n', 'rules:\n', 'rules: []\nseverity:\n'])(
  '%j is a policy with no rules',
  async (content) => {
    expect(await parse(content)).toMatchObject({ policy: { rules: [], defaults: true }, problems: [] })
  },
)

const rule = (...lines) => `rules:\n  - ${lines.join('\n    ')}\n`
const pattern = (glob) => rule('deny: delete', `refs: "${glob}"`)

test.each([
  ['rule:\n  - refs: x\n', 1, 'Did you mean "rules"?'],
  [rule('refs: ~ALL', 'denny: [delete]'), 3, 'Did you mean "deny"?'],
  [rule('refs: ~ALL', 'deny:', '  - delete', '  - force_push'), 5, 'Did you mean "force-push"?'],
  [rule('refs: ~ALL', 'require: [signed]'), 3, 'which keys are trusted'],
  [rule('refs: ~ALL', 'require: signed-push'), 3, 'which keys are trusted'],
  [rule('refs: ~ALL'), 2, 'neither denies nor requires anything'],
  [rule('deny: delete'), 2, 'names no refs'],
  [rule('refs: ~ALL', 'name: "*-fix"'), 3, 'not a glob'],
  [rule('refs: ~ALL', 'name: "^(?!wip)"'), 3, 'no look-around'],
  [rule('refs: ~ALL', 'name: "^refs/heads/x"'), 3, 'Did you mean "^x"?'],
  [rule('refs: ~ALL', 'name: "\\d+"'), 3, 'single quotes'],
  [rule('deny: delete', 'refs: **/main'), 3, 'in quotes'],
  [rule('deny: delete', 'refs: !refs/heads/main'), 3, 'in quotes'],
  [pattern('main'), 3, 'Did you mean "refs/heads/main" or "refs/tags/main"?'],
  [pattern('release/*'), 3, '"refs/heads/release/*"'],
  [pattern('*'), 3, 'can match no full ref name'],
  [pattern('tags/v*'), 3, 'Did you mean "refs/tags/v*"?'],
  [pattern('refs/heads/'), 3, 'Did you mean "refs/heads/**/*"?'],
  [pattern('refs/heads'), 3, 'Did you mean "refs/heads/**/*"?'],
  [pattern('refs/head/main'), 3, 'Did you mean "refs/heads/main"?'],
  [pattern('refs/heads/{a,b}'), 3, 'one pattern for each'],
  [pattern('refs/heads/[a'), 3, 'contains "["'],
  [pattern('refs/heads/[z-a]'), 3, 'range'],
  [pattern('refs/heads/a, refs/heads/b'), 3, 'a space'],
  [pattern('~DEFAULT'), 3, 'Did you mean "~DEFAULT_BRANCH"?'],
  ['severity:\n  refCaseColision: warning\n', 2, 'Did you mean "refCaseCollision"?'],
  ['severity:\n  staleLock: warn\n', 2, 'Did you mean "warning"?'],
  ['ignore:\n  - id: staleLock\n', 2, 'needs "id" and "refs"'],
  ['defaults: maybe\n', 1, 'cannot be "maybe"'],
  ['\nrulesets: absent.json\n', 2, 'there is no such file'],
  ['rules: []\nrules: []\n', 2, 'unique'],
  ['rules:\n\t- refs: x\n', 2, 'indented with a tab'],
  ['rules: [\n', 1, 'cannot be parsed'],
  ['rules: []\n<<<<<<< ours\n', 2, 'merge conflict'],
  ['- refs: x\n', 1, 'must have keys and values'],
  [Buffer.from(pattern('refs/heads/caf\xe9'), 'latin1'), 3, 'not UTF-8'],
  [`a: &a [x]\nb: [${'*a, '.repeat(101)}]\n`, 2, 'more than 100 aliases'],
])('a mistake gets its line and a way out (%#)', async (content, line, words) => {
  const { policy, problems } = await parse(content)
  expect(policy).toBeUndefined()
  expect(brief(problems)).toEqual([expect.stringMatching(`^badPolicy dir/refguard.yml:${line} `)])
  expect(brief(problems)[0]).toContain(words)
})

test('no mutation of a policy makes the parser throw', async () => {
  await fc.assert(
    fc.asyncProperty(mutationsOf(Buffer.from(SAMPLE)), async (bytes) => {
      const { policy, problems } = await parse(bytes)
      expect(policy === undefined).toBe(problems.some(({ id }) => id === 'badPolicy'))
    }),
    seeded(400),
  )
})

test.each([
  ['refs/heads/qa/*', ['qa/a'], ['qa', 'qa/a/b']],
  ['refs/heads/qa/**/*', ['qa/a', 'qa/a/b/c'], ['qa', 'qax/a']],
  ['refs/heads/qa**/**/*', ['qa/a', 'qax/a/b'], ['qa']],
  ['refs/heads/**', ['a'], ['a/b']],
  ['**/main', ['main', 'a/main'], ['domain']],
  ['refs/heads/v?.[0-9][!a]', ['v1.2b'], ['v1.2a', 'v1x2b', 'v/.2b']],
  ['refs/heads/c++(x)|{y}$@!*', ['c++(x)|{y}$@!1'], ['cc(x)', 'c++x']],
  ['refs/heads/*', ['\udcff', 'a\u2028b', '\u2028'], []],
  ['refs/heads/**/*', ['a\u2028/b', '\u2028/\u2029'], []],
])('the glob %s', (glob, hits, misses) => {
  const { matches } = compileGlob(glob)
  expect([...hits, ...misses].filter((short) => matches(`refs/heads/${short}`, false))).toEqual(hits)
})

test('what a ruleset asks for that cannot be honoured is named, on its line', async () => {
  const ruleset = {
    id: 1,
    name: 'Main',
    target: 'branch',
    enforcement: 'active',
    conditions: { ref_name: { include: ['~DEFAULT_BRANCH'], exclude: [] }, repository_name: { include: ['~ALL'] } },
    rules: [
      { type: 'deletion' },
      { type: 'pull_request', parameters: { required_approving_review_count: 1 } },
      { type: 'required_signatures' },
    ],
    bypass_actors: [
      { actor_id: 5, actor_type: 'RepositoryRole', bypass_mode: 'always' },
      { actor_id: null, actor_type: 'DeployKey' },
    ],
  }
  const text = JSON.stringify(ruleset, undefined, '\t')
  const { policy, problems } = await parse('rulesets: [main.json]', { 'dir/main.json': text })
  const lineOf = (words) => text.slice(0, text.indexOf(words)).split('\n').length
  expect(policy.rules[0]).toMatchObject({
    deny: ['delete'],
    source: { path: 'dir/main.json', line: lineOf('deletion') },
  })
  expect(brief(problems)).toEqual([
    expect.stringContaining('"repository_name"'),
    expect.stringContaining('"RepositoryRole 5"'),
    expect.stringContaining('"DeployKey"'),
    expect.stringMatching(`^policyNotEnforced dir/main.json:${lineOf('pull_request')} .*"pull_request"`),
    expect.stringContaining('"required_signatures"'),
  ])

  for (const [change, words] of [
    [{ enforcement: 'disabled' }, 'is disabled'],
    [{ target: 'repository' }, 'Not enforced: deletion, pull_request'],
    [{ conditions: null }, 'includes no refs'],
  ]) {
    const loaded = await parse('rulesets: a.json', { 'dir/a.json': JSON.stringify({ ...ruleset, ...change }) })
    expect(brief(loaded.problems)[0]).toMatch(new RegExp(`^policyNotEnforced.*${words}`))
  }
  expect((await parse('rulesets: a.json', { 'dir/a.json': '{"name": "package"}' })).policy).toBeUndefined()
})

test('the JSON Schema takes the sample, and refuses a misspelt key', () => {
  const validate = new Ajv({ strict: false }).compile(
    JSON.parse(fs.readFileSync(`${ROOT}/dist/policy.schema.json`, 'utf8')),
  )
  expect(
    [SAMPLE, '', SAMPLE.replace('deny', 'denny'), SAMPLE.replace('delete', 'remove')].map((text) =>
      validate(YAML.parse(text)),
    ),
  ).toEqual([true, true, false, false])
})
