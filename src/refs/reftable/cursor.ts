import type { Block } from './block.js'
import { type RecordReader, TableDamage } from './record.js'
import type { SectionType, Table } from './table.js'

/** The records of one section of a table, from a key on. It reads nothing until asked, and then only what it needs. */
export class TableCursor {
  readonly record: RecordReader
  private block: Block | undefined
  private started = false

  constructor(
    private readonly table: Table,
    private readonly type: SectionType,
    private readonly from: Buffer,
  ) {
    this.record = table.newReader()
  }

  next(): boolean {
    if (this.started) return this.step()
    this.started = true
    const { start, index } = this.table.sections[this.type]
    if (start === undefined) return false
    if (index === undefined || !this.from.length) return this.searchLeaves(this.table.cachedBlock(start))

    for (let block = this.table.cachedBlock(index); ;) {
      if (block.type !== 'i') return this.searchLeaves(block)
      if (!this.search(block)) return false
      // An entry has the last key of the block that it names. That block was written first, so this cannot loop.
      const child = this.record.reread().varint()
      if (child >= this.record.block.position)
        throw this.record.damage('an index entry names a block that is not before it')
      block = this.table.cachedBlock(child)
    }
  }

  private searchLeaves(first: Block): boolean {
    if (first.type === this.type) return this.search(first)
    throw new TableDamage(first.position, `a block of type "${first.type}" is where one of type "${this.type}" belongs`)
  }

  /** Goes to the first record that is not before `from`, in `first` or in a later block of its type. */
  private search(first: Block): boolean {
    for (this.block = first; this.block; this.block = this.table.blockAfter(this.block)) {
      this.block.approach(this.record, this.from)
      while (this.record.next()) if (this.record.compareKey(this.from) >= 0) return true
    }
    return false
  }

  private step(): boolean {
    while (this.block && !this.record.next()) {
      this.block = this.table.blockAfter(this.block)
      if (this.block) this.record.jump(this.block, this.block.recordsStart, true)
    }
    return this.block !== undefined
  }
}
