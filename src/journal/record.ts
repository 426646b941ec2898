import type { Finding } from '../findings/finding.js'
import { type RefValue, oidIn } from '../refs/value.js'
import { parseShownName, showName } from '../text/printable.js'

const FORMAT = 1

export interface ValueChange {
  readonly ref: string
  readonly old: RefValue
  readonly new: RefValue
}

/** Who did something, when and how. */
export interface Attribution {
  /** ISO 8601 in UTC. It is taken when the change is judged, so that two changes of one ref sort as they happened. */
  readonly time: string
  readonly user: string
  /** Who ran sudo, if anyone did. */
  readonly sudo?: string | undefined
  /** `push`, `restore`, or a git command such as `git branch`. */
  readonly how: string
  /** The git process, by which the two halves of a rename are matched. */
  readonly pid?: number | undefined
  /** The reason given for overriding the checks. */
  readonly override?: string | undefined
}

export interface JournalRecord extends ValueChange, Attribution {
  readonly outcome: 'committed' | 'refused'
  /** The ids of the errors found in the whole push or transaction. */
  readonly findings?: readonly string[] | undefined
  /** `old` was deleted or rewound, and is kept from `git gc` for as long as this record is here. */
  readonly kept?: boolean | undefined
}

export function errorIds(findings: readonly Finding[] = []): string[] | undefined {
  const ids = new Set(findings.filter(({ severity }) => severity === 'error').map(({ id }) => id))
  return ids.size ? [...ids] : undefined
}

/** The objects that these records keep from `git gc`. */
export function tipsOf(records: readonly JournalRecord[]): string[] {
  return [...new Set(records.flatMap((record) => (record.kept && oidIn(record.old)) || []))]
}

/** With names escaped, as all of refguard's JSON has them. */
export function toJsonRecord(record: JournalRecord): JournalRecord {
  const { time, user, sudo, ref, how, outcome, ...rest } = record
  const shown = (value: RefValue): RefValue => value && showName(value)
  return { time, user, sudo, ref: showName(ref), how, outcome, ...rest, old: shown(record.old), new: shown(record.new) }
}

export function formatRecord(record: JournalRecord): string {
  return `${JSON.stringify({ v: FORMAT, ...toJsonRecord(record) })}\n`
}

const isValue = (value: unknown): boolean =>
  value === null || (typeof value === 'string' && /^(?:[0-9a-f]{40}|[0-9a-f]{64}|ref:.+)$/.test(value))

/** `newer` is a line in a later format, which is not ours to judge or drop. `damaged` is a torn or foreign line. */
export function parseRecord(line: string): JournalRecord | 'newer' | 'damaged' {
  try {
    const { v, ...record } = JSON.parse(line) as JournalRecord & { v: unknown }
    if (typeof v === 'number' && v > FORMAT) return 'newer'
    const sound =
      v === FORMAT &&
      [record.time, record.user, record.ref, record.how].every((field) => typeof field === 'string') &&
      !Number.isNaN(Date.parse(record.time)) &&
      ['committed', 'refused'].includes(record.outcome) &&
      [record.old, record.new].every(isValue)
    if (!sound) return 'damaged'
    const parsed = (text: string): string => (text.includes('\\') ? parseShownName(text) : text)
    return {
      ...record,
      ref: parsed(record.ref),
      old: record.old && parsed(record.old),
      new: record.new && parsed(record.new),
    }
  } catch {
    return 'damaged'
  }
}

/** Oldest first. The file is in the order of writing, which for overlapping pushes can differ. */
export function inTimeOrder(records: readonly JournalRecord[]): JournalRecord[] {
  return records.toSorted((a, b) => (a.time < b.time ? -1 : a.time > b.time ? 1 : 0))
}
