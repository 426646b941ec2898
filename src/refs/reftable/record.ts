// The records of a block: see "reftable" in git's technical documentation. Nothing here reads a file.
import { viewOf } from '../../system/window.js'
import { compareName } from '../records.js'

export const BLOCK_TYPES = ['r', 'o', 'g', 'i'] as const
/** Refs, objects, logs, and the index of any of those. */
export type BlockType = (typeof BLOCK_TYPES)[number]

/** Value types of a ref. Below `SYMREF` it is the number of ids. */
export const [DELETION, ONE_ID, TWO_IDS, SYMREF] = [0, 1, 2, 3]
/** Git's default block could not hold a sixteenth of it. */
const KEY_LIMIT = 1 << 16
/** So much of `key` is free after the key itself: room for two ids in hex. */
const SPARE = 128

/** A table breaks the format. */
export class TableDamage extends Error {
  constructor(
    /** In the file. Within a compressed block, that of the block. */
    readonly offset: number,
    /** A phrase, in lower case. */
    readonly reason: string,
  ) {
    super(`at byte ${offset}, ${reason}`)
  }
}

/** Where the records of a block are. */
export interface RecordSpan {
  readonly type: BlockType
  readonly bytes: Buffer
  /** Of the block in the file. */
  readonly position: number
  readonly recordsEnd: number
}

/** Reads records one after another, into one reused key. Each is checked against its block's end and the key before. */
export class RecordReader {
  key = Buffer.allocUnsafe(2 * SPARE)
  keyView = viewOf(this.key)
  /** -1 where no key has been read. */
  keyLength = -1
  /** How much of the key was taken from the one before. */
  shared = 0
  /** How much it has in common with that one, which may be more. */
  common = 0
  valueType = 0
  /** Of a ref, from the table's least update index. */
  updateIndexDelta = 0
  /** Where the record and its value begin in the block. */
  start = 0
  valueStart = 0
  block: RecordSpan = { type: 'r', bytes: Buffer.alloc(0), position: 0, recordsEnd: 0 }
  blockView = viewOf(this.block.bytes)
  private at = 0
  private mayShare = false

  /** `idLength` is in bytes. */
  constructor(readonly idLength: number) {}

  /** Goes to a restart point. With `continues`, its key must come after the last one read. */
  jump(block: RecordSpan, offset: number, continues = false): void {
    if (block !== this.block) this.blockView = viewOf(block.bytes)
    this.block = block
    this.at = offset
    this.mayShare = false
    if (!continues) this.keyLength = -1
  }

  next(): boolean {
    if (this.at >= this.block.recordsEnd) return false
    this.start = this.at
    const shared = this.varint()
    const mixed = this.varint()
    const valueType = mixed % 8
    this.readKey(shared, (mixed - valueType) / 8)
    this.valueType = valueType
    this.valueStart = this.at
    this.skipValue()
    return true
  }

  /** Of the record, unless it is being read again. */
  get end(): number {
    return this.at
  }

  compareKey(other: Buffer): number {
    return compareName({ bytes: this.key, nameStart: 0, nameEnd: this.keyLength }, other)
  }

  /** A string with one character for each byte, which sorts as the bytes do. */
  keyText(): string {
    return this.key.toString('latin1', 0, this.keyLength)
  }

  /** Goes back to the start of the value. The caller must read all of it, with `varint`, `take` and `field`. */
  reread(): this {
    this.at = this.valueStart
    return this
  }

  varint(): number {
    const { bytes, recordsEnd } = this.block
    if (this.at < recordsEnd && bytes[this.at]! < 0x80) return bytes[this.at++]!
    for (let value = 0; value <= 2 ** 64; value = (value + 1) * 128) {
      if (this.at >= recordsEnd) break
      const byte = bytes[this.at++]!
      value += byte & 0x7f
      if (byte < 0x80) return value
    }
    throw this.damage('a number in a record does not end')
  }

  /** Returns where the bytes begin. */
  take(length: number): number {
    if (length > this.block.recordsEnd - this.at) throw this.damage("a record goes beyond its block's end")
    this.at += length
    return this.at - length
  }

  /** Bytes that follow their own length. */
  field(): Buffer {
    const start = this.take(this.varint())
    return this.block.bytes.subarray(start, this.at)
  }

  damage(reason: string): TableDamage {
    return new TableDamage(this.block.position + (this.block.type === 'g' ? 0 : this.start), reason)
  }

  private readKey(shared: number, suffixLength: number): void {
    const from = this.take(suffixLength) - shared
    const { bytes } = this.block
    const length = shared + suffixLength
    if (shared > (this.mayShare ? this.keyLength : 0))
      throw this.damage('a key takes more from the one before than there is')
    if (length === 0 || length > KEY_LIMIT) throw this.damage(length ? 'a key is longer than 64 KiB' : 'a key is empty')
    if (length + SPARE > this.key.length) {
      this.key = Buffer.concat([this.key], 2 * (length + SPARE))
      this.keyView = viewOf(this.key)
    }
    const { key } = this
    const limit = Math.min(length, this.keyLength)
    let at = shared
    while (at < limit && key[at] === bytes[from + at]) at++
    if (at < limit ? bytes[from + at]! < key[at]! : length <= this.keyLength) throw this.damage('a key is out of order')
    this.common = at
    for (; at < length; at++) key[at] = bytes[from + at]!
    this.keyLength = length
    this.shared = shared
    this.mayShare = true
  }

  private skipValue(): void {
    const { valueType, idLength } = this
    const { type } = this.block
    if (type === 'r' && valueType <= SYMREF) {
      this.updateIndexDelta = this.varint()
      this.take(valueType === SYMREF ? this.varint() : valueType * idLength)
    } else if (type === 'g' && valueType <= 1) {
      if (this.keyLength < 10 || this.key[this.keyLength - 9] !== 0)
        throw this.damage("a log entry's key is not a name and an update index")
      if (valueType !== DELETION) readLogData(this)
    } else if (type === 'o') {
      for (let count = valueType || this.varint(); count > 0; count--) this.varint()
    } else if (type === 'i' && valueType === 0) {
      this.varint()
    } else {
      throw this.damage(`a record has the unknown value type ${valueType}`)
    }
  }
}

/** Where the two ids begin, and the other fields of a log entry. */
export function readLogData(reader: RecordReader) {
  const ids = reader.take(2 * reader.idLength)
  const [name, email, time] = [reader.field(), reader.field(), reader.varint()]
  const zone = reader.block.bytes.readInt16BE(reader.take(2))
  return { ids, name, email, time, zone, message: reader.field() }
}

/** The update index of the log record that `reader` is at. Keys hold it inverted, so that the newest comes first. */
export function logUpdateIndex({ key, keyLength }: RecordReader): bigint {
  return 0xffff_ffff_ffff_ffffn - key.readBigUInt64BE(keyLength - 8)
}
