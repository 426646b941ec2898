// What every audit of a remote checks, whether the command or the Action asks for it.
import { Collector, type Grading } from '../findings/collector.js'
import type { Finding } from '../findings/finding.js'
import type { Policy } from '../judge/policy/policy.js'
import { defaultBranchNames, gradingOf } from '../judge/policy/scope.js'
import type { Update } from '../refs/update.js'
import type { LoadedPins } from '../release/pins.js'
import type { Remote } from '../remote/remote.js'
import { count } from '../text/count.js'
import type { ChangeAudit } from './changes.js'
import { auditRemoteNames } from './names.js'
import { auditReleases } from './releases.js'

export interface AuditOptions {
  readonly policy: Policy
  /** Absent if the releases are not to be checked. */
  readonly pins: LoadedPins | undefined
  /** What has changed since the last audit, if there is a state file. This saves that file. */
  readonly changes: ChangeAudit | undefined
  /** An update that has been judged already, and the keys of the hazards that were found in it. */
  readonly judged?: { readonly update: Update; readonly hazards: ReadonlySet<string> } | undefined
  /** Where names are audited, if that is another repository. */
  readonly other?: Remote | undefined
  /** The run may be about something else, or may have come between a release and the move of its aliases. */
  readonly lagIsNotice?: boolean
  /** How many findings of one id are kept. */
  readonly limit?: number
}

export interface Audit {
  readonly findings: Finding[]
  /** A sentence each. */
  readonly checked: string[]
  /** The refs that are part of some hazard, reported or not. */
  readonly hazardous: ReadonlySet<string>
}

export async function auditRemote(remote: Remote, options: AuditOptions): Promise<Audit> {
  const { policy, pins, changes, judged, other, limit } = options
  const severities: Grading['severities'] = new Map(options.lagIsNotice ? [['aliasBehind', 'notice']] : [])
  const collector = new Collector({ ...gradingOf(policy, defaultBranchNames(remote.refs, ''), severities), limit })
  const known = new Set(other ? [] : [...(judged?.hazards ?? []), ...(changes?.hazards ?? [])])
  const hazardous = auditRemoteNames(other ?? remote, policy, known, collector.report)
  const updates = [judged?.update ?? [], changes?.updates ?? []].flat()
  const checked = [
    ...(changes?.checked ?? []),
    `Audited the names of ${count((other ?? remote).refs.size, 'ref')} ${other ? "in the checkout's origin, which is another repository" : 'on the remote'}.`,
    ...(pins ? await auditReleases(remote, pins, updates, collector.report) : []),
  ]
  changes?.save()
  return { findings: [...collector.findings(), ...(changes?.findings ?? [])], checked, hazardous }
}
