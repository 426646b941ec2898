// Aliases and the file of pins, without git.
import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { parseVersion } from '../../src/judge/policy/version.js'
import { memoryReader } from '../../src/refs/reader.js'
import { checkAliases, findAliases, planAliases } from '../../src/release/aliases.js'
import { nearMiss } from '../../src/release/near-miss.js'
import { formatPins, parsePins } from '../../src/release/pins-file.js'
import { decode } from '../../src/text/bytes.js'
import { refNames, seeded } from '../support/arbitrary.js'

const [A, B] = ['a', 'b'].map((digit) => digit.repeat(40))
/** `v1=v1.0.0` is an alias at that release; any other tag has a commit of its own. */
const tagsOf = (text) =>
  new Map(
    text
      .split(' ')
      .map((word) => word.split('='))
      .map(([name, at = name]) => [name, { object: at, commit: at }]),
  )

test.each([
  ['v1.0.0 v1.1.0 v1=v1.1.0 v1.0=v1.0.0 latest', []],
  ['v1.0.0 v1.1.0-rc.1 v1=v1.0.0', []],
  ['v1.9.0 v1.10.0 v1=v1.9.0', ['aliasBehind v1']],
  ['v1.0.0 v2.0.0 v1=v2.0.0 v1.0=elsewhere v3', ['aliasStray v1', 'aliasStray v1.0']],
  ['v1.0.0 v1.0.1 v1=v1.0.1 v1.0=root', ['aliasStray v1.0']],
  ['v1.0.1 v1=v1.0.1 v1.0=elsewhere', ['aliasStray v1.0']],
  ['v1.0.1 v1.0=tip', ['aliasStray v1.0']],
  ['v1.0.1 v1.0=elsewhere', []],
  ['v1.0.1 v1=v1.0.1 v1.0=root', []],
  ['v1.0.0-rc.1 v1.0=tip', []],
  ['v1.0.0 v2.0.0 v2=elsewhere cli-v1.0.0 cli-v1', ['aliasStray cli-v1 warning', 'aliasStray v2 warning']],
  ['v1.0.0 v1.0.1 v1=root v0.9 2019', []],
  ['v1.3 v1.4 v1=v1.3', ['aliasBehind v1']],
  ['v14=root v14.1', []],
  ['v1.0.1 v1=elsewhere v1.0=other', ['aliasStray v1']],
])('of %s, these are found: %j', async (text, expected) => {
  const tags = tagsOf(text)
  const refs = memoryReader(
    Array.from(tags, ([name, { commit }]) => ({
      kind: 'direct',
      name: `refs/tags/${name}`,
      oid: commit,
      peeled: null,
    })),
  )
  const history = {
    read: async () => new Map(),
    fastForwards:
      async () =>
      ({ before, after }) =>
        before === 'root' || after === 'tip',
  }
  const found = []
  checkAliases(
    await findAliases([...tags.keys()].sort(), { refs, history }),
    'origin',
    (id, { ref, severity = '' }) => found.push(`${id} ${ref.slice('refs/tags/'.length)} ${severity}`.trim()),
    parseVersion('v1.0.0'),
  )
  expect(found).toEqual(expected)
})

test.each([
  ['v1.2.5', 'auto', 'v1.3.0 v1=v1.3.0 v1.2.4 v1.2=v1.2.4', 'v1.2'],
  ['v1.2.5', 'v1 latest', 'v1.3.0 v1=v1.3.0 v2.0.0 latest=v2.0.0', ''],
  ['v1.2.5', 'auto', 'v1.3.0', 'v1.2'],
  ['v1.2.5', 'auto', 'v1.2.4 v1=v1.2.4 v1.3.0-rc.1 v2.0.0', 'v1 v1.2'],
  ['v1.5', 'auto', 'v1.4 v1=v1.4', 'v1'],
  ['v1.5', 'auto', 'v1.4', ''],
  ['v1.2.5', 'v1', 'v2.0.0 v1=v2.0.0', 'v1'],
  ['v2.0.0-rc.1', 'auto next', 'v1.0.0 next=v1.0.0', 'next'],
])('%s with the aliases %s, among %s, moves "%s"', (name, asked, others, moved) => {
  const plans = planAliases(name, asked.split(' '), tagsOf(`${name} ${others}`), others.match(/\S+(?==)/g) ?? [])
  expect(plans.flatMap((plan) => (plan.kept ? [] : plan.name)).join(' ')).toBe(moved)
})

test.each(['v1.0.0', 'v2', 'other@1', 'a b', 'v1,v1.2', '', 'true', '-'])(
  '%s cannot be an alias of v1.2.3',
  (alias) => {
    expect(() => planAliases('v1.2.3', [alias], tagsOf('v1.2.3'), [])).toThrow('cannot be an alias')
  },
)

const SEMANTIC = 'v1.1.0 v1.2.0 v1.2.1 v1.2.2 v1=v1.2.2 v1.2=v1.2.2'

