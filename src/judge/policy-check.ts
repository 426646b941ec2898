import { type FindingId, NAME_HAZARDS } from '../findings/catalogue.js'
import { Collector, type Grading, sortFindings } from '../findings/collector.js'
import type { Details, Finding, Report } from '../findings/finding.js'
import type { Change } from '../refs/change.js'
import type { BypassedRule, RecordedChange } from '../repo/journal/record.js'
import type { GuardedRepository } from './guarded-repository.js'
import { type EnforceOptions, enforce } from './policy/enforce.js'
import { membership } from './policy/gitolite-groups.js'
import { loadPolicy, usablePolicy } from './policy/load.js'
import type { LoadedPolicy, Policy } from './policy/policy.js'
import { HAZARDS_AS_ERRORS, defaultBranchNames, gradingOf } from './policy/scope.js'
import type { PushCertificate } from './policy/signatures.js'

const SHOWN_PER_ID = 20

/** What was found about one push or transaction. */
export interface Judgement {
  findings(): Finding[]
  /** Whether an error is about this very ref. Refs go by the names that their user gave. */
  isAtFault(ref: string): boolean
  /** For the journal record of the ref that has these names. */
  about(...names: string[]): Pick<RecordedChange, 'findings' | 'bypassed'>
}

export const NOTHING_FOUND: Judgement = { findings: () => [], isAtFault: () => false, about: () => ({}) }

export interface PolicyCheck extends Judgement {
  readonly report: Report
  /** Applies the policy's rules. */
  enforce(changes: readonly Change[]): Promise<void>
  /** Whether an error has been found, which an unreadable policy is from the start. */
  isRefusal(): boolean
}

export interface PolicyCheckOptions extends Partial<Pick<EnforceOptions, 'isAmong'>> {
  readonly push: PushCertificate
  readonly namespace?: string
  readonly namesOnlyWarn?: boolean
  /** In the place of the repository's. */
  readonly loaded?: LoadedPolicy
}

/** Gathers what is found about one transaction, graded by the repository's policy. */
export async function openPolicyCheck(guarded: GuardedRepository, options: PolicyCheckOptions): Promise<PolicyCheck> {
  const { push, namespace = '', namesOnlyWarn = false } = options
  const { repository, config, reader, history, user, env } = guarded
  const loaded = options.loaded ?? (await loadPolicy(repository, config))
  const errors = new ErrorsByRef((id) => id)
  const bypassed = new ErrorsByRef((finding, { path, line }): BypassedRule => ({ rule: `${path}:${line}`, finding }))
  const layer = (policy: Policy | undefined, graded: Grading | undefined) => ({
    policy,
    collector: new Collector({ limit: SHOWN_PER_ID, ...graded, observe: errors.observe }),
    reportBypassed: new Collector({ limit: 0, ...graded, observe: bypassed.observe }).report,
  })
  const { policy } = loaded
  // Beside a site policy, the repository's severities are free to loosen only its own rules.
  const own = policy?.site && { ...policy, site: undefined }
  const layers = [layer(policy?.site ?? policy, policy && grading(policy)), ...(own ? [layer(own, grading(own))] : [])]
  const { report } = layers[0]!.collector
  usablePolicy(loaded, report)

  function grading(policy: Policy): Grading {
    const { severities, ignored } = gradingOf(policy, defaultBranchNames(reader, namespace), HAZARDS_AS_ERRORS)
    const lenient = namesOnlyWarn
      ? [...NAME_HAZARDS, 'refNameNotAllowed' as const].filter((id) => severities?.get(id) !== 'ignore')
      : []
    return { ignored, severities: new Map([...(severities ?? []), ...lenient.map((id) => [id, 'warning'] as const)]) }
  }

  const findings = (): Finding[] => sortFindings(layers.flatMap(({ collector }) => collector.findings()))
  return {
    report,
    async enforce(changes) {
      const { hash, bare: builtIns } = repository
      const isAmong = options.isAmong ?? membership(user, env, env.GL_USER === user && env.GL_BINDIR !== undefined)
      for (const { policy, collector, reportBypassed } of layers)
        if (policy)
          await enforce(
            changes,
            { policy, reader, history, hash, push, user, isAmong, builtIns, reportBypassed },
            collector.report,
          )
    },
    isRefusal: () => findings().some(({ severity }) => severity === 'error'),
    findings,
    isAtFault: (ref) => errors.of([ref]) !== undefined,
    about: (...names) => ({ findings: errors.of([...names, undefined]), bypassed: bypassed.of(names) }),
  }
}

/** A note of every error, also of those that are too many to show. An error about no one ref is under `undefined`. */
class ErrorsByRef<Note> {
  private readonly notes = new Map<string | undefined, Map<string, Note>>()

  constructor(private readonly noteOf: (id: FindingId, details: Details) => Note) {}

  readonly observe = (id: FindingId, details: Details): void => {
    if (details.severity !== 'error') return
    const note = this.noteOf(id, details)
    this.notes.set(
      details.ref,
      (this.notes.get(details.ref) ?? new Map<string, Note>()).set(JSON.stringify(note), note),
    )
  }

  of(refs: readonly (string | undefined)[]): Note[] | undefined {
    const found = refs.flatMap((ref) => [...(this.notes.get(ref) ?? [])])
    return found.length ? [...new Map(found).values()] : undefined
  }
}
