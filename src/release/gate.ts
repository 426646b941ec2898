// Whether a tag may be released. Only the remote's refs are judged, so a checkout of any depth gets the same verdict.
import { Collector, type Grading } from '../findings/collector.js'
import { type Finding, type Report, passes } from '../findings/finding.js'
import type { Config } from '../git/config.js'
import type { Policy } from '../judge/policy/policy.js'
import { defaultBranchNames, gradingOf, isReleaseName } from '../judge/policy/scope.js'
import { innerNameProblem } from '../judge/policy/signatures.js'
import { parseShortVersion, parseVersion } from '../judge/policy/version.js'
import { TAGS } from '../refs/name.js'
import { type RefReader, projectedReader, withValues } from '../refs/reader.js'
import { type Ref, abbreviate } from '../refs/ref.js'
import type { Update } from '../refs/update.js'
import { judgeOnRemote } from '../remote/judge.js'
import { currentPolicy } from '../remote/policy.js'
import type { Remote } from '../remote/remote.js'
import { showName } from '../text/escape.js'
import { count } from '../text/quantities.js'
import { type Alias, checkAliases, findAliases, planAliases } from './aliases.js'
import { checkBranch, comingPush } from './branch.js'
import { nearMiss } from './near-miss.js'
import { checkNewReleases, findCrowds, reportCrowds } from './oddities.js'
import { PINS_FILE, type Pins } from './pins-file.js'
import { checkPins, loadPins } from './pins.js'
import { type Checkout, type LocalTag, type Tag, type Tags, tagsOf } from './tags.js'

const ALIAS_HINT = 'An alias is a lightweight tag that moves. Choose another name, or exclude this one from the rule.'

export interface Candidate {
  /** The short name. */
  readonly name: string
  readonly local: LocalTag | undefined
  /** What an event said that the tag was: its object, or its commit. */
  readonly announced?: string | undefined
  /** This run was started by the tag, so if the remote lacks it, it has been withdrawn. */
  readonly wasOnRemote?: boolean
  /** To be published with it. May have `auto`. */
  readonly aliases: readonly string[]
}

export interface GateSetup {
  readonly remote: Remote
  readonly policyFile: string
  readonly checkout: Checkout | undefined
  readonly user: string
  /** The checkout's config, if its branch is to be judged as if it had been pushed. */
  readonly beforePush?: Config | undefined
}

/** What publishing does to one ref. `kept` says why an alias is left out of it. */
export interface PlannedRef extends Update {
  readonly kept?: string | undefined
}

export interface GateResult {
  readonly findings: Finding[]
  /** What was found to be so, a sentence each. */
  readonly checked: string[]
  readonly grading: Grading
  /** Each tag, followed by its aliases. Without the tags that do not exist. */
  readonly plan: PlannedRef[]
  readonly policy: Policy
}

