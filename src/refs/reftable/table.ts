import { type Hash, SHA1, SHA256 } from '../../gitdir/repository.js'
import type { ByteSource } from '../../system/window.js'
import { Block, type TableLayout, readAt } from './block.js'
import { type BlockType, RecordReader, TableDamage } from './record.js'

export type SectionType = Exclude<BlockType, 'i'>

export interface Section {
  /** The position of its first block; undefined if the table has none of this type. */
  readonly start: number | undefined
  /** That of the top level of its index. */
  readonly index: number | undefined
}

const HEADER_LENGTHS: Readonly<Record<number, number>> = { 1: 24, 2: 28 }
const HASH_IDS = new Map([
  ['sha1', SHA1],
  ['s256', SHA256],
])
/** What the footer has after its copy of the header: five positions and a checksum. */
const FOOTER_REST = 44
/** Enough for the index of a million refs. */
const CACHE_BYTES = 1 << 20

/** One table. Making it reads the header and the footer, and any method throws `TableDamage` for what it comes across. */
export class Table implements TableLayout {
  readonly headerLength: number
  readonly blockSize: number
  readonly end: number
  readonly hash: Hash
  readonly minUpdateIndex: bigint
  readonly maxUpdateIndex: bigint
  readonly sections: Readonly<Record<SectionType, Section>>
  private readonly cache = new Map<number, Block>()
  private cached = 0
  readonly bytesAt = (position: number, length: number): Buffer => readAt(this.source, position, length)

  constructor(readonly source: ByteSource) {
    const start = readAt(source, 0, Math.min(source.size, 29))
    if (!source.size) throw new TableDamage(0, 'the file is empty')
    if (start.toString('latin1', 0, 4) !== 'REFT') throw new TableDamage(0, 'the file does not begin with "REFT"')
    const headerLength = (this.headerLength = HEADER_LENGTHS[start[4] ?? 1] ?? 0)
    if (!headerLength) throw new TableDamage(4, `the format's version is ${start[4]}, not 1 or 2`)
    const end = (this.end = source.size - headerLength - FOOTER_REST)
    if (end < headerLength) throw new TableDamage(source.size, 'the file ends too soon to have a footer')

    const footer = readFooter(source, end, start.subarray(0, headerLength))
    const hash = headerLength === 24 ? SHA1 : HASH_IDS.get(start.toString('latin1', 24, 28))
    if (!hash) throw new TableDamage(24, 'the header names an unknown hash')
    this.hash = hash
    this.blockSize = start.readUIntBE(5, 3)
    this.minUpdateIndex = start.readBigUInt64BE(8)
    this.maxUpdateIndex = start.readBigUInt64BE(16)

    const position = (nth: number, shift = 0n): number | undefined => {
      const value = Number(footer.readBigUInt64BE(headerLength + 8 * nth) >> shift)
      if (value < end) return value || undefined
      throw new TableDamage(end + headerLength + 8 * nth, 'the footer has a position beyond the last block')
    }
    // The footer cannot say that a section is at 0, so the first block's own type does.
    const first = end > headerLength ? start.toString('latin1', headerLength, headerLength + 1) : undefined
    if (first !== undefined && first !== 'r' && first !== 'g')
      throw new TableDamage(headerLength, 'the first block is neither of refs nor of logs')
    this.sections = {
      r: { start: first === 'r' ? 0 : undefined, index: position(0) },
      o: { start: position(1, 5n), index: position(2) },
      g: { start: position(3) ?? (first === 'g' ? 0 : undefined), index: position(4) },
    }
  }

  newReader(): RecordReader {
    return new RecordReader(this.hash.hexLength / 2)
  }

  /** For blocks that a search comes by, which the next search may come by again. */
  cachedBlock(position: number): Block {
    const known = this.cache.get(position)
    if (known) return known
    const block = Block.read(this, position)
    if ((this.cached += block.bytes.length) > CACHE_BYTES) {
      this.cache.clear()
      this.cached = block.bytes.length
    }
    this.cache.set(position, block)
    return block
  }

  /** The next block of the same type, if there is one. */
  blockAfter({ type, next }: Block): Block | undefined {
    const { r, o, g } = this.sections
    const bounds = type === 'i' ? [o.start, g.start] : [r.index, o.start, o.index, g.start, g.index]
    if (next === this.end || bounds.includes(next)) return undefined
    const block = Block.read(this, next)
    if (block.type === type) return block
    // The lower levels of an index come before the one that the footer names.
    if (block.type === 'i' && this.sections[type as SectionType].index) return undefined
    throw new TableDamage(next, `a block of type "${block.type}" is among those of type "${type}"`)
  }
}

function readFooter(source: ByteSource, position: number, header: Buffer): Buffer {
  const footer = readAt(source, position, header.length + FOOTER_REST)
  if (footer.toString('latin1', 0, 4) !== 'REFT')
    throw new TableDamage(position, 'there is no footer; the file may be cut short')
  const checked = footer.length - 4
  if (crc32(footer.subarray(0, checked)) !== footer.readUInt32BE(checked))
    throw new TableDamage(position + checked, "the footer's checksum is wrong")
  const differs = header.findIndex((byte, at) => byte !== footer[at])
  if (differs >= 0) throw new TableDamage(differs, 'the header differs from its copy in the footer')
  return footer
}

/** Node has this only from 20.15, and it is needed for 68 bytes. */
export function crc32(bytes: Buffer): number {
  let crc = -1
  for (const byte of bytes) {
    crc ^= byte
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0)
  }
  return ~crc >>> 0
}
