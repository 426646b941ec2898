import * as core from '@actions/core'
import { messageOf } from '../src/errors.js'
import { ANNOTATION_CAP, type CheckRun } from '../src/github/check-run.js'
import { publishReport } from '../src/github/deliver.js'
import { rateLimitDelay, statusOf } from '../src/github/retry.js'
import type { Summary } from '../src/report/markdown.js'
import { escapeWorkflowCommands, renderText } from '../src/report/text.js'
import { renderWorkflowCommands } from '../src/report/workflow-commands.js'
import { printable } from '../src/text/printable.js'
import type { WorkflowEvent } from './event.js'
import type { Inputs } from './inputs.js'

/** Annotates each finding once: on a check run if possible, else by workflow command. Returns the run's address. */
export async function annotate(
  summary: Summary,
  inputs: Inputs,
  event: WorkflowEvent,
  root: string,
): Promise<string | undefined> {
  const run = inputs.checkName ? await createCheckRun(summary, inputs, event, root) : { url: undefined, annotated: 0 }
  if ('error' in run) {
    const isForbidden = statusOf(run.error) === 403 && rateLimitDelay(run.error) === undefined
    const reason =
      messageOf(run.error) +
      (isForbidden ? '. That needs the "checks: write" permission, which runs for forks and Dependabot do not get' : '')
    core.info(
      escapeWorkflowCommands(
        `The check run could not be ${run.url ? 'completed' : 'created'}: ${printable(reason)}. Annotating this step instead.`,
      ),
    )
  }
  const { findings } = summary
  process.stdout.write(renderText(findings.slice(0, run.annotated)))
  process.stdout.write(renderWorkflowCommands(findings.slice(run.annotated, ANNOTATION_CAP), root))
  return run.url
}

async function createCheckRun(
  summary: Summary,
  { token, checkName }: Inputs,
  { headSha }: WorkflowEvent,
  root: string,
): Promise<CheckRun> {
  const { GITHUB_API_URL: apiUrl, GITHUB_REPOSITORY: repository } = process.env
  try {
    if (!token) throw new Error('there is no token')
    if (!apiUrl || !repository || !headSha)
      throw new Error('GITHUB_API_URL, GITHUB_REPOSITORY or GITHUB_SHA is not set')
    return await publishReport(
      { apiUrl, repository, auth: { token } },
      { name: checkName, headSha, root },
      summary,
      process.env,
    )
  } catch (error) {
    return { url: undefined, annotated: 0, error }
  }
}
