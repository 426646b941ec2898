import * as core from '@actions/core'
import { Octokit } from '@octokit/rest'
import { messageOf } from '../src/errors.js'
import { type CheckRun, publishCheckRun } from '../src/report/check-run.js'
import type { Summary } from '../src/report/markdown.js'
import { inert, renderText } from '../src/report/text.js'
import { renderWorkflowCommands } from '../src/report/workflow-commands.js'
import { printable } from '../src/text/printable.js'
import { headSha } from './event.js'
import type { Inputs } from './inputs.js'

const REQUEST_TIMEOUT = 30_000
const silent = (): void => undefined

/** Annotates each finding once: on a check run if possible, else by workflow command. Returns the run's address. */
export async function annotate(summary: Summary, inputs: Inputs, root: string): Promise<string | undefined> {
  const run = inputs.checkName ? await createCheckRun(summary, inputs, root) : { url: undefined, annotated: 0 }
  if ('error' in run) {
    const forbidden = (run.error as { status?: number }).status === 403
    const reason = forbidden ? `${messageOf(run.error)}. The token needs "checks: write"` : messageOf(run.error)
    core.info(inert(`The check run could not be ${run.url ? 'completed' : 'created'}: ${printable(reason)}.`))
  }
  const { findings } = summary
  process.stdout.write(
    renderText(findings.slice(0, run.annotated)) + renderWorkflowCommands(findings.slice(run.annotated), root),
  )
  return run.url
}

async function createCheckRun(summary: Summary, { token, checkName }: Inputs, root: string): Promise<CheckRun> {
  const { env } = process
  const [owner, repo] = env.GITHUB_REPOSITORY?.split('/') ?? []
  const sha = headSha(env)
  if (!token || !owner || !repo || !sha || !env.GITHUB_API_URL) {
    const missing = token ? 'GITHUB_API_URL, GITHUB_REPOSITORY or GITHUB_SHA is not set' : 'there is no token'
    return { url: undefined, annotated: 0, error: new Error(missing) }
  }
  const octokit = new Octokit({
    auth: token,
    baseUrl: env.GITHUB_API_URL,
    userAgent: 'refguard',
    log: { debug: silent, info: silent, warn: silent, error: silent },
    request: {
      fetch: (url: string, init: RequestInit) => fetch(url, { ...init, signal: AbortSignal.timeout(REQUEST_TIMEOUT) }),
    },
  })
  return publishCheckRun(octokit, { owner, repo, name: checkName, headSha: sha, root }, summary)
}
