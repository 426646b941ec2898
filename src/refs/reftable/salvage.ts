// What can still be read of a damaged table. Neither its footer nor its indexes are needed.
import { inflateSync } from 'node:zlib'
import type { Hash } from '../../gitdir/repository.js'
import { decode } from '../../text/bytes.js'
import { nameProblem } from '../name.js'
import { type RefValue, symrefValue } from '../update.js'
import { BLOCK_HEAD } from './block.js'
import { type BlockType, DELETION, RecordReader, SYMREF, TableDamage, readLogData } from './record.js'

const DEFAULT_BLOCK_SIZE = 4096
/** The first byte of what git deflates. */
const ZLIB = 0x78
const Z_SYNC_FLUSH = 2

export interface Salvaged {
  /** Null for a deletion. */
  readonly refs: ReadonlyMap<string, RefValue>
  /** The value in the newest entry of each log. */
  readonly logged: ReadonlyMap<string, string>
}

export function salvageTable(bytes: Buffer, hash: Hash): Salvaged {
  const headerLength = hash.name === 'sha1' ? 24 : 28
  const blockSize =
    (bytes.length >= headerLength && bytes.toString('latin1', 0, 4) === 'REFT' && bytes.readUIntBE(5, 3)) ||
    DEFAULT_BLOCK_SIZE
  const refs = new Map<string, RefValue>()
  const logged = new Map<string, string>()

  // Blocks of refs are aligned, so one that is destroyed hides no other.
  for (let position = 0; position < bytes.length; position += blockSize) {
    const head = position ? 0 : headerLength
    const block = bytes.subarray(position, position + blockSize)
    if (block.length < head + BLOCK_HEAD || block.toString('latin1', head, head + 1) !== 'r') continue
    for (const record of recordsOf('r', block.subarray(0, block.readUIntBE(head + 1, 3)), head + BLOCK_HEAD, hash)) {
      const name = decode(record.key, 0, record.keyLength)
      if (!nameProblem(name)) refs.set(name, valueIn(record))
    }
  }
  for (let at = 0; (at = bytes.indexOf('g', at + 1)) >= 0;) {
    for (const record of recordsOf('g', inflated(bytes.subarray(at)), 0, hash)) {
      const name = decode(record.key, 0, record.keyLength - 9)
      if (record.valueType === DELETION || logged.has(name) || nameProblem(name)) continue
      const start = readLogData(record.reread()).ids + record.idLength
      logged.set(name, record.block.bytes.toString('hex', start, start + record.idLength))
    }
  }
  return { refs, logged }
}

/** Up to the first fault. The restart offsets that follow the records begin with two NULs, which is one. */
function* recordsOf(type: BlockType, bytes: Buffer, start: number, hash: Hash): Generator<RecordReader> {
  if (!bytes.length) return
  const reader = new RecordReader(hash.hexLength / 2)
  reader.jump({ type, bytes, position: 0, recordsEnd: bytes.length }, start)
  try {
    while (reader.next()) yield reader
  } catch (error) {
    if (!(error instanceof TableDamage)) throw error
  }
}

function valueIn(record: RecordReader): RefValue {
  if (record.valueType === DELETION) return null
  record.reread().varint()
  if (record.valueType === SYMREF) return symrefValue(decode(record.field()))
  const start = record.take(record.idLength)
  return record.block.bytes.toString('hex', start, start + record.idLength)
}

/** Empty unless a block of logs begins here. One that is cut short gives its start. */
function inflated(block: Buffer): Buffer {
  try {
    const options = { finishFlush: Z_SYNC_FLUSH, maxOutputLength: 1 << 24 }
    return block[BLOCK_HEAD] === ZLIB ? inflateSync(block.subarray(BLOCK_HEAD), options) : Buffer.alloc(0)
  } catch {
    return Buffer.alloc(0)
  }
}
