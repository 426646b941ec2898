// Going through many refs without an object or a string for each.
import type { Hash } from '../gitdir/repository.js'
import { viewOf } from '../system/window.js'
import { compareBytes, decode, encode } from '../text/bytes.js'
import type { Named } from './iterator.js'
import { type DirectRef, type Location, type Ref, oidAt } from './ref.js'

export const NO_OID = -1
export const PEEL_UNKNOWN = -2

/** A ref as offsets into a reused buffer, so that a scan allocates nothing. Valid only during the visit. */
export interface RefRecord {
  readonly bytes: Buffer
  readonly view: DataView
  readonly nameStart: number
  readonly nameEnd: number
  /** Where the hex id starts; `NO_OID` for a symbolic or broken ref. */
  readonly oid: number
  /** Where the peeled id starts; `NO_OID` if the store says that there is none; or `PEEL_UNKNOWN`. */
  readonly peeled: number
  locate(): Location
}

/** In name order. Sound direct refs may come as records, which last until the next call; all else comes as objects. */
export interface Records<T = Ref> {
  next(): RefRecord | T | undefined
  /** Passes over the plain records that follow the one last given, and have its first `depth` bytes. */
  skipPlain?(depth: number): PlainRun | undefined
}

/**
 * Records that a scan has found sound without giving them out. Each is in order, has no peeled id, and differs from the
 * name before it only in parts of small letters, digits, "_" and "-" that Windows can store. None is the start of the
 * next name. Valid only until the scan goes on.
 */
export interface PlainRun {
  readonly view: DataView
  /** Where each id starts, in lower case. */
  readonly oids: Int32Array
  readonly peeled: typeof NO_OID | typeof PEEL_UNKNOWN
}

export const NO_RECORDS = { next: () => undefined }

export const isRecord = (item: object): item is RefRecord => (item as Partial<RefRecord>).nameEnd !== undefined

type NameInBytes = Pick<RefRecord, 'bytes' | 'nameStart' | 'nameEnd'>

export function compareName({ bytes, nameStart, nameEnd }: NameInBytes, other: Buffer): number {
  const length = nameEnd - nameStart
  for (let at = 0, limit = Math.min(length, other.length); at < limit; at++) {
    const difference = bytes[nameStart + at]! - other[at]!
    if (difference) return difference
  }
  return length - other.length
}

export function sharedLength({ bytes, nameStart, nameEnd }: NameInBytes, other: Buffer): number {
  let shared = 0
  while (nameStart + shared < nameEnd && bytes[nameStart + shared] === other[shared]) shared++
  return shared
}

export function nameBeginsWith({ bytes, nameStart, nameEnd }: NameInBytes, prefix: Buffer): boolean {
  if (nameEnd - nameStart < prefix.length) return false
  // Names differ sooner at the prefix's end than in the "refs/" that they all share.
  for (let at = prefix.length - 1; at >= 0; at--) if (bytes[nameStart + at] !== prefix[at]) return false
  return true
}

/** As `overlay` in iterator.ts, for a few objects over many records. */
export class RecordOverlay<T extends Named> implements Records<T> {
  private readonly uppers: Iterator<T>
  private upper: T | undefined
  private upperName: Buffer = Buffer.alloc(0)
  /** Read from `back`, and not yet given out. */
  private waiting: RefRecord | T | undefined
  /** What was given out last, if that came from `back`. */
  private given: RefRecord | T | undefined

  constructor(
    front: Iterable<T>,
    private readonly back: Records<T>,
  ) {
    this.uppers = front[Symbol.iterator]()
    this.takeUpper()
  }

  next(): RefRecord | T | undefined {
    const lower = this.waiting ?? this.back.next()
    const { upper } = this
    this.waiting = undefined
    this.given = lower
    if (!upper) return lower
    const order = !lower
      ? 1
      : isRecord(lower)
        ? compareName(lower, this.upperName)
        : compareBytes(lower.name, upper.name)
    if (order < 0) return lower
    if (order > 0) this.waiting = lower
    this.given = undefined
    this.takeUpper()
    return upper
  }

  skipPlain(depth: number): PlainRun | undefined {
    const { given, upperName } = this
    if (!given || !isRecord(given)) return undefined
    if (!this.upper) return this.back.skipPlain?.(depth)
    // Names that share more with it than the next upper name does come before that one too.
    return this.back.skipPlain?.(Math.max(depth, sharedLength(given, upperName) + 1))
  }

  private takeUpper(): void {
    const next = this.uppers.next()
    this.upper = next.done ? undefined : next.value
    if (this.upper) this.upperName = encode(this.upper.name)
  }
}

/** With a record for each object too. */
export function allAsRecords(items: Records, locate: (name: string) => Location): Records<never> {
  const convert = (ref: Ref): RefRecord => toRecord(ref, () => locate(ref.name))
  return {
    next() {
      const item = items.next()
      return !item || isRecord(item) ? item : convert(item)
    },
    skipPlain: (depth) => items.skipPlain?.(depth),
  }
}

export function toRecord(ref: Ref, locate: () => Location): RefRecord {
  const [oid, peeled] = ref.kind === 'direct' ? [ref.oid, ref.peeled ?? ''] : ['', '']
  const bytes = encode(oid + peeled + ref.name)
  return {
    bytes,
    view: viewOf(bytes),
    nameStart: oid.length + peeled.length,
    nameEnd: bytes.length,
    oid: oid ? 0 : NO_OID,
    peeled: peeled ? oid.length : PEEL_UNKNOWN,
    locate,
  }
}

export function toRef({ bytes, nameStart, nameEnd, oid, peeled }: RefRecord, { hexLength }: Hash): DirectRef {
  const ref = { kind: 'direct', name: decode(bytes, nameStart, nameEnd), oid: oidAt(bytes, oid, hexLength) } as const
  return peeled === PEEL_UNKNOWN ? ref : { ...ref, peeled: peeled === NO_OID ? null : oidAt(bytes, peeled, hexLength) }
}

/** Keeps a copy of the latest name of a scan, and says how it relates to the one before. */
export class PreviousName {
  bytes = Buffer.allocUnsafe(256)
  private view = viewOf(this.bytes)
  length = 0
  /** How many leading bytes the two names have in common. */
  shared = 0

  /** Negative, zero or positive as the new name is before, the same as or after the last. */
  advance({ bytes, view, nameStart, nameEnd }: Pick<RefRecord, 'bytes' | 'view' | 'nameStart' | 'nameEnd'>): number {
    const length = nameEnd - nameStart
    if (length > this.bytes.length) this.view = viewOf((this.bytes = Buffer.concat([this.bytes], 2 * length)))
    const { bytes: kept, view: keptView } = this
    const limit = Math.min(length, this.length)
    let at = 0
    while (at + 4 <= limit && keptView.getInt32(at, true) === view.getInt32(nameStart + at, true)) at += 4
    while (at < limit && kept[at] === bytes[nameStart + at]) at++
    const order = at < limit ? bytes[nameStart + at]! - kept[at]! : length - this.length
    this.shared = at
    this.length = length
    for (; at < length; at++) kept[at] = bytes[nameStart + at]!
    return order
  }

  text(start = 0, end = this.length): string {
    return decode(this.bytes, start, end)
  }
}
