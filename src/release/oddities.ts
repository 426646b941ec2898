// What the tags alone show to be odd about releases. Each is only a warning.
import { groupBy } from '../collections.js'
import type { Report } from '../findings/finding.js'
import type { TaggedVersion } from '../judge/policy/floating.js'
import type { Policy } from '../judge/policy/policy.js'
import { isReleaseName } from '../judge/policy/scope.js'
import {
  type Version,
  compareVersions,
  isInLine,
  isStable,
  parseShortVersion,
  parseVersion,
} from '../judge/policy/version.js'
import { BRANCHES, TAGS } from '../refs/name.js'
import { readableRefs, resolveOid } from '../refs/reader.js'
import { abbreviate } from '../refs/ref.js'
import { oidsIn, valueOf } from '../refs/update.js'
import type { Remote } from '../remote/remote.js'
import { listed } from '../text/quantities.js'
import { checkManifests } from './manifests.js'
import type { Pins } from './pins-file.js'
import type { Tag, Tags } from './tags.js'

/** A release that failed may be made again under the next number, so a few at one commit are usual, if that is on a branch. */
const SHARING = { onBranch: 5, offBranch: 3 }
/** Their history is fetched. */
const BRANCHES_ASKED = 200

/** The stable releases, by product. */
function releasesByProduct(tags: Iterable<readonly [string, Tag]>, policy: Policy): Map<string, TaggedVersion[]> {
  const releases = Array.from(tags).flatMap(([name, { commit }]) => {
    const version = isReleaseName(TAGS + name, policy) && parseVersion(name)
    return version && isStable(version) ? { ...version, commit } : []
  })
  return groupBy(releases, ({ product }) => product)
}

/** Each group is many versions of one product at one commit, oldest first. A tag that is where it was pinned counts for nothing. */
export async function findCrowds(tags: Tags, pins: Pins, policy: Policy, remote: Remote): Promise<TaggedVersion[][]> {
  const unpinned = [...tags].filter(([name, { commit }]) => pins.get(name)?.tag?.commit !== commit)
  const crowds: TaggedVersion[][] = []
  for (const [commit, sharing] of groupBy(unpinned, ([, tag]) => tag.commit)) {
    if (sharing.length < SHARING.offBranch) continue
    for (const same of releasesByProduct(sharing, policy).values()) {
      // v1 and v1.2 are meant to be where v1.2.3 is.
      const own = same
        .filter((one) => !parseShortVersion(one.name) || !same.some((other) => isInLine(other, one)))
        .sort(compareVersions)
      const distinct = own.filter((one, i) => !i || compareVersions(own[i - 1]!, one)).length
      if (distinct >= SHARING.onBranch || (distinct >= SHARING.offBranch && !(await isOnSomeBranch(commit, remote))))
        crowds.push(own)
    }
  }
  return crowds
}

async function isOnSomeBranch(commit: string, { refs, history }: Remote): Promise<boolean> {
  const tips = [...new Set(oidsIn(Array.from(readableRefs(refs, BRANCHES), valueOf)))]
  return (
    tips.length > BRANCHES_ASKED ||
    (await history.isReached(commit, oidsIn([resolveOid(refs, 'HEAD')]))) ||
    history.isReached(commit, tips)
  )
}

/** In a run that `isAbout` none of its tags, a crowd is only a notice: it must not fail work that has nothing to do with it. */
export function reportCrowds(
  crowds: readonly TaggedVersion[][],
  isAbout: (name: string) => boolean,
  report: Report,
): void {
  for (const crowd of crowds) {
    const names = crowd.map(({ name }) => name)
    report('releasesShareCommit', {
      ref: TAGS + names.at(-1),
      ...(!names.some(isAbout) && { severity: 'notice' }),
      message: `The commit ${abbreviate(crowd[0]!.commit)} has many releases: ${listed(names)}.`,
      hint: 'Compare them with a clone that fetched them earlier, and push the right tags from there. If they are meant to be so, pin them with "refguard release pin --accept", which takes a tag or a pattern such as "v1.*".',
    })
  }
}

/** For releases that have just been made, or are about to be. */
export async function checkNewReleases(
  names: readonly string[],
  tags: Tags,
  { policy, remote, report }: { policy: Policy; remote: Remote; report: Report },
): Promise<void> {
  for (const name of names) {
    const [version, tag] = [isReleaseName(TAGS + name, policy) && parseVersion(name), tags.get(name)]
    if (!version || !tag) continue
    const others = [...tags].filter(([other]) => other !== name && other.startsWith(version.product))
    const releases = releasesByProduct(others, policy).get(version.product) ?? []
    const mayFloat = (short: Version): boolean =>
      !!parseShortVersion(short.name) && [version, ...releases].some((other) => isInLine(other, short))
    if (mayFloat(version)) continue
    const earlier = releases.filter((other) => compareVersions(other, version) < 0)
    const before = earlier.sort(compareVersions).findLast((other) => !mayFloat(other))
    const release = { ...version, commit: tag.commit }
    await checkOrder(release, before, remote, report)
    await checkManifests(release, before, remote, report)
  }
}

async function checkOrder(
  { name, commit }: TaggedVersion,
  before: TaggedVersion | undefined,
  { history }: Remote,
  report: Report,
): Promise<void> {
  if (!before || before.commit === commit) return
  // The usual answer needs only recent history.
  const usual = { before: before.commit, after: commit }
  if ((await history.fastForwards([usual]))(usual) !== false) return
  const backwards = { before: commit, after: before.commit }
  if ((await history.fastForwards([backwards]))(backwards))
    report('releaseGoesBack', {
      ref: TAGS + name,
      message: `It is at ${abbreviate(commit)}, which is older than the commit of ${before.name}, so it lacks changes of that release.`,
      hint: 'If it was tagged in a clone that was out of date, release the right commit.',
    })
}
