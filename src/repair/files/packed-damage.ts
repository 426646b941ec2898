import type { Hash } from '../../gitdir/repository.js'
import type { PackedCursor } from '../../refs/files/packed-cursor.js'
import { NameCheck } from '../../refs/files/packed-records.js'
import type { PackedSnapshot } from '../../refs/files/packed-snapshot.js'
import { PreviousName, compareName } from '../../refs/records.js'
import { isZeroAt, oidAt } from '../../refs/ref.js'
import { compareBytes, encode } from '../../text/bytes.js'
import { excerpt } from '../../text/escape.js'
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
  private mayHaveTwins = false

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

  /** Moves `cursor` to each record that can be kept, in order. Of several with one name, only to the first. */
  soundRecords(): { cursor: PackedCursor; next: () => boolean } {
    const cursor = this.snapshot.sorted()
    const names = new NameCheck()
    const next = (): boolean => {
      while (cursor.nextRef()) if (this.isSound(cursor, names) && names.order !== 0) return true
      return false
    }
    return { cursor, next }
  }

  private oidOf(cursor: PackedCursor): string {
    return oidAt(cursor.bytes, cursor.oid, this.hash.hexLength)
  }

  /** Only a record that is sound in all else is shown to `names`. */
  private isSound(cursor: PackedCursor, names: NameCheck): boolean {
    return (
      !isZeroAt(cursor.view, cursor.oid, this.hash.hexLength) &&
      !(this.cutLine && cursor.locate().line === this.cutLine) &&
      !names.problemOf(cursor)
    )
  }

  private readLines(): void {
    const last = new PreviousName()
    const names = new NameCheck()
    let inOrder = true
    const previous = new PreviousName()
    const openGap = (): void => {
      if (!this.gaps.length || this.gaps.at(-1)!.before) this.gaps.push({ after: last.text(), before: undefined })
    }
    for (const cursor = this.snapshot.lines(); cursor.next();) {
      const order = cursor.kind === 'ref' ? previous.advance(cursor) : 1
      // In a file that is otherwise in order, only a name that has lost its end sorts before the one above it.
      if (!cursor.terminated && cursor.lineCount === 1 && order <= 0 && inOrder && this.snapshot.traits.sorted)
        this.cutLine = cursor.line
      inOrder &&= order >= 0
      this.mayHaveTwins ||= order <= 0
      this.mayHaveLostRecords ||= !cursor.terminated
      if (cursor.kind === 'ref' && this.isSound(cursor, names)) {
        this.records++
        last.advance(cursor)
        if (this.gaps.length) this.gaps.at(-1)!.before ??= last.text()
        this.records += cursor.skipPlain(0)?.oids.length ?? 0
        if (cursor.terminated) continue
        if (cursor.lineCount === 1)
          this.partialRecords.push({ name: last.text(), values: [this.oidOf(cursor)], mayBeCut: true })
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
    const ahead = [...wanted].sort(compareBytes).reverse().map(encode)
    const add = (name: string, oid: string, line: number): void => {
      const values = this.values.get(name) ?? new Map<string, number>()
      this.values.set(name, values.set(oid, values.get(oid) ?? line))
    }
    const names = new NameCheck()
    let last = { oid: '', line: 0 }
    for (const cursor = this.snapshot.sorted(); (ahead.length || this.mayHaveTwins) && cursor.nextRef();) {
      if (!this.isSound(cursor, names)) continue
      while (ahead.length && compareName(cursor, ahead.at(-1)!) > 0) ahead.pop()
      const isWanted = ahead.length > 0 && compareName(cursor, ahead.at(-1)!) === 0
      if (!isWanted && !this.mayHaveTwins) continue
      if (names.order === 0) add(cursor.name(), last.oid, last.line)
      last = { oid: this.oidOf(cursor), line: cursor.locate().line }
      if (names.order === 0 || isWanted) add(cursor.name(), last.oid, last.line)
    }
  }
}
