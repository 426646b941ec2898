// Rewinds and deletions that started no workflow, and pushes that undo one, by GitHub's record of activity.
import { messageOf } from '../errors.js'
import type { RawFinding, Report } from '../findings/finding.js'
import type { Activity, RepositoryActivity } from '../github/activity.js'
import { openActivity } from '../github/deliver.js'
import { isTemporary } from '../github/retry.js'
import type { Connection } from '../github/settings.js'
import type { Policy } from '../judge/policy/policy.js'
import { BRANCHES } from '../refs/name.js'
import { resolveOid } from '../refs/reader.js'
import type { Update } from '../refs/update.js'
import { judgeOnRemote, lenientHistory, undoHint } from '../remote/judge.js'
import type { Remote } from '../remote/remote.js'

const HOUR = 3_600_000
/** GitHub starts a scheduled run late when it is busy. */
const LATENESS = 2 * HOUR

const isReverseOf = (a: Update, b: Update | undefined): boolean => a.old === b?.new && a.new === b.old

export class ActivityCheck {
  private opened: Promise<RepositoryActivity> | undefined

  constructor(
    private readonly remote: Remote,
    private readonly policy: Policy,
    private readonly connection: () => Connection,
  ) {}

  /** Warns of what is not undone yet. Returns the time that it went back to, if it could look. */
  async reportSinceLastRun(cron: string, report: Report): Promise<number | undefined> {
    const skip = (message: string): void =>
      report('checkSkipped', { message, hint: 'The state-file input finds them on any host.' })
    let since: number
    let lists
    try {
      const api = await this.open()
      const gap = longestGap(cron) + LATENESS
      since = (await lastRun(api, gap)) ?? Date.now() - gap
      lists = [await api.list('force_push', { since }), await api.list('branch_deletion', { since })]
    } catch (error) {
      const message = `Force-pushes and deletions that started no workflow were not looked for: ${messageOf(error)}.`
      // The next run begins where the last successful one did, so this one must not count as such.
      if (isTemporary(error))
        report('remoteUnreadable', { message, hint: 'The next scheduled run makes up for this one.' })
      else skip(message)
      return undefined
    }
    if (lists.some(({ isWhole }) => !isWhole))
      skip('There were too many force-pushes or deletions, so only the newest were checked.')
    for (const activity of lists.flatMap(({ activities }) => activities)) {
      const found = await this.judge(activity)
      if (!found.length || (await this.isUndone(activity)) || (await this.undoesViolation(activity))) continue
      const { ref, old, time, user } = activity
      const when = `That was at ${new Date(time).toISOString()}${user ? `, by ${user}` : ''}.`
      for (const { id, severity, message, ...where } of found)
        report(id, {
          ...where,
          severity: severity === 'error' ? 'warning' : severity,
          message: `${message} ${when}`,
          hint:
            severity === 'notice'
              ? where.hint
              : undoHint(this.remote.name, { ref, old, new: resolveOid(this.remote.refs, ref) ?? null }),
        })
    }
    return since
  }

  /** Whether it puts a branch back exactly where it was before a force-push that broke a rule. */
  async undoesViolation(update: Update): Promise<boolean> {
    const { ref, old, new: after } = update
    if (!old || !after || !ref.startsWith(BRANCHES)) return false
    const listed = await this.open()
      .then((api) => api.list('force_push', { ref }))
      .catch(() => undefined)
    const activities = listed?.activities ?? []
    // The update itself may not be on record yet.
    const own = activities.findLastIndex((one) => one.old === old && one.new === after)
    const isRecorded = own >= 0 && (own === activities.length - 1 || resolveOid(this.remote.refs, ref) !== after)
    let violation: Activity | undefined
    for (const earlier of isRecorded ? activities.slice(0, own) : activities) {
      const isViolation =
        !isReverseOf(earlier, violation) && (await this.judge(earlier)).some(({ severity }) => severity !== 'notice')
      violation = isViolation ? earlier : undefined
    }
    return isReverseOf(update, violation)
  }

  private open(): Promise<RepositoryActivity> {
    return (this.opened ??= Promise.resolve().then(() => openActivity(this.connection(), process.env)))
  }

  /** By what the rules deny. GitHub has said that it was no fast-forward, so nothing is fetched. */
  private async judge(activity: Activity): Promise<RawFinding[]> {
    const rules = this.policy.rules.flatMap(({ source, refs, exclude, deny, bypass, message, warnOnly, ruleset }) =>
      deny.length ? { source, refs, exclude, deny, bypass, message, warnOnly, ruleset, require: [] } : [],
    )
    const found: RawFinding[] = []
    await judgeOnRemote([{ ...activity, state: 'done' }], this.remote, {
      policy: { ...this.policy, rules, banned: new Map() },
      user: activity.user,
      historyFor: (report) => ({
        ...lenientHistory(this.remote.history, report),
        fastForwards: () => Promise.resolve(() => false),
      }),
      observe: (id, details) => void found.push({ ...details, id }),
    })
    return found
  }

  private async isUndone({ ref, old }: Activity): Promise<boolean> {
    const after = resolveOid(this.remote.refs, ref)
    return (
      after !== undefined &&
      (await this.remote.history.fastForwards([{ before: old, after }]))({ before: old, after }) === true
    )
  }
}

function lastRun(api: RepositoryActivity, gap: number): Promise<number | undefined> | undefined {
  const { GITHUB_WORKFLOW_REF = '', GITHUB_RUN_ID } = process.env
  const workflow = /\/workflows\/([^/@]+)@/.exec(GITHUB_WORKFLOW_REF)?.[1]
  if (!workflow) return undefined
  return api.lastGoodRun(workflow, GITHUB_RUN_ID, gap).catch((error: unknown) => {
    if (isTemporary(error)) throw error
    return undefined
  })
}

/** No two runs of this schedule are further apart. */
function longestGap(cron: string): number {
  const [, , day = '*', month = '*', weekday = '*'] = cron.trim().split(/\s+/)
  return 24 * HOUR * (month !== '*' ? 366 : day !== '*' ? 62 : weekday !== '*' ? 7 : 1)
}
