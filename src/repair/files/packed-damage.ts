import type { PackedCursor } from '../../refs/files/packed-cursor.js'
import type { PackedSnapshot } from '../../refs/files/packed-snapshot.js'
import { fullNameProblem } from '../../refs/name.js'
import { oidAt } from '../../refs/oid.js'
import { PreviousName } from '../../refs/previous-name.js'
import type { Hash } from '../../repository/repository.js'
import { compareBytes } from '../../text/bytes.js'
import { excerpt } from '../../text/printable.js'
import { type PartialRecord, recordsIn } from './salvage.js'

const QUOTED_LINES = 5

/** Goes through packed-refs for all that is not a sound record, and for the values of the `wanted` names. */
export class PackedDamage {
  /** What could be read of records that are not sound. */
  readonly partialRecords: PartialRecord[] = []
  /** Of the wanted names, those in remnants, and those that are there twice; each value with its line. */
  readonly values = new Map<string, Map<string, number>>()
  badLines = 0
  /** The first few of them. */
  readonly quotes: string[] = []
  records = 0
  /** The file is cut short, or has a stretch of damage in which a whole record could have been. */
  mayHaveLostRecords = false
  /** Between which sound names lines are damaged, so that refs may have been lost there. */
  private readonly gaps: { after: string; before: string | undefined }[] = []
  /** The line of a last record that is certainly cut short. */
  private cutLine = 0

  constructor(
    private readonly snapshot: PackedSnapshot,
    private readonly hash: Hash,
    wanted: Iterable<string>,
    /** The file has no bytes, not even a header. */
    private readonly isEmpty = false,
  ) {
    this.readLines()
    this.gatherValues(new Set([...wanted, ...this.partialRecords.flatMap(({ name }) => name ?? [])]))
  }

  isLossy(): boolean {
    return this.gaps.length > 0
  }

  couldHaveLost(name: string): boolean {
    return this.gaps.some(
      ({ after, before }) => compareBytes(after, name) < 0 && (!before || compareBytes(name, before) < 0),
    )
  }

  /** The records that can be kept as they are, in order. Of several with one name, only the first. */
  *soundRecords(): Generator<PackedCursor> {
    const previous = new PreviousName()
    for (const cursor = this.snapshot.sorted(); cursor.nextRef();)
      if (this.isSound(cursor) && previous.advance(cursor) !== 0) yield cursor
  }

  private oidOf(cursor: PackedCursor): string {
    return oidAt(cursor.bytes, cursor.oid, this.hash.hexLength)
  }

  private isSound(cursor: PackedCursor): boolean {
    return (
      !fullNameProblem(cursor.name()) && this.oidOf(cursor) !== this.hash.zero && cursor.locate().line !== this.cutLine
    )
  }

  private readLines(): void {
    let last = ''
    let inOrder = true
    const previous = new PreviousName()
    const openGap = (): void => {
      if (!this.gaps.length || this.gaps.at(-1)!.before) this.gaps.push({ after: last, before: undefined })
    }
    for (const cursor = this.snapshot.lines(); cursor.next();) {
      const order = cursor.kind === 'ref' ? previous.advance(cursor) : 1
      // In a file that is otherwise in order, only a name that has lost its end sorts before the one above it.
      if (!cursor.terminated && cursor.lineCount === 1 && order <= 0 && inOrder && this.snapshot.traits.sorted)
        this.cutLine = cursor.line
      inOrder &&= order >= 0
      this.mayHaveLostRecords ||= !cursor.terminated
      if (cursor.kind === 'ref' && this.isSound(cursor)) {
        this.records++
        last = cursor.name()
        if (this.gaps.length) this.gaps.at(-1)!.before ??= last
        if (cursor.terminated) continue
        if (cursor.lineCount === 1)
          this.partialRecords.push({ name: last, values: [this.oidOf(cursor)], mayBeCut: true })
        openGap()
        continue
      }
      const partialRecords = this.partialRecordsOf(cursor)
      for (const partial of partialRecords) this.partialRecords.push(partial)
      if (cursor.kind === 'comment' && !partialRecords.length && cursor.terminated && !cursor.text().includes('\0'))
        continue
      const isLong = cursor.nameEnd - cursor.start > this.hash.hexLength + 1
      this.mayHaveLostRecords ||= isLong && (!partialRecords.length || cursor.text().includes('\0'))
      if (this.badLines++ < QUOTED_LINES) this.quotes.push(excerpt(cursor.bytes, cursor.start, cursor.nameEnd, 120))
      const isPeelAlone = cursor.kind === 'strayPeel' && !isLong
      if (!isPeelAlone || !cursor.terminated) openGap()
    }
    this.mayHaveLostRecords ||= this.isEmpty
    if (this.isEmpty) openGap()
    this.snapshot.noteOrder(inOrder)
  }

  private partialRecordsOf(cursor: PackedCursor): PartialRecord[] {
    const found = cursor.line === this.cutLine ? [] : recordsIn(cursor.text(), this.hash)
    return found.length || cursor.kind !== 'ref'
      ? found
      : [{ name: undefined, values: [this.oidOf(cursor)], mayBeCut: false }]
  }

  private gatherValues(wanted: ReadonlySet<string>): void {
    let last = { name: '', oid: '', line: 0 }
    const add = ({ name, oid, line }: typeof last): void => {
      const values = this.values.get(name) ?? new Map<string, number>()
      this.values.set(name, values.set(oid, values.get(oid) ?? line))
    }
    for (const cursor = this.snapshot.sorted(); cursor.nextRef();) {
      if (!this.isSound(cursor)) continue
      const record = { name: cursor.name(), oid: this.oidOf(cursor), line: cursor.locate().line }
      if (record.name === last.name) add(last)
      if (record.name === last.name || wanted.has(record.name)) add(record)
      last = record
    }
  }
}
