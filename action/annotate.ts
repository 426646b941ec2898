import * as core from '@actions/core'
import type { WorkflowEvent } from '../src/audit/event.js'
import { messageOf } from '../src/errors.js'
import { ANNOTATION_CAP, type CheckRun } from '../src/github/check-run.js'
import { publishReport } from '../src/github/deliver.js'
import { rateLimitDelay, statusOf } from '../src/github/retry.js'
import { BRANCHES } from '../src/refs/name.js'
import { headline, renderWorkflowCommands } from '../src/report/annotation.js'
import { escapeWorkflowCommands, renderText } from '../src/report/text.js'
import { printable } from '../src/text/escape.js'
import type { Outcome } from './check.js'
import { type Inputs, connectionOf } from './inputs.js'

/** Annotates each finding once: on a check run if possible, else by workflow command. Returns the run's address. */
export async function annotate(
  summary: Outcome,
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
  // The job is a check of its own, and would otherwise fail without a word of why.
  if (!summary.ok && run.annotated)
    core.error(
      escapeWorkflowCommands(
        printable(`${headline(findings)}. ${run.url ? `See ${run.url}` : 'See the job summary.'}`),
      ),
      { title: 'refguard' },
    )
  return run.url
}

async function createCheckRun(summary: Outcome, inputs: Inputs, event: WorkflowEvent, root: string): Promise<CheckRun> {
  const { headSha } = event
  try {
    const connection = connectionOf(inputs.token)
    if (!headSha) throw new Error('GITHUB_SHA is not set')
    const { GITHUB_SERVER_URL: server, GITHUB_RUN_ID: id } = process.env
    const runUrl = server && id && `${server}/${connection.repository}/actions/runs/${id}`
    const name = checkNameFor(inputs, event, summary.sharesCommit)
    return await publishReport(connection, { name, headSha, root, runUrl }, summary, process.env)
  } catch (error) {
    return { url: undefined, annotated: 0, error }
  }
}

/**
 * Of the runs with one name on one commit GitHub lists only the latest, so those that judge different things differ in name.
 * The plain name may be a required check, so a pull request has it, and so does the only branch that is at a commit.
 */
function checkNameFor(
  { checkName, release }: Inputs,
  { name, ref, isDeletion, tag }: WorkflowEvent,
  sharesCommit = false,
): string {
  const isCustom = checkName !== 'refguard'
  const named = (...words: (string | undefined | false)[]): string =>
    `${checkName} (${printable(words.filter(Boolean).join(' ')).slice(0, 200)})`
  if (release || name === 'release')
    return isCustom && !sharesCommit ? checkName : named('release', sharesCommit && tag?.ref)
  if (name === 'push')
    return isDeletion || sharesCommit || !ref?.startsWith(BRANCHES)
      ? named(isDeletion ? 'delete' : 'push', ref)
      : checkName
  if (ref) return named(name, ref)
  return isCustom || ['pull_request', 'pull_request_target', 'merge_group'].includes(name) ? checkName : named('audit')
}
