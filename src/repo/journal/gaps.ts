// Where a ref changed and the journal has no record of it.
import type { RefValue, Update } from '../../refs/update.js'
import type { Pruned } from './expiry.js'
import type { JournalRecord } from './record.js'

/** The ref went from `old` to `new` unrecorded, after `since` and before `until`, or else before now. */
export interface JournalGap extends Update {
  readonly since: string
  readonly until?: string
}

/** With these, the admin has looked at the ref and chosen its value. */
const isDeliberate = ({ how }: JournalRecord): boolean => /^(?:restore|repair|replica sync)/.test(how)

/**
 * The latest gap of each ref, but for those that a prune has left. `records` are in order. `valueNow` is undefined for a
 * ref that need not be where the journal left it.
 */
export function gapsIn(
  records: readonly JournalRecord[],
  { thinnedUpTo }: Pruned,
  valueNow: (ref: string) => RefValue | undefined,
): JournalGap[] {
  const gaps = new Map<string, JournalGap>()
  const latest = new Map<string, JournalRecord>()
  const compare = (last: JournalRecord | undefined, value: RefValue | undefined, until?: string): void => {
    if (!last || value === undefined || value === last.new) return
    const time = Date.parse(last.time)
    if (time < thinnedUpTo || (time === thinnedUpTo && last.kept)) return
    gaps.set(last.ref, { ref: last.ref, old: last.new, new: value, since: last.time, ...(until && { until }) })
  }
  for (const record of records) {
    if (record.outcome !== 'committed') continue
    if (isDeliberate(record)) gaps.delete(record.ref)
    else compare(latest.get(record.ref), record.old, record.time)
    latest.set(record.ref, record)
  }
  for (const last of latest.values()) compare(last, valueNow(last.ref))
  return [...gaps.values()]
}
