import type { Hash } from '../../gitdir/repository.js'
import { RegularFile } from '../../system/regular-file.js'
import { stat, versionOf } from '../../system/status.js'
import { type ByteSource, memorySource } from '../../system/window.js'
import { type Range, rangeOf } from '../iterator.js'
import { PreviousName } from '../previous-name.js'
import { type Records, isRecord, toRef } from '../records.js'
import type { Ref } from '../ref.js'
import { NO_TRAITS, PackedCursor, type Probes, type Traits, parseHeader } from './packed-cursor.js'
import { PACKED_DAMAGE, PackedRecords, isWhole } from './packed-records.js'
import { sortRecords } from './packed-sort.js'

/** One version of packed-refs. The file stays open, so git replacing it changes nothing here. */
export class PackedSnapshot {
  readonly version: string
  readonly traits: Traits
  readonly size: number
  private readonly file: RegularFile | undefined
  readonly source: ByteSource
  /** Undefined until a scan has shown it. */
  private inOrder: boolean | undefined
  private sortedCopy: ReturnType<typeof sortRecords> | undefined
  /** Seen where a later reader would not come by it. */
  private damaged = false
  private users = 1
  /** Of the records in name order. */
  private readonly probes: Probes = new Map()

  /** An absent file is an empty snapshot. */
  constructor(
    path: string,
    private readonly hash: Hash,
  ) {
    this.file = RegularFile.open(path)
    const stats = this.file?.stats ?? stat(path)
    // If the file appeared just after it was looked for, this version must match nothing, so that it is opened.
    this.version = this.file || !stats?.isFile() ? versionOf(stats) : 'missed'
    this.source = this.file ?? memorySource(Buffer.alloc(0))
    this.size = this.source.size
    const first = new PackedCursor(this.source, hash.hexLength)
    const traits = first.next() && first.kind === 'comment' ? parseHeader(first.text()) : NO_TRAITS
    this.traits = traits ?? NO_TRAITS
    this.damaged = !traits || (stats !== undefined && !stats.isFile())
  }

  /** Every line, in the file's order. */
  lines(): PackedCursor {
    return new PackedCursor(this.source, this.hash.hexLength, this.traits)
  }

  /** The records in name order. Like git, this trusts the `sorted` trait, unless a scan has shown it to be false. */
  sorted(): PackedCursor {
    if (this.inOrder ?? (this.traits.sorted || this.scanOrder())) return this.lines()
    this.sortedCopy ??= sortRecords(this.lines(), this.size, this.hash.hexLength)
    return new PackedCursor(
      memorySource(this.sortedCopy.bytes),
      this.hash.hexLength,
      this.traits,
      this.sortedCopy.lines,
    )
  }

  /** For a caller that has been through all of `lines()`. */
  noteOrder(inOrder: boolean): void {
    this.inOrder = inOrder
    this.probes.clear()
  }

  find(name: string): Ref | undefined {
    const [first] = this.range(rangeOf(name), () => undefined)
    return first?.name === name ? first : undefined
  }

  /** The snapshot must stay open for as long as they are read. */
  records(range: Range, onDamage: (message: string) => void): Records {
    const cursor = this.sorted()
    if (this.damaged) onDamage(PACKED_DAMAGE)
    return new PackedRecords(cursor, this.hash, range, onDamage, this.probes)
  }

  *range(range: Range, onDamage: (message: string) => void): Generator<Ref> {
    this.retain()
    try {
      const records = this.records(range, onDamage)
      for (let item; (item = records.next());) yield isRecord(item) ? toRef(item, this.hash) : item
    } finally {
      this.release()
    }
  }

  /** Keeps the file open until a matching `release`. */
  retain(): this {
    this.users++
    return this
  }

  release(): void {
    if (--this.users === 0) this.file?.close()
  }

  private scanOrder(): boolean {
    const previous = new PreviousName()
    this.inOrder = true
    for (const cursor = this.lines(); cursor.next();) {
      if (!isWhole(cursor)) this.damaged = true
      if (cursor.kind === 'ref' && previous.advance(cursor) < 0) this.inOrder = false
    }
    return this.inOrder
  }
}
