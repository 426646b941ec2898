// Versions in tag names, as projects write them. The semver library knows only one of these schemes.
import { TAGS } from '../../refs/name.js'

export interface Version {
  /** The tag's short name. */
  readonly name: string
  /** What comes before the version and its `v`, such as `cli-` or `pkg@`. */
  readonly product: string
  readonly v: string
  /** As they are written, with any leading zeros. */
  readonly numbers: readonly string[]
  /** Such as `-rc.1`, `rc1` or `.Final`. */
  readonly suffix: string
  readonly isDotted: boolean
}

const NUMBER = '(?:0|[1-9]\\d*)'
const SEMANTIC = new RegExp(`(?:^|[/@])v?${NUMBER}\\.${NUMBER}\\.${NUMBER}(?:-[0-9A-Za-z.-]+)?(?:\\+[0-9A-Za-z.-]+)?$`)

/** `refs/tags/` and then `1.2.3`, `v1.2.3-rc.1`, `pkg@1.2.3` or `pkg/v1.2.3`. */
export const isSemanticVersionTag = (ref: string): boolean => ref.startsWith(TAGS) && SEMANTIC.test(ref)

/** The first that is found counts. */
const SCHEMES = [
  /(?<!\d)\d+(?:\.\d+)+(?![^/@]*[/@])/,
  /(?<!\d)\d+(?:\.\d+){2,}/,
  /(?<!\d)\d+(?:_\d+)+(?![^/@]*[/@])/,
  // Dates, and a year with a letter, as in the time zone database.
  /(?<!\d)(?:19|20)\d\d(?:-[01]\d-[0-3]\d(?!\d)|[01]\d[0-3]\d(?!\d)|(?=[a-z](?![a-z\d])))/,
  /(?<!\d)\d+$/,
]
const LONGEST = 1024

/** A name for whatever is newest, or for a state that is thrown away. */
const PASSING = /(?:^|[^a-z])(?:latest|stable|nightly|snapshot|backup|edge|head|main|master|branch)(?![a-z])/i
const WILDCARD = /^[._]x(?![a-z\d])/i

function split(name: string): Version | undefined {
  for (const scheme of name.length > LONGEST ? [] : SCHEMES) {
    const found = scheme.exec(name)
    if (!found) continue
    const before = name.slice(0, found.index)
    const v = /(?<![a-z])v$/i.exec(before)?.[0] ?? ''
    return {
      name,
      product: before.slice(0, before.length - v.length),
      v,
      numbers: found[0].split(/[._-]/),
      suffix: name.slice(found.index + found[0].length),
      isDotted: !/[_-]/.test(found[0]),
    }
  }
  return undefined
}

/** Undefined for a short name that no common scheme would give to a release. `v1` and `v1.2` may yet be aliases. */
export function parseVersion(name: string): Version | undefined {
  const version = split(name)
  if (!version || WILDCARD.test(version.suffix)) return undefined
  const { product, v, numbers, suffix, isDotted } = version
  if (isDotted && numbers.length > 2) return version
  if (PASSING.test(product) || PASSING.test(suffix)) return undefined
  // `build-17` is only a count.
  const isDate = /^(?:19|20)\d\d(?:\d{4})?$/.test(numbers[0]!) && (suffix || numbers[0]!.length > 4)
  return numbers.length > 1 || v || !product || isDate ? version : undefined
}

/** A name such as `v1`, `v1.2` or `pkg@1`, which may be an alias for a line of releases, or a release itself. */
export function parseShortVersion(name: string): Version | undefined {
  const version = split(name)
  return version?.isDotted && version.numbers.length < 3 && !version.suffix ? version : undefined
}

/** Whether `short` is the beginning of `release`, as `v1` is of `v1.2.3`. */
export function isInLine(release: Version, short: Version): boolean {
  return (
    release.product === short.product &&
    release.numbers.length > short.numbers.length &&
    short.numbers.every((number, i) => BigInt(number) === BigInt(release.numbers[i]!))
  )
}

const withoutBuild = (suffix: string): string => suffix.replace(/\+.*/s, '')

/** Development builds, other pre-releases, the release itself, and patches such as `.post1` or the `w` of `1.1.1w`. */
function stageOf({ name, suffix }: Version): number {
  const text = withoutBuild(suffix).toLowerCase()
  if (isSemanticVersionTag(TAGS + name)) return text ? -1 : 0
  if (/^(?:[._-](?:final|release|ga))?$/.test(text)) return 0
  if (/^(?:[a-z]|[._-]?(?:post|patch|sp|sr|p|r)[._-]?\d*)$/.test(text)) return 1
  return /^[._]?dev/.test(text) ? -2 : -1
}

export const isStable = (version: Version): boolean => stageOf(version) >= 0

export function compareVersions(a: Version, b: Version): number {
  const padded = ({ numbers }: Version, other: Version): string[] => [
    ...numbers,
    ...other.numbers.slice(numbers.length).fill('0'),
  ]
  const words = ({ name, suffix }: Version): string[] =>
    isSemanticVersionTag(TAGS + name)
      ? withoutBuild(suffix).slice(1).split('.')
      : (withoutBuild(suffix)
          .toLowerCase()
          .match(/\d+|[a-z]+/g) ?? [])
  return (
    compareParts(padded(a, b), padded(b, a)) ||
    stageOf(a) - stageOf(b) ||
    (stageOf(a) && compareParts(words(a), words(b)))
  )
}

/** Numbers go by their value, and come before words. */
function compareParts(a: readonly string[], b: readonly string[]): number {
  for (const [i, own] of a.slice(0, b.length).entries()) {
    const [x, y] = [own, b[i]!].map((part) => (/^\d+$/.test(part) ? BigInt(part) : part)) as [
      bigint | string,
      bigint | string,
    ]
    if (x !== y) return typeof x === typeof y ? (x < y ? -1 : 1) : typeof x === 'bigint' ? -1 : 1
  }
  return a.length - b.length
}

export function newestOf<T extends Version>(versions: readonly T[]): T | undefined {
  return versions.reduce<T | undefined>(
    (best, next) => (best && compareVersions(best, next) >= 0 ? best : next),
    undefined,
  )
}

/** `v1` and `v1.2` for `v1.2.3`, spelt as it is. A pre-release has none. */
export function derivedAliases(release: Version): string[] {
  const { product, v, numbers, isDotted } = release
  if (!isDotted || numbers.length < 3 || !isStable(release)) return []
  return [1, 2].map((length) => product + v + numbers.slice(0, length).join('.'))
}
