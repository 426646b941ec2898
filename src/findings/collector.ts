import { compareBytes } from '../text/bytes.js'
import { count } from '../text/count.js'
import { CATALOGUE, type FindingId } from './catalogue.js'
import { type Details, type Finding, type Report, SEVERITIES, type Severity, createFinding } from './finding.js'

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

/** Gathers findings in bounded memory. */
export class Collector {
  private readonly groups = new Map<string, { kept: Finding[]; omitted: number }>()

  constructor(private readonly options: CollectorOptions = {}) {}

  readonly report: Report = (id, source) => {
    const { severities, ignored, repository, limit = 100, observe } = this.options
    const configured = severities?.get(id)
    if (configured === 'ignore') return
    const isIgnored = ignored?.get(id)
    const known = typeof source !== 'function' ? source : isIgnored || observe ? source() : undefined
    if (isIgnored && [known?.ref, known?.twin].some((ref) => ref !== undefined && isIgnored(ref))) return

    const severity = configured ?? known?.severity ?? CATALOGUE[id].severity
    observe?.(id, { ...known!, severity })
    const key = `${id} ${severity}`
    let group = this.groups.get(key)
    if (!group) this.groups.set(key, (group = { kept: [], omitted: 0 }))
    if (group.kept.length >= limit) group.omitted++
    else group.kept.push(createFinding(id, { repository, ...(known ?? (source as () => Details)()), severity }))
  }

  findings(): Finding[] {
    const all = [...this.groups.values()].flatMap(({ kept, omitted }) => {
      if (!omitted) return kept
      const { id, severity } = kept[0]!
      const message = `${count(omitted, `more ${id} finding was`, `more ${id} findings were`)} left out.`
      return [...kept, createFinding(id, { message, severity, omitted, repository: this.options.repository })]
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

/** For findings that were made before the grading was known. */
export function regrade(findings: readonly Finding[], { severities, ignored }: Grading): Finding[] {
  return findings.flatMap((finding) => {
    const severity = severities?.get(finding.id) ?? finding.severity
    const isIgnored = severity === 'ignore' || (finding.ref !== undefined && ignored?.get(finding.id)?.(finding.ref))
    return isIgnored ? [] : [{ ...finding, severity }]
  })
}
