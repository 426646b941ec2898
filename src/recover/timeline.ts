import { BRANCHES } from '../refs/name.js'
import type { RefStore } from '../refs/store.js'
import type { RefValue, Update } from '../refs/update.js'
import type { JournalRecord } from '../repo/journal/record.js'

export interface TimelineEntry extends Omit<Update, 'ref'> {
  /** Milliseconds. */
  readonly time: number
}

/** What is known of one ref's past from one source, oldest first. Never empty. */
export interface Timeline {
  readonly source: 'the journal' | 'its reflog' | "HEAD's reflog"
  readonly entries: readonly TimelineEntry[]
}

/** The best source first: the journal, unless the reflog saw something later. `records` are in order. */
export function timelinesOf(
  name: string,
  current: RefValue,
  records: readonly JournalRecord[],
  store: RefStore | undefined,
): Timeline[] {
  const journal = records
    .filter((record) => record.ref === name && record.outcome === 'committed')
    .map((record) => ({ ...record, time: Date.parse(record.time) }))
  const reflog = store ? reflogEntries(store, name) : []
  const timelines: Timeline[] = [
    { source: 'the journal', entries: journal },
    { source: 'its reflog', entries: reflog },
  ]
  const [recorded, logged] = [journal.at(-1), reflog.at(-1)]
  // The clock decides only if neither ends at the value that the ref has.
  if (recorded && logged && recorded.new !== current && (logged.new === current || logged.time > recorded.time))
    timelines.reverse()
  if (store && !recorded && !logged && !store.read(name))
    timelines.push({ source: "HEAD's reflog", entries: checkoutsOf(store, name) })
  return timelines.filter(({ entries }) => entries.length)
}

function reflogEntries(store: RefStore, name: string): (TimelineEntry & { message: string })[] {
  const value = (oid: string): RefValue => (oid === store.hash.zero ? null : oid)
  return [...store.reflog(name)]
    .filter((line) => line.kind === 'entry')
    .map(({ time, oldOid, newOid, message }) => ({
      time: time * 1000,
      old: value(oldOid),
      new: value(newOid),
      message,
    }))
}

/** A deleted branch takes its reflog along, but HEAD's shows where the branch was whenever someone left it. */
function checkoutsOf(store: RefStore, name: string): TimelineEntry[] {
  if (!name.startsWith(BRANCHES)) return []
  const leaving = `checkout: moving from ${name.slice(BRANCHES.length)} to `
  return reflogEntries(store, 'HEAD')
    .filter(({ message }) => message.startsWith(leaving))
    .map(({ time, old }) => ({ time, old: null, new: old }))
}

/** The value before `current`; null if the ref was created with it; undefined if it is not known to have had another. */
export function valueBefore({ entries }: Timeline, current: RefValue): RefValue | undefined {
  return entries.flatMap((entry) => [entry.old, entry.new]).findLast((value) => value !== current)
}

/** From the first timeline that reaches back to `time`, or else from the one that begins soonest after it. */
export function valueAt(timelines: readonly Timeline[], time: number): { value: RefValue; source: Timeline['source'] } {
  for (const { entries, source } of timelines) {
    const entry = entries.findLast((candidate) => candidate.time <= time)
    if (entry) return { value: entry.new, source }
  }
  const { entries, source } = timelines.reduce((a, b) => (b.entries[0]!.time < a.entries[0]!.time ? b : a))
  return { value: entries[0]!.old, source }
}
