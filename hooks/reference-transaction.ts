import { isPush, isRunBy } from '../src/git/caller.js'
import { type AnnouncedChange, parseAnnouncement, planAnnounced } from '../src/judge/announced.js'
import { mayBeBatch, withoutRejected } from '../src/judge/batch.js'
import { type RetryCommand, checkNewNames } from '../src/judge/check-names.js'
import { type Judgement, NOTHING_FOUND, openPolicyCheck } from '../src/judge/policy-check.js'
import { isHostBookkeeping } from '../src/judge/routing.js'
import { valueOf } from '../src/refs/value.js'
import { OVERRIDE, WRITER, attributionNow } from '../src/repo/journal/attribution.js'
import type { StoredPending } from '../src/repo/journal/pending.js'
import { type ValueChange, isSameChange } from '../src/repo/journal/record.js'
import { shellCommand } from '../src/text/shell.js'
import { type HookContext, pushAttribution, warnIfJournalFails } from './context.js'
import { reportDecision } from './decision.js'
import { isExemptCaller, rememberExemptCaller } from './exempt-callers.js'
import { halfRenameAdvice } from './rename.js'

export const STATES = ['prepared', 'committed', 'aborted']

export async function referenceTransaction(context: HookContext, state: string): Promise<boolean> {
  const { caller, journal, input, env } = context
  // A push over a local path carries the pusher's own environment.
  if (env[WRITER] && !isPush(caller) && isRunBy(Number(env[WRITER]))) return true
  if (isExemptCaller(context)) {
    rememberExemptCaller(context)
    return true
  }
  const push = caller && isPush(caller) ? journal.pending.ofPush(caller.process) : undefined
  if (push) await warnIfJournalFails(() => journal.pending.noteState(push, state, input))
  if (state === 'prepared') return isBeingCreated(context) || judge(await plan(context, push), context)
  await finish(context, state === 'committed')
  return true
}

/** Such a repository has no HEAD yet, or the placeholder of `git clone`. */
function isBeingCreated({ reader }: HookContext): boolean {
  const head = reader.read('HEAD')
  return !head || (head.kind === 'broken' && head.id === 'badReferentName')
}

/** What git is about to do, without what pre-receive has judged as part of `push`. */
async function plan(context: HookContext, push: StoredPending | undefined): Promise<AnnouncedChange[]> {
  const { repository, reader, store, caller, input } = context
  const judged = new Map(push?.changes.map((change) => [change.ref, change.new]))
  const changes = planAnnounced(parseAnnouncement(input, repository.hash), reader, store, repository.hash).filter(
    ({ name, to }) => judged.get(name) !== valueOf(to),
  )
  return caller && mayBeBatch(caller) ? withoutRejected(changes, context) : changes
}

async function judge(planned: readonly AnnouncedChange[], context: HookContext): Promise<boolean> {
  const { journal, caller, env } = context
  const asked = planned.map(({ name, from, to }) => ({ ref: name, old: valueOf(from), new: valueOf(to) }))
  // Git announces the deletion of a packed ref twice, in a transaction within the transaction.
  const earlier = ownPending(asked, context)
  const isRepeat = ({ changes }: StoredPending): boolean =>
    changes.length === asked.length && changes.every((change, i) => isSameChange(change, asked[i]!))
  if (!asked.length || (caller && earlier.some(isRepeat))) return true

  const override = isPush(caller) ? undefined : env[OVERRIDE]?.slice(0, 1000) || undefined
  const judgement = override ? NOTHING_FOUND : await findViolations(planned, context)
  const origin = isPush(caller)
    ? pushAttribution(context)
    : attributionNow(env, `git ${caller?.command ?? ''}`.trim(), { pid: caller?.process.pid, override })
  const footer = (): string =>
    isPush(caller)
      ? ''
      : `${halfRenameAdvice(context)}To make the change anyway, put ${OVERRIDE}='your reason' before the command. The journal records the reason.\n`
  if (!(await reportDecision({ subject: 'change', judgement, origin, asked, footer }, context))) return false

  await warnIfJournalFails(async () => {
    if (caller) for (const pending of earlier) journal.pending.remove(pending)
    const changes = asked.map((change) => ({ ...change, ...judgement.about(change.ref) }))
    await journal.begin({ kind: 'transaction', origin, changes, process: caller?.process }, { isPrepared: true })
  })
  return true
}

async function findViolations(planned: readonly AnnouncedChange[], context: HookContext): Promise<Judgement> {
  const { repository, reader, caller, env } = context
  const changes = planned.filter(({ name }) => !isHostBookkeeping(name, env))
  const check = await openPolicyCheck(context, {
    push: { kind: isPush(caller) ? 'hidden' : 'notAPush' },
    namesOnlyWarn: caller?.command === 'fetch',
  })
  const retry: RetryCommand = ({ after = '' }, name) =>
    shellCommand('git', `--git-dir=${repository.gitDir}`, 'update-ref', name, after, '')
  checkNewNames(changes, reader, retry, check.report)
  await check.enforce(changes.filter(({ before, after }) => before !== after))
  return check
}

/** The transactions that this hook passed for the same git process, and that give one of these refs the same value. */
function ownPending(updates: readonly Omit<ValueChange, 'old'>[], { journal, caller }: HookContext): StoredPending[] {
  const values = new Map(updates.map((update) => [update.ref, update.new]))
  return journal.pending
    .all()
    .filter(
      ({ kind, process, isFirstFormat }) =>
        kind === 'transaction' && !isFirstFormat && process?.key === caller?.process.key,
    )
    .filter(({ changes }) => changes.some((change) => values.get(change.ref) === change.new))
}

async function finish(context: HookContext, isCommitted: boolean): Promise<void> {
  const { repository, store, journal, caller, input } = context
  const announced = parseAnnouncement(input, repository.hash)
  // What looked like a deletion may have been a `verify`, so for those only the ref itself can tell.
  const isConfirmed = ({ ref, new: value }: ValueChange): boolean =>
    value !== null && !mayBeBatch(caller) && valueOf(announced.get(ref)?.to) === value

  for (const pending of ownPending(
    Array.from(announced, ([ref, { to }]) => ({ ref, new: valueOf(to) })),
    context,
  )) {
    const doubtful = isCommitted ? pending.changes.filter((change) => !isConfirmed(change)) : []
    const happened = new Set(journal.happened(pending, doubtful))
    // After the inner transaction of a deletion, the outer one is still to remove the loose file.
    const isInner = doubtful.some(
      (change) => change.new === null && !happened.has(change) && store?.files?.isLocked(change.ref),
    )
    if (isInner) return
    await journal.finish(
      pending,
      isCommitted ? pending.changes.filter((change) => isConfirmed(change) || happened.has(change)) : [],
    )
  }
  // Git may still hold locks that keeping a tip would need, unless it has committed.
  if (!isCommitted) return
  await journal.settleAbandoned()
  await journal.maintain()
}
