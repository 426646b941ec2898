// Judges all that has changed on a remote since the last audit.
import { badInput } from '../errors.js'
import { distinctFindings } from '../findings/collector.js'
import type { Details, Finding } from '../findings/finding.js'
import { wasAlias } from '../judge/policy/floating.js'
import { readPolicy } from '../judge/policy/load.js'
import { COMMITTED_POLICY, EMPTY_POLICY, type Policy } from '../judge/policy/policy.js'
import { isReleaseName } from '../judge/policy/scope.js'
import { parseShortVersion } from '../judge/policy/version.js'
import { BRANCHES, TAGS, isHostsOwn } from '../refs/name.js'
import { type RefReader, projectedReader, resolve, resolveOid, withValues } from '../refs/reader.js'
import { abbreviate } from '../refs/ref.js'
import type { Update } from '../refs/update.js'
import { withoutPassword } from '../remote/address.js'
import { type RemoteJudgeOptions, judgeOnRemote, undoHint } from '../remote/judge.js'
import { policyOnDefaultBranch } from '../remote/policy.js'
import type { Remote, RemoteFacts } from '../remote/remote.js'
import type { TrustedChecks } from '../remote/trusted-checks.js'
import { showName } from '../text/escape.js'
import { count } from '../text/quantities.js'
import { compileWildcard } from '../text/wildcard.js'
import { type AuditState, type OpenViolation, type PolicyFiles, writeAuditState } from './state.js'

export interface ChangeAuditOptions extends Pick<RemoteJudgeOptions, 'undo'> {
  /** On the remote's default branch. Not read where there is `ownPolicy`. */
  readonly policyFile?: string
  /** The auditor's own, which counts in the place of the remote's, then and now. */
  readonly ownPolicy?: Policy | undefined
  /** Refs whose changes were meant, by their full or short names. */
  readonly accept: readonly string[]
  /** How to accept a change of this ref. */
  readonly acceptHint: (ref: string) => string
  /** The policy could not be read, so each change is judged again next time. */
  readonly holdsAll?: boolean
  /** Default: every ref is. */
  readonly isFollowed?: (ref: string) => boolean
  readonly checks?: TrustedChecks | undefined
  /** A change whose author is known. */
  readonly event?: (Update & { readonly user: string }) | undefined
}

export interface ChangeAudit {
  readonly findings: Finding[]
  readonly checked: string[]
  /** The keys of the hazards among `findings`. */
  readonly hazards: ReadonlySet<string>
  /** The refs that are back where they were before a violation. */
  readonly restored: readonly string[]
  /** The refs as they were when they last broke no rule. Absent in the first audit. */
  readonly known: RefReader | undefined
  /** What has changed, from each ref's last good value. */
  readonly updates: readonly Update[]
  /** For the next audit. */
  readonly state: AuditState
  /** Writes the state file. For when all else has been read from the remote, too. */
  save(): void
}

/** `last` is what the state file holds. */
export async function auditChanges(
  remote: Remote,
  last: AuditState | undefined,
  { stateFile, ...options }: ChangeAuditOptions & { readonly stateFile: string },
): Promise<ChangeAudit> {
  if (last) requireSameRemote(last, remote, stateFile)
  const audit = await judgeSince(last, remote, options)
  const scope = last
    ? `Judged the changes of ${count(audit.updates.length, 'ref')} since the last audit, or since they last broke no rule. That covers all branches and tags, but not one that was changed and put back in between.`
    : 'This is the first audit with this state file, so there is nothing to compare with: earlier changes of branches and tags were not seen.'
  return { ...audit, checked: [scope, ...audit.checked], save: () => writeAuditState(stateFile, audit.state) }
}

