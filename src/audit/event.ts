// The audit that a workflow's event asks for.
import { Collector, type Grading, distinctFindings } from '../findings/collector.js'
import { type Report, passes } from '../findings/finding.js'
import type { History } from '../git/history.js'
import { entriesAt } from '../git/objects.js'
import { ANNOTATION_CAP } from '../github/check-run.js'
import type { Connection } from '../github/settings.js'
import { usablePolicy } from '../judge/policy/load.js'
import { EMPTY_POLICY, type Policy } from '../judge/policy/policy.js'
import { defaultBranchNames, gradingOf } from '../judge/policy/scope.js'
import { parseShortVersion, parseVersion } from '../judge/policy/version.js'
import { BRANCHES, TAGS } from '../refs/name.js'
import { type RefReader, readableRefs, resolve, resolveOid } from '../refs/reader.js'
import { type Ref, abbreviate } from '../refs/ref.js'
import type { RefValue } from '../refs/update.js'
import { type LoadedPins, loadPins } from '../release/pins.js'
import { type Checkout, shortTag } from '../release/tags.js'
import { type RemoteJudgeOptions, type RemoteUpdate, UNKNOWN, judgeOnRemote, lenientHistory } from '../remote/judge.js'
import { type CommittedPolicy, isSamePolicy, policyAt, reportAbsence } from '../remote/policy.js'
import type { Remote } from '../remote/remote.js'
import type { TrustedChecks } from '../remote/trusted-checks.js'
import { showName } from '../text/escape.js'
import { ActivityCheck } from './activity.js'
import { type Audit, auditRemote } from './audit.js'
import { auditChanges } from './changes.js'
import { readAuditState } from './state.js'

export interface WorkflowEvent {
  readonly name: string
  readonly user: string
  /** The ref that a `push`, `create` or `delete` event is about. */
  readonly ref: string | undefined
  /** It is a push that deletes the ref. */
  readonly isDeletion: boolean
  /** The cron line that started a scheduled run. */
  readonly schedule: string | undefined
  /** The commit that a check run belongs on. For a pull request `GITHUB_SHA` is a merge that nobody looks at. */
  readonly headSha: string | undefined
  /** For a pull request or a merge group: what it would be merged into, and what would be merged. */
  readonly proposal: { readonly base: string; readonly head: string } | undefined
  /** The tag that the event is about, and the id that it was pushed with. */
  readonly tag: { readonly ref: string; readonly oid: string | undefined } | undefined
  /** What the event did to a ref of this repository, given the refs as they are now. */
  updateIn(refs: RefReader): RemoteUpdate | undefined
}

export interface EventAuditOptions {
  /** Where names are audited, if that is another repository. */
  readonly other: Remote | undefined
  /** If it is one of this remote. */
  readonly checkout: Checkout | undefined
  readonly policyFile: string
  readonly stateFile: string | undefined
  readonly accept: readonly string[]
  /** A release follows, which checks the pins against the tags as they would be afterwards. */
  readonly isRelease: boolean
  /** If the workflow has asked for the default branch's own checks. */
  readonly checks: TrustedChecks | undefined
  /** Is called only if GitHub's record of activity is needed. */
  readonly connection: () => Connection
}

export interface EventAudit extends Audit {
  /** The policy's, for the workspace's findings too. */
  readonly grading: Grading
  /** Other refs of the event's kind are at its commit, and have had runs of their own there. */
  readonly sharesCommit: boolean
}

/** Judges the event, and audits the remote. */
export async function auditEvent(
  remote: Remote,
  event: WorkflowEvent,
  options: EventAuditOptions,
): Promise<EventAudit> {
  const { policyFile, stateFile, accept, other, checks } = options
  const update = event.updateIn(remote.refs)
  const general = new Collector()
  const { policy, sentence, source } = await choosePolicy(remote, event, update, options, general.report)
  const pins = options.isRelease ? undefined : await loadPins(remote, options.checkout)
  const changes = stateFile
    ? await auditChanges(remote, readAuditState(stateFile), {
        stateFile,
        policyFile,
        accept,
        checks,
        acceptHint: (ref) => `If it was meant, run the workflow once with the input "accept: ${showName(ref)}".`,
        event: update?.state === 'done' ? { ...update, user: event.user } : undefined,
      })
    : undefined

  const historyFor = (report: Report): History => lenientHistory(remote.history, report, update)
  // Other refs may have come in the same push, and be waiting for their own runs.
  const vouchers = changes?.known
    ? { vouching: changes.known }
    : update?.state === 'done' && source && { mayBeUnjudged: madeUnderPolicy(remote, source, policyFile) }
  const judgement =
    update &&
    (await judgeOnRemote([update], remote, {
      policy,
      user: event.user,
      historyFor,
      checkSetup: checks?.setup,
      ...vouchers,
    }))
  const violations = judgement?.findings() ?? []
  const activity = new ActivityCheck(remote, policy, options.connection)
  const isUndo =
    update?.state === 'done' &&
    !passes(violations, 'warning') &&
    (changes?.restored.includes(update.ref) || isBackAtPin(update, pins) || (await activity.undoesViolation(update)))
  const missed =
    changes || event.schedule === undefined
      ? undefined
      : await activity.reportSinceLastRun(event.schedule, general.report)

  const judged = judgement && { update, hazards: judgement.hazards }
  const audit = await auditRemote(remote, {
    policy,
    pins,
    changes,
    judged,
    other,
    limit: ANNOTATION_CAP,
    lagIsNotice: true,
    isAboutOneChange: !['schedule', 'workflow_dispatch'].includes(event.name) || options.isRelease,
  })
  return {
    findings: distinctFindings([...general.findings(), ...(isUndo ? [] : violations), ...audit.findings]),
    checked: [
      describe(event, update) + (isUndo ? ' That undoes an earlier violation, so no rule is held against it.' : ''),
      sentence,
      ...(changes ? [] : describeUnseen(missed, pins)),
      ...audit.checked,
      ...(checks?.output ?? []).map((line) => `A check printed: ${line}`),
    ],
    grading: gradingOf(policy, defaultBranchNames(remote.refs, '')),
    hazardous: audit.hazardous,
    sharesCommit: sharesCommit(update?.ref ?? event.tag?.ref, remote),
  }
}

