// The refs of a stack. The newest table that has a name decides, and may say that it was deleted.
import type { Hash } from '../../gitdir/repository.js'
import { viewOf } from '../../system/window.js'
import { decode, encode } from '../../text/bytes.js'
import { type Range, type RefSource, filtered, merge, rangeOf } from '../iterator.js'
import { endOfPlainName, nameBytesProblem } from '../name.js'
import {
  NO_RECORDS,
  PEEL_UNKNOWN,
  type PlainRun,
  RecordOverlay,
  type Records,
  type RefRecord,
  isRecord,
  nameBeginsWith,
  toRef,
} from '../records.js'
import { type BrokenRef, type Location, type Ref, badlyNamed, isZeroAt, oidAt, symrefTo, zeroRef } from '../ref.js'
import { TableCheck } from './check-table.js'
import { TableCursor } from './cursor.js'
import { DELETION, ONE_ID, type RecordReader, SYMREF, TWO_IDS, TableDamage } from './record.js'
import { type OnDamage, type OpenTable, type StackSnapshot, readableTables } from './stack.js'

type Entry = Ref | { readonly kind: 'deleted'; readonly name: string }

/** `namesOnly`: the ids of sound refs under `refs/` are not read. `checking`: every byte is, so the range must be all. */
type Way = 'plain' | 'namesOnly' | 'checking'

const LONGEST_RUN = 512
const REFS = Buffer.from('refs/')
const HEX_PAIRS = new Uint16Array(256).map((_, byte) => Buffer.from(byte.toString(16).padStart(2, '0')).readUInt16BE())

/** A range of one table's refs. Damage ends it. */
class TableRefs implements Records<Entry>, RefRecord {
  bytes: Buffer
  view: DataView
  readonly nameStart = 0
  nameEnd = 0
  oid = 0
  peeled = PEEL_UNKNOWN
  private cursor: Pick<TableCursor, 'record' | 'next'> | undefined
  private readonly prefix: Buffer
  private lastWasValid = false
  /** The cursor is at a record that has not been given out. */
  private isAhead = false
  /** What comes before that record. */
  private held: Ref | undefined
  private run: { ids: Buffer; idsView: DataView; hex: Buffer; view: DataView; starts: Int32Array } | undefined

  constructor(
    private readonly listed: OpenTable,
    { prefix, from }: Range,
    private readonly onDamage: OnDamage,
    private readonly way: Way = 'plain',
  ) {
    this.cursor = way === 'checking' ? new TableCheck(listed.table) : new TableCursor(listed.table, 'r', encode(from))
    this.prefix = encode(prefix)
    this.bytes = this.cursor.record.key
    this.view = this.cursor.record.keyView
  }

  next(): RefRecord | Entry | undefined {
    const { held, isAhead } = this
    this.held = undefined
    if (held) return held
    this.isAhead = false
    const item = isAhead || this.advance() ? this.read(this.cursor!.record) : undefined
    if (!item) this.cursor = undefined
    return item
  }

  skipPlain(depth: number): PlainRun | undefined {
    if (!this.cursor || this.isAhead || !this.lastWasValid) return undefined
    const { record } = this.cursor
    const { idLength } = record
    const { ids, idsView, hex, view, starts } = (this.run ??= emptyRun(idLength))
    const least = Math.max(depth, this.prefix.length)
    let total = 0
    for (let before = record.keyLength; (this.isAhead = this.advance()); before = record.keyLength, total++) {
      const { key, keyLength, common, blockView } = record
      if (common === before && total) {
        const oid = ids.toString('hex', --total * idLength, (total + 1) * idLength)
        this.held = { kind: 'direct', name: decode(key, 0, before), oid }
      }
      if (common === before || common < least || record.valueType !== ONE_ID || total === LONGEST_RUN) break
      key[keyLength] = 0x0a
      const start = record.end - idLength
      if (endOfPlainName(key, 0, common) !== keyLength || !blockView.getInt32(start)) break
      for (let at = 0, to = total * idLength; at < idLength; at += 4)
        idsView.setInt32(to + at, blockView.getInt32(start + at, true), true)
    }
    if (!total) return undefined
    hex.write(ids.toString('hex', 0, total * idLength), 'latin1')
    return { view, oids: starts.subarray(0, total), peeled: PEEL_UNKNOWN }
  }

  private advance(): boolean {
    try {
      if (this.cursor?.next()) return true
    } catch (error) {
      if (!(error instanceof TableDamage)) throw error
      this.onDamage(this.listed.path)
    }
    this.cursor = undefined
    return false
  }

  locate(): Location {
    return { path: this.listed.path }
  }

