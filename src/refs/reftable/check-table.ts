import { Block, type TableLayout, readingAhead } from './block.js'
import { DELETION, type RecordReader, TableDamage, logUpdateIndex } from './record.js'
import type { SectionType, Table } from './table.js'

interface IndexEntry {
  readonly key: string
  readonly child: number
  /** Of the entry itself, in the file. */
  readonly offset: number
}

const NAMES = { r: 'ref', o: 'object', g: 'log' } as const
/** With two entries a block, an index of more levels would be of more blocks than a file can hold. */
const MAX_LEVELS = 64

/** Goes through every byte of a table. Throws `TableDamage` at the first fault, since all that follows depends on it. */
export function checkTable(table: Table): void {
  for (const check = new TableCheck(table); check.next(););
}

/** The same as a cursor over the table's refs, so that one pass both checks and reads them. */
export class TableCheck {
  readonly record: RecordReader
  /** By a block's position. */
  private readonly lastKeys = new Map<number, string>()
  private readonly indexes = new Map<number, IndexEntry[]>()
  private readonly refBlocks = new Set<number>()
  private readonly indexRange: number
  private readonly layout: TableLayout
  private isStarted = false
  private upcoming: Block | undefined
  /** The block that is being read, how many of its restart points have been passed, and the offset of the next. */
  private block: Block | undefined
  private restarts = 0
  private restart = 0

  constructor(private readonly table: Table) {
    this.indexRange = Number(table.maxUpdateIndex - table.minUpdateIndex)
    this.record = table.newReader()
    const { headerLength, blockSize, end, source } = table
    this.layout = { headerLength, blockSize, end, bytesAt: readingAhead(source) }
  }

  /** Goes to the next ref. After the last, it checks the rest of the table. */
  next(): boolean {
    if (this.block && this.step(this.block, this.record)) return true
    if (!this.isStarted) this.start()
    if (this.upcoming?.type === 'r') {
      this.refBlocks.add(this.upcoming.position)
      return this.step(this.enter(this.upcoming, this.record), this.record)
    }
    this.checkSection('r', [...this.refBlocks])
    for (const type of ['o', 'g'] as const) this.checkSection(type, [])
    if (this.upcoming)
      throw new TableDamage(this.upcoming.position, `a block of type "${this.upcoming.type}" is out of place`)
    return false
  }

  private start(): void {
    const { table } = this
    const { r, g } = table.sections
    this.isStarted = true
    if (table.minUpdateIndex > table.maxUpdateIndex)
      throw new TableDamage(8, 'the least update index is above the greatest')
    // In a table of logs alone, the first block may begin after the header and not with it.
    if (table.end > table.headerLength)
      this.upcoming = Block.read(this.layout, r.start ?? (g.start === table.headerLength ? g.start : 0))
  }

  /** `leaves` are the positions of its blocks that have been checked already. */
  private checkSection(type: SectionType, leaves: number[]): void {
    const { start, index } = this.table.sections[type]
    const reader = this.table.newReader()
    while (this.upcoming?.type === type) leaves.push(this.checkBlock(this.upcoming, reader))
    this.indexes.clear()
    while (leaves.length && this.upcoming?.type === 'i') this.checkBlock(this.upcoming, this.table.newReader())

    const wrong = (what: string): TableDamage =>
      new TableDamage(
        this.upcoming?.position ?? this.table.end,
        `the footer and the blocks disagree on where the ${NAMES[type]} ${what}`,
      )
    if (leaves[0] !== start) throw wrong('blocks begin')
    if (index === undefined ? this.indexes.size : !this.indexes.has(index)) throw wrong('index is')
    if (index !== undefined) this.checkIndex(index, leaves)
  }

  /** Returns the block's position, and moves on to the next. */
  private checkBlock(block: Block, reader: RecordReader): number {
    const { type, position } = this.enter(block, reader)
    const entries: IndexEntry[] = []
    while (this.step(block, reader))
      if (type === 'i')
        entries.push({ key: reader.keyText(), child: reader.reread().varint(), offset: position + reader.start })
    if (type === 'i') this.indexes.set(position, entries)
    return position
  }

  private enter(block: Block, reader: RecordReader): Block {
    this.restarts = 0
    this.restart = block.restart(0)
    if (this.restart !== block.recordsStart) throw this.misplaced(block)
    reader.jump(block, block.recordsStart, true)
    return (this.block = block)
  }

  /** False at the block's end. */
  private step(block: Block, reader: RecordReader): boolean {
    if (!reader.next()) return this.leave(block, reader)
    if (reader.start >= this.restart) {
      if (reader.start > this.restart || reader.shared) throw this.misplaced(block)
      this.restart = ++this.restarts < block.restartCount ? block.restart(this.restarts) : block.recordsEnd
    }
    this.checkValue(reader)
    return true
  }

  private leave(block: Block, reader: RecordReader): false {
    const { table } = this
    const { type, position, next } = block
    if (this.restarts < block.restartCount) throw this.misplaced(block)
    this.lastKeys.set(position, reader.keyText())
    const end = position + block.bytes.length
    const stray = type === 'g' ? -1 : this.layout.bytesAt(end, next - end).findIndex(Boolean)
    if (stray >= 0) throw new TableDamage(end + stray, "a block's padding is not all NUL")
    this.block = undefined
    this.upcoming = next < table.end ? Block.read(this.layout, next) : undefined
    return false
  }

  private misplaced(block: Block): TableDamage {
    return block.damage(
      block.recordsEnd + 3 * this.restarts,
      'a restart offset is not that of a record with its whole key',
    )
  }

  private checkValue(reader: RecordReader): void {
    const { type } = reader.block
    if (type === 'r' && reader.updateIndexDelta > this.indexRange)
      throw reader.damage("a ref's update index is outside the table's range")
    // Only the upper bound: git rewrites and deletes old entries under the update indexes that they had.
    if (type === 'g' && reader.valueType !== DELETION && logUpdateIndex(reader) > this.table.maxUpdateIndex) {
      throw reader.damage("a log entry's update index is above the table's range")
    }
    if (type !== 'o') return
    for (let left = reader.reread().valueType || reader.varint(), position = 0; left > 0; left--)
      if (!this.refBlocks.has((position += reader.varint())))
        throw reader.damage('an object record names a position that is no ref block')
  }

  /** Git's top level may be several blocks, from `top` on. Level by level, the index must come down to `leaves`. */
  private checkIndex(top: number, leaves: readonly number[]): void {
    const named = new Set<number>()
    const childrenOf = (position: number): number[] =>
      this.indexes.get(position)?.map(({ key, child, offset }) => {
        if (!this.lastKeys.has(child) || child >= position || named.has(child))
          throw new TableDamage(offset, 'an index entry names a wrong position')
        if (this.lastKeys.get(child) !== key)
          throw new TableDamage(offset, 'an index entry does not have the last key of its block')
        named.add(child)
        return child
      }) ?? [position]

    let level = [...this.indexes.keys()].filter((position) => position >= top)
    for (let depth = 0; depth < MAX_LEVELS && level.some((position) => this.indexes.has(position)); depth++)
      level = level.flatMap(childrenOf)
    if (level.length !== leaves.length || level.some((position, i) => position !== leaves[i])) {
      throw new TableDamage(top, 'the index does not name each block once, in order')
    }
  }
}
