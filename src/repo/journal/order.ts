import type { JournalRecord } from './record.js'

/** How far apart in the file the first release may have written two overlapping changes of one ref. */
const OVERLAP = 32

/**
 * The records in the order in which their changes happened. That is the order of the file, except where a push changed
 * a ref before the push that came before it had written its record.
 */
export function inOrder(records: readonly JournalRecord[]): JournalRecord[] {
  const byRef = new Map<string, JournalRecord[]>()
  const positions = new Map<JournalRecord, number>()
  for (const record of records) {
    if (record.outcome !== 'committed') continue
    if (!byRef.has(record.ref)) byRef.set(record.ref, [])
    positions.set(record, byRef.get(record.ref)!.push(record) - 1)
  }

  const ordered: JournalRecord[] = []
  const taken = new Set<JournalRecord>()
  const latest = new Map<string, JournalRecord>()
  const take = (record: JournalRecord): void => {
    if (taken.has(record)) return
    taken.add(record)
    if (record.outcome === 'committed') {
      const own = byRef.get(record.ref)!
      const earlier = record.after
        ? own.filter(({ transaction }) => record.after!.includes(transaction!))
        : predecessorByValue(own, positions.get(record)!, latest.get(record.ref))
      earlier.forEach(take)
      latest.set(record.ref, record)
    }
    ordered.push(record)
  }
  records.forEach(take)
  return ordered
}

/**
 * For the first release's records, which have no `after`. An earlier time alone may come from a clock that was set
 * back, so the old and new values must also show that the file's order is wrong.
 */
function predecessorByValue(
  own: JournalRecord[],
  position: number,
  latest: JournalRecord | undefined,
): JournalRecord[] {
  const record = own[position]!
  if (record.transaction || latest?.new === record.old) return []
  for (let i = position + 1; i < Math.min(own.length, position + OVERLAP); i++) {
    const other = own[i]!
    if (other.time < record.time && other.new === record.old && (latest || own[i - 1]!.new !== other.old))
      return [other]
  }
  return []
}