  private read(record: RecordReader): RefRecord | Entry | undefined {
    const { key, keyLength, valueType, idLength } = record
    this.bytes = key
    this.view = record.keyView
    this.nameEnd = keyLength
    const known = this.lastWasValid ? record.shared : 0
    if (known < this.prefix.length && !nameBeginsWith(this, this.prefix)) return undefined
    const problem = nameBytesProblem(key, 0, keyLength, known)
    this.lastWasValid = problem === undefined
    if (valueType === DELETION) return { kind: 'deleted', name: this.name() }

    record.reread().varint()
    if (valueType === SYMREF)
      return problem ? badlyNamed(this.name(), problem) : symrefTo(this.name(), decode(record.field()))
    // The ids go after the name, in hex, where the reader keeps room for them.
    const { bytes } = record.block
    const { view } = this
    const length = valueType * idLength
    const start = record.take(length)
    if (this.way === 'namesOnly' && !problem && bytes[start] !== 0 && nameBeginsWith(this, REFS)) return this
    for (let at = 0; at < length; at += 2)
      view.setInt32(keyLength + 2 * at, (HEX_PAIRS[bytes[start + at]!]! << 16) | HEX_PAIRS[bytes[start + at + 1]!]!)
    this.oid = keyLength
    // Git stores one id for a tag whose object it could not read, so that does not rule a tag out.
    this.peeled = valueType === TWO_IDS ? keyLength + 2 * idLength : PEEL_UNKNOWN
    // Nothing else shows the id of a ref that git will not list.
    if (problem) return badlyNamed(this.name(), `${problem}. It holds ${oidAt(key, keyLength, 2 * idLength)}`)
    return isZeroAt(view, keyLength, 2 * idLength) ? zeroRef(this.name()) : this
  }

  private name(): string {
    return decode(this.bytes, 0, this.nameEnd)
  }
}

function emptyRun(idLength: number): NonNullable<TableRefs['run']> {
  const hex = Buffer.allocUnsafe(2 * idLength * LONGEST_RUN)
  const starts = Int32Array.from({ length: LONGEST_RUN }, (_, i) => 2 * idLength * i)
  const ids = Buffer.allocUnsafe(idLength * LONGEST_RUN)
  return { ids, idsView: viewOf(ids), hex, view: viewOf(hex), starts }
}

function entriesOf(listed: OpenTable, onDamage: OnDamage, way?: Way): RefSource<Entry> {
  return function* (range) {
    const refs = new TableRefs(listed, range, onDamage, way)
    for (let item; (item = refs.next());) yield isRecord(item) ? toRef(item, listed.table.hash) : item
  }
}

/** The ref, and the table that decides it. It is broken if a table that may have a newer value cannot be read. */
export function findRef(snapshot: StackSnapshot, name: string): { ref: Ref | undefined; path: string } {
  const unknown = (path: string): { ref: BrokenRef; path: string } => ({
    ref: { kind: 'broken', name, id: 'badReftable', reason: `Its value may be in ${path}, which is damaged.` },
    path,
  })
  if (snapshot.fault) return unknown(snapshot.listPath)
  for (const listed of snapshot.tables.toReversed()) {
    if (!listed.table) return unknown(listed.path)
    let damaged = false
    const [entry] = entriesOf(listed, () => (damaged = true))(rangeOf(name))
    if (damaged) return unknown(listed.path)
    if (entry?.name === name) return { ref: entry.kind === 'deleted' ? undefined : entry, path: listed.path }
  }
  return { ref: undefined, path: snapshot.listPath }
}

/** Root refs too. */
export function refSource(snapshot: StackSnapshot, onDamage: OnDamage): RefSource<Ref> {
  const tables = readableTables(snapshot, onDamage).map((listed) => entriesOf(listed, onDamage))
  return filtered(merge(tables), (entry): entry is Ref => entry.kind !== 'deleted')
}

/** The same, without an object for each ref of the oldest table, which git keeps larger than all others together. */
export function refRecords(snapshot: StackSnapshot, range: Range, onDamage: OnDamage, way?: Way): Records {
  const tables = readableTables(snapshot, onDamage)
  const oldest = tables.pop()
  const newer = merge(tables.map((listed) => entriesOf(listed, onDamage, way === 'checking' ? way : 'plain')))
  const entries = new RecordOverlay(newer(range), oldest ? new TableRefs(oldest, range, onDamage, way) : NO_RECORDS)
  return {
    next() {
      for (let item; (item = entries.next());) if (isRecord(item) || item.kind !== 'deleted') return item
      return undefined
    },
    skipPlain: (depth) => entries.skipPlain(depth),
  }
}

/** All but the sound direct refs under `refs/`. */
export function unusualRefs(snapshot: StackSnapshot, hash: Hash, onDamage: OnDamage): Ref[] {
  const unusual: Ref[] = []
  const records = refRecords(snapshot, rangeOf(''), onDamage, 'namesOnly')
  for (let item; (item = records.next());) noteUnusual(item, hash, unusual)
  return unusual
}

/** Adds it to `unusual` unless it is a sound direct ref under `refs/`. Returns whether it is under `refs/`. */
export function noteUnusual(item: RefRecord | Ref, hash: Hash, unusual: Ref[]): boolean {
  const isInRefs = isRecord(item) ? nameBeginsWith(item, REFS) : item.name.startsWith('refs/')
  if (!isInRefs || (!isRecord(item) && item.kind !== 'direct')) unusual.push(isRecord(item) ? toRef(item, hash) : item)
  return isInRefs
}
