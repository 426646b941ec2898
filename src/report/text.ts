import { COMMAND_PREFIX, type Finding, SEVERITIES, tally } from '../findings/finding.js'
import { printable, printableLines } from '../text/escape.js'
import { count } from '../text/quantities.js'

export interface TextOptions {
  readonly colour?: boolean
  /** Head each repository's findings with its path. */
  readonly byRepository?: boolean
}

const COLOURS = { error: '31', warning: '33', notice: '36', strong: '1', faint: '2' } as const

/** Follows no-color.org, and force-color.org for pagers and CI logs. */
export function wantsColour(stream: { isTTY?: boolean }, env: NodeJS.ProcessEnv): boolean {
  if (env.NO_COLOR) return false
  return env.FORCE_COLOR ? env.FORCE_COLOR !== '0' : stream.isTTY === true && env.TERM !== 'dumb'
}

/** Text often ends up in a workflow's log, where the runner obeys `::` at the start of a line and `##[` anywhere. */
export function escapeWorkflowCommands(text: string): string {
  return text.replaceAll('##[', '##\\x5b').replace(/^(\s*)::/gm, '$1\\x3a:')
}

/** Each finding as a paragraph, with an empty line before it. */
export function renderText(findings: readonly Finding[], { colour, byRepository }: TextOptions = {}): string {
  const paint = (style: keyof typeof COLOURS, text: string): string =>
    colour ? `\x1b[${COLOURS[style]}m${text}\x1b[0m` : text
  const lines: string[] = []
  let repository: string | undefined
  for (const finding of findings) {
    const { id, severity, message, hint, ref, path, line } = finding
    if (byRepository && finding.repository !== repository) {
      repository = finding.repository
      lines.push('', paint('strong', printable(repository ?? '')))
    }
    const place = path === undefined ? undefined : printable(line === undefined ? path : `${path}:${line}`)
    const subject = ref === undefined ? place : printable(ref)
    const heading = [
      subject && paint('strong', subject),
      paint(severity, severity === 'error' ? id : `${id} (${severity})`),
    ]
    if (place && ref !== undefined && path !== ref) heading.push(paint('faint', place))
    lines.push('', `  ${heading.filter(Boolean).join('  ')}`, `    ${printable(message)}`)
    for (const text of hint ? printableLines(hint).split('\n') : []) {
      lines.push(`    ${text.startsWith(COMMAND_PREFIX) ? paint('strong', text) : text}`)
    }
  }
  return escapeWorkflowCommands(lines.map((line) => `${line}\n`).join(''))
}

/** "2 errors, 1 notice", or "no problems". */
export function summarize(findings: readonly Finding[]): string {
  const totals = tally(findings)
  const parts = SEVERITIES.filter((severity) => totals[severity]).map((severity) => count(totals[severity], severity))
  return parts.join(', ') || 'no problems'
}
