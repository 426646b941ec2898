import { groupBy } from '../collections.js'
import { newestEntries } from '../refs/evidence.js'
import { type Visit, visitsOf } from '../refs/head-log.js'
import type { ReflogEntry } from '../refs/ref.js'
import type { RefStore } from '../refs/store.js'
import { type RefValue, type Update, describeValue } from '../refs/update.js'
import type { Pruned } from '../repo/journal/expiry.js'
import type { JournalRecord } from '../repo/journal/record.js'
import { showName } from '../text/escape.js'

export interface TimelineEntry extends Omit<Update, 'ref'> {
  /** Milliseconds. */
  readonly time: number
  /** A reflog's. */
  readonly message?: string
}

/** What is known of one ref's past from one source, oldest first. Never empty. */
export interface Timeline {
  readonly source: 'the journal' | 'its reflog' | "HEAD's reflog"
  readonly entries: readonly TimelineEntry[]
}

/** The past of every ref: by the journal, by its own reflog, and by the reflogs of all worktrees' HEADs. */
export class Timelines {
  private readonly journalled: Map<string, JournalRecord[]>
  private ownVisits: Visit[] | undefined
  private branches: Map<string, TimelineEntry[]> | undefined

  /** `records` are in order. */
  constructor(
    records: readonly JournalRecord[],
    private readonly store: RefStore | undefined,
  ) {
    this.journalled = groupBy(records, ({ ref, outcome }) => (outcome === 'committed' ? ref : undefined))
  }

  /** Of all worktrees. */
  visits(): readonly Visit[] {
    return (this.ownVisits ??= this.store?.worktrees().flatMap(visitsOf) ?? [])
  }

  journalledNames(): string[] {
    return [...this.journalled.keys()]
  }

  /** Those that have a reflog, or that a HEAD has been on. */
  loggedNames(): string[] {
    const own = [...(this.store?.reflogs(() => undefined) ?? [])].flat().filter((name) => name.startsWith('refs/'))
    return [...new Set([...own, ...this.byHeads().keys()])]
  }

  inJournal(name: string): TimelineEntry[] {
    return (this.journalled.get(name) ?? []).map((record) => ({ ...record, time: Date.parse(record.time) }))
  }

  inReflog(name: string): TimelineEntry[] {
    return this.store ? Array.from(newestEntries(this.store, name), (entry) => this.entryOf(entry)).reverse() : []
  }

  /** A deleted branch takes its reflog along, but a HEAD's shows where the branch was whenever it was checked out. */
  inHeadLogs(name: string): readonly TimelineEntry[] {
    return this.byHeads().get(name) ?? []
  }

  /** The best source first: the journal, unless a reflog saw something later. */
  of(name: string, current: RefValue): Timeline[] {
    const [journal, reflog] = [this.inJournal(name), this.inReflog(name)]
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
    const known = timelines.filter(({ entries }) => entries.length)

    const byHeads: Timeline = { source: "HEAD's reflog", entries: current === null ? this.inHeadLogs(name) : [] }
    const [last, seen] = [known[0]?.entries.at(-1), byHeads.entries.at(-1)]
    if (!seen) return known
    // A reflog has whole seconds.
    const isLater = !last || seen.time > last.time - (last.new === null ? 0 : 1000)
    return isLater ? [byHeads, ...known] : [...known, byHeads]
  }

  private entryOf({ time, oldOid, newOid, message }: ReflogEntry): TimelineEntry {
    const value = (oid: string): RefValue => (oid === this.store!.hash.zero ? null : oid)
    return { time: time * 1000, old: value(oldOid), new: value(newOid), message }
  }

  private byHeads(): Map<string, TimelineEntry[]> {
    if (this.branches) return this.branches
    const byBranch = groupBy(this.visits(), ({ branch }) => branch)
    return (this.branches = new Map(Array.from(byBranch, ([name, visits]) => [name, this.joined(visits)])))
  }

  private joined(visits: readonly Visit[]): TimelineEntry[] {
    const entries: TimelineEntry[] = []
    for (const { arrival, began, moves, departure, ended } of inOrderOfTime(visits)) {
      if (arrival) {
        const seen = this.entryOf(arrival)
        // A rebase moves the branch when it ends, from where that was last seen.
        const before = entries.at(-1)?.new ?? null
        if (seen.new) entries.push({ ...seen, old: began?.type === 'rebase-end' || !before ? before : seen.new })
      }
      for (const move of moves) entries.push(this.entryOf(move))
      const left = departure && this.entryOf(departure)
      if (left?.old) entries.push({ ...left, new: ended?.type === 'rename' ? null : left.old })
    }
    return entries
  }
}

/**
 * A branch is checked out in one worktree at a time. Each log has its own visits in order. Of two that began in the same
 * second, the later began where the earlier ended.
 */
function inOrderOfTime(visits: readonly Visit[]): Visit[] {
  const first = ({ arrival, moves, departure }: Visit) => arrival ?? moves[0] ?? departure
  const start = (visit: Visit) => visit.arrival?.newOid ?? visit.moves[0]?.newOid ?? visit.departure?.oldOid
  const end = ({ arrival, moves, departure }: Visit) => departure?.oldOid ?? (moves.at(-1) ?? arrival)?.newOid
  const queues = [...groupBy(visits.filter(first), ({ worktree }) => worktree).values()]
  const ordered: Visit[] = []
  for (let open; (open = queues.filter(({ length }) => length)).length;) {
    const time = Math.min(...open.map((queue) => first(queue[0]!)!.time))
    const due = open.filter((queue) => first(queue[0]!)!.time === time)
    const last = ordered.at(-1)
    const goesOn = due.filter(([next]) => last && start(next!) === end(last))
    const follows = (queue: Visit[]): boolean =>
      due.some((other) => other !== queue && end(other[0]!) === start(queue[0]!) && start(other[0]!) !== end(other[0]!))
    const among = goesOn.length ? goesOn : due
    const next =
      among.find(([visit]) => last && start(visit!) === end(visit!)) ??
      among.find((queue) => !follows(queue)) ??
      among[0]!
    ordered.push(next.shift()!)
  }
  return ordered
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
