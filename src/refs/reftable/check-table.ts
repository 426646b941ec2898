import { Block, readAt } from './block.js'
import { DELETION, type RecordReader, TableDamage, logUpdateIndex, objectPositions } from './record.js'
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
  if (table.minUpdateIndex > table.maxUpdateIndex)
    throw new TableDamage(8, 'the least update index is above the greatest')
  new TableCheck(table).run()
}

class TableCheck {
  /** By a block's position. */
  private readonly lastKeys = new Map<number, string>()
  private readonly indexes = new Map<number, IndexEntry[]>()
  private readonly refBlocks = new Set<number>()
  private readonly indexRange: number
  private upcoming: Block | undefined

  constructor(private readonly table: Table) {
    this.indexRange = Number(table.maxUpdateIndex - table.minUpdateIndex)
  }

  run(): void {
    const { table } = this
    const { r, g } = table.sections
    // In a table of logs alone, the first block may begin after the header and not with it.
    if (table.end > table.headerLength)
      this.upcoming = Block.read(table, r.start ?? (g.start === table.headerLength ? g.start : 0))
    for (const type of ['r', 'o', 'g'] as const) this.checkSection(type)
    if (this.upcoming)
      throw new TableDamage(this.upcoming.position, `a block of type "${this.upcoming.type}" is out of place`)
  }

  private checkSection(type: SectionType): void {
    const { start, index } = this.table.sections[type]
    const reader = this.table.newReader()
    const leaves: number[] = []
    while (this.upcoming?.type === type) leaves.push(this.checkBlock(this.upcoming, reader))
    if (type === 'r') for (const position of leaves) this.refBlocks.add(position)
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
    const { table } = this
    const { type, position, restartCount, next } = block
    const entries: IndexEntry[] = []
    const misplaced = (nth: number): TableDamage =>
      block.damage(block.recordsEnd + 3 * nth, 'a restart offset is not that of a record with its whole key')
    let restarts = 0
    let restart = block.restart(0)
    if (restart !== block.recordsStart) throw misplaced(0)
    for (reader.jump(block, block.recordsStart, true); reader.next();) {
      if (reader.start >= restart) {
        if (reader.start > restart || reader.shared) throw misplaced(restarts)
        restart = ++restarts < restartCount ? block.restart(restarts) : Infinity
      }
      if (type === 'i')
        entries.push({ key: reader.keyText(), child: reader.reread().varint(), offset: position + reader.start })
      else this.checkValue(reader)
    }
    if (restarts < restartCount) throw misplaced(restarts)
    this.lastKeys.set(position, reader.keyText())
    if (type === 'i') this.indexes.set(position, entries)

    const end = position + block.bytes.length
    const stray = type === 'g' ? -1 : readAt(table.source, end, next - end).findIndex(Boolean)
    if (stray >= 0) throw new TableDamage(end + stray, "a block's padding is not all NUL")
    this.upcoming = next < table.end ? Block.read(table, next) : undefined
    return position
  }

  private checkValue(reader: RecordReader): void {
    const { type } = reader.block
    if (type === 'r' && reader.updateIndexDelta > this.indexRange)
      throw reader.damage("a ref's update index is outside the table's range")
    // Only the upper bound: git rewrites and deletes old entries under the update indexes that they had.
    if (type === 'g' && reader.valueType !== DELETION && logUpdateIndex(reader) > this.table.maxUpdateIndex) {
      throw reader.damage("a log entry's update index is above the table's range")
    }
    if (type === 'o' && !objectPositions(reader).every((position) => this.refBlocks.has(position))) {
      throw reader.damage('an object record names a position that is no ref block')
    }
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