/** Stores nothing. */
export async function judgeSince(
  last: AuditState | undefined,
  remote: Remote | RemoteFacts,
  options: ChangeAuditOptions,
): Promise<Omit<ChangeAudit, 'save'>> {
  const { policyFile = COMMITTED_POLICY, ownPolicy } = options
  const address = withoutPassword(remote.address.url)
  const files = ownPolicy || !('readFile' in remote) ? [] : (await policyOnDefaultBranch(remote, policyFile)).files
  const read: PolicyFiles = Array.from(files, ([path, content]) => [path, content.toString('base64')])
  const policy = last && JSON.stringify(last.policy) === JSON.stringify(read) ? last.policy : read
  // A remote does not say what HEAD names once that branch is deleted.
  const defaultBranch = remote.refs.read('HEAD') ? resolve(remote.refs, 'HEAD').name : last?.defaultBranch
  // Whoever controls the remote could otherwise point HEAD elsewhere, and rewind the branch in the same breath.
  const guarded = (ownPolicy && last?.defaultBranch) || defaultBranch
  const head = guarded ? ({ kind: 'symbolic', name: 'HEAD', target: guarded } as const) : undefined
  const refs = projectedReader(remote.refs, new Map([['HEAD', head]]))

  const pending = last ? pendingChanges(last, remote, options) : []
  const accepted = acceptedRefs(options.accept, pending, refs)
  const updates = pending.filter(({ ref, old, new: after }) => old !== after && !accepted.has(ref))
  const known =
    last &&
    withValues(
      refs,
      updates.map(({ ref, old }) => [ref, old]),
    )
  const retired = await retiredReleases(last, pending, accepted, ownPolicy ?? (await policyIn(policy)), remote)
  const judged = new Judgements(remote, { refs, known, current: policy, retired }, options)
  for (const old of new Set(ownPolicy ? [] : updates.map((update) => update.policy)))
    await judged.add(
      updates.filter((update) => update.policy === old),
      old,
    )
  // Nothing shows whether a change came before or after an edit of the policy. The edit itself came under the old one.
  await judged.add(
    updates.filter((update) => ownPolicy ?? (update.policy !== policy && update.ref !== defaultBranch)),
    policy,
  )

  const violations = [...judged.open.values()]
  // A branch that was rewound as the default one is judged as that until this is settled.
  const nextDefault = guarded && judged.open.has(guarded) ? guarded : defaultBranch
  const state = { remote: address, defaultBranch: nextDefault, policy, violations, retired, refs: remote.refs }
  return {
    findings: judged.findings(),
    checked: [
      ...(last?.defaultBranch && last.defaultBranch !== defaultBranch
        ? [`The default branch was ${showName(last.defaultBranch)}, and is now ${showName(defaultBranch ?? '')}.`]
        : []),
      ...[...accepted].map((ref) => `Accepted ${showName(ref)} as it is now.`),
    ],
    hazards: judged.hazards,
    known,
    restored: (last?.violations ?? [])
      .filter(({ ref }) => !judged.open.has(ref) && !accepted.has(ref))
      .map(({ ref }) => ref),
    updates,
    state,
  }
}

/** With the releases whose deletion is being accepted. To accept any other change of a tag ends its retirement. */
async function retiredReleases(
  last: AuditState | undefined,
  pending: readonly Update[],
  accepted: ReadonlySet<string>,
  policy: Policy,
  remote: RemoteFacts,
): Promise<Map<string, string>> {
  const retired = new Map([...(last?.retired ?? [])].filter(([ref, oid]) => resolveOid(remote.refs, ref) !== oid))
  for (const { ref, old, new: value } of pending.filter((change) => accepted.has(change.ref))) {
    const short = parseShortVersion(ref.slice(TAGS.length))
    if (value) retired.delete(ref)
    else if (
      old &&
      isReleaseName(ref, policy) &&
      !(short && (await wasAlias(short, old, { refs: remote.refs, history: remote.historyFor(() => undefined) })))
    )
      retired.set(ref, old)
  }
  return retired
}

/** A repository may be renamed, or reached in another way, and then still has some of its refs. */
function requireSameRemote(last: AuditState, { address, refs }: RemoteFacts, file: string): void {
  if (last.remote === withoutPassword(address.url)) return
  const changed = [...last.refs.changesIn(refs)].filter(({ old }) => old)
  if (changed.length && changed.length === last.refs.size)
    throw badInput(`${file} is the state of ${last.remote}; use one state file for each remote`)
}

/** Each ref that has changed or is in violation, from its last good value. */
function pendingChanges(
  last: AuditState,
  { refs }: RemoteFacts,
  { event, isFollowed }: ChangeAuditOptions,
): OpenViolation[] {
  const pending = new Map<string, OpenViolation>()
  for (const change of last.refs.changesIn(refs))
    if (!isHostsOwn(change.ref) && isFollowed?.(change.ref) !== false)
      pending.set(change.ref, { ...change, policy: last.policy })
  for (const open of last.violations) {
    const after = resolveOid(refs, open.ref) ?? null
    pending.set(open.ref, { ...open, new: after, user: after === open.new ? open.user : undefined })
  }
  const known = event && pending.get(event.ref)
  // Someone who may bypass a rule does not excuse an earlier violation by pushing on top of it.
  if (known && known.new === event.new && known.old === event.old)
    pending.set(event.ref, { ...known, user: event.user })
  return [...pending.values()]
}

