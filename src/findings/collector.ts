import { compareBytes } from '../text/bytes.js'
import { count } from '../text/quantities.js'
import { CATALOGUE, type FindingId } from './catalogue.js'
import {
  type Details,
  type Finding,
  type RawFinding,
  type Report,
  SEVERITIES,
  type Severity,
  createFinding,
} from './finding.js'

export interface Grading {
  readonly severities?: ReadonlyMap<FindingId, Severity | 'ignore'>
  /** For some ids, the refs about which nothing is to be said. */
  readonly ignored?: ReadonlyMap<FindingId, (ref: string) => boolean>
}

export interface CollectorOptions extends Grading {
  readonly repository?: string
  /** How many findings of one id and severity are kept. The rest are counted. */
  readonly limit?: number
  /** Is given every finding that is not ignored, graded but with its names unescaped. */
  readonly observe?: ((id: FindingId, details: Details) => void) | undefined
}

/** The one place where `severity` and `ignore` take effect. Undefined for a finding that is to be left out. */
function severityOf(
  id: FindingId,
  details: Details | undefined,
  { severities, ignored }: Grading,
): Severity | undefined {
  const severity = severities?.get(id) ?? details?.severity ?? CATALOGUE[id].severity
  const isIgnored = ignored?.get(id)
  if (isIgnored && [details?.ref, details?.twin].some((ref) => ref !== undefined && isIgnored(ref))) return undefined
  return severity === 'ignore' ? undefined : severity
}

/** Gathers findings in bounded memory. */
export class Collector {
  private readonly groups = new Map<string, { id: FindingId; kept: RawFinding[]; omitted: number }>()

  constructor(private readonly options: CollectorOptions = {}) {}

  readonly report: Report = (id, source) => {
    const { severities, ignored, limit = 100, observe } = this.options
    const isNeededNow = severities?.get(id) !== 'ignore' && (ignored?.has(id) || observe)
    const known = typeof source !== 'function' ? source : isNeededNow ? source() : undefined
    const severity = severityOf(id, known, this.options)
    if (!severity) return
    observe?.(id, { ...known!, severity })
    const key = `${id} ${severity}`
    let group = this.groups.get(key)
    if (!group) this.groups.set(key, (group = { id, kept: [], omitted: 0 }))
    if (group.kept.length >= limit) group.omitted++
    else group.kept.push({ ...(known ?? (source as () => Details)()), id, severity })
  }

  kept(): RawFinding[] {
    return [...this.groups.values()].flatMap(({ kept }) => kept)
  }

  /** Gives some of the `kept` findings a hint. */
  advise(hints: ReadonlyMap<RawFinding, string>): void {
    for (const group of this.groups.values())
      group.kept = group.kept.map((finding) => ({ ...finding, hint: hints.get(finding) ?? finding.hint }))
  }

  /** `grading` is for a policy that was not yet known when the findings were reported. */
  findings(grading: Grading = {}): Finding[] {
    const all = [...this.groups.values()].flatMap(({ id, kept, omitted }) => {
      const message = `${count(omitted, `more ${id} finding was`, `more ${id} findings were`)} left out.`
      return [...kept, ...(omitted ? [{ message, severity: kept[0]?.severity, omitted }] : [])].flatMap((details) => {
        const severity = severityOf(id, details, grading)
        return severity ? createFinding(id, { repository: this.options.repository, ...details, severity }) : []
      })
    })
    return sortFindings(all)
  }
}

/** Errors first, then by place. What was left out comes last in its severity. */
export function sortFindings(findings: readonly Finding[]): Finding[] {
  return findings.toSorted(
    (a, b) =>
      SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) ||
      compareBytes(a.repository ?? '', b.repository ?? '') ||
      Number(!!a.omitted) - Number(!!b.omitted) ||
      compareBytes(a.path ?? '', b.path ?? '') ||
      (a.line ?? 0) - (b.line ?? 0) ||
      compareBytes(a.ref ?? '', b.ref ?? '') ||
      compareBytes(a.id, b.id),
  )
}

/** Sorted, and without those that say the same as a later one. */
export function distinctFindings(findings: readonly Finding[]): Finding[] {
  const keyOf = ({ id, ref, path, line, message }: Finding): string => JSON.stringify([id, ref, path, line, message])
  return sortFindings([...new Map(findings.map((finding) => [keyOf(finding), finding])).values()])
}
