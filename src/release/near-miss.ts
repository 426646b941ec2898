// Whether a new tag's name is a slip for the project's next version. Any scheme makes a version of `v1.23` or `v1,2.3`,
// so only the project's own releases can tell.
import { groupBy } from '../collections.js'
import {
  type Version,
  compareVersions,
  derivedAliases,
  isInLine,
  isSemanticVersionTag,
  isStable,
  parseVersion,
} from '../judge/policy/version.js'
import { TAGS } from '../refs/name.js'
import { editDistance } from '../text/closest.js'
import type { Tags } from './tags.js'

/** A release may follow any of so many of the newest, since older lines get fixes too. */
const RECENT = 10

const spell = ({ product, v, name, numbers: [first = ''] }: Version, numbers: readonly (string | bigint)[]): string =>
  product + v + numbers.join(name[product.length + v.length + first.length] ?? '')

/** What may come after it: one number raised, and zeros from there on. The smallest step is first. */
function successorsOf(release: Version): string[] {
  const numbers = release.numbers.map(BigInt)
  const raised = (at: number): string[] =>
    numbers.map((number, i) => {
      const written = release.numbers[i]!
      return String(i < at ? number : i === at ? number + 1n : 0n).padStart(
        written.startsWith('0') ? written.length : 0,
        '0',
      )
    })
  return numbers.map((_, at) => spell(release, raised(at))).reverse()
}

/** Without what a finger slips on: punctuation, capitals and a doubled `v`. */
const skeletonOf = (name: string): string =>
  name
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, '')
    .replace(/vv+(?=\d)/, 'v')

const prefixOf = (name: string): string => skeletonOf(name).replace(/\d.*/s, '')
const isPadded = ({ numbers }: Version): boolean => numbers.some((number) => /^0\d/.test(number))
/** As in `-rc.1`, `rc1`, `b2`, `a` or `+build`. A lone letter after a dot stands where a number should. */
const isWellFormed = ({ suffix }: Version): boolean => /^(?:$|[+~]|[-_]?[a-z]|-\d.*[a-z]|\.[a-z][a-z\d])/i.test(suffix)
const hasSamePrefix = (a: Version, b: Version): boolean => a.product === b.product && a.v === b.v

/** Without `name` itself, and without aliases, such as a `v1.2` that is at a `v1.2.x` or has a `v1.2.0` beside it. */
function releasesAmong(tags: Tags, name: string): Version[] {
  const versions = [...tags.keys()].flatMap((other) => (other !== name && parseVersion(other)) || [])
  const shortFor = new Set(
    versions.flatMap((release) =>
      derivedAliases(release).filter(
        (alias) =>
          tags.get(alias)?.commit === tags.get(release.name)!.commit ||
          release.name === `${alias}.0` ||
          release.name === `${alias}.0.0`,
      ),
    ),
  )
  return versions.filter((version) => !shortFor.has(version.name))
}

/** The name that was probably meant, if `name` is a near miss of the form of the releases among `tags`. */
export function nearMiss(name: string, tags: Tags): string | undefined {
  const typed = parseVersion(name)
  if (!typed || isSemanticVersionTag(TAGS + name)) return undefined
  const releases = releasesAmong(tags, name)
  // A short version that releases have followed is an old release, or an alias.
  if (
    !typed.suffix &&
    releases.some((release) => isInLine(release, typed) && isStable(release) && release.v === typed.v)
  )
    return undefined
  const stable = releases.filter((release) => !release.suffix)
  const recent = [...groupBy(stable, ({ product, v }) => product + v).values()].flatMap((own) =>
    own.sort((a, b) => compareVersions(b, a)).slice(0, RECENT),
  )
  const successors = recent.flatMap(successorsOf)
  if (successors.includes(name)) return undefined
  const isOfForm = (release: Version): boolean =>
    hasSamePrefix(release, typed) &&
    release.numbers.length === typed.numbers.length &&
    release.isDotted === typed.isDotted
  const hasKnownForm =
    isWellFormed(typed) && releases.some((release) => isOfForm(release) && (isPadded(release) || !isPadded(typed)))
  const hasSameNumbers = (next: string): boolean => parseVersion(next)?.numbers.join() === typed.numbers.join()
  // An earlier slip in the prefix must not make a slip of the right name.
  const respelt = successors.find(
    (next) => skeletonOf(next) === skeletonOf(name) && !(hasKnownForm && hasSameNumbers(next)),
  )
  if (respelt || hasKnownForm) return respelt

  // One key is wrong, and not in a way that makes a new prefix or a pre-release.
  const isVariantOf = (next: string): boolean =>
    isWellFormed(typed) && hasSameNumbers(next) && (!!typed.suffix || prefixOf(next) !== prefixOf(name))
  const mistyped = successors.find((next) => editDistance(next, name) === 1 && !isVariantOf(next))
  if (mistyped) return mistyped

  const groups = /^[^\d]*\d[^\p{L}]*$/u.test(name) ? name.match(/\d+/g)! : []
  for (const release of recent) {
    // Its numbers are all there, with the wrong punctuation between or around them.
    const isOtherScheme = hasSamePrefix(release, typed) && !typed.suffix && typed.numbers.length === groups.length
    if (prefixOf(release.name) === prefixOf(name) && groups.length === release.numbers.length && !isOtherScheme)
      return spell(release, groups)
    // A number is missing, within a series that has always had it.
    const goesOn = release.numbers[0] === typed.numbers[0] && compareVersions(typed, release) > 0
    if (isOtherScheme && goesOn && groups.length < release.numbers.length)
      return spell(
        release,
        release.numbers.map((_, i) => groups[i] ?? '0'),
      )
  }
  return undefined
}
