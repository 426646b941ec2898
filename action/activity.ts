// Rewinds and deletions that started no workflow, and pushes that undo one, by GitHub's record of activity.
import { messageOf } from '../src/errors.js'
import { Collector, type Grading } from '../src/findings/collector.js'
import type { RawFinding, Report } from '../src/findings/finding.js'
import type { Activity, RepositoryActivity } from '../src/github/activity.js'
import { openActivity } from '../src/github/deliver.js'
import type { Policy } from '../src/judge/policy/policy.js'
import { BRANCHES } from '../src/refs/name.js'
import { resolveOid } from '../src/refs/resolve.js'
import { type RemoteUpdate, judgeUpdates } from '../src/remote/judge.js'
import { undoHint } from '../src/remote/remedies.js'
import type { Remote } from '../src/remote/remote.js'
import { connectionOf } from './inputs.js'

const HOUR = 3_600_000
/** GitHub starts a scheduled run late when it is busy. */
const LATENESS = 2 * HOUR

type Rewind = Pick<Activity, 'ref' | 'before' | 'after'>

const isReverseOf = (a: Rewind, b: Rewind | undefined): boolean => a.before === b?.after && a.after === b.before

export class ActivityCheck {
  private opened: Promise<RepositoryActivity> | undefined

  constructor(
    private readonly remote: Remote,
    private readonly policy: Policy,
    private readonly grading: Grading,
    private readonly token: string,
  ) {}

  /** Warns of what is not undone yet. Returns what was checked, a sentence each. */
  async reportSinceLastRun(cron: string, report: Report): Promise<string[]> {
    const skip = (message: string): void =>
      report('checkSkipped', { message, hint: 'The state-file input finds them on any host.' })
    let since: number
    let lists
    try {
      const api = await this.open()
      since = (await lastRun(api)) ?? Date.now() - longestGap(cron) - LATENESS
      lists = [await api.list('force_push', { since }), await api.list('branch_deletion', { since })]
    } catch (error) {
      skip(`Force-pushes and deletions that started no workflow were not looked for: ${messageOf(error)}.`)
      return []
    }
    if (lists.some(({ isWhole }) => !isWhole))
      skip('There were too many force-pushes or deletions, so only the newest were checked.')
    for (const activity of lists.flatMap(({ activities }) => activities)) {
      const found = await this.judge(activity)
      if (!found.length || (await this.isUndone(activity)) || (await this.undoesViolation(activity))) continue
      const { ref, before, time, user } = activity
      const when = `That was at ${new Date(time).toISOString()}${user ? `, by ${user}` : ''}.`
      for (const { id, severity, message, ...where } of found)
        report(id, {
          ...where,
          severity: severity === 'error' ? 'warning' : severity,
          message: `${message} ${when}`,
          hint:
            severity === 'notice'
              ? where.hint
              : undoHint(this.remote.name, ref, before, resolveOid(this.remote.refs, ref)),
        })
    }
    return [`Judged the force-pushes and deletions of branches since ${new Date(since).toISOString()}.`]
  }

  /** Whether it puts a branch back exactly where it was before a force-push that broke a rule. */
  async undoesViolation({ ref, before, after }: Pick<RemoteUpdate, 'ref' | 'before' | 'after'>): Promise<boolean> {
    if (!before || !after || !ref.startsWith(BRANCHES)) return false
    const update = { ref, before, after }
    const listed = await this.open()
      .then((api) => api.list('force_push', { ref }))
      .catch(() => undefined)
    const activities = listed?.activities ?? []
    // The update itself may not be on record yet.
    const own = activities.findLastIndex((one) => one.before === before && one.after === after)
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
    return (this.opened ??= Promise.resolve().then(() => openActivity(connectionOf(this.token), process.env)))
  }

  /** By what the rules deny. GitHub has said that it was no fast-forward, so nothing is fetched. */
  private async judge({ ref, before, after, user }: Activity): Promise<RawFinding[]> {
    const collector = new Collector(this.grading)
    const state = this.remote.state(collector.report)
    const history = { ...state.history, fastForwards: () => Promise.resolve(() => false) }
    const rules = this.policy.rules.flatMap(({ source, refs, exclude, deny, bypass, message, warnOnly, ruleset }) =>
      deny.length ? { source, refs, exclude, deny, bypass, message, warnOnly, ruleset, require: [] } : [],
    )
    const judge = { policy: { ...this.policy, rules, banned: new Map() }, user }
    await judgeUpdates([{ ref, before, after, state: 'done' }], { ...state, history }, judge, collector.report)
    return collector.kept()
  }

  private async isUndone({ ref, before }: Activity): Promise<boolean> {
    const after = resolveOid(this.remote.refs, ref)
    return (
      after !== undefined && (await this.remote.history.fastForwards([{ before, after }]))({ before, after }) === true
    )
  }
}

function lastRun(api: RepositoryActivity): Promise<number | undefined> | undefined {
  const { GITHUB_WORKFLOW_REF = '', GITHUB_RUN_ID } = process.env
  const workflow = /\/workflows\/([^/@]+)@/.exec(GITHUB_WORKFLOW_REF)?.[1]
  return workflow ? api.lastScheduledRun(workflow, GITHUB_RUN_ID).catch(() => undefined) : undefined
}

/** No two runs of this schedule are further apart. */
function longestGap(cron: string): number {
  const [, , day = '*', month = '*', weekday = '*'] = cron.trim().split(/\s+/)
  return 24 * HOUR * (month !== '*' ? 366 : day !== '*' ? 62 : weekday !== '*' ? 7 : 1)
}
