import { badInput } from '../errors.js'
import { type Finding, passes } from '../findings/finding.js'
import { FORMATS, render } from '../report/render.js'
import { summarize } from '../report/text.js'

/** Findings as `--format` prints them. The paths of annotations start from `root`, by default the current folder. */
export function renderFindings(
  findings: readonly Finding[],
  format: 'text' | 'json' | 'github' | 'sarif' = 'text',
  options: { root?: string } = {},
): string {
  if (!FORMATS.includes(format))
    throw badInput(`the format is "${String(format)}", but must be one of ${FORMATS.join(', ')}`)
  const { root = process.env.GITHUB_WORKSPACE ?? process.cwd() } = options
  const byRepository = findings.some(({ repository }) => repository !== undefined)
  return render(findings, format, {
    ok: passes(findings, 'error'),
    root,
    byRepository,
    heading: `refguard: ${summarize(findings)}\n`,
  })
}
