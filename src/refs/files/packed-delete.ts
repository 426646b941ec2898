import { cannot } from '../../errors.js'
import type { Splice } from '../../system/splice.js'
import { encode } from '../../text/bytes.js'
import { PreviousName } from '../previous-name.js'
import { compareName } from '../records.js'
import { type PackedCursor, parseHeader } from './packed-cursor.js'
import { isWhole } from './packed-records.js'
import type { PackedSnapshot } from './packed-snapshot.js'

/**
 * Where the records of `names` are. Every line is looked at, since in a damaged file a search could miss a record, and
 * that value would come back once the loose one is gone.
 */
export function recordsOf(snapshot: PackedSnapshot, names: readonly string[], path: string): Splice[] {
  const wanted = names.map(encode).sort((a, b) => a.compare(b))
  const records: Splice[] = []
  const previous = new PreviousName()
  for (const cursor = snapshot.lines(); cursor.next();) {
    const isRef = cursor.kind === 'ref'
    const sound = isRef ? !snapshot.traits.sorted || previous.advance(cursor) > 0 : parseHeader(cursor.text())
    if (!sound || !isWhole(cursor)) {
      throw cannot('damagedRefStore', 'rewrite', path, `line ${cursor.line} is damaged (see "refguard repair")`)
    }
    if (isRef && isAmong(cursor, wanted)) records.push(cursor.extent())
  }
  return records
}

function isAmong(cursor: PackedCursor, sorted: readonly Buffer[]): boolean {
  for (let low = 0, high = sorted.length; low < high;) {
    const middle = (low + high) >>> 1
    const order = compareName(cursor, sorted[middle]!)
    if (order === 0) return true
    if (order > 0) low = middle + 1
    else high = middle
  }
  return false
}
