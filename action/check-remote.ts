import path from 'node:path'
import { Collector, type Grading, distinctFindings } from '../src/findings/collector.js'
import { type Finding, type Report, passes } from '../src/findings/finding.js'
import { ANNOTATION_CAP } from '../src/github/check-run.js'
import { usablePolicy } from '../src/judge/policy/load.js'
import { EMPTY_POLICY, type Policy } from '../src/judge/policy/policy.js'
import { HAZARDS_AS_ERRORS, defaultBranchNames, gradingOf } from '../src/judge/policy/scope.js'
import { TAGS } from '../src/refs/name.js'
import { abbreviate } from '../src/refs/oid.js'
import { resolve, resolveOid } from '../src/refs/resolve.js'
import { auditReleases } from '../src/release/audit.js'
import { type LoadedPins, loadPins } from '../src/release/pins.js'
import { auditChanges } from '../src/remote/audit-changes.js'
import { auditRemoteNames } from '../src/remote/audit-names.js'
import { readAuditState } from '../src/remote/audit-state.js'
import { type RemoteUpdate, UNKNOWN, judgeUpdates } from '../src/remote/judge.js'
import { type CommittedPolicy, isSamePolicy, policyAt, reportAbsence } from '../src/remote/policy.js'
import type { Remote } from '../src/remote/remote.js'
import { count } from '../src/text/count.js'
import { showName } from '../src/text/printable.js'
import { ActivityCheck } from './activity.js'
import type { WorkflowEvent } from './event.js'
import type { Inputs } from './inputs.js'

export interface RemoteResult {
  readonly findings: Finding[]
  readonly checked: string[]
  /** The policy's, for the workspace's findings too. */
  readonly grading: Grading
  /** The refs that are part of some hazard, reported or not. */
  readonly hazardous: ReadonlySet<string>
}

export interface RemoteSetup {
  readonly own: Remote
  /** Where names are audited, if that is not `own`. */
  readonly other: Remote | undefined
  /** The working tree, if it is one of `own`. */
  readonly top: string | undefined
  readonly workspace: string
}

/** Judges the event, and audits the remote. */
export async function checkRemote(
  { own, other, top, workspace }: RemoteSetup,
  event: WorkflowEvent,
  inputs: Inputs,
): Promise<RemoteResult> {
  const update = event.updateIn(own.refs)
  const general = new Collector()
  const { policy, sentence } = await choosePolicy(own, event, update, inputs.policy, general.report)
  const defaults = defaultBranchNames(own.refs, '')
  const grading = gradingOf(policy, defaults)
  // A release checks the pins against the tags as they would be afterwards.
  const pins = inputs.release ? undefined : await loadPins(own, top)
  const stateFile = inputs.stateFile && path.resolve(workspace, inputs.stateFile)
  const changes = stateFile
    ? await auditChanges(own, readAuditState(stateFile), {
        stateFile,
        policyFile: inputs.policy,
        accept: inputs.accept,
        acceptHint: (ref) => `If it was meant, run the workflow once with the input "accept: ${showName(ref)}".`,
        event: update?.state === 'done' ? { ...update, user: event.user } : undefined,
      })
    : undefined

  const judged = new Collector(gradingOf(policy, defaults, HAZARDS_AS_ERRORS))
  const known = update
    ? await judgeUpdates([update], own.state(judged.report, update), { policy, user: event.user }, judged.report)
    : new Set<string>()
  const activity = new ActivityCheck(own, policy, grading, inputs.token)
  const isUndo =
    update?.state === 'done' &&
    !passes(judged.findings(), 'warning') &&
    (changes?.restored.includes(update.ref) || isBackAtPin(update, pins) || (await activity.undoesViolation(update)))

  const audit = new Collector({ ...grading, limit: ANNOTATION_CAP })
  const audited = other ?? own
  const hazardous = auditRemoteNames(
    audited,
    policy,
    new Set(other ? [] : [...known, ...(changes?.hazards ?? [])]),
    audit.report,
  )
  const checked = [
    describe(event, update) + (isUndo ? ' That undoes an earlier violation, so no rule is held against it.' : ''),
    sentence,
    `Audited the names of ${count(audited.refs.size, 'ref')} ${other ? "in the checkout's origin, which is another repository" : 'on the remote'}.`,
    ...(changes?.checked ??
      (event.schedule === undefined ? [] : await activity.reportSinceLastRun(event.schedule, general.report))),
    ...(pins ? await auditReleases(own, pins, [update ?? [], changes?.updates ?? []].flat(), audit.report) : []),
  ]
  changes?.save()
  const collectors = isUndo ? [general, audit] : [general, judged, audit]
  const findings = [...collectors.flatMap((collector) => collector.findings()), ...(changes?.findings ?? [])]
  return { findings: distinctFindings(findings), checked, grading, hazardous }
}

function isBackAtPin({ ref, before, after }: RemoteUpdate, loaded: LoadedPins | undefined): boolean {
  const pin = before && ref.startsWith(TAGS) ? loaded?.pins.get(ref.slice(TAGS.length)) : undefined
  return pin !== undefined && after !== undefined && pin.tag?.object === after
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
  // Whichever event reports a change, it is the default branch's policy from before that change.
  const onDefault =
    update &&
    update.state !== 'standing' &&
    update.before !== UNKNOWN &&
    update.ref === resolve(remote.refs, 'HEAD').name
  const commit = onDefault ? update.before : resolveOid(remote.refs, 'HEAD')
  const current = await policyAt(remote, commit, file)
  const base = proposal ? await policyAt(remote, proposal.base, file) : current
  const edited = await editedPolicy(remote, base, proposal ?? (onDefault ? { head: update.after } : {}), file)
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