test.each([
  ...[
    'v1.23',
    'v123',
    'v12.3',
    'v1,2.3',
    'v.1.2.3',
    'vv1.2.3',
    'V1.2.3',
    'v1.2.3-',
    'v1.2-3',
    'v1_2_3',
    'v1.2.e',
    'v1.2.03',
  ].map((name) => [name, 'v1.2.3', SEMANTIC]),
  ['v1.30', 'v1.3.0', SEMANTIC],
  ['v1.3', 'v1.3.0', SEMANTIC],
  ['v1.11', 'v1.1.1', SEMANTIC],
  ['v4,0.7', 'v4.0.7', SEMANTIC],
  ['v1.23', 'v1.2.3', `v0.9 ${SEMANTIC}`],
  ['cli-v2.01', 'cli-v2.0.1', `cli-v2.0.0 ${SEMANTIC}`],
  ['2026,07.22', '2026.07.22', '2025.06.15 2026.02.04'],
  ['v1.5', 'v15', 'v13 v14'],
])('%s is a near miss of %s, among %s', (name, meant, others) => {
  expect(nearMiss(name, tagsOf(`${others} ${name}`))).toBe(meant)
})

test.each([
  ...['v1.2.3', 'v7.0.0', '1.2.3', 'cli-v0.1.0', 'cli-v1.0', 'r1.2.3', 'release-1.2.3'].map((name) => [name, SEMANTIC]),
  ...['v1.2.3-rc.1', 'v1.2.3rc1', 'v1.2.3a', 'v1.2.3.post1', 'v1.3-beta', 'v1.2.3+build.5', 'v1.2.2.1'].map((name) => [
    name,
    SEMANTIC,
  ]),
  ...['v2', 'v2.0', '2026.07.22', 'v2026.07.22', 'v2026.1', '2026-07-22'].map((name) => [name, SEMANTIC]),
  ['2026.07.22', '2025.06.15 2026.02.04'],
  ['2026-07-22', '1.2.1 1.2.2'],
  ['v6.10', 'v6.8 v6.8.1 v6.9 v6.9.1'],
  ['v0.9', 'v0.8.0 v0.9.1'],
  ['v14.1', 'v13 v14'],
  ['v29', 'v27 V28'],
  ['v1.23', ''],
])('%s is no near miss, among %s', (name, others) => {
  expect(nearMiss(name, tagsOf(`${others} ${name}`))).toBeUndefined()
})

const FORMAT_1 = `{
  "version": 1,
  "tags": {
    "v1.0.0": { "object": "${A}", "commit": "${B}" },
    "v1.1.0": { "object": "${B}", "commit": "${B}" },
    "v1.2.0": null
  }
}
`

test('format 1 is read with its lines, also as people save it, and is written back the same', () => {
  const windows = `\ufeff${FORMAT_1.replaceAll('\n', '\r\n')}`
  for (const bytes of [Buffer.from(FORMAT_1), Buffer.from(windows), Buffer.from(windows, 'utf16le')]) {
    const pins = parsePins(bytes)
    expect(pins.get('v1.1.0')).toEqual({ tag: { object: B, commit: B }, line: 5 })
    expect(formatPins(new Map(Array.from(pins, ([name, { tag }]) => [name, tag]).reverse()))).toBe(FORMAT_1)
  }
  expect(parsePins(Buffer.from(JSON.stringify(JSON.parse(FORMAT_1), null, 2))).get('v1.1.0').line).toBe(8)
})

test('any name comes back from the file', () => {
  const property = fc.property(refNames(8), (names) => {
    const tags = new Map(
      [...names.map((name) => decode(name)), '__proto__', 'a"{:'].map((name) => [name, { object: A, commit: B }]),
    )
    expect(new Set(parsePins(Buffer.from(formatPins(tags))).keys())).toEqual(new Set(tags.keys()))
  })
  fc.assert(property, seeded(50))
})

test.each([
  [FORMAT_1.replace('    "v1.1', '<<<<<<< ours\n$&'), 5, 'merge conflict'],
  [FORMAT_1.replace('v1.1.0', 'v1.0.0'), 5, 'also on line 4'],
  [FORMAT_1.replace('},', '}'), 5, 'not JSON'],
  [FORMAT_1.replace(A, 'abc'), 4, 'full ids'],
  [FORMAT_1.replace('1,', '2,'), 1, 'later version'],
  [FORMAT_1.replace('"tags"', '"tag"'), 1, '"tags"'],
  [FORMAT_1.replace('"tags"', '"tags": { "v0.0.1": {} }, "tags"'), 3, 'full ids'],
  ['', 1, 'empty'],
])('a faulty file is refused (%#)', (text, line, words) => {
  expect(() => parsePins(Buffer.from(text))).toThrow(
    expect.objectContaining({ line, message: expect.stringContaining(words) }),
  )
})
