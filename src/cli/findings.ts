import { type Command, Option } from 'commander'
import { type FailOn, type Finding, SEVERITIES } from '../findings/finding.js'
import { renderJson } from '../report/json.js'
import { renderSarif } from '../report/sarif.js'
import { escapeWorkflowCommands, renderText, wantsColour } from '../report/text.js'
import { renderWorkflowCommands } from '../report/workflow-commands.js'
import type { Session } from './session.js'

const FORMATS = ['text', 'json', 'github', 'sarif'] as const

export interface FindingOptions {
  readonly format: (typeof FORMATS)[number]
  readonly failOn: FailOn
}

export function addFindingOptions(command: Command): Command {
  return command
    .addOption(new Option('--format <format>', 'output format').choices(FORMATS).default('text'))
    .addOption(
      new Option('--fail-on <severity>', 'least severity that exits 1')
        .choices([...SEVERITIES, 'never'])
        .default('error'),
    )
}

export interface Printout {
  readonly findings: readonly Finding[]
  readonly ok: boolean
  /** Printable lines, for people. */
  readonly heading: string
  readonly ending?: string
  readonly byRepository?: boolean
  /** More keys for the JSON report. */
  readonly json?: object
}

export function printFindings(session: Session, format: FindingOptions['format'], printout: Printout): Promise<void> {
  const { findings, ok, heading, ending = '', byRepository, json } = printout
  const { env } = session.system
  const root = env.GITHUB_WORKSPACE ?? session.cwd
  const render = {
    text: () =>
      escapeWorkflowCommands(heading) +
      renderText(findings, { colour: wantsColour(process.stdout, env), byRepository }) +
      (ending && findings.length ? '\n' : '') +
      escapeWorkflowCommands(ending),
    json: () => renderJson(findings, ok, json),
    github: () => renderWorkflowCommands(findings, root) + escapeWorkflowCommands(heading + ending),
    sarif: () => renderSarif(findings, root),
  }
  return session.printVerdict(render[format]())
}
