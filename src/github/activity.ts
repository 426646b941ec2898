// GitHub's record of what happened to a repository's branches, and of when a workflow last ran.
import type { Octokit } from '@octokit/rest'
import { isFullOid } from '../refs/ref.js'
import type { Update } from '../refs/update.js'
import type { RetryBudget } from './retry.js'

export interface Activity extends Update {
  readonly old: string
  readonly time: number
  readonly user: string | undefined
}

type ActivityType = 'force_push' | 'branch_deletion'

const DAY = 86_400_000
const PERIODS = [
  ['day', 1],
  ['week', 7],
  ['month', 28],
  ['quarter', 89],
  ['year', 365],
] as const
const PAGE_LIMIT = 50

export class RepositoryActivity {
  private readonly name: { owner: string; repo: string }

  constructor(
    private readonly octokit: Octokit,
    repository: string,
    private readonly retries: RetryBudget,
  ) {
    const [owner = '', repo = ''] = repository.split('/')
    this.name = { owner, repo }
  }

  /** Oldest first. Past a limit, the oldest are left out. */
  async list(
    type: ActivityType,
    { since = 0, ref }: { since?: number; ref?: string },
  ): Promise<{ activities: Activity[]; isWhole: boolean }> {
    const period = PERIODS.find(([, days]) => Date.now() - since < days * DAY)?.[0]
    const query = {
      ...this.name,
      activity_type: type,
      per_page: 100,
      ...(ref && { ref }),
      ...(period && { time_period: period }),
    }
    const activities: Activity[] = []
    let cursor: Record<string, string> | undefined = {}
    for (let page = 0; cursor && page < PAGE_LIMIT; page++) {
      const { data, headers } = await this.retries.run(() => this.octokit.repos.listActivities({ ...query, ...cursor }))
      if (!Array.isArray(data)) throw new Error('the answer is no list of activities')
      for (const { activity_type, ref: name, before, after, timestamp, actor } of data) {
        const time = Date.parse(timestamp)
        // The ids go into git's arguments.
        const isUsable = isFullOid(before) && isFullOid(after) && activity_type === type && (ref ?? name) === name
        if (isUsable && time >= since)
          activities.push({
            ref: name,
            old: before,
            new: type === 'force_push' ? after : null,
            time,
            user: actor?.login,
          })
      }
      cursor = Date.parse(data.at(-1)?.timestamp ?? '') < since ? undefined : nextCursor(headers.link)
    }
    return { activities: activities.reverse(), isWhole: !cursor }
  }

  /**
   * When the latest scheduled run of a workflow that succeeded was started, or else the oldest of the recent ones: a run
   * that fails for what it has found would otherwise find it for ever. A private repository needs `actions: read`.
   */
  async lastGoodRun(workflow: string, except: string | undefined, gap: number): Promise<number | undefined> {
    const query = { ...this.name, workflow_id: workflow, event: 'schedule', status: 'completed', per_page: 20 } as const
    const { data } = await this.retries.run(() => this.octokit.actions.listWorkflowRuns(query))
    const runs = data.workflow_runs.filter(({ id }) => String(id) !== except)
    const run = runs.find(({ conclusion }) => conclusion === 'success') ?? runs.at(-1)
    // One that failed has not covered the time before it.
    return Date.parse(run?.created_at ?? '') - (run?.conclusion === 'success' ? 0 : gap) || undefined
  }
}

/** Only the cursor is taken from the link, so that the token goes to no other address. */
function nextCursor(link: string | undefined): Record<string, string> | undefined {
  const query = /<[^>?]*\?([^>]*)>;\s*rel="next"/.exec(link ?? '')?.[1]
  const cursor = [...new URLSearchParams(query)].filter(([key]) => ['after', 'before', 'page'].includes(key))
  return cursor.length ? Object.fromEntries(cursor) : undefined
}
