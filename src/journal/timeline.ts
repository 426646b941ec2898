import { BRANCHES } from '../refs/name.js'
import type { RefStore } from '../refs/store.js'
import type { JournalFile } from './file.js'
import { inTimeOrder } from './record.js'
import { type RefValue } from '../refs/value.js'

export interface Step {
  /** Milliseconds. */
  readonly time: number
  readonly old: RefValue
  readonly new: RefValue
}

/** What is known of one ref's past from one source, oldest first. Never empty. */
export interface Timeline {
  readonly source: 'the journal' | 'its reflog' | "HEAD's reflog"
  readonly steps: readonly Step[]
}

/** The best source first: the journal, unless the reflog saw something later. */
export function timelinesOf(name: string, file: JournalFile, store: RefStore | undefined): Timeline[] {
  const records = []
  for (const record of file.records()) if (record.ref === name && record.outcome === 'committed') records.push(record)
  const journal = inTimeOrder(records).map((record) => ({ ...record, time: Date.parse(record.time) }))
  const reflog = store ? stepsIn(store, name) : []
  const timelines: Timeline[] = [
    { source: 'the journal', steps: journal },
    { source: 'its reflog', steps: reflog },
  ]
  const [recorded, logged] = [journal.at(-1), reflog.at(-1)]
  if (recorded && logged && logged.new !== recorded.new && logged.time > recorded.time) timelines.reverse()
  if (store && !recorded && !logged && !store.read(name))
    timelines.push({ source: "HEAD's reflog", steps: checkoutsOf(store, name) })
  return timelines.filter(({ steps }) => steps.length)
}

function stepsIn(store: RefStore, name: string): (Step & { message: string })[] {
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
function checkoutsOf(store: RefStore, name: string): Step[] {
  if (!name.startsWith(BRANCHES)) return []
  const leaving = `checkout: moving from ${name.slice(BRANCHES.length)} to `
  return stepsIn(store, 'HEAD')
    .filter(({ message }) => message.startsWith(leaving))
    .map(({ time, old }) => ({ time, old: null, new: old }))
}

/** The value before `current`; null if the ref was created with it; undefined if it is not known to have had another. */
export function valueBefore({ steps }: Timeline, current: RefValue): RefValue | undefined {
  return steps.flatMap((step) => [step.old, step.new]).findLast((value) => value !== current)
}

/** From the first timeline that reaches back to `time`, or else from the one that begins soonest after it. */
export function valueAt(timelines: readonly Timeline[], time: number): { value: RefValue; source: Timeline['source'] } {
  for (const { steps, source } of timelines) {
    const step = steps.findLast((candidate) => candidate.time <= time)
    if (step) return { value: step.new, source }
  }
  const { steps, source } = timelines.reduce((a, b) => (b.steps[0]!.time < a.steps[0]!.time ? b : a))
  return { value: steps[0]!.old, source }
}
