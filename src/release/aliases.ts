// Floating tags such as `v1`: where they should be, and where a release moves them.
import { badInput } from '../errors.js'
import { type Report, advice } from '../findings/finding.js'
import { type TagSource, type TaggedVersion, isAlias, lineOf } from '../judge/policy/floating.js'
import {
  type Version,
  compareVersions,
  derivedAliases,
  isInLine,
  isStable,
  newestOf,
  parseShortVersion,
  parseVersion,
} from '../judge/policy/version.js'
import { TAGS, nameProblem } from '../refs/name.js'
import { abbreviate } from '../refs/ref.js'
import { shellCommand } from '../text/escape.js'
import { type Tags, remoteOption, tagIn } from './tags.js'

export interface Alias extends TaggedVersion {
  readonly line: readonly TaggedVersion[]
}

/** Which of the tags called `names` are aliases. Those that are `known` need no evidence. */
export async function findAliases(
  names: Iterable<string>,
  source: TagSource,
  known: readonly string[] = [],
): Promise<Alias[]> {
  const aliases: Alias[] = []
  for (const name of names) {
    const short = parseShortVersion(name)
    const commit = short && tagIn(source.refs, name)?.commit
    if (!commit) continue
    const line = await lineOf(short, source)
    if (line.length && (known.includes(name) || (await isAlias(short, commit, line, source))))
      aliases.push({ ...short, commit, line })
  }
  return aliases
}

/** An alias that is at no release is an error only for a `release` of its own line. */
export function checkAliases(aliases: readonly Alias[], remote: string, report: Report, release?: Version): void {
  const floating = new Set(aliases.map(({ name }) => name))
  for (const alias of aliases) {
    const { name, commit } = alias
    const line = alias.line.filter((one) => !floating.has(one.name))
    if (!line.length) continue
    const at = newestOf(line.filter((one) => one.commit === commit))
    const newest = newestOf(line.filter(isStable))
    const best = (newest ?? newestOf(line))!
    const hint = advice(
      'Move it.',
      shellCommand('refguard', 'release', 'publish', best.name, '--alias', name, ...remoteOption(remote)),
    )
    if (!at)
      report('aliasStray', {
        ref: TAGS + name,
        message: `It points at ${abbreviate(commit)}, which is not one of the releases that ${name} stands for.`,
        ...(!(release && isInLine(release, alias)) && { severity: 'warning' }),
        hint,
      })
    else if (newest && compareVersions(newest, at) > 0)
      report('aliasBehind', {
        ref: TAGS + name,
        message: `It is at ${at.name}, but ${newest.name} is the newest release that it stands for.`,
        hint,
      })
  }
}

export interface AliasPlan {
  readonly name: string
  /** Why it stays where it is, if it does. */
  readonly kept?: string | undefined
}

/** `asked` may have `auto`. `tags` includes the release. `aliases` are the tags that float already. */
export function planAliases(
  tag: string,
  asked: readonly string[],
  tags: Tags,
  aliases: readonly string[],
): AliasPlan[] {
  const release = parseVersion(tag)
  // Where releases are called like v1.4, v1 follows only if it has done so before.
  const major =
    release?.numbers.length === 2 && isStable(release) ? release.product + release.v + release.numbers[0] : ''
  const derived = aliases.includes(major) ? [major] : release ? derivedAliases(release) : []
  const names = new Set(asked.flatMap((name) => (name === 'auto' ? derived : [name])))
  const releases = names.size && release ? releasesOf(release.product, tags, aliases) : []
  return Array.from(names, (name) => {
    const short = mustBeAlias(name, tag, release)
    if (!asked.includes(name) && tags.has(name) && !aliases.includes(name))
      return { name, kept: 'it looks like an earlier release; to move it anyway, name it as an alias' }
    const line = releases.filter((other) => other.name !== name && (!short || isInLine(other, short)))
    const at = newestOf(line.filter(({ commit }) => commit === tags.get(name)?.commit))
    // An alias that is at no release has no version to compare with, so its line's newest stands in.
    const newest = at ?? (asked.includes(name) ? undefined : newestOf(line.filter(isStable)))
    const isNewer = newest && compareVersions(newest, release!) > 0 && newest.commit !== tags.get(tag)?.commit
    return {
      name,
      kept: isNewer ? `${at ? 'it is at' : 'it should follow'} ${newest.name}, which is newer` : undefined,
    }
  })
}

function releasesOf(product: string, tags: Tags, aliases: readonly string[]): TaggedVersion[] {
  return [...tags].flatMap(([name, { commit }]) => {
    const version = name.startsWith(product) && !aliases.includes(name) ? parseVersion(name) : undefined
    return version?.product === product ? { ...version, commit } : []
  })
}

const FULL_VERSION = 'is a full version, which must never move'

/** Throws for what can be no alias of any release. */
export function requireAliasName(name: string): void {
  const problem =
    (name ? undefined : 'is empty') ??
    (name.includes(',') ? 'has a comma; give each alias on its own' : undefined) ??
    (/^(?:true|false|yes|no|on|off|none|null|auto)$/i.test(name)
      ? 'looks like a switch. Write "auto" for v1 and v1.2, or the names of the tags'
      : undefined) ??
    (/^-|["'\]]/.test(name) ? 'has a part of a YAML list in it; separate the names by spaces' : undefined) ??
    nameProblem(TAGS + name) ??
    ((parseVersion(name)?.numbers.length ?? 0) > 2 ? FULL_VERSION : undefined)
  if (problem) throw badInput(`"${name}" cannot be an alias: it ${problem}`)
}

function mustBeAlias(name: string, tag: string, release: Version | undefined): Version | undefined {
  requireAliasName(name)
  const parsed = parseShortVersion(name)
  // A name such as `node20` only ends in a number.
  const short = parsed && (parsed.product === release?.product || /^$|[/@]$/.test(parsed.product)) ? parsed : undefined
  const problem =
    (name === tag ? FULL_VERSION : undefined) ??
    (short && !(release && isInLine(release, short))
      ? `stands for a series of versions that ${tag} does not belong to`
      : undefined)
  if (problem) throw badInput(`"${name}" cannot be an alias: it ${problem}`)
  return short
}
