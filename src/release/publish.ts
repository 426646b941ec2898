// `release check` and `release publish`, as the command and the Action share them.
import { RefguardError, messageOf } from '../errors.js'
import { distinctFindings } from '../findings/collector.js'
import { type FailOn, type Finding, createFinding, passes } from '../findings/finding.js'
import { appliesTo } from '../judge/policy/policy.js'
import { resolveOid } from '../refs/reader.js'
import { abbreviate } from '../refs/ref.js'
import type { Remote } from '../remote/remote.js'
import { NOT_ATOMIC } from '../remote/scratch-clone.js'
import { showName } from '../text/escape.js'
import type { GateResult, PlannedRef } from './gate.js'

export interface ReleaseResult {
  readonly findings: Finding[]
  readonly checked: string[]
  readonly ok: boolean
  /** The remote is as the plan has it. */
  readonly published: boolean
}

export type ReleaseMode = 'check' | 'dry-run' | 'publish'

/** `others` are the findings from beside the gate, which bar a release as its own do. */
export async function finishRelease(
  gate: GateResult,
  others: readonly Finding[],
  { mode, failOn }: { mode: ReleaseMode; failOn: FailOn },
  remote: Remote,
): Promise<ReleaseResult> {
  // An event's own tag is judged as an event too.
  const findings = distinctFindings([...others, ...gate.findings])
  if (mode === 'check') return { findings, checked: gate.checked, ok: passes(findings, failOn), published: false }

  // No setting publishes over an error, and what has not published has not succeeded.
  const passed = gate.plan.length > 0 && passes(findings, 'error') && passes(findings, failOn)
  const lost = passed && mode === 'publish' ? await pushRelease(gate, remote) : []
  const ok = passed && !lost.length
  const published = ok && mode === 'publish'
  const outcome = [
    ...gate.plan.map((planned) => describePlanned(planned, published)),
    ...(published ? [] : ['Nothing was published.']),
    ...(ok && remote.isGitHub ? aboutWorkflows(gate.plan, remote) : []),
  ]
  return { findings: [...lost, ...findings], checked: [...gate.checked, ...outcome], ok, published }
}

/** GitHub makes no event for a push of more tags than this. */
const TAGS_PER_EVENT = 3

function aboutWorkflows(plan: readonly PlannedRef[], { address }: Remote): string[] {
  const changed = plan.filter(({ old, new: value }) => old !== value).length
  if (changed > TAGS_PER_EVENT)
    return [
      `GitHub starts no workflow for a push of more than three tags, and this one has ${changed}. If a workflow is to build the release, start it by hand, or publish the tag first and its aliases afterwards.`,
    ]
  return address.credentials && !plan[0]!.old
    ? ["GitHub starts no workflow for a tag that is pushed with a workflow's own GITHUB_TOKEN."]
    : []
}

/** Pushes a plan that has passed the gate: all of it or none. Returns the findings, if someone else got in first. */
async function pushRelease({ plan, policy }: GateResult, remote: Remote): Promise<Finding[]> {
  // Refs that are in place already go along, so that their leases count too.
  const pushed = plan.filter(({ kept }) => !kept)
  if (pushed.every((update) => update.old === update.new)) return []
  const signed = policy.rules.some(
    (rule) => rule.require.includes('signed-push') && pushed.some(({ ref }) => appliesTo(rule, ref, false)),
  )
  try {
    await remote.history.push(pushed, { signed })
    return []
  } catch (error) {
    if (NOT_ATOMIC.test(messageOf(error))) {
      throw new RefguardError(
        'unsupportedRepository',
        'nothing was published: the server does not support atomic pushes, so a failure could have left only some of the tags moved',
        { cause: error },
      )
    }
    // The refs say what happened, whatever the words of the failure: the answer may merely have been lost.
    const now = await remote.listAgain().catch(() => undefined)
    if (!now)
      throw new RefguardError(
        'gitFailed',
        `it is not known whether the release was published, so run this again: ${messageOf(error)}`,
        { cause: error },
      )
    if (pushed.every((update) => resolveOid(now, update.ref) === update.new)) return []
    const moved = pushed.filter(({ ref, old }) => (resolveOid(now, ref) ?? null) !== old)
    if (!moved.length)
      throw new RefguardError('gitFailed', `nothing was published: ${messageOf(error)}`, { cause: error })
    const message = 'Someone else changed it after it was checked, so nothing was published.'
    return moved.map(({ ref }) =>
      createFinding('refOldValueMismatch', { ref, message, hint: 'Run the command again, to check the new state.' }),
    )
  }
}

function describePlanned({ ref, old, new: after, kept }: PlannedRef, done: boolean): string {
  const [from, to] = [old, after].map((oid) => oid && abbreviate(oid))
  if (kept) return `${showName(ref)} is left alone: ${kept}.`
  if (old === after) return `${showName(ref)} is at ${to} already.`
  return `${showName(ref)} ${done ? 'was' : 'would be'} ${from ? `moved from ${from} to` : 'created at'} ${to}.`
}