/** Judges the remote's refs as they would be once the candidates are published. */
export async function runGate(candidates: readonly Candidate[], setup: GateSetup): Promise<GateResult> {
  const { remote } = setup
  const general = new Collector()
  // With many tags this takes longest, so it goes on beside the rest. A failure is thrown where it is awaited.
  const loading = loadPins(remote, setup.checkout)
  loading.catch(() => undefined)
  const policy = await currentPolicy(remote, setup.policyFile, general.report)
  const defaults = defaultBranchNames(remote.refs, '')
  const judged = new Collector(gradingOf(policy, defaults))
  const checked: string[] = []
  const tags = tagsOf(remote.refs)
  const locals = candidates.flatMap(({ local }) => local ?? [])
  const coming =
    setup.beforePush && (await comingPush(setup.checkout!, setup.beforePush, locals, remote, judged.report))
  const refs = coming ? withValues(remote.refs, [[coming.ref, coming.new]]) : remote.refs
  const context = { ...setup, refs, policy, report: judged.report, note: (sentence: string) => checked.push(sentence) }
  if (coming) {
    checked.push(`${showName(coming.ref)} was judged as if ${abbreviate(coming.new!)} had been pushed to it.`)
    await judgeOnRemote([{ ...coming, state: 'proposed' }], remote, {
      policy,
      user: setup.user,
      observe: judged.report,
    })
  }
  const releases: (Awaited<ReturnType<typeof planRelease>> & { name: string })[] = []
  for (const candidate of candidates)
    releases.push({ ...(await planRelease(candidate, tags, context)), name: candidate.name })
  const plan = releases.flatMap((release) => release.plan)
  const comparing = async (): Promise<Pins> => {
    const loaded = await loading
    const moving = releases
      .flatMap((release) => release.plan.slice(1))
      .filter(({ old, new: after }) => old !== after)
      .map(({ ref }) => ref.slice(TAGS.length))
    for (const name of moving.filter((alias) => loaded.pins.has(alias)))
      judged.report('pinnedTagMoved', {
        ref: TAGS + name,
        path: PINS_FILE,
        line: loaded.pins.get(name)!.line,
        message: 'It is pinned as a release, so it cannot be moved as an alias.',
        hint: 'If it is meant to float, delete its line from the file on the default branch.',
      })
    const others = moving.length ? new Map([...loaded.pins].filter(([name]) => !moving.includes(name))) : loaded.pins
    checkPins({ ...loaded, pins: others }, tags, remote.name, judged.report)
    return loaded.pins
  }
  const checking = async (): Promise<string[]> => {
    const unchecked: string[] = []
    for (const { name, plan: own } of releases.filter((release) => release.plan.length)) {
      if (await checkHistory(own, afterwards(plan, refs, tags), tags, context))
        await checkNewReleases([name], tags, context)
      else unchecked.push(name)
    }
    return unchecked
  }
  const [unchecked, pins] = await Promise.all([checking(), comparing()])
  for (const { aliases, name } of releases) checkAliases(aliases, remote.name, judged.report, parseVersion(name))
  reportCrowds(
    await findCrowds(tags, pins, policy, remote),
    (name) => candidates.some((one) => one.name === name),
    judged.report,
  )
  // Whatever the policy makes of the other findings, a release does not pass unchecked.
  for (const name of passes(judged.findings(), 'error') ? unchecked : [])
    general.report('checkSkipped', {
      ref: TAGS + name,
      severity: 'error',
      message: 'The tag cannot be checked against the policy, because the remote does not have its commit.',
      hint: 'Push the commit to a branch first.',
    })
  checked.push(pins.size ? `Compared ${count(pins.size, 'tag')} with their pins.` : 'No tag is pinned.')
  return {
    findings: [...general.findings(), ...judged.findings()],
    checked,
    grading: gradingOf(policy, defaults),
    plan,
    policy,
  }
}

interface GateContext extends GateSetup {
  /** The remote's, with any branch that is about to be pushed. */
  readonly refs: RefReader
  readonly policy: Policy
  readonly report: Report
  readonly note: (sentence: string) => void
}

/** Brings `tags` to what they would be afterwards. Returns the aliases of the release's product as they would be, too. */
async function planRelease(
  candidate: Candidate,
  tags: Map<string, Tag>,
  context: GateContext,
): Promise<{ plan: PlannedRef[]; aliases: Alias[] }> {
  const { name, local } = candidate
  const { remote, report, note } = context
  const state = remote.tagSource(report)
  const ref = TAGS + name
  const published = tags.get(name)
  const tag = published ?? (candidate.wasOnRemote ? undefined : local)
  const product = (parseVersion(name) ?? parseShortVersion(name))?.product
  const shortNames = (): string[] =>
    product === undefined ? [] : [...tags.keys()].filter((other) => parseShortVersion(other)?.product === product)
  const floating = (await findAliases(shortNames(), state)).map((alias) => alias.name)
  checkName(name, tags, floating, context)
  if (!tag) {
    const message = candidate.wasOnRemote
      ? 'The tag has been deleted on the remote since it started this run, so it is not brought back.'
      : 'Neither the remote nor this repository has the tag.'
    report('releaseTagMissing', { ref, message })
    return { plan: [], aliases: [] }
  }

  note(
    `${showName(name)} is at ${abbreviate(tag.commit)}, ${published ? 'on the remote' : 'in the clone; the remote had no such tag'}.`,
  )
  if (published) checkAgreement(candidate, published, report)
  else remote.history.addLocalTags(local!.objects, tag.commit)
  tags.set(name, tag)
  const plan: PlannedRef[] = [{ ref, old: published?.object ?? null, new: tag.object }]
  for (const { name: alias, kept } of planAliases(name, candidate.aliases, tags, floating)) {
    const before = tags.get(alias)?.object ?? null
    if (!kept) tags.set(alias, { object: tag.commit, commit: tag.commit })
    if (!kept) floating.push(alias)
    plan.push({ ref: TAGS + alias, old: before, new: kept ? before : tag.commit, kept })
  }
  const refs = afterwards(plan, context.refs, tags)
  return { plan, aliases: await findAliases(new Set(floating), { ...state, refs }, floating) }
}

