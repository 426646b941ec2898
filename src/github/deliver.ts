import { setTimeout as sleep } from 'node:timers/promises'
import { codeOf } from '../errors.js'
import type { Summary } from '../report/markdown.js'
import { RepositoryActivity } from './activity.js'
import { type CheckRun, type CheckRunTarget, publishCheckRun } from './check-run.js'
import { RetryBudget, rateLimitDelay, statusOf } from './retry.js'
import type { Connection, ReportTarget } from './settings.js'
import type { Spool } from './spool.js'

const BUDGET = 120_000
const PASS_BUDGET = 30_000
/** The rest of a run does not depend on the activity, so it is not waited for long. */
const ACTIVITY_BUDGET = 5000
/** While the mirror lags, asking after every waiting commit at each pass would use up the rate limit. */
const PER_PASS = 50
/** Seconds between passes. What is left after the last waits for the next push. */
const PAUSES = [2, 5, 15, 30, 60, 180]

async function connect(connection: Connection, env: NodeJS.ProcessEnv, retries: RetryBudget) {
  return (await import('./client.js')).connect(connection, env, retries)
}

export async function publishReport(
  connection: Connection,
  target: Omit<CheckRunTarget, 'repository' | 'externalId'>,
  summary: Summary,
  env: NodeJS.ProcessEnv,
): Promise<CheckRun> {
  const retries = new RetryBudget(BUDGET)
  const octokit = await connect(connection, env, retries)
  return publishCheckRun(
    octokit,
    { ...target, repository: connection.repository, externalId: crypto.randomUUID() },
    summary,
    retries,
  )
}

export async function openActivity(connection: Connection, env: NodeJS.ProcessEnv): Promise<RepositoryActivity> {
  const retries = new RetryBudget(ACTIVITY_BUDGET)
  return new RepositoryActivity(await connect(connection, env, retries), connection.repository, retries)
}

export interface Delivery {
  sent: number
  /** The latest reason why a report is still there. */
  error?: unknown
}

/** One pass over the spool, or over only so many of its `newest` reports. */
export async function deliver(
  spool: Spool,
  destination: ReportTarget,
  env: NodeJS.ProcessEnv,
  newest = Infinity,
): Promise<Delivery> {
  const delivery: Delivery = { sent: 0 }
  if (!spool.names().length) return delivery
  using _lock = await spool.lock('sending', BUDGET)
  try {
    const retries = new RetryBudget(PASS_BUDGET)
    const octokit = await connect(destination, env, retries)
    const unknownCommits = new Set<string>()
    for (const name of spool.names().slice(-newest)) {
      const report = spool.read(name)
      if (!report) spool.remove(name)
      if (!report || unknownCommits.has(report.headSha)) continue
      const target = {
        repository: destination.repository,
        name: destination.checkName,
        headSha: report.headSha,
        root: '.',
        externalId: name,
        resume: true,
      }
      const run = await publishCheckRun(octokit, target, report, retries)
      if ('error' in run) {
        delivery.error = run.error
        // The commit has not reached GitHub yet. Any other failure would meet the next report too.
        if (statusOf(run.error) !== 422 && statusOf(run.error) !== 404) break
        unknownCommits.add(report.headSha)
      } else {
        spool.remove(name)
        delivery.sent++
      }
    }
  } catch (error) {
    delivery.error = error
  }
  return delivery
}

/** Tries for some minutes, unless another process is at it already. */
export async function keepDelivering(spool: Spool, destination: ReportTarget, env: NodeJS.ProcessEnv): Promise<void> {
  using lock = await spool.lock('waiting', 2000).catch((error: unknown) => {
    if (codeOf(error) !== 'locked') throw error
    return undefined
  })
  if (!lock) return
  const end = Date.now() + 420_000
  for (let pass = 0; pass <= PAUSES.length && Date.now() < end; pass++) {
    const tried = spool.names().at(-1)
    const { error } = await deliver(spool, destination, env, PER_PASS)
    const limited = error ? rateLimitDelay(error) : undefined
    const until = Math.min(end, Date.now() + (limited ?? (PAUSES[pass] ?? 0) * 1000))
    for (let newest; Date.now() < until; await sleep(500)) {
      if (!(newest = spool.names().at(-1))) return
      // A new report is not kept waiting behind old ones, unless GitHub has asked for a pause.
      if (limited === undefined && newest > (tried ?? '')) {
        pass = -1
        break
      }
    }
  }
}
