import { type Inflate, inflateSync } from 'node:zlib'
import { codeOf } from '../../errors.js'
import type { ByteSource } from '../../system/window.js'
import { BLOCK_TYPES, type BlockType, type RecordReader, type RecordSpan, TableDamage } from './record.js'

/** A byte for the type, and three for the length. */
export const BLOCK_HEAD = 4

/** How a table lays its blocks out. */
export interface TableLayout {
  readonly bytesAt: (position: number, length: number) => Buffer
  /** The block at position 0 holds the file's header too. */
  readonly headerLength: number
  /** 0 if blocks are not padded. */
  readonly blockSize: number
  /** Where the footer begins. */
  readonly end: number
}

export function readAt(source: ByteSource, position: number, length: number): Buffer {
  const bytes = Buffer.allocUnsafe(length)
  if (source.read(bytes, length, position) < length) throw new TableDamage(position, 'the file ends too soon')
  return bytes
}

const READ_AHEAD = 1 << 16

/** For going through a table from its start: one read serves many blocks. */
export function readingAhead(source: ByteSource): TableLayout['bytesAt'] {
  let [bytes, offset] = [Buffer.alloc(0) as Buffer, 0]
  return (position, length) => {
    if (position < offset || position + length > offset + bytes.length)
      bytes = readAt(source, (offset = position), Math.max(length, Math.min(READ_AHEAD, source.size - position)))
    return bytes.subarray(position - offset, position - offset + length)
  }
}

/** One block, inflated if it is of logs. Offsets in it count from `position`. */
export class Block implements RecordSpan {
  static read(layout: TableLayout, position: number): Block {
    const { bytesAt, blockSize, end } = layout
    const first = (position === 0 ? layout.headerLength : 0) + BLOCK_HEAD
    if (position + first > end) throw new TableDamage(position, 'a block begins beyond the last one')
    // One read gets most blocks whole.
    const head = bytesAt(position, Math.min(end - position, Math.max(first, Math.min(blockSize || 4096, 1 << 16))))
    const prefix = (length: number): Buffer =>
      length <= head.length ? head.subarray(0, length) : bytesAt(position, length)
    const fail = (reason: string): TableDamage => new TableDamage(position + first - BLOCK_HEAD, reason)
    const type = BLOCK_TYPES.find((letter) => letter.charCodeAt(0) === head[first - BLOCK_HEAD])
    if (!type) throw fail(`a block has the unknown type 0x${head[first - BLOCK_HEAD]!.toString(16)}`)
    const length = head.readUIntBE(first - 3, 3)
    if (length < first + 2) throw fail(`a block says that it is only ${length} bytes long`)

    if (type === 'g') {
      // Deflating can make data a little longer, but not by this much.
      const stored = prefix(Math.min(end - position, length + (length >>> 3) + 1024)).subarray(first)
      const { data, used } = inflate(stored, length - first, fail)
      return new Block(type, Buffer.concat([head.subarray(0, first), data]), position, first, position + first + used)
    }
    if (position + length > end) throw fail(`a block of ${length} bytes goes beyond the last one`)
    if (type !== 'i' && blockSize && length > blockSize)
      throw fail(`a block of ${length} bytes is larger than the block size`)
    // Git leaves the padding out before the logs and before the footer. No block begins with a NUL.
    const isPadded = length < blockSize && position + length < end && prefix(length + 1)[length] === 0
    if (isPadded && position + blockSize > end) throw fail("a block's padding goes beyond the last block")
    return new Block(type, prefix(length), position, first, position + (isPadded ? blockSize : length))
  }

  readonly recordsEnd: number
  readonly restartCount: number

  private constructor(
    readonly type: BlockType,
    readonly bytes: Buffer,
    readonly position: number,
    readonly recordsStart: number,
    /** The position of the block that follows. */
    readonly next: number,
  ) {
    this.restartCount = bytes.readUInt16BE(bytes.length - 2)
    this.recordsEnd = bytes.length - 2 - 3 * this.restartCount
    if (!this.restartCount || this.recordsEnd <= recordsStart) {
      throw this.damage(bytes.length - 2, `a block says that it has ${this.restartCount} restart points`)
    }
  }

  /** Where a record begins that has its whole key. */
  restart(index: number): number {
    const offset = this.bytes.readUIntBE(this.recordsEnd + 3 * index, 3)
    if (offset >= this.recordsStart && offset < this.recordsEnd) return offset
    throw this.damage(this.recordsEnd + 3 * index, 'a restart offset is outside the records')
  }

  /** Puts `reader` at the last restart point that is not after `key`, or at the first record. */
  approach(reader: RecordReader, key: Buffer): void {
    let low = 0
    for (let high = this.restartCount; high - low > 1;) {
      const middle = (low + high) >>> 1
      reader.jump(this, this.restart(middle))
      reader.next()
      if (reader.compareKey(key) <= 0) low = middle
      else high = middle
    }
    reader.jump(this, low ? this.restart(low) : this.recordsStart)
  }

  damage(offset: number, reason: string): TableDamage {
    return new TableDamage(this.position + (this.type === 'g' ? 0 : offset), reason)
  }
}

/** Never makes more than `length` bytes, which the format bounds at 16 MiB. */
function inflate(
  stored: Buffer,
  length: number,
  fail: (reason: string) => TableDamage,
): { data: Buffer; used: number } {
  let result: { buffer: Buffer; engine: Inflate }
  try {
    const options = { info: true, maxOutputLength: length, chunkSize: Math.min(Math.max(length + 1, 64), 1 << 16) }
    result = inflateSync(stored, options) as unknown as typeof result
  } catch (error) {
    throw fail(
      codeOf(error) === 'ERR_BUFFER_TOO_LARGE'
        ? 'a log block inflates to more than its length'
        : 'a log block cannot be inflated',
    )
  }
  if (result.buffer.length < length) throw fail('a log block inflates to less than its length')
  return { data: result.buffer, used: result.engine.bytesWritten }
}