function acceptedRefs(typed: readonly string[], pending: readonly OpenViolation[], refs: RefReader): Set<string> {
  const changed = new Set(pending.map(({ ref }) => ref))
  return new Set(
    typed.flatMap((name) => {
      // No ref has a star in its name.
      if (name.includes('*')) return [...changed].filter(compileWildcard(name))
      const names = [name, BRANCHES + name, TAGS + name]
      const meant = names.filter((ref) => changed.has(ref))
      if (meant.length > 1) throw badInput(`"${showName(name)}" is both a branch and a tag; give its full name`)
      if (!meant.length && !names.some((ref) => refs.read(ref)))
        throw badInput(`there is no ref "${showName(name)}" whose change could be accepted`)
      return meant
    }),
  )
}

class Judgements {
  readonly open = new Map<string, OpenViolation>()
  readonly hazards = new Set<string>()
  private readonly found: Finding[] = []

  constructor(
    private readonly remote: RemoteFacts,
    /** `current` is the policy of the default branch as it is now. */
    private readonly facts: Pick<ChangeAudit, 'known'> &
      Pick<AuditState, 'retired'> & { refs: RefReader; current: PolicyFiles },
    private readonly options: ChangeAuditOptions,
  ) {}

  async add(updates: readonly OpenViolation[], files: PolicyFiles): Promise<void> {
    if (!updates.length) return
    const { checks, ownPolicy, holdsAll, undo } = this.options
    const { refs, known, current, retired } = this.facts
    const stored = ownPolicy ?? (await policyIn(files))
    // A state file may come from a cache that others can write, so only what the default branch names now is run.
    const policy = checks && files === current ? checks.allow(stored, resolveOid(this.remote.refs, 'HEAD')!) : stored
    const byRef = new Map(updates.map((update) => [update.ref, update]))
    const hold = (update: OpenViolation | undefined): void => {
      if (update && !this.open.has(update.ref)) this.open.set(update.ref, { ...update, policy: files })
    }
    if (holdsAll) updates.forEach(hold)
    for (const user of new Set(updates.map((update) => update.user))) {
      const own = updates
        .filter((update) => update.user === user)
        .map((update) => ({ ...update, state: 'done' as const }))
      const judgement = await judgeOnRemote(own, this.remote, {
        policy,
        user,
        refs,
        vouching: known,
        undo,
        checkSetup: checks?.setup,
        // What could not be fetched is judged again next time.
        historyFor: (report) =>
          this.remote.historyFor((id, details) => {
            updates.forEach(hold)
            report(id, details)
          }),
        edit: (id, details) => this.withAcceptHint(id, details),
        observe(id, { severity, ref = '' }) {
          if (severity !== 'notice' && id !== 'refNameAmbiguousPrefix') hold(byRef.get(ref))
        },
      })
      for (const change of own.filter(({ ref, old, new: value }) => !old && value && retired.has(ref)))
        judgement.report('releaseNameReused', {
          ref: change.ref,
          message: `This release was at ${abbreviate(retired.get(change.ref)!)} until its deletion was accepted. Now it is back, at ${abbreviate(change.new!)}.`,
          hint: undoHint(this.remote.name, change),
        })
      for (const key of judgement.hazards) this.hazards.add(key)
      this.found.push(...judgement.findings())
    }
  }

  findings(): Finding[] {
    return distinctFindings(this.found)
  }

  private withAcceptHint(id: Finding['id'], details: Details): Details {
    const { ref, hint, severity } = details
    if (!ref || severity === 'notice' || id === 'checkSkipped') return details
    return { ...details, hint: [hint, this.options.acceptHint(ref)].filter(Boolean).join('\n') }
  }
}

/** One that cannot be used was reported when it was current. */
async function policyIn(files: PolicyFiles): Promise<Policy> {
  const contents = new Map(files)
  const read = (path: string): Buffer => Buffer.from(contents.get(path) ?? '', 'base64')
  return (files[0] && (await readPolicy(files[0][0], read)).policy) ?? EMPTY_POLICY
}
