import { createHash } from 'node:crypto'
import { CATALOGUE } from '../findings/catalogue.js'
import type { Finding } from '../findings/finding.js'
import { VERSION } from '../version.js'
import { toAnnotation } from './annotation.js'
import { toJson } from './json.js'

const LEVELS = { error: 'error', warning: 'warning', notice: 'note' } as const

/** SARIF reads `{0}` as a placeholder and `[a](b)` as a link, even in plain text. */
const literal = (text: string): string => text.replace(/[{}]/g, '$&$&').replace(/\[([^\]]*)\]\(/g, '\\[$1\\](')

/** SARIF 2.1.0. Paths are relative to `root`. */
export function renderSarif(findings: readonly Finding[], root: string): string {
  const ids = [...new Set(findings.map((finding) => finding.id))].sort()
  const rules = ids.map((id) => {
    const { title, explanation, remedy, severity } = CATALOGUE[id]
    return {
      id,
      shortDescription: { text: title },
      fullDescription: { text: explanation },
      help: { text: remedy },
      defaultConfiguration: { level: LEVELS[severity] },
    }
  })

  const seen = new Map<string, number>()
  const results = findings.map((finding) => {
    const { path, line, text } = toAnnotation(finding, root)
    // Not the line, the message or, for a ref, the file: those change when refs are packed or moved.
    const identity = `${finding.id}\0${finding.ref ?? path}`
    const occurrence = (seen.get(identity) ?? 0) + 1
    seen.set(identity, occurrence)
    const fingerprint = `${createHash('sha256').update(identity).digest('hex').slice(0, 16)}:${occurrence}`
    const uri = path.split('/').map(encodeURIComponent).join('/')
    return {
      ruleId: finding.id,
      ruleIndex: ids.indexOf(finding.id),
      level: LEVELS[finding.severity],
      message: { text: literal(text) },
      locations: [{ physicalLocation: { artifactLocation: { uri }, region: { startLine: line } } }],
      // The only fingerprint that GitHub code scanning looks at.
      partialFingerprints: { primaryLocationLineHash: fingerprint },
    }
  })

  const run = { tool: { driver: { name: 'refguard', version: VERSION, rules } }, results }
  return `${toJson({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] }, 2)}\n`
}
