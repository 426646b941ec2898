// Floating tags such as `v1`: where they should be, and where a release moves them.
import { RefguardError } from '../errors.js'
import { type Report, advice } from '../findings/finding.js'
import { isFullVersionTag } from '../policy/built-in.js'
import { TAGS, nameProblem } from '../refs/name.js'
import { abbreviate } from '../refs/oid.js'
import { shellCommand } from '../text/shell.js'
import type { Tags } from './tags.js'
import { type Release, derivedAliases, isInLine, isStable, newestOf, parseAlias, parseRelease } from './version.js'

type TaggedRelease = Release & { readonly commit: string }

function releasesOf(product: string, tags: Tags): TaggedRelease[] {
  const releases: TaggedRelease[] = []
  for (const [name, { commit }] of tags) {
    const release = name.startsWith(product) ? parseRelease(name) : undefined
    if (release?.product === product) releases.push({ name, product, version: release.version, commit })
  }
  return releases
}

/**
 * Checks the aliases that share the release's prefix. While a release moves a misplaced v1 back, a misplaced v2 is only
 * a warning: no one release can fix both, so as errors each would block the fix of the other.
 */
export function checkAliases(own: Release, tags: Tags, report: Report, { isMending = false } = {}): void {
  const { product } = own
  let releases: TaggedRelease[] | undefined
  for (const [name, { commit }] of tags) {
    const alias = parseAlias(name)
    if (alias?.product !== product) continue
    const line = (releases ??= releasesOf(product, tags)).filter((release) => isInLine(release, alias))
    // With no release under it, `v0.9` or `2019` is a version from before there were three numbers.
    if (!line.length && !(alias.hasV && alias.minor === undefined)) continue

    const at = newestOf(line.filter((release) => release.commit === commit))
    const newest = newestOf(line.filter(isStable))
    const best = newest ?? newestOf(line)
    const hint = best
      ? advice('Move it.', shellCommand('refguard', 'release', 'publish', best.name, '--alias', name))
      : 'Delete it, or release a version that it can point at.'
    if (!at)
      report('aliasStray', {
        ref: TAGS + name,
        message: `It points at ${abbreviate(commit)}, which is not one of the releases that ${name} stands for.`,
        ...(isMending && !isInLine(own, alias) && { severity: 'warning' }),
        hint,
      })
    else if (newest && newest.version.compare(at.version) > 0)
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
  readonly mends: boolean
}

/** `asked` may have `auto`. `tags` includes the release. */
export function planAliases(release: Release, asked: readonly string[], tags: Tags): AliasPlan[] {
  const names = new Set(asked.flatMap((name) => (name === 'auto' ? derivedAliases(release) : [name])))
  const releases = names.size ? releasesOf(release.product, tags) : []
  return Array.from(names, (name) => {
    const alias = mustBeAlias(name, release)
    const line = releases.filter((other) => !alias || isInLine(other, alias))
    const at = newestOf(line.filter(({ commit }) => commit === tags.get(name)?.commit))
    // An alias that is at no release has no version to compare with, so its line's newest stands in.
    const newest = at ?? (asked.includes(name) ? undefined : newestOf(line.filter(isStable)))
    const isNewer =
      newest && newest.version.compare(release.version) > 0 && newest.commit !== tags.get(release.name)?.commit
    return {
      name,
      mends: alias !== undefined && tags.has(name) && !at && !isNewer,
      kept: isNewer ? `${at ? 'it is at' : 'it should follow'} ${newest.name}, which is newer` : undefined,
    }
  })
}

function mustBeAlias(name: string, release: Release): ReturnType<typeof parseAlias> {
  const alias = parseAlias(name)
  const problem =
    (name ? undefined : 'is empty') ??
    (name.includes(',') ? 'has a comma; give each alias on its own' : undefined) ??
    nameProblem(TAGS + name) ??
    (isFullVersionTag(TAGS + name) ? 'is a full version, which must never move' : undefined) ??
    (alias && !isInLine(release, alias)
      ? `stands for a series of versions that ${release.name} does not belong to`
      : undefined)
  if (problem) throw new RefguardError('badInput', `"${name}" cannot be an alias: it ${problem}`)
  return alias
}
