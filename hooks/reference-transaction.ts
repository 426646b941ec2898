import type { Caller } from '../src/git/caller.js'
import { COMMAND, OVERRIDE, attributionNow } from '../src/journal/attribution.js'
import type { ValueChange } from '../src/journal/record.js'
import { type AnnouncedChange, parseAnnouncement, planAnnounced } from '../src/receive/announced.js'
import { type RetryCommand, checkNewNames } from '../src/receive/check-names.js'
import { openPolicyCheck } from '../src/receive/policy-check.js'
import { valueOf } from '../src/refs/value.js'
import { shellCommand } from '../src/text/shell.js'
import { type HookContext, warnIfJournalFails } from './context.js'
import { reportDecision } from './decision.js'
import { halfRenameAdvice } from './rename.js'

export const STATES = ['prepared', 'committed', 'aborted']

export async function referenceTransaction(context: HookContext, state: string): Promise<boolean> {
  if (state === 'prepared') return needsNoJudging(context) || judge(context)
  await settle(context, state === 'committed')
  return true
}

function needsNoJudging({ caller, journal, reader }: HookContext): boolean {
  // A repository that is still being created has no HEAD yet, or the placeholder of `git clone`.
  const head = reader.read('HEAD')
  if (!head || (head.kind === 'broken' && head.id === 'badReferentName')) return true
  if (!caller) return false
  const { command, args, pid } = caller
  if (['init', 'clone', 'pack-refs'].includes(command)) return true
  if (command === 'refs') return args[0] === 'optimize' || args[0] === 'migrate'
  return command === 'receive-pack' && journal.pushes.read(pid) !== undefined
}

const isPush = (caller: Caller | undefined): boolean => caller?.command === 'receive-pack'
const pidOf = (caller: Caller | undefined): number => caller?.pid ?? process.ppid

async function judge(context: HookContext): Promise<boolean> {
  const { repository, reader, store, journal, caller, input, env } = context
  const changes = planAnnounced(parseAnnouncement(input, repository.hash), reader, store, repository.hash)
  if (!changes.length) return true

  // A push over a local path carries the pusher's own environment.
  const override = isPush(caller) ? undefined : env[OVERRIDE]?.slice(0, 1000) || undefined
  const how = isPush(caller) ? 'push' : ((override && env[COMMAND]) ?? `git ${caller?.command ?? ''}`.trim())
  const findings = override ? [] : await findViolations(changes, context)
  const origin = attributionNow(env, how, { pid: caller?.pid, override })
  const transitions = changes.map(({ name, from, to }) => ({ ref: name, old: valueOf(from), new: valueOf(to) }))
  const footer = (): string =>
    isPush(caller)
      ? ''
      : `${halfRenameAdvice(context)}To make the change anyway, put ${OVERRIDE}='your reason' before the command. The journal records the reason.\n`

  const accepted = await reportDecision({ subject: 'change', findings, origin, transitions, footer }, context)
  if (accepted) await warnIfJournalFails(() => journal.pending.write(pidOf(caller), { origin, transitions, findings }))
  return accepted
}

async function findViolations(changes: readonly AnnouncedChange[], context: HookContext) {
  const { repository, reader, caller } = context
  const check = await openPolicyCheck(context, {
    push: { kind: isPush(caller) ? 'hidden' : 'notAPush' },
    namesOnlyWarn: caller?.command === 'fetch',
  })
  const retry: RetryCommand = ({ after = '' }, name) =>
    shellCommand('git', `--git-dir=${repository.gitDir}`, 'update-ref', name, after, '')
  checkNewNames(changes, reader, retry, check.report)
  await check.enforce(changes.filter(({ before, after }) => before !== after))
  return check.findings()
}

async function settle(
  { repository, reader, store, journal, caller, input }: HookContext,
  committed: boolean,
): Promise<void> {
  const pid = pidOf(caller)
  const pending = journal.pending.read(pid)
  if (pending && committed) {
    const announced = parseAnnouncement(input, repository.hash)
    // What looked like a deletion may have been a `verify`, so for those only the ref itself can tell.
    const happened = ({ ref, old, new: value }: ValueChange): boolean =>
      (value !== null && valueOf(announced.get(ref)) === value) || valueOf(reader.read(ref)) !== old
    // Deleting a packed ref is a transaction within a transaction. This is the inner one; the outer is still to end.
    const isInner = pending.transitions.some(
      (change) => change.new === null && store?.files?.isLocked(change.ref) && !happened(change),
    )
    if (isInner) return
    await journal.record({ ...pending, transitions: pending.transitions.filter(happened) })
  }
  journal.pending.remove(pid)
  // Git may still hold locks that keeping a tip would need, unless it has committed.
  if (!committed) return
  await journal.settleAbandoned(reader)
  await journal.expireIfDue()
}
