// Chooses a damaged ref's value from its file, its logs and packed-refs.
import type { OidTable } from '../git/oid-table.js'
import { type RefValue, type Update, describeValue } from '../refs/update.js'

/** One change of a ref, as a log or the journal has it. */
export interface LoggedChange extends Omit<Update, 'ref'> {
  /** In seconds, which is all that a reflog has. */
  readonly time: number
  /** Where it was read, for people. */
  source(): string
}

/** Oldest first. An array will do. */
export interface Changes {
  readonly length: number
  at(index: number): LoggedChange | undefined
  some(test: (change: LoggedChange, index: number) => boolean): boolean
}

/** The changes that a walk from the newest has not passed yet. */
class EarlierChanges {
  length: number

  constructor(private readonly all: Changes) {
    this.length = all.length
  }

  last(): LoggedChange | undefined {
    return this.length ? this.all.at(this.length - 1) : undefined
  }

  pop(): LoggedChange {
    return this.all.at(--this.length)!
  }

  some(test: (change: LoggedChange) => boolean): boolean {
    return this.all.some((change, index) => index < this.length && test(change))
  }
}

export interface RefEvidence {
  /** The values that can be read in the damaged file itself. */
  readonly remains: readonly string[]
  readonly logged: Changes
  readonly journalled: Changes
  /** The reflog ends in a line that cannot be read, which may have been a later change. */
  readonly logIsTorn: boolean
  readonly packed: readonly string[]
}

export type ValueChoice =
  | { readonly kind: 'value'; readonly value: string; readonly evidence: string; readonly mayBeOlder?: boolean }
  | { readonly kind: 'conflict'; readonly values: readonly string[]; readonly evidence: string }
  | { readonly kind: 'none' }

type Usable = (value: string) => boolean

/** By rank: what is left in the file; the newer of reflog and journal; the packed value. */
export function chooseValue(known: RefEvidence, usable: Usable): ValueChoice {
  const choice =
    onlyOne(known.remains.filter(usable), 'what is left in the file') ??
    newest(known, usable) ??
    onlyOne(known.packed.filter(usable), 'packed-refs', true)
  return choice ?? { kind: 'none' }
}

/** Undefined without candidates, and a conflict if they differ. */
export function onlyOne(candidates: readonly string[], evidence: string, mayBeOlder = false): ValueChoice | undefined {
  const values = [...new Set(candidates)]
  if (values.length > 1) return { kind: 'conflict', values, evidence }
  return values[0] === undefined ? undefined : { kind: 'value', value: values[0], evidence, mayBeOlder }
}

function newest({ logged, journalled, remains, logIsTorn }: RefEvidence, usable: Usable): ValueChoice | undefined {
  const [log, journal] = [new EarlierChanges(logged), new EarlierChanges(journalled)]
  // The file may name a value that cannot be used, and that the logs never had.
  let mayBeOlder = logIsTorn || remains.length > 0
  let earliest: LoggedChange | undefined
  while (log.length || journal.length) {
    const later = laterOf(log, journal)
    if (!later) {
      const tied = [log.pop(), journal.pop()]
      const values = tied.flatMap(({ new: value }) => (value && usable(value) ? [value] : []))
      const choice = onlyOne(values, tied.map((change) => change.source()).join(' and '), true)
      if (choice) return choice
    } else {
      earliest = later.pop()
      // What came before a deletion was the value of another ref of this name.
      if (earliest.new === null) return undefined
      if (usable(earliest.new)) return { kind: 'value', value: earliest.new, evidence: earliest.source(), mayBeOlder }
    }
    mayBeOlder = true
  }
  return earliest?.old && usable(earliest.old)
    ? onlyOne([earliest.old], `the value before ${earliest.source()}`, true)
    : undefined
}

/** The list that ends later; undefined if they end in one second, differ, and neither shows that it went on from the other. */
function laterOf(a: EarlierChanges, b: EarlierChanges): EarlierChanges | undefined {
  const [lastA, lastB] = [a.last(), b.last()]
  if (!lastA || !lastB) return lastA ? a : b
  // One that has the other's last change, and more after it, is the later whatever the clock said.
  const has = (list: EarlierChanges, change: LoggedChange): boolean =>
    list.some(({ old, new: value }) => old === change.old && value === change.new)
  if (has(a, lastB) !== has(b, lastA)) return has(a, lastB) ? a : b
  if (lastA.time !== lastB.time) return lastA.time > lastB.time ? a : b
  if (lastA.new === lastB.new) return a
  const follows = (list: EarlierChanges, other: LoggedChange): boolean =>
    list.some(({ time, old }) => time === other.time && old === other.new)
  const [aFollows, bFollows] = [follows(a, lastB), follows(b, lastA)]
  return aFollows === bFollows ? undefined : aFollows ? a : b
}

export function describeConflict({ values, evidence }: Extract<ValueChoice, { kind: 'conflict' }>): string {
  const listed = values.slice(0, 5).map((value) => describeValue(value, { whole: true }))
  return `According to ${evidence}, it is ${listed.join(' or ')}${values.length > 5 ? ', or another' : ''}`
}

const FIELDS = 3
const NONE = -1

/** The changes in a reflog, which can be millions, as three numbers each. */
export class LoggedChanges implements Changes {
  length = 0
  private numbers = new Float64Array(16 * FIELDS)
  private last: LoggedChange | undefined

  constructor(
    private readonly ids: OidTable,
    /** Reads the log again. Only the source of the last change is kept. */
    private readonly sourceOf: (index: number) => string,
  ) {}

  push(change: LoggedChange): void {
    const at = this.length++ * FIELDS
    if (at === this.numbers.length) {
      const grown = new Float64Array(at * 2)
      grown.set(this.numbers)
      this.numbers = grown
    }
    this.numbers[at] = change.time
    this.numbers[at + 1] = change.old ? this.ids.add(change.old) : NONE
    this.numbers[at + 2] = change.new ? this.ids.add(change.new) : NONE
    this.last = change
  }

  at(position: number): LoggedChange | undefined {
    const index = position < 0 ? position + this.length : position
    if (index < 0 || index >= this.length) return undefined
    if (index === this.length - 1) return this.last
    const value = (field: number): RefValue => {
      const id = this.numbers[index * FIELDS + field]!
      return id === NONE ? null : this.ids.oid(id)
    }
    return { time: this.numbers[index * FIELDS]!, old: value(1), new: value(2), source: () => this.sourceOf(index) }
  }

  some(test: (change: LoggedChange, index: number) => boolean): boolean {
    for (let index = this.length - 1; index >= 0; index--) if (test(this.at(index)!, index)) return true
    return false
  }
}
