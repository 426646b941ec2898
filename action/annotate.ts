import * as core from '@actions/core'
import type { WorkflowEvent } from '../src/audit/event.js'
import { messageOf } from '../src/errors.js'
import { ANNOTATION_CAP, type CheckRun } from '../src/github/check-run.js'
import { publishReport } from '../src/github/deliver.js'
import { rateLimitDelay, statusOf } from '../src/github/retry.js'
import type { Summary } from '../src/report/markdown.js'
import { escapeWorkflowCommands, renderText } from '../src/report/text.js'
import { renderWorkflowCommands } from '../src/report/annotation.js'
import { printable } from '../src/text/escape.js'
import { type Inputs, connectionOf } from './inputs.js'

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

async function createCheckRun(summary: Summary, inputs: Inputs, event: WorkflowEvent, root: string): Promise<CheckRun> {
  const { headSha } = event
  try {
    const connection = connectionOf(inputs.token)
    if (!headSha) throw new Error('GITHUB_SHA is not set')
    return await publishReport(connection, { name: checkNameFor(inputs, event), headSha, root }, summary, process.env)
  } catch (error) {
    return { url: undefined, annotated: 0, error }
  }
}

/** Of the runs with one name on one commit GitHub lists only the latest, so those that judge different things differ in name. */
function checkNameFor({ checkName, release }: Inputs, { name, ref }: WorkflowEvent): string {
  if (checkName !== 'refguard') return checkName
  if (release || name === 'release') return 'refguard (release)'
  if (['push', 'pull_request', 'pull_request_target', 'merge_group'].includes(name)) return checkName
  return ref ? `refguard (${name} ${printable(ref).slice(0, 200)})` : 'refguard (audit)'
}
