import type { Finding } from '../findings/finding.js'
import { cut, toAnnotation } from './annotation.js'
import { escapeWorkflowCommands } from './text.js'

const MESSAGE_LIMIT = 4096

const escape = (text: string, special: RegExp): string =>
  escapeWorkflowCommands(text).replace(
    special,
    (character) => `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`,
  )
const data = (text: string): string => escape(text, /[%\r\n]/g)
const property = (text: string): string => escape(text, /[%\r\n:,]/g)

/** One `::error`, `::warning` or `::notice` line a finding. `root` is the workspace. */
export function renderWorkflowCommands(findings: readonly Finding[], root: string): string {
  const lines = findings.map((finding) => {
    const { path, line, title, text } = toAnnotation(finding, root)
    // The log shows only the message, so it carries the id too.
    const message = cut(`[${finding.id}] ${text}`, MESSAGE_LIMIT)
    return `::${finding.severity} title=${property(cut(title, 255))},file=${property(path)},line=${line}::${data(message)}\n`
  })
  return lines.join('')
}
