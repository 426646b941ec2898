import type { Finding } from '../findings/finding.js'
import { renderWorkflowCommands } from './annotation.js'
import { renderJson } from './json.js'
import { renderSarif } from './sarif.js'
import { type TextOptions, escapeWorkflowCommands, renderText } from './text.js'

export const FORMATS = ['text', 'json', 'github', 'sarif'] as const

export interface Rendering extends TextOptions {
  readonly ok: boolean
  /** What the paths of annotations start from. */
  readonly root: string
  /** Printable lines, for people. */
  readonly heading?: string
  readonly ending?: string
  /** More keys for the JSON report. */
  readonly json?: object | undefined
}

export function render(findings: readonly Finding[], format: (typeof FORMATS)[number], rendering: Rendering): string {
  const { ok, root, heading = '', ending = '', json } = rendering
  switch (format) {
    case 'text':
      return (
        escapeWorkflowCommands(heading) +
        renderText(findings, rendering) +
        (ending && findings.length ? '\n' : '') +
        escapeWorkflowCommands(ending)
      )
    case 'json':
      return renderJson(findings, ok, json)
    case 'github':
      return renderWorkflowCommands(findings, root) + escapeWorkflowCommands(heading + ending)
    case 'sarif':
      return renderSarif(findings, root)
  }
}
