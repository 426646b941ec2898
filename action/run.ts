import * as core from '@actions/core'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { messageOf } from '../src/errors.js'
import { tally } from '../src/findings/finding.js'
import { renderJson } from '../src/report/json.js'
import { type Summary, renderMarkdown } from '../src/report/markdown.js'
import { renderSarif } from '../src/report/sarif.js'
import { escapeWorkflowCommands, summarize } from '../src/report/text.js'
import { printable } from '../src/text/escape.js'
import { requireSupportedNode } from '../src/version.js'
import { annotate } from './annotate.js'
import { check } from './check.js'
import { readEvent } from './event.js'
import { type Inputs, readInputs } from './inputs.js'

/** GitHub drops a larger job summary whole. */
const SUMMARY_LIMIT = 1_000_000

export async function run(): Promise<void> {
  try {
    requireSupportedNode()
    const workspace = fs.realpathSync(process.env.GITHUB_WORKSPACE ?? '.')
    const inputs = readInputs(workspace)
    const event = readEvent(process.env)
    const summary = await check(workspace, inputs, event)
    const { findings, checked } = summary
    for (const line of [`refguard: ${summarize(findings)}`, ...checked])
      core.info(escapeWorkflowCommands(printable(line)))
    writeReports(summary, inputs, workspace)
    core.setOutput('check-run-url', (await annotate(summary, inputs, event, workspace)) ?? '')
    // Not `setFailed`, which would add one more annotation.
    if (!summary.ok) process.exitCode = core.ExitCode.Failure
  } catch (error) {
    core.setOutput('ok', false)
    core.setFailed(escapeWorkflowCommands(`refguard could not run: ${printable(messageOf(error))}`))
  }
}

function writeReports(summary: Summary, { sarifFile }: Inputs, workspace: string): void {
  const { findings, ok } = summary
  const { RUNNER_TEMP = os.tmpdir(), GITHUB_STEP_SUMMARY } = process.env
  const report = path.join(fs.mkdtempSync(path.join(RUNNER_TEMP, 'refguard-')), 'report.json')
  fs.writeFileSync(report, renderJson(findings, ok))
  if (GITHUB_STEP_SUMMARY) fs.appendFileSync(GITHUB_STEP_SUMMARY, renderMarkdown(summary, SUMMARY_LIMIT))
  if (sarifFile) {
    const file = path.resolve(workspace, sarifFile)
    fs.mkdirSync(path.dirname(file), { recursive: true })
    fs.writeFileSync(file, renderSarif(findings, workspace))
  }
  const totals = tally(findings)
  core.setOutput('ok', ok)
  core.setOutput('errors', totals.error)
  core.setOutput('warnings', totals.warning)
  core.setOutput('report', report)
}