/** A commit that has today's policy in its own files was made under it. If it breaks a rule, no branch ever had it rightly. */
function madeUnderPolicy(
  remote: Remote,
  source: string,
  file: string,
): NonNullable<RemoteJudgeOptions['mayBeUnjudged']> {
  return async (commits, tips, depth) => {
    const git = await remote.history.gitWith('trees', [...tips, source], depth)
    const [current, ...others] = git && !file.includes('\n') ? await entriesAt(git, [source, ...commits], file) : []
    return new Set(commits.filter((_, i) => current && others[i] === current))
  }
}

/** `sinceWhen` is the time from which GitHub's record of branches was read. */
function describeUnseen(sinceWhen: number | undefined, pins: LoadedPins | undefined): string[] {
  return [
    sinceWhen === undefined
      ? 'Branches: changes that this event does not report were not looked for.'
      : `Branches: judged the force-pushes and deletions since ${new Date(sinceWhen).toISOString()}. Their other changes were not looked for.`,
    `Tags: moves and deletions that this event does not report were not looked for${pins?.pins.size ? ', but for those of pinned tags' : ''}. Pins or the state-file input find them.`,
  ]
}

function sharesCommit(ref: string | undefined, { refs }: Remote): boolean {
  const commitOf = (one: Ref | undefined): string | undefined =>
    one?.kind === 'direct' ? (one.peeled ?? one.oid) : undefined
  const commit = ref && commitOf(refs.read(ref))
  const folder = ref?.startsWith(TAGS) ? TAGS : BRANCHES
  // A release's aliases follow it there.
  const isOther = ({ name }: Ref): boolean =>
    name !== ref &&
    (folder === BRANCHES || (parseVersion(shortTag(name)) !== undefined && !parseShortVersion(shortTag(name))))
  for (const other of commit ? readableRefs(refs, folder) : [])
    if (commitOf(other) === commit && isOther(other)) return true
  return false
}

function isBackAtPin({ ref, old, new: after }: RemoteUpdate, loaded: LoadedPins | undefined): boolean {
  const pin = old && ref.startsWith(TAGS) ? loaded?.pins.get(ref.slice(TAGS.length)) : undefined
  return pin !== undefined && pin.tag?.object === after
}

function describe({ name, user }: WorkflowEvent, update: RemoteUpdate | undefined): string {
  if (!update) return `The ${name} event changed no ref of this repository, so there was no change to judge.`
  const { ref, old, new: after, state } = update
  const moved =
    old && after && `${state === 'proposed' ? 'would move' : 'moved'} from ${abbreviate(old)} to ${abbreviate(after)}`
  const deleted = `was deleted${old && old !== UNKNOWN ? ` at ${abbreviate(old)}` : ''}`
  const what = moved || (after ? `${state === 'standing' ? 'is' : 'was created'} at ${abbreviate(after)}` : deleted)
  return `Judged the ${name} event${user && ` by ${user}`}: ${ref} ${what}.`
}

/** A change never supplies the policy that judges it. One that it brings is only validated. */
async function choosePolicy(
  remote: Remote,
  { proposal }: WorkflowEvent,
  update: RemoteUpdate | undefined,
  { policyFile: file, checks }: EventAuditOptions,
  report: Report,
): Promise<{ policy: Policy; sentence: string; source?: string | undefined }> {
  // Whichever event reports a change, it is the default branch's policy from before that change.
  const onDefault =
    update && update.state !== 'standing' && update.old !== UNKNOWN && update.ref === resolve(remote.refs, 'HEAD').name
  const commit = onDefault ? (update.old ?? undefined) : resolveOid(remote.refs, 'HEAD')
  const current = await policyAt(remote, commit, file)
  const base = proposal ? await policyAt(remote, proposal.base, file) : current
  const edited = await editedPolicy(remote, base, proposal ?? (onDefault ? { head: update.new } : {}), file)
  if (edited) usablePolicy(edited, report, { withWarnings: true })

  const validated = !edited
    ? ''
    : edited.state === 'found'
      ? ' This change edits the policy; the new one was validated.'
      : ' This change removes the policy.'
  if (current.state === 'found' && current.policy) {
    return {
      policy: checks?.allow(current.policy, commit!) ?? current.policy,
      source: commit,
      sentence: `Policy: ${file} at ${abbreviate(commit ?? '')}.${validated}`,
    }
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
  { base, head }: { base?: string; head?: RefValue },
  file: string,
): Promise<CommittedPolicy | undefined> {
  const proposed = head && (await policyAt(remote, head, file))
  if (!proposed || proposed.state === 'gone' || isSamePolicy(proposed, current)) return undefined
  // A pull request that is merely behind its base differs too. Telling takes history, so only where it matters.
  const matters = proposed.problems.length > 0 || !current.policy
  const forked = base && matters ? await remote.history.mergeBase(base, head) : undefined
  return forked && isSamePolicy(proposed, await policyAt(remote, forked, file)) ? undefined : proposed
}
