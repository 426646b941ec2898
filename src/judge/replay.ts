// Judges pushes that are not being made: those in the journal, or one that someone imagines.
import type { Finding } from '../findings/finding.js'
import { groupBy } from '../group-by.js'
import { memoized } from '../memoize.js'
import { projectedReader } from '../refs/memory.js'
import { splitNamespace } from '../refs/namespace.js'
import type { Ref } from '../refs/ref.js'
import { resolve } from '../refs/resolve.js'
import { type RefValue, oidIn, targetIn } from '../refs/value.js'
import type { JournalRecord, ValueChange } from '../repo/journal/record.js'
import { transactionKey } from '../repo/journal/transactions.js'
import { checkNewNames } from './check-names.js'
import type { GuardedRepository } from './guarded-repository.js'
import { planPush } from './plan.js'
import { openPolicyCheck } from './policy-check.js'
import { membership } from './policy/gitolite-groups.js'
import type { LoadedPolicy } from './policy/policy.js'

export interface ReplayedPush {
  /** One of its records. */
  readonly origin: JournalRecord
  readonly findings: readonly Finding[]
}

const refAt = (name: string, value: RefValue): Ref | undefined =>
  value === null
    ? undefined
    : targetIn(value)
      ? { kind: 'symbolic', name, target: targetIn(value)! }
      : { kind: 'direct', name, oid: value }

export class Replay {
  private readonly memberships = new Map<string, ReturnType<typeof membership>>()

  constructor(
    private readonly guarded: GuardedRepository,
    private readonly loaded: LoadedPolicy,
    private readonly isGitolite: boolean,
  ) {}

  /** The pushes that went through from `since` on, newest first, each against the refs as they were before it. */
  async *pushes(records: readonly JournalRecord[], since: number): AsyncGenerator<ReplayedPush> {
    const transactions = groupBy(records, (record) =>
      record.outcome === 'committed' ? transactionKey(record) : undefined,
    )
    const earlier = new Map<string, Ref | undefined>()
    for (const own of [...transactions.values()].reverse()) {
      for (const { ref, old } of own.toReversed()) earlier.set(ref, refAt(ref, old))
      const origin = own[0]!
      if (origin.how === 'push' && Date.parse(origin.time) >= since)
        yield { origin, findings: await this.judge(own, origin.user, earlier) }
    }
  }

  imagined(change: ValueChange, user: string): Promise<Finding[]> {
    const { name } = resolve(this.guarded.reader, change.ref)
    return this.judge([change], user, new Map([[name, refAt(name, change.old)]]))
  }

  private async judge(
    made: readonly ValueChange[],
    user: string,
    earlier: ReadonlyMap<string, Ref | undefined>,
  ): Promise<Finding[]> {
    const { history, env } = this.guarded
    const reader = projectedReader(this.guarded.reader, earlier)
    const { namespace } = splitNamespace(made[0]!.ref)
    const isAmong = memoized(this.memberships, user, () => membership(user, env, this.isGitolite))
    const check = await openPolicyCheck(
      { ...this.guarded, reader, user },
      { push: { kind: 'unknown' }, namespace, loaded: this.loaded, isAmong },
    )
    const typeOf = await history.types(
      made.flatMap((change) => [oidIn(change.old) ?? [], oidIn(change.new) ?? []].flat()),
    )
    const updates = made.flatMap(({ ref, old, new: value }) => {
      const update = { name: ref.slice(namespace.length), oldOid: oidIn(old), newOid: oidIn(value) }
      const isGone = update.newOid && [update.oldOid, update.newOid].some((oid) => oid && typeOf(oid) === 'missing')
      if (isGone) check.report('checkSkipped', { ref, message: 'It was not judged, because its commits are gone.' })
      return isGone ? [] : update
    })
    const changes = planPush(updates, reader, namespace, check.report)
    checkNewNames(changes, reader, () => undefined, check.report)
    await check.enforce(changes)
    return check.findings()
  }
}
