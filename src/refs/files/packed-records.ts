import type { Hash } from '../../gitdir/repository.js'
import { encode } from '../../text/bytes.js'
import type { Range } from '../iterator.js'
import { fullNameProblem, nameBytesProblem } from '../name.js'
import { type PlainRun, PreviousName, type Records, type RefRecord, compareName, nameBeginsWith } from '../records.js'
import { type BrokenRef, badlyNamed, isZeroAt, zeroRef } from '../ref.js'
import type { PackedCursor, Probes } from './packed-cursor.js'

export const PACKED_DAMAGE = 'packed-refs is damaged'

export function isWhole({ kind, terminated, crlf }: PackedCursor): boolean {
  return (kind === 'ref' || kind === 'comment') && terminated && !crlf
}

/** Checks the names of a scan, each from where it differs from the one before. */
export class NameCheck {
  private readonly previous = new PreviousName()
  lastWasValid = false
  /** Negative, zero or positive as the latest name is before, the same as or after the one before. */
  order = 1

  problemOf(cursor: PackedCursor): string | undefined {
    const { bytes, nameStart, nameEnd } = cursor
    this.order = this.previous.advance(cursor)
    const checked = this.lastWasValid ? this.previous.shared : 0
    // Sharing "refs/" with a valid name, as nearly all do, also shows that the name has a folder.
    const inRefs = checked > 4 && bytes[nameStart + 4] === 0x2f
    const problem = inRefs
      ? nameBytesProblem(bytes, nameStart, nameEnd, nameStart + checked)
      : fullNameProblem(cursor.name())
    this.lastWasValid = problem === undefined
    return problem
  }
}

/** A range of a sorted packed-refs, with each name once. */
export class PackedRecords implements Records<BrokenRef> {
  private readonly names = new NameCheck()
  private readonly prefix: Buffer
  /** Undefined once it has been reached. */
  private from: Buffer | undefined
  private ended = false

  constructor(
    private readonly cursor: PackedCursor,
    private readonly hash: Hash,
    { prefix, from }: Range,
    private readonly onDamage: (message: string) => void,
    probes: Probes,
  ) {
    this.prefix = encode(prefix)
    // From the very start no search is needed, and the cursor then knows its line.
    if (from) cursor.approach((this.from = encode(from)), probes)
  }

  next(): RefRecord | BrokenRef | undefined {
    const { cursor, names } = this
    while (!this.ended && cursor.next()) {
      if (!isWhole(cursor)) this.onDamage(PACKED_DAMAGE)
      if (cursor.kind !== 'ref' || (this.from && compareName(cursor, this.from) < 0)) continue
      this.from = undefined
      const problem = names.problemOf(cursor)
      if (names.order <= 0) this.onDamage(PACKED_DAMAGE)
      if (!nameBeginsWith(cursor, this.prefix)) break
      if (names.order === 0) continue
      if (problem) return badlyNamed(cursor.name(), problem)
      return isZeroAt(cursor.view, cursor.oid, this.hash.hexLength) ? zeroRef(cursor.name()) : cursor
    }
    this.ended = true
    return undefined
  }

  skipPlain(depth: number): PlainRun | undefined {
    const mayGoOn = !this.ended && this.names.lastWasValid
    return mayGoOn ? this.cursor.skipPlain(Math.max(depth, this.prefix.length)) : undefined
  }
}
