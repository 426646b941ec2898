import { RefguardError, causeOf } from '../../errors.js'
import type { Hash } from '../../gitdir/repository.js'
import { RegularFile, stat, versionOf } from '../../system/files.js'
import { FileSnapshot, SnapshotSource } from '../../system/snapshots.js'
import { type ByteSource, memorySource } from '../../system/window.js'
import { type Range, rangeOf } from '../iterator.js'
import { PreviousName, type Records, isRecord, toRef } from '../records.js'
import type { Ref } from '../ref.js'
import { NO_TRAITS, PackedCursor, type Probes, type Traits, parseHeader } from './packed-cursor.js'
import { PACKED_DAMAGE, PackedRecords, isWhole } from './packed-records.js'

/** One version of packed-refs. The file stays open, so git replacing it changes nothing here. */
export class PackedSnapshot extends FileSnapshot {
  readonly version: string
  readonly traits: Traits
  private readonly file: RegularFile | undefined
  readonly source: ByteSource
  /** Undefined until a scan has shown it. */
  private inOrder: boolean | undefined
  private sortedCopy: ReturnType<typeof sortRecords> | undefined
  /** Seen where a later reader would not come by it. */
  private damaged = false
  /** Of the records in name order. */
  private readonly probes: Probes = new Map()

  /** An absent file is an empty snapshot. */
  constructor(
    path: string,
    private readonly hash: Hash,
  ) {
    super()
    this.file = RegularFile.open(path)
    const stats = this.file?.stats ?? stat(path)
    // If the file appeared just after it was looked for, this version must match nothing, so that it is opened.
    this.version = this.file || !stats?.isFile() ? versionOf(stats) : 'missed'
    this.source = this.file ?? memorySource(Buffer.alloc(0))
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
    this.sortedCopy ??= sortRecords(this.lines(), this.hash.hexLength)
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
    using snapshot = this.retain()
    const records = snapshot.records(range, onDamage)
    for (let item; (item = records.next());) yield isRecord(item) ? toRef(item, this.hash) : item
  }

  protected closeFiles(): void {
    this.file?.close()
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

/** The records in name order, as a file in memory, and the line that each of its lines came from. The sort is stable. */
function sortRecords(cursor: PackedCursor, hexLength: number): { bytes: Buffer; lines: number[] } {
  const records: { start: number; nameEnd: number; end: number; line: number; lineCount: number }[] = []
  const unsorted = Buffer.allocUnsafe(cursor.source.size + 1)
  let length = 0
  const append = (start: number, end: number): void => {
    length += cursor.bytes.copy(unsorted, length, start, end)
    unsorted[length++] = 0x0a
  }
  while (cursor.nextRef()) {
    const start = length
    append(cursor.start, cursor.nameEnd)
    const nameEnd = length - 1
    if (cursor.peeled >= 0) append(cursor.peeled - 1, cursor.peeled + hexLength)
    records.push({ start, nameEnd, end: length, line: cursor.line, lineCount: cursor.lineCount })
  }
  const skip = hexLength + 1
  records.sort((a, b) => unsorted.compare(unsorted, b.start + skip, b.nameEnd, a.start + skip, a.nameEnd))

  const bytes = Buffer.allocUnsafe(length)
  const lines: number[] = []
  let at = 0
  for (const { start, end, line, lineCount } of records) {
    at += unsorted.copy(bytes, at, start, end)
    for (let i = 0; i < lineCount; i++) lines.push(line + i)
  }
  return { bytes, lines }
}

/** The packed-refs file over time. All worktrees of a repository share one. */
export class PackedRefs extends SnapshotSource<PackedSnapshot> {
  constructor(
    private readonly path: string,
    private readonly hash: Hash,
  ) {
    super()
  }

  current(): PackedSnapshot {
    try {
      if (this.latest?.version === versionOf(stat(this.path))) return this.latest
      const fresh = new PackedSnapshot(this.path, this.hash)
      this.latest?.[Symbol.dispose]()
      this.latest = fresh
      return fresh.version === 'missed' ? this.current() : fresh
    } catch (cause) {
      throw new RefguardError('fileSystem', `cannot read packed-refs: ${causeOf(cause)}`, {
        path: this.path,
        operation: 'read',
        cause,
      })
    }
  }
}
