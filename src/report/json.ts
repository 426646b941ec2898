import { FINDING_IDS } from '../findings/catalogue.js'
import { type Finding, SEVERITIES, createFinding } from '../findings/finding.js'
import { parseShownName } from '../text/escape.js'

/** The runner of a workflow obeys `##[` anywhere in a log. In JSON that can only be inside a string. */
export function toJson(value: unknown, indent?: number): string {
  return JSON.stringify(value, undefined, indent).replaceAll('##[', '##\\u005b')
}

export function renderJson(findings: readonly Finding[], ok: boolean, more?: object): string {
  return `${toJson({ version: 1, ok, findings, ...more }, 2)}\n`
}

/** The findings in a report that `renderJson` made, or that claims so. Throws an error that says what is wrong. */
export function parseFindings(text: string): Finding[] {
  const { version, findings } = (JSON.parse(text) ?? {}) as { version?: unknown; findings?: unknown }
  if (!Array.isArray(findings)) throw new Error('it has no "findings"')
  if (version !== 1) throw new Error(`its version is ${JSON.stringify(version)}, not 1`)
  return findings.map((entry: Finding | null, i) => {
    const { id, severity, message, hint, ref, path, repository, line, omitted } = entry ?? ({} as Finding)
    const sound =
      SEVERITIES.includes(severity) &&
      typeof message === 'string' &&
      [hint, ref, path, repository].every((field) => field === undefined || typeof field === 'string') &&
      [line, omitted].every((field) => field === undefined || (Number.isInteger(field) && field > 0))
    if (!sound) throw new Error(`finding ${i + 1} is malformed`)
    if (!FINDING_IDS.includes(id))
      throw new Error(`finding ${i + 1} has the id "${id}", which this version does not know`)
    return createFinding(id, {
      severity,
      message,
      hint,
      ref: ref && parseShownName(ref),
      path,
      repository,
      line,
      omitted,
    })
  })
}
