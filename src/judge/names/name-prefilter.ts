import { BRANCHES, NAME_LIMIT, TAGS, firstThree, mayBeDevice, threeOf } from '../../refs/name.js'
import { PreviousName, type RefRecord } from '../../refs/records.js'
import { encode } from '../../text/bytes.js'
import { fold, isAscii } from './name-index.js'

/** Told of the names that need a closer look. It may be told of harmless ones, but never misses a hazard. */
export interface CandidateVisitor {
  /** `name` may have a hazard of its own, in what comes after the folder `known`, which it shares with the last. */
  own(name: string, known: string): void
  branchTagClash(name: string): void
  caseTwin(name: string, scope: string): void
  conflict(name: string, file: string): void
}

const SLASH = 0x2f
const UPPER = 1
const NOT_ASCII = 2
const ODD = 4
const CLASSES = new Uint8Array(256).fill(NOT_ASCII, 0x80).fill(UPPER, 0x41, 0x5b)
for (const byte of Buffer.from('<>"|')) CLASSES[byte] = ODD

const [HEA, REF] = ['hea', 'ref'].map(threeOf)
const SECTIONS = [BRANCHES, TAGS, 'refs/namespaces/'] as const

/**
 * Picks the few names that could be hazards out of a sorted scan, looking only at what each does not share with the
 * one before, and keeping hashes instead of names.
 *
 * Of two parts that fold alike, one has a capital or is not ASCII. Only such parts are remembered: a capital sorts
 * before its small letter, so the plain spelling comes later and finds them.
 */
export class NamePrefilter {
  private readonly previous = new PreviousName()
  /** Lengths of the earlier names with which the current one begins. */
  private readonly prefixes: number[] = []
  /** By the offset at which a folder's entries begin: its number in the scan once a part in it is remembered, or 0. */
  private folderAt = new Int32Array(256)
  private folders = 0
  private readonly folded = new HashSet()
  private readonly branches = new HashSet()
  private section: (typeof SECTIONS)[number] | undefined

  constructor(private readonly visitor: CandidateVisitor) {}

  visit(record: RefRecord): void {
    const { previous, prefixes } = this
    const lastLength = previous.length
    previous.advance(record)
    const { bytes, length, shared } = previous
    if (length >= this.folderAt.length) this.growFor(length)

    while (prefixes.length && prefixes[prefixes.length - 1]! > shared) prefixes.pop()
    if (shared === lastLength && shared > 0) prefixes.push(shared)
    if (bytes[shared] === SLASH && prefixes.length && prefixes[prefixes.length - 1] === shared) {
      this.visitor.conflict(previous.text(), previous.text(0, shared))
    }

    let known = shared
    while (known > 0 && bytes[known - 1] !== SLASH) known--
    if (known <= 'refs/'.length) this.section = SECTIONS.find((section) => previous.text().startsWith(section))
    const odd = this.visitParts(known)
    if (this.visitSection() || odd || length > NAME_LIMIT) this.visitor.own(previous.text(), previous.text(0, known))
  }

  /** The plain names that share so many bytes with the last one need not be visited. */
  plainDepth(): number | undefined {
    if (this.section) return undefined
    const { bytes, length } = this.previous
    // Within one folder of `refs/`, below any folder with a part to remember, and past any ref that could be a folder.
    let depth = 0
    for (let at = 'refs/'.length; at < length; at++) {
      if (bytes[at] === SLASH) depth ||= at + 1
      if (this.folderAt[at] && bytes[at - 1] === SLASH) {
        const end = bytes.indexOf(SLASH, at)
        if (end < 0 || end >= length) return undefined
        depth = end + 1
      }
    }
    return depth ? Math.max(depth, (this.prefixes.at(-1) ?? 0) + 1) : undefined
  }

  private growFor(length: number): void {
    const grown = new Int32Array(2 * length)
    grown.set(this.folderAt)
    this.folderAt = grown
  }

  /** Whether one of the parts from `start` on may be unportable. */
  private visitParts(start: number): boolean {
    const { bytes, length } = this.previous
    let odd = false
    for (let from = start, classes = 0, at = start; at <= length; at++) {
      if (at < length && bytes[at] !== SLASH) {
        classes |= CLASSES[bytes[at]!]!
        continue
      }
      if (classes & (UPPER | NOT_ASCII) || this.folderAt[from]) this.visitSpelling(from, at, classes)
      odd ||= classes > UPPER || bytes[at - 1] === 0x2e || mayBeDevice(bytes, from)
      from = at + 1
      classes = 0
      if (at < length) this.folderAt[from] = 0
    }
    return odd
  }

  private visitSpelling(start: number, end: number, classes: number): void {
    const { previous } = this
    const folder = (this.folderAt[start] ||= ++this.folders)
    let hash: number
    // The Kelvin sign folds to a plain "k", but sorts after it.
    let twinMayBePast = false
    if (classes & NOT_ASCII) {
      const folded = fold(previous.text(start, end))
      const bytes = encode(folded)
      hash = hashBytes(folder, bytes, 0, bytes.length, true)
      twinMayBePast = isAscii(folded)
    } else {
      hash = hashBytes(folder, previous.bytes, start, end, true)
    }
    if (twinMayBePast || this.folded.has(hash))
      this.visitor.caseTwin(previous.text(), previous.text(0, Math.min(end + 1, previous.length)))
    if (classes & (UPPER | NOT_ASCII)) this.folded.add(hash)
  }

  /** Whether the short name may be ambiguous. */
  private visitSection(): boolean {
    const { previous, section } = this
    if (!section) return false
    if (section === 'refs/namespaces/') {
      if (previous.text().includes(`/${TAGS}`)) this.visitor.branchTagClash(previous.text())
      return true
    }
    const { bytes, length } = previous
    const start = section.length
    const hash = hashBytes(0, bytes, start, length, false)
    if (section === BRANCHES) this.branches.add(hash)
    else if (this.branches.has(hash)) this.visitor.branchTagClash(previous.text())
    const three = firstThree(bytes, start)
    return bytes[start] === 0x2d || three === HEA || three === REF || length - start === 40 || length - start === 64
  }
}

/** A set of 32-bit hashes in one typed array. */
class HashSet {
  private slots = new Int32Array(256)
  private size = 0

  has(hash: number): boolean {
    return this.slots[this.slotOf(hash || 1)] !== 0
  }

  add(hash: number): void {
    const slot = this.slotOf(hash || 1)
    if (this.slots[slot]) return
    this.slots[slot] = hash || 1
    if (++this.size * 2 <= this.slots.length) return
    const old = this.slots
    this.slots = new Int32Array(old.length * 4)
    for (const kept of old) if (kept) this.slots[this.slotOf(kept)] = kept
  }

  private slotOf(hash: number): number {
    const { slots } = this
    let slot = (hash ^ (hash >>> 16)) & (slots.length - 1)
    while (slots[slot] !== 0 && slots[slot] !== hash) slot = (slot + 1) & (slots.length - 1)
    return slot
  }
}

/** FNV-1a, with ASCII letters taken in lower case if `caseless`. */
function hashBytes(seed: number, bytes: Buffer, start: number, end: number, caseless: boolean): number {
  let hash = Math.imul(seed, 0x9e3779b1) ^ 0x811c9dc5
  for (let at = start; at < end; at++) {
    const byte = bytes[at]!
    hash = Math.imul(hash ^ (caseless && byte >= 0x41 && byte <= 0x5a ? byte | 0x20 : byte), 0x01000193)
  }
  return hash
}
