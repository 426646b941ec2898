// Whether a tag may be released. Only the remote's refs are judged, so a checkout of any depth gets the same verdict.
import { Collector, type Grading } from '../findings/collector.js'
import type { Finding, Report } from '../findings/finding.js'
import type { Policy } from '../policy/policy.js'
import { HAZARDS_AS_ERRORS, defaultBranchNames, gradingOf } from '../policy/scope.js'
import { innerNameProblem } from '../policy/signatures.js'
import { rangeOf } from '../refs/iterator.js'
import { projectedReader } from '../refs/memory.js'
import { BRANCHES, TAGS } from '../refs/name.js'
import { abbreviate } from '../refs/oid.js'
import type { DirectRef } from '../refs/ref.js'
import { resolve } from '../refs/resolve.js'
import { judgeUpdate } from '../remote/judge.js'
import { currentPolicy } from '../remote/policy.js'
import type { Remote } from '../remote/remote.js'
import { count } from '../text/count.js'
import { showName } from '../text/printable.js'
import { checkAliases, planAliases } from './aliases.js'
import type { LocalTag } from './local-tag.js'
import type { Pins } from './pins-file.js'
import { checkPins, loadPins } from './pins.js'
import { type Tag, tagsOf } from './tags.js'
import { parseRelease } from './version.js'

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
  /** It is an alias that has strayed. */
  readonly mends?: boolean | undefined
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
  const context = { ...setup, policy, report: judged.report, note: (sentence: string) => checked.push(sentence) }
  const plan = planRelease(candidate, tags, context)
  const comparing = async (): Promise<Pins> => {
    if (plan.length)
      checkAliases(parseRelease(candidate.name)!, tags, judged.report, { isMending: plan.some(({ mends }) => mends) })
    const loaded = await loading
    checkPins(loaded, tags, judged.report)
    return loaded.pins
  }
  const [, pins] = await Promise.all([
    plan.length && checkHistory(plan, tags.get(candidate.name)!, context),
    comparing(),
  ])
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
  readonly policy: Policy
  readonly report: Report
  readonly note: (sentence: string) => void
}

/** Brings `tags` to what they would be afterwards. */
function planRelease(candidate: Candidate, tags: Map<string, Tag>, context: GateContext): PlannedRef[] {
  const { name, local } = candidate
  const { remote, report, note } = context
  const ref = TAGS + name
  const release = parseRelease(name)
  const published = tags.get(name)
  const tag = published ?? local
  if (!release)
    report('badReleaseVersion', {
      ref,
      message: 'The name is not a full version.',
      hint: 'Name it like v1.2.3, 1.2.3-rc.1, pkg@1.2.3 or pkg/v1.2.3.',
    })
  else if (!tag) report('releaseTagMissing', { ref, message: 'Neither the remote nor this repository has the tag.' })
  if (!release || !tag) return []

  note(
    `${showName(name)} is at ${abbreviate(tag.commit)}, ${published ? 'on the remote' : 'in the clone; the remote had no such tag'}.`,
  )
  if (published) checkAgreement(candidate, published, report)
  else remote.history.addLocalTags(local!.objects, tag.commit)
  tags.set(name, tag)
  const aliases = planAliases(release, candidate.aliases, tags).map(({ name: alias, kept, mends }): PlannedRef => {
    const before = tags.get(alias)?.object
    if (!kept) tags.set(alias, { object: tag.commit, commit: tag.commit })
    return { ref: TAGS + alias, before, after: kept ? before : tag.commit, kept, mends }
  })
  return [{ ref, before: published?.object, after: tag.object }, ...aliases]
}

async function checkHistory(plan: readonly PlannedRef[], tag: Tag, context: GateContext): Promise<void> {
  const { ref, before } = plan[0]!
  const isOnBranch = await checkBranch(ref, tag, context)
  // The policy may let a release be on any branch, and the other checks must then still be made.
  if (!isOnBranch && !before && !(await context.remote.history.typeOf(tag.commit))) {
    return context.note(
      'The name inside the tag object and the policy were not checked: the remote does not have its commit.',
    )
  }
  await checkInnerName(ref, tag, context)
  await checkPlanAgainstPolicy(plan, context)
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

async function checkBranch(
  ref: string,
  { commit }: Tag,
  { remote, policy, report, note }: GateContext,
): Promise<boolean> {
  const head = resolve(remote.refs, 'HEAD')
  const allowed = policy.releaseBranches.length
    ? [...remote.refs.refs()(rangeOf(BRANCHES))].filter(
        (branch) =>
          branch.kind === 'direct' && policy.releaseBranches.some((pattern) => pattern.matches(branch.name, false)),
      )
    : []
  const tips = [...(head.state === 'found' ? [head.ref] : []), ...(allowed as DirectRef[])].map(({ oid }) => oid)
  const isOn = await remote.history.isReached(commit, tips)
  const where = `the default branch${allowed.length ? ', or a branch that the policy allows for releases' : ''}`
  if (isOn) note(`Its commit is on ${where}.`)
  else {
    const message =
      head.state === 'found'
        ? `${abbreviate(commit)} is not a commit on ${where}.`
        : 'The remote has no default branch: its HEAD names no existing branch.'
    report('releaseNotOnBranch', {
      ref,
      message,
      hint: 'Push or merge it first; or name its branch in the policy, under "release".',
    })
  }
  return isOn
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
  { remote, policy, user, report, note }: GateContext,
): Promise<void> {
  const afterwards = new Map(
    plan.map(({ ref, after }) => [
      ref,
      after === undefined ? undefined : ({ kind: 'direct', name: ref, oid: after } as const),
    ]),
  )
  const state = { refs: projectedReader(remote.refs, afterwards), history: remote.history, hash: remote.refs.hash }
  for (const [i, { ref, before, after }] of plan.entries()) {
    if (i > 0 && before === after) continue
    const update =
      before === after
        ? ({ ref, before: undefined, after, state: 'standing' } as const)
        : ({ ref, before, after, state: 'proposed' } as const)
    await judgeUpdate(update, state, { policy, user, onGoodTag: note }, (id, source) => {
      const details = typeof source === 'function' ? source() : source
      // The name inside the tag has been checked, whatever the policy asks.
      if (id !== 'tagNameMismatch') report(id, i && id !== 'checkSkipped' ? { ...details, hint: ALIAS_HINT } : details)
    })
  }
}
