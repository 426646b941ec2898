import { Collector, type Grading } from '../src/findings/collector.js'
import type { Finding, Report } from '../src/findings/finding.js'
import { ANNOTATION_CAP } from '../src/github/check-run.js'
import { usablePolicy } from '../src/policy/load.js'
import { EMPTY_POLICY, type Policy } from '../src/policy/policy.js'
import { HAZARDS_AS_ERRORS, defaultBranchNames, gradingOf } from '../src/policy/scope.js'
import { abbreviate } from '../src/refs/oid.js'
import { resolve, resolveOid } from '../src/refs/resolve.js'
import { auditRemote } from '../src/remote/audit.js'
import { type RemoteUpdate, UNKNOWN, judgeUpdate } from '../src/remote/judge.js'
import { type CommittedPolicy, isSamePolicy, policyAt, reportAbsence } from '../src/remote/policy.js'
import type { Remote } from '../src/remote/remote.js'
import { count } from '../src/text/count.js'
import type { WorkflowEvent } from './event.js'

export interface RemoteResult {
  readonly findings: Finding[]
  readonly checked: string[]
  /** The policy's, for the workspace's findings too. */
  readonly grading: Grading
  /** The refs that are part of some hazard, reported or not. */
  readonly hazardous: ReadonlySet<string>
}

/** Judges the event in `own`, and audits the names in `audited`, which is usually the same. */
export async function checkRemote(
  own: Remote,
  audited: Remote,
  event: WorkflowEvent,
  policyFile: string,
): Promise<RemoteResult> {
  const update = event.updateIn(own.refs)
  const general = new Collector()
  const { policy, sentence } = await choosePolicy(own, event, update, policyFile, general.report)
  const defaults = defaultBranchNames(own.refs, '')
  const grading = gradingOf(policy, defaults)

  const judged = new Collector(gradingOf(policy, defaults, HAZARDS_AS_ERRORS))
  const state = { refs: own.refs, history: own.history, hash: own.refs.hash }
  const known = update
    ? await judgeUpdate(update, state, { policy, user: event.user }, judged.report)
    : new Set<string>()
  const audit = new Collector({ ...grading, limit: ANNOTATION_CAP })
  const hazardous = auditRemote(audited.refs, audited === own ? known : new Set(), audit.report)
  const where = audited === own ? 'on the remote' : "in the checkout's origin, which is another repository"
  return {
    findings: [general, judged, audit].flatMap((collector) => collector.findings()),
    checked: [describe(event, update), sentence, `Audited the names of ${count(audited.refs.size, 'ref')} ${where}.`],
    grading,
    hazardous,
  }
}

function describe({ name, user }: WorkflowEvent, update: RemoteUpdate | undefined): string {
  if (!update) return `The ${name} event changed no ref of this repository, so there was no change to judge.`
  const { ref, before, after, state } = update
  const moved =
    before &&
    after &&
    `${state === 'proposed' ? 'would move' : 'moved'} from ${abbreviate(before)} to ${abbreviate(after)}`
  const deleted = `was deleted${before && before !== UNKNOWN ? ` at ${abbreviate(before)}` : ''}`
  const what = moved || (after ? `${state === 'standing' ? 'is' : 'was created'} at ${abbreviate(after)}` : deleted)
  return `Judged the ${name} event${user && ` by ${user}`}: ${ref} ${what}.`
}

/** A change never supplies the policy that judges it. One that it brings is only validated. */
async function choosePolicy(
  remote: Remote,
  { proposal }: WorkflowEvent,
  update: RemoteUpdate | undefined,
  file: string,
  report: Report,
): Promise<{ policy: Policy; sentence: string }> {
  const onDefault =
    update?.state === 'done' && update.before !== UNKNOWN && update.ref === resolve(remote.refs, 'HEAD').name
  const commit = proposal?.base ?? (onDefault ? update.before : resolveOid(remote.refs, 'HEAD'))
  const current = await policyAt(remote, commit, file)
  const edited = await editedPolicy(remote, current, proposal ?? (onDefault ? { head: update.after } : {}), file)
  if (edited) usablePolicy(edited, report, { withWarnings: true })

  const validated = !edited
    ? ''
    : edited.state === 'found'
      ? ' This change edits the policy; the new one was validated.'
      : ' This change removes the policy.'
  if (current.state === 'found' && current.policy) {
    return { policy: current.policy, sentence: `Policy: ${file} at ${abbreviate(commit ?? '')}.${validated}` }
  }
  if (current.state === 'gone') {
    report('checkSkipped', {
      message: `The policy was not read: ${abbreviate(commit ?? '')} can no longer be fetched.`,
    })
  } else if (current.state === 'absent') {
    if (!edited) await reportAbsence(remote, commit, file, report)
  } else if (edited) {
    // A change that mends the policy must be able to pass.
    report('checkSkipped', {
      message: 'The policy from before this change is invalid, so only the built-in rules were applied.',
    })
  } else {
    usablePolicy(current, report)
  }
  return { policy: EMPTY_POLICY, sentence: `Policy: the built-in rules only.${validated}` }
}

async function editedPolicy(
  remote: Remote,
  current: CommittedPolicy,
  { base, head }: { base?: string; head?: string | undefined },
  file: string,
): Promise<CommittedPolicy | undefined> {
  const proposed = head && (await policyAt(remote, head, file))
  if (!proposed || proposed.state === 'gone' || isSamePolicy(proposed, current)) return undefined
  // A pull request that is merely behind its base differs too. Telling takes history, so only where it matters.
  const matters = proposed.problems.length > 0 || !current.policy
  const forked = base && matters ? await remote.history.mergeBase(base, head) : undefined
  return forked && isSamePolicy(proposed, await policyAt(remote, forked, file)) ? undefined : proposed
}
