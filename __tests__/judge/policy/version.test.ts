import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import semver from 'semver'
import {
  compareVersions,
  derivedAliases,
  isSemanticVersionTag,
  parseVersion,
} from '../../../src/judge/policy/version.js'
import { seeded } from '../../support/arbitrary.js'
import { guarded, idsIn } from '../../support/server.js'

test.each([
  ['v1.2.3', 'v1 v1.2'],
  ['1.2.3+build.5', '1 1.2'],
  ['@scope/pkg@10.0.0', '@scope/pkg@10 @scope/pkg@10.0'],
  ['sdk/log/v0.1.0', 'sdk/log/v0 sdk/log/v0.1'],
  ['cli-v1.2.3', 'cli-v1 cli-v1.2'],
  ['grep-pcre2-0.1.8', 'grep-pcre2-0 grep-pcre2-0.1'],
  ['go1.21.0', 'go1 go1.21'],
  ['v3.6.3.Final', 'v3 v3.6'],
  ['v2.3.1.0', 'v2 v2.3'],
  ['2026.07.22', '2026 2026.07'],
  ...'v1.2.3-rc.1 2.34.0rc1 v1.0.0.M2 19.10b0 3.7c v29 V28 qgit-2.10 curl-8_21_0 R_2_8_3 release_2013b 2024a 2024-07-02 20240722'
    .split(' ')
    .map((name) => [name, '']),
  ...'latest v2-beta 0.12.x v1.x v1.2-latest build-17 node20 nightly-2024-07-02 backup/2024.01 before_rewrite'
    .split(' ')
    .map((name) => [name, undefined]),
])('%s has the aliases %j', (name, aliases) => {
  const release = parseVersion(name)
  expect(release && derivedAliases(release).join(' ')).toBe(aliases)
})

test('which tags are semantic versions', () => {
  const full = ['1.2.3', 'v1.2.3-rc.1', 'v1.2.3+build.5', 'pkg@1.2.3', '@scope/pkg@1.2.3', 'pkg/v1.2.3']
  const others = ['v1', 'v1.2', 'latest', 'v1.2.3.4', 'nightly-1.2.3', 'v1.2.x', 'v01.2.3']
  expect([...full, ...others].filter((tag) => isSemanticVersionTag(`refs/tags/${tag}`))).toEqual(full)
})

test.each([
  '1.0.0.dev1 1.0.0a1 1.0.0b2 1.0.0b10 1.0.0rc1 1.0.0 1.0.0.post1 1.0.0.1 1.0.1 1.1',
  '3.0.0.Beta1 3.0.0.CR1 3.0.0.Final 3.0.1.GA',
  'OpenSSL_1_1_0 OpenSSL_1_1_1 OpenSSL_1_1_1a OpenSSL_1_1_1w',
  '2025.12.31 2026.01.02 2026.1.10',
])('in order: %s', (names) => {
  const sorted = names.split(' ').reverse().map(parseVersion).sort(compareVersions)
  expect(sorted.map(({ name }) => name).join(' ')).toBe(names)
})

test('semantic versions are ordered as the semver package orders them', () => {
  const words = fc.array(fc.constantFrom('0', '2', '10', 'a', 'B', 'rc', 'rc1', 'x', 'a-b', 'post'), { maxLength: 3 })
  const version = fc
    .tuple(
      fc.array(fc.constantFrom(0, 2, 10), { minLength: 3, maxLength: 3 }),
      words,
      fc.constantFrom('', '+1', '+b.2'),
    )
    .map(([numbers, pre, build]) => `${numbers.join('.')}${pre.length ? '-' : ''}${pre.join('.')}${build}`)
  const property = fc.property(version, version, fc.boolean(), (a, other, isNear) => {
    const b = isNear ? other.replace(/^[\d.]+/, /^[\d.]+/.exec(a)[0]) : other
    expect(Math.sign(compareVersions(parseVersion(a), parseVersion(b))) + 0).toBe(semver.compare(a, b))
  })
  fc.assert(property, seeded(500))
})

test('the hooks warn when a release of another scheme moves, and of an alias only if it leaves its releases', () => {
  const { client, push } = guarded()
  client.sh('git tag -a -m alias v1 old; git tag v1.0 old')
  const tags = ['cli-v1.2.3', 'v0.9', 'v1', 'v1.0', 'nightly']
  push('-q', 'v1', 'v1.0', 'old:refs/tags/cli-v1.2.3', 'old:refs/tags/v0.9', 'old:refs/tags/nightly')
  // v1 follows this release, and v1.0 has no business there.
  const { status, stderr } = push('main:refs/tags/v1.1.0', ...tags.map((name) => `+main:refs/tags/${name}`))
  expect([status, stderr.match(/\S+(?= {2}updateDenied \(warning\))/g)]).toEqual([
    0,
    ['refs/tags/cli-v1.2.3', 'refs/tags/v0.9', 'refs/tags/v1.0'],
  ])
  expect(push(':refs/tags/v1').stderr).toMatch(/refs\/tags\/v1 {2}deleteDenied \(warning\)/)
})

test('release.tags says exactly which tags may not move', () => {
  const { push } = guarded({ policy: 'release: { tags: [light, "cli-*"] }' })
  push('old:refs/tags/cli-v1.0.0', 'old:refs/tags/cli-v1', 'old:refs/tags/other-1.2.3')
  const move = (name) => {
    const { status, stderr } = push(`+main:refs/tags/${name}`)
    return [status, ...idsIn(stderr)].join(' ')
  }
  expect(['light', 'cli-v1.0.0', 'other-1.2.3'].map(move)).toEqual(['1 updateDenied', '1 updateDenied', '0'])
  // An alias is no release, so it only gets a warning.
  expect(move('cli-v1')).toBe('0 updateDenied')
})
