// Whether a tag may be released. Only the remote's refs are judged, so a checkout of any depth gets the same verdict.
import { Collector, type Grading } from '../findings/collector.js'
import { type Finding, type Report, passes } from '../findings/finding.js'
import { isReleaseName } from '../judge/policy/built-in.js'
import type { Policy } from '../judge/policy/policy.js'
import { HAZARDS_AS_ERRORS, defaultBranchNames, gradingOf } from '../judge/policy/scope.js'
import { innerNameProblem } from '../judge/policy/signatures.js'
import { parseShortVersion, parseVersion } from '../judge/policy/version.js'
import { projectedReader } from '../refs/memory.js'
import { TAGS } from '../refs/name.js'
import { abbreviate } from '../refs/oid.js'
import type { Ref } from '../refs/ref.js'
import type { RefReader } from '../refs/store.js'
import { type RemoteState, judgeUpdates } from '../remote/judge.js'
import { currentPolicy } from '../remote/policy.js'
import type { Remote } from '../remote/remote.js'
import { count } from '../text/count.js'
import { showName } from '../text/printable.js'
import { type Alias, checkAliases, findAliases, planAliases } from './aliases.js'
import { checkBranch } from './branch.js'
import type { LocalTag } from './local-tag.js'
import { PINS_FILE, type Pins } from './pins-file.js'
import { checkPins, loadPins } from './pins.js'
import { type Tag, type Tags, tagsOf } from './tags.js'

const ALIAS_HINT = 'An alias is a lightweight tag that moves. Choose another name, or exclude this one from the rule.'

export interface Candidate {
  /** The short name. */
  readonly name: string
  readonly local: LocalTag | undefined
  /** What an event said that the tag was: its object, or its commit. */
  readonly announced?: string | undefined
  /** To be published with it. May have `auto`. */
  readonly aliases: readonly string[]
}

export interface GateSetup {
  readonly remote: Remote
  readonly policyFile: string
  /** The working tree, if there is one. */
  readonly top: string | undefined
  readonly user: string
}

/** What publishing does to one ref. `kept` says why an alias is left out of it. */
export interface PlannedRef {
  readonly ref: string
  readonly before: string | undefined
  readonly after: string | undefined
  readonly kept?: string | undefined
}

export interface GateResult {
  readonly findings: Finding[]
  /** What was found to be so, a sentence each. */
  readonly checked: string[]
  readonly grading: Grading
  /** The tag first. Empty if there is no such release. */
  readonly plan: PlannedRef[]
  readonly policy: Policy
}

