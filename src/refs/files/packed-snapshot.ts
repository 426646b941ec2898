import { RegularFile } from '../../fs/regular-file.js'
import { stat, versionOf } from '../../fs/status.js'
import { type ByteSource, memorySource } from '../../fs/window.js'
import type { Hash } from '../../repository/repository.js'
import { compareBytes, encode, hasPrefix } from '../../text/bytes.js'
import type { Range } from '../iterator.js'
import { NameTrail } from '../name-trail.js'
import { nameBytesProblem } from '../name.js'
import { oidAt } from '../oid.js'
import { NO_OID, PEEL_UNKNOWN, type Ref } from '../store.js'
import { badlyNamed } from './loose.js'
import { NO_TRAITS, PackedCursor, type Traits, parseHeader } from './packed-cursor.js'
import { sortRecords } from './packed-sort.js'

const DAMAGED = 'packed-refs is damaged'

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

  /** The records in name order. Like git, this believes the `sorted` trait, unless a scan has shown it to be false. */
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
  }

  find(name: string): Ref | undefined {
    const wanted = encode(name)
    const cursor = this.sorted()
    cursor.approach(wanted)
    while (cursor.nextRef()) {
      const order = cursor.compareName(wanted)
      if (order >= 0) return order === 0 ? this.refAt(cursor) : undefined
    }
    return undefined
  }

  *range({ prefix, from }: Range, onDamage: (message: string) => void): Generator<Ref> {
    this.retain()
    try {
      const start = encode(from)
      const cursor = this.sorted()
      if (this.damaged) onDamage(DAMAGED)
      cursor.approach(start)
      for (let last: string | undefined; cursor.next();) {
        if (!isWhole(cursor)) onDamage(DAMAGED)
        if (cursor.kind !== 'ref' || (last === undefined && cursor.compareName(start) < 0)) continue
        const ref = this.refAt(cursor)
        if (last !== undefined && compareBytes(ref.name, last) <= 0) onDamage(DAMAGED)
        if (!hasPrefix(ref.name, prefix)) return
        if (ref.name !== last) yield ref
        last = ref.name
      }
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
    const trail = new NameTrail()
    this.inOrder = true
    for (const cursor = this.lines(); cursor.next();) {
      if (!isWhole(cursor)) this.damaged = true
      if (cursor.kind === 'ref' && trail.advance(cursor) < 0) this.inOrder = false
    }
    return this.inOrder
  }

  private refAt(cursor: PackedCursor): Ref {
    const { bytes, peeled } = cursor
    const { hexLength, zero } = this.hash
    const name = cursor.name()
    if (nameBytesProblem(bytes, cursor.nameStart, cursor.nameEnd) || !name.includes('/')) return badlyNamed(name)!
    const oid = oidAt(bytes, cursor.oid, hexLength)
    if (oid === zero) return { kind: 'broken', name, id: 'badRefOid', reason: 'It holds the all-zero id.' }
    if (peeled === PEEL_UNKNOWN) return { kind: 'direct', name, oid }
    return { kind: 'direct', name, oid, peeled: peeled === NO_OID ? null : oidAt(bytes, peeled, hexLength) }
  }
}

export function isWhole({ kind, terminated, crlf }: PackedCursor): boolean {
  return (kind === 'ref' || kind === 'comment') && terminated && !crlf
}
