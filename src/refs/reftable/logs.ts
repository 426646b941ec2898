// The reflogs of a stack. Each entry has a key of its own, so a newer table can replace or delete it.
import { decode, encode } from '../../text/bytes.js'
import { type RefSource, firstOf, merge, rangeOf } from '../iterator.js'
import { nameProblem } from '../name.js'
import type { ReflogEntry } from '../ref.js'
import { TableCursor } from './cursor.js'
import { DELETION, type RecordReader, TableDamage, readLogData } from './record.js'
import { type OnDamage, type OpenTable, type StackSnapshot, readableTables } from './stack.js'

interface LogRecord<T> {
  /** The key, with a character for each byte. */
  readonly name: string
  /** Undefined for a deletion. */
  readonly value: T | undefined
}

function recordsOf<T>(
  { table, path }: OpenTable,
  read: (record: RecordReader, path: string) => T,
  onDamage: OnDamage,
): RefSource<LogRecord<T>> {
  return function* ({ prefix, from }) {
    const cursor = new TableCursor(table, 'g', Buffer.from(from, 'latin1'))
    try {
      while (cursor.next()) {
        const { record } = cursor
        const name = record.keyText()
        if (!name.startsWith(prefix)) return
        yield { name, value: record.valueType === DELETION ? undefined : read(record, path) }
      }
    } catch (error) {
      if (!(error instanceof TableDamage)) throw error
      onDamage(path)
    }
  }
}

const prefixOf = (name: string): string => `${encode(name).toString('latin1')}\0`

function* liveRecords<T>(
  snapshot: StackSnapshot,
  name: string | undefined,
  read: (record: RecordReader, path: string) => T,
  onDamage: OnDamage,
): Generator<{ key: string; value: T }> {
  const tables = readableTables(snapshot, onDamage).map((listed) => recordsOf(listed, read, onDamage))
  const prefix = name === undefined ? '' : prefixOf(name)
  using _open = snapshot.retain()
  for (const { name: key, value } of merge(tables)(rangeOf(prefix))) if (value !== undefined) yield { key, value }
}

/** In byte order. */
export function* logNames(snapshot: StackSnapshot, onDamage: OnDamage): Generator<string> {
  let last = ''
  for (const { key } of liveRecords(snapshot, undefined, () => true, onDamage)) {
    const bytes = key.slice(0, -9)
    if (bytes === last) continue
    const name = decode(Buffer.from((last = bytes), 'latin1'))
    if (!nameProblem(name)) yield name
  }
}

/** The table that has the newest record of a log; undefined if there is no such log. */
export function findLog(snapshot: StackSnapshot, name: string): string | undefined {
  const [newest] = liveRecords(
    snapshot,
    name,
    (_, path) => path,
    () => undefined,
  )
  return newest?.value
}

/** The tables that have any record of a log, even a deletion. A table never changes. */
export function tablesWithLog(snapshot: StackSnapshot, name: string): string[] {
  const ignore = (): undefined => undefined
  return readableTables(snapshot, ignore).flatMap((listed) =>
    firstOf(recordsOf(listed, ignore, ignore)(rangeOf(prefixOf(name)))) ? listed.path : [],
  )
}

/** Newest first. */
export function* logEntries(snapshot: StackSnapshot, name: string, onDamage: OnDamage): Generator<ReflogEntry> {
  // An entry with no id at all is how git keeps an empty log in existence.
  for (const { value } of liveRecords(snapshot, name, readEntry, onDamage))
    if (/[^0]/.test(value.oldOid + value.newOid)) yield value
}

function readEntry(record: RecordReader): ReflogEntry {
  const { ids, name, email, time, zone, message } = readLogData(record.reread())
  const { idLength, block } = record
  return {
    kind: 'entry',
    oldOid: block.bytes.toString('hex', ids, ids + idLength),
    newOid: block.bytes.toString('hex', ids + idLength, ids + 2 * idLength),
    committer: `${decode(name)} <${decode(email)}>`,
    time,
    // The specification says minutes, but git stores the decimal HHMM.
    zone: (zone < 0 ? '-' : '+') + String(Math.abs(zone)).padStart(4, '0'),
    message: decode(message).replace(/\n$/, ''),
  }
}