/** Judges the remote's refs as they would be once the candidate is published. */
export async function checkRelease(candidate: Candidate, setup: GateSetup): Promise<GateResult> {
  const { remote } = setup
  const general = new Collector()
  // With many tags this takes longest, so it goes on beside the rest. A failure is thrown where it is awaited.
  const loading = loadPins(remote, setup.top)
  loading.catch(() => undefined)
  const policy = await currentPolicy(remote, setup.policyFile, general.report)
  const defaults = defaultBranchNames(remote.refs, '')
  const judged = new Collector(gradingOf(policy, defaults, HAZARDS_AS_ERRORS))
  const checked: string[] = []
  const tags = tagsOf(remote.refs)
  const state = remote.state(judged.report)
  const context = { ...setup, state, policy, report: judged.report, note: (sentence: string) => checked.push(sentence) }
  const { plan, aliases } = await planRelease(candidate, tags, context)
  const comparing = async (): Promise<Pins> => {
    const loaded = await loading
    const moving = plan
      .slice(1)
      .filter(({ before, after }) => before !== after)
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
  const [isComplete, pins] = await Promise.all([!plan.length || checkHistory(plan, tags, context), comparing()])
  checkAliases(aliases, remote.name, judged.report, parseVersion(candidate.name))
  // Whatever the policy makes of the other findings, a release does not pass unchecked.
  if (!isComplete && passes(judged.findings(), 'error'))
    general.report('checkSkipped', {
      ref: TAGS + candidate.name,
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
  readonly state: RemoteState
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
  const { remote, state, report, note } = context
  const ref = TAGS + name
  const published = tags.get(name)
  const tag = published ?? local
  const product = (parseVersion(name) ?? parseShortVersion(name))?.product
  const shortNames = (): string[] =>
    product === undefined ? [] : [...tags.keys()].filter((other) => parseShortVersion(other)?.product === product)
  const floating = (await findAliases(shortNames(), state)).map((alias) => alias.name)
  checkName(name, floating, context)
  if (!tag) {
    report('releaseTagMissing', { ref, message: 'Neither the remote nor this repository has the tag.' })
    return { plan: [], aliases: [] }
  }

  note(
    `${showName(name)} is at ${abbreviate(tag.commit)}, ${published ? 'on the remote' : 'in the clone; the remote had no such tag'}.`,
  )
  if (published) checkAgreement(candidate, published, report)
  else remote.history.addLocalTags(local!.objects, tag.commit)
  tags.set(name, tag)
  const plan: PlannedRef[] = [{ ref, before: published?.object, after: tag.object }]
  for (const { name: alias, kept } of planAliases(name, candidate.aliases, tags, floating)) {
    const before = tags.get(alias)?.object
    if (!kept) tags.set(alias, { object: tag.commit, commit: tag.commit })
    if (!kept) floating.push(alias)
    plan.push({ ref: TAGS + alias, before, after: kept ? before : tag.commit, kept })
  }
  const refs = afterwards(plan, remote, tags)
  return { plan, aliases: await findAliases(new Set(floating), { ...state, refs }, floating) }
}

function checkName(name: string, aliases: readonly string[], { policy, report }: GateContext): void {
  const ref = TAGS + name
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
      hint: `Name it like v1.2.3, cli-v1.2.3 or 2026.07.22. Or list your releases in the policy: release: { tags: [${JSON.stringify(showName(ref))}] }`,
    })
}

function afterwards(plan: readonly PlannedRef[], { refs }: Remote, tags: Tags): RefReader {
  const valueOf = (name: string): Ref | undefined => {
    const tag = tags.get(name.slice(TAGS.length))
    return tag && { kind: 'direct', name, oid: tag.object, peeled: tag.commit === tag.object ? null : tag.commit }
  }
  return projectedReader(refs, new Map(plan.map(({ ref }) => [ref, valueOf(ref)])))
}

/** Returns whether all checks could be made. */
async function checkHistory(plan: readonly PlannedRef[], tags: Tags, context: GateContext): Promise<boolean> {
  const { ref, before } = plan[0]!
  const tag = tags.get(ref.slice(TAGS.length))!
  const isOnBranch = await checkBranch(ref, tag.commit, context)
  // The policy may let a release be on any branch, and the other checks must then still be made.
  if (!isOnBranch && !before && !(await context.remote.history.types([tag.commit])).size) {
    context.note('The name inside the tag object and the policy were not checked: the remote does not have its commit.')
    return false
  }
  await checkInnerName(ref, tag, context)
  await checkPlanAgainstPolicy(plan, afterwards(plan, context.remote, tags), context)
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
  { state, policy, user, report, note }: GateContext,
): Promise<void> {
  for (const [i, { ref, before, after }] of plan.entries()) {
    if (i > 0 && before === after) continue
    const update =
      before === after
        ? ({ ref, before: undefined, after, state: 'standing' } as const)
        : ({ ref, before, after, state: 'proposed' } as const)
    const judge = { policy, user, onGoodTag: note, aliases: i ? [ref] : [] }
    await judgeUpdates([update], { ...state, refs }, judge, (id, source) => {
      const details = typeof source === 'function' ? source() : source
      const isAboutAlias = i > 0 && id !== 'checkSkipped' && details.severity !== 'notice'
      // The name inside the tag has been checked, whatever the policy asks.
      if (id !== 'tagNameMismatch') report(id, isAboutAlias ? { ...details, hint: ALIAS_HINT } : details)
    })
  }
}
