// The refs of a stack. The newest table that has a name decides, and may say that it was deleted.
import type { Hash } from '../../gitdir/repository.js'
import { decode, encode } from '../../text/bytes.js'
import { type Range, type RefSource, filtered, merge, rangeOf } from '../iterator.js'
import { nameBytesProblem } from '../name.js'
import {
  NO_RECORDS,
  PEEL_UNKNOWN,
  RecordOverlay,
  type Records,
  type RefRecord,
  isRecord,
  nameBeginsWith,
  toRef,
} from '../records.js'
import { type BrokenRef, type Location, type Ref, badlyNamed, isZeroAt, oidAt, symrefTo, zeroRef } from '../ref.js'
import { TableCursor } from './cursor.js'
import { DELETION, SYMREF, TWO_IDS, TableDamage } from './record.js'
import { type OnDamage, type OpenTable, type StackSnapshot, readableTables } from './stack.js'

type Entry = Ref | { readonly kind: 'deleted'; readonly name: string }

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
  private cursor: TableCursor | undefined
  private readonly prefix: Buffer
  private lastWasValid = false

  constructor(
    private readonly listed: OpenTable,
    { prefix, from }: Range,
    private readonly onDamage: OnDamage,
    /** The ids of sound refs under `refs/` will not be read. */
    private readonly namesOnly = false,
  ) {
    this.cursor = new TableCursor(listed.table, 'r', encode(from))
    this.prefix = encode(prefix)
    this.bytes = this.cursor.record.key
    this.view = this.cursor.record.keyView
  }

  next(): RefRecord | Entry | undefined {
    try {
      const item = this.cursor?.next() ? this.read(this.cursor) : undefined
      if (item) return item
    } catch (error) {
      if (!(error instanceof TableDamage)) throw error
      this.onDamage(this.listed.path)
    }
    return (this.cursor = undefined)
  }

  locate(): Location {
    return { path: this.listed.path }
  }

  private read({ record }: TableCursor): RefRecord | Entry | undefined {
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
    if (this.namesOnly && !problem && bytes[start] !== 0 && nameBeginsWith(this, REFS)) return this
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

function entriesOf(listed: OpenTable, onDamage: OnDamage): RefSource<Entry> {
  return function* (range) {
    const refs = new TableRefs(listed, range, onDamage)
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
export function refRecords(snapshot: StackSnapshot, range: Range, onDamage: OnDamage, namesOnly = false): Records {
  const tables = readableTables(snapshot, onDamage)
  const oldest = tables.pop()
  const newer = merge(tables.map((listed) => entriesOf(listed, onDamage)))
  const entries = new RecordOverlay(
    newer(range),
    oldest ? new TableRefs(oldest, range, onDamage, namesOnly) : NO_RECORDS,
  )
  return {
    next() {
      for (let item; (item = entries.next());) if (isRecord(item) || item.kind !== 'deleted') return item
      return undefined
    },
  }
}

/** All but the sound direct refs under `refs/`. */
export function unusualRefs(snapshot: StackSnapshot, hash: Hash, onDamage: OnDamage): Ref[] {
  const unusual: Ref[] = []
  const records = refRecords(snapshot, rangeOf(''), onDamage, true)
  for (let item; (item = records.next());) {
    if (isRecord(item)) {
      if (!nameBeginsWith(item, REFS)) unusual.push(toRef(item, hash))
    } else if (item.kind !== 'direct' || !item.name.startsWith('refs/')) {
      unusual.push(item)
    }
  }
  return unusual
}