function checkName(name: string, tags: Tags, aliases: readonly string[], { policy, report }: GateContext): void {
  const ref = TAGS + name
  const listIt = `list your releases in the policy: release: { tags: [${JSON.stringify(showName(ref))}] }`
  const meant = policy.releaseTags ? undefined : nearMiss(name, tags)
  if (aliases.includes(name))
    report('badReleaseVersion', {
      ref,
      message: 'It is an alias, which moves from one release to the next.',
      hint: 'Give the full version.',
    })
  else if (policy.releaseTags && !isReleaseName(ref, policy))
    report('badReleaseVersion', {
      ref,
      ...policy.releaseTags.source,
      message: 'The policy does not list this name under release.tags.',
    })
  else if (!isReleaseName(ref, policy))
    report('badReleaseVersion', {
      ref,
      message: 'The name is not a version.',
      hint: `Name it like v1.2.3, cli-v1.2.3 or 2026.07.22. Or ${listIt}`,
    })
  else if (meant)
    report('badReleaseVersion', {
      ref,
      message: `The name is not in the form of the earlier releases, and looks like a typing error for ${meant}.`,
      hint: `Tag the commit again under the right name. If this one was meant, ${listIt}`,
    })
}

function afterwards(plan: readonly PlannedRef[], refs: RefReader, tags: Tags): RefReader {
  const valueOf = (name: string): Ref | undefined => {
    const tag = tags.get(name.slice(TAGS.length))
    return tag && { kind: 'direct', name, oid: tag.object, peeled: tag.commit === tag.object ? null : tag.commit }
  }
  return projectedReader(refs, new Map(plan.map(({ ref }) => [ref, valueOf(ref)])))
}

/** Returns whether all checks could be made. */
async function checkHistory(
  plan: readonly PlannedRef[],
  refs: RefReader,
  tags: Tags,
  context: GateContext,
): Promise<boolean> {
  const { ref, old } = plan[0]!
  const tag = tags.get(ref.slice(TAGS.length))!
  const isOnBranch = await checkBranch(ref, tag.commit, context)
  // The policy may let a release be on any branch, and the other checks must then still be made.
  if (!isOnBranch && !old && !(await context.remote.history.types([tag.commit])).size) {
    context.note('The name inside the tag object and the policy were not checked: the remote does not have its commit.')
    return false
  }
  await checkInnerName(ref, tag, context)
  await checkPlanAgainstPolicy(plan, refs, context)
  return true
}

/** By commit, since a checkout may have made a lightweight tag of an annotated one. */
function checkAgreement({ name, local, announced }: Candidate, { object, commit }: Tag, report: Report): void {
  const hint = 'Find out who moved it before you release either.'
  const mismatch = (other: string): void =>
    report('releaseTagMismatch', {
      ref: TAGS + name,
      message: `On the remote it is at ${abbreviate(commit)}, but ${other}.`,
      hint,
    })
  if (local && local.commit !== commit) mismatch(`here at ${abbreviate(local.commit)}`)
  else if (announced && announced !== object && announced !== commit)
    mismatch(`this run was started for ${abbreviate(announced)}`)
}

async function checkInnerName(ref: string, { object, commit }: Tag, { remote, report }: GateContext): Promise<void> {
  if (object === commit) return
  const content = (await remote.history.read([object])).get(object)?.content
  const message = content
    ? innerNameProblem(content, ref)
    : 'The tag object can no longer be fetched, so its name is not known.'
  if (message) report('tagNameMismatch', { ref, message, hint: 'Make a new tag under this name.' })
}

async function checkPlanAgainstPolicy(
  plan: readonly PlannedRef[],
  refs: RefReader,
  { remote, policy, user, report, note }: GateContext,
): Promise<void> {
  for (const [i, planned] of plan.entries()) {
    const isInPlace = planned.old === planned.new
    if (i > 0 && isInPlace) continue
    await judgeOnRemote(
      [isInPlace ? { ...planned, old: null, state: 'standing' } : { ...planned, state: 'proposed' }],
      remote,
      {
        policy,
        user,
        refs,
        onGoodTag: note,
        aliases: i ? [planned.ref] : [],
        observe: report,
        edit(id, details) {
          // The name inside the tag has been checked, whatever the policy asks.
          if (id === 'tagNameMismatch') return undefined
          return i > 0 && id !== 'checkSkipped' && details.severity !== 'notice'
            ? { ...details, hint: ALIAS_HINT }
            : details
        },
      },
    )
  }
}
