import { BRANCHES } from '../refs/name.js'
import type { RefStore } from '../refs/store.js'
import { type RefValue, type Update, describeValue } from '../refs/update.js'
import type { Pruned } from '../repo/journal/expiry.js'
import type { JournalRecord } from '../repo/journal/record.js'
import { showName } from '../text/escape.js'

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
  const isAhead =
    recorded && logged && recorded.new !== current && (logged.new === current || logged.time > recorded.time)
  // After a rename, the log is that of another ref, and never had the journal's value.
  if (isAhead && reflog.some((entry) => entry.old === recorded.new || entry.new === recorded.new)) timelines.reverse()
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

export interface PastValue {
  readonly value: RefValue
  readonly source: Timeline['source']
  /** Why the ref may have had another value then, as a clause. */
  readonly doubt?: string | undefined
}

/**
 * From the first timeline that has no gap at `time`; or else from the first that reaches back to it; or else from the one
 * that begins soonest after it.
 */
export function valueAt(timelines: readonly Timeline[], time: number, current: RefValue, pruned: Pruned): PastValue {
  const doubtIf = (source: Timeline['source'], upTo: number): string | undefined =>
    source === 'the journal' && time < upTo ? 'records of that time have been removed from the journal' : undefined
  const answers = timelines.flatMap(({ entries, source }): PastValue[] => {
    const at = entries.findLastIndex((candidate) => candidate.time <= time)
    if (at < 0) return []
    const [value, next] = [entries[at]!.new, entries[at + 1]]
    const later = next ? next.old : current
    const gap = `${source} lacks the change that ${later ? `took it to ${describeValue(later)}` : 'deleted it'}`
    return [{ value, source, doubt: later === value ? doubtIf(source, pruned.thinnedUpTo) : gap }]
  })
  if (answers[0]) return answers.find(({ doubt }) => !doubt) ?? answers[0]
  const { entries, source } = timelines.reduce((a, b) => (b.entries[0]!.time < a.entries[0]!.time ? b : a))
  return { value: entries[0]!.old, source, doubt: doubtIf(source, pruned.upTo) }
}

export const unsureOf = (ref: string, doubt: string): string =>
  `${showName(ref)} may have had another value at that time, because ${doubt}`
