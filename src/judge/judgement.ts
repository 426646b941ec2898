import { type FindingId, NAME_HAZARDS } from '../findings/catalogue.js'
import { Collector, type CollectorOptions, type Grading, sortFindings } from '../findings/collector.js'
import { type Details, type Finding, type Report, passes } from '../findings/finding.js'
import type { BypassedRule, RecordedChange } from '../repo/journal/record.js'
import { usablePolicy } from './policy/load.js'
import type { LoadedPolicy, Policy } from './policy/policy.js'
import { gradingOf } from './policy/scope.js'

/** In a ref that exists they are only warnings. */
const HAZARDS_AS_ERRORS: Grading['severities'] = new Map(NAME_HAZARDS.map((id) => [id, 'error']))
const ABOUT_NAMES: readonly FindingId[] = [...NAME_HAZARDS, 'refNameNotAllowed', 'badRefName']

export interface JudgementOptions {
  /** How many findings of one id are shown. */
  readonly limit?: number | undefined
  /** For a fetch, which only copies the names that others chose. */
  readonly namesOnlyWarn?: boolean
  /** May reword a finding before it is graded, or leave it out. */
  readonly edit?: ((id: FindingId, details: Details) => Details | undefined) | undefined
  /** Is given every finding that is not ignored, graded but with its names unescaped. */
  readonly observe?: CollectorOptions['observe']
}

/** One policy, and where what it finds goes. */
interface Layer {
  readonly policy: Policy | undefined
  readonly ignored: Grading['ignored']
  readonly collector: Collector
  readonly report: Report
  readonly reportBypassed: Report
}

/** What is found about one push or transaction, graded by the policy. */
export class Judgement {
  /** A site policy first, if there is one. */
  readonly layers: readonly Layer[]
  readonly report: Report
  /** The keys of the hazards among the new names. */
  readonly hazards = new Set<string>()
  /** By a ref, the branches of the same push without whose changes it might not have passed. All are stored names. */
  readonly reliesOn = new Map<string, Set<string>>()
  private readonly errors = new ErrorsByRef((id) => id)
  private readonly bypassed = new ErrorsByRef((finding, { path, line }): BypassedRule => ({
    rule: `${path}:${line}`,
    finding,
  }))

  /** `defaults` are the default branch's names. */
  constructor(
    loaded: LoadedPolicy,
    defaults: readonly string[],
    { limit, namesOnlyWarn, edit, observe }: JudgementOptions,
  ) {
    const gradingBy = (policy: Policy): Grading => {
      const { severities, ignored } = gradingOf(policy, defaults, HAZARDS_AS_ERRORS)
      const lenient = namesOnlyWarn ? ABOUT_NAMES.filter((id) => severities?.get(id) !== 'ignore') : []
      return { ignored, severities: new Map([...(severities ?? []), ...lenient.map((id) => [id, 'warning'] as const)]) }
    }
    const layer = (policy: Policy | undefined, grading: Grading | undefined): Layer => {
      const collector = new Collector({
        limit,
        ...grading,
        observe: (id, details) => {
          this.errors.observe(id, details)
          observe?.(id, details)
        },
      })
      const report: Report = (id, source) => {
        const details = edit ? edit(id, typeof source === 'function' ? source() : source) : source
        if (details) collector.report(id, details)
      }
      const reportBypassed = new Collector({ limit: 0, ...grading, observe: this.bypassed.observe }).report
      return { policy, ignored: grading?.ignored, collector, report, reportBypassed }
    }
    const { policy } = loaded
    // Beside a site policy, the repository's severities are free to loosen only its own rules.
    const own = policy?.site && { ...policy, site: undefined }
    this.layers = [
      layer(policy?.site ?? policy, policy && gradingBy(policy)),
      ...(own ? [layer(own, gradingBy(own))] : []),
    ]
    this.report = this.layers[0]!.report
    usablePolicy(loaded, this.report)
  }

  findings(): Finding[] {
    return sortFindings(this.layers.flatMap(({ collector }) => collector.findings()))
  }

  /** Whether an error has been found, which an unreadable policy is from the start. */
  isRefusal(): boolean {
    return !passes(this.findings(), 'error')
  }

  /** Whether an error is about this very ref. Refs go by the names that their user gave. */
  isAtFault(ref: string): boolean {
    return this.errors.of([ref]) !== undefined
  }

  /** For the journal record of the ref that has these names. */
  about(...names: string[]): Pick<RecordedChange, 'findings' | 'bypassed'> {
    return { findings: this.errors.of([...names, undefined]), bypassed: this.bypassed.of(names) }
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
