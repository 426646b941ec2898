import type { OidTable } from '../git/oid-table.js'
import type { RefValue } from '../refs/update.js'
import type { Changes, LoggedChange } from './choose-value.js'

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
