import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import * as core from '@actions/core'
import { codeOf, messageOf } from '../src/errors.js'
import { createFinding, passes, tally } from '../src/findings/finding.js'
import { renderJson } from '../src/report/json.js'
import { type Summary, renderMarkdown } from '../src/report/markdown.js'
import { renderSarif } from '../src/report/sarif.js'
import { inert, summarize } from '../src/report/text.js'
import { discoverRepository } from '../src/repository/discover.js'
import { count } from '../src/text/count.js'
import { printable } from '../src/text/printable.js'
import { verify } from '../src/verify/verify.js'
import { annotate } from './annotate.js'
import { execGit } from './exec-runner.js'
import { type Inputs, readInputs } from './inputs.js'

/** GitHub drops a larger job summary whole. */
const SUMMARY_LIMIT = 1_000_000

export async function run(): Promise<void> {
  try {
    const inputs = readInputs()
    const workspace = fs.realpathSync(process.env.GITHUB_WORKSPACE ?? '.')
    const { findings, checked } = await verifyWorkspace(workspace, inputs)
    const summary = { findings, checked, ok: passes(findings, inputs.failOn) }
    core.info(`refguard: ${summarize(findings)}`)
    writeReports(summary, inputs, workspace)
    core.setOutput('check-run-url', (await annotate(summary, inputs, workspace)) ?? '')
    // Not `setFailed`, which would add an annotation that is no finding.
    if (!summary.ok) process.exitCode = core.ExitCode.Failure
  } catch (error) {
    core.setOutput('ok', false)
    core.setFailed(inert(`refguard could not run: ${printable(messageOf(error))}`))
  }
}

async function verifyWorkspace(workspace: string, inputs: Inputs): Promise<Omit<Summary, 'ok'>> {
  const checkout = path.resolve(workspace, inputs.path)
  try {
    // A self-hosted runner may itself live in a repository, which is not the one meant.
    const repository = discoverRepository(checkout, { GIT_CEILING_DIRECTORIES: path.dirname(workspace) })
    const host = { runner: execGit, env: withoutInputs(process.env) }
    const { findings, refs, reflogs } = await verify(repository, { host, cwd: checkout, cwdGitDir: repository.gitDir })
    return { findings, checked: [`Checked ${count(refs, 'ref')} and ${count(reflogs, 'reflog')} in the workspace.`] }
  } catch (error) {
    // A path that was given and is wrong is a mistake; having no checkout is not.
    if (codeOf(error) !== 'notARepository' || checkout !== workspace) throw error
    const message = 'The workspace was not checked: it holds no repository.'
    return { findings: [createFinding('checkSkipped', { message, hint: 'Run actions/checkout first.' })], checked: [] }
  }
}

/** The token is among them. */
function withoutInputs(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  return Object.fromEntries(Object.entries(env).filter(([name]) => !name.startsWith('INPUT_')))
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
