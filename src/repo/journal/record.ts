import { type RefValue, oidIn } from '../../refs/value.js'
import { parseShownName, showName } from '../../text/printable.js'

const FORMAT = 1

export interface ValueChange {
  readonly ref: string
  readonly old: RefValue
  readonly new: RefValue
}

/** Who did something, when and how. */
export interface Attribution {
  /** When the change was judged: ISO 8601 in UTC. It says nothing about order, since clocks are set back. */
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
  /** The same on all records of one push or transaction. The first release wrote none. */
  readonly transaction?: string | undefined
}

/** A rule that would have refused a change, had its user not been in the rule's `bypass` list. */
export interface BypassedRule {
  /** The file and the line, as in `refguard.yml:2`. */
  readonly rule: string
  /** The id of the finding that it would have given. */
  readonly finding: string
}

/** What a record says about its own ref. */
export interface RecordedChange extends ValueChange {
  /** The ids of the errors found in this ref's update, or in the repository as a whole. */
  readonly findings?: readonly string[] | undefined
  readonly bypassed?: readonly BypassedRule[] | undefined
  /** `old` was deleted or rewound, and is kept from `git gc` for as long as this record is here. */
  readonly kept?: boolean | undefined
  /** Transactions that gave the ref the value `old`, and whose records may be later in the file than this one. */
  readonly after?: readonly string[] | undefined
}

export interface JournalRecord extends RecordedChange, Attribution {
  readonly outcome: 'committed' | 'refused'
}

export const committed = (origin: Attribution, change: RecordedChange): JournalRecord => ({
  ...origin,
  ...change,
  outcome: 'committed',
})

export const isSameChange = (a: ValueChange, b: ValueChange): boolean =>
  a.ref === b.ref && a.old === b.old && a.new === b.new

/** The objects that these records keep from `git gc`. */
export function tipsOf(records: readonly RecordedChange[]): string[] {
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
      [record.old, record.new].every(isValue) &&
      [record.after, record.bypassed].every((list) => list === undefined || Array.isArray(list))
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
