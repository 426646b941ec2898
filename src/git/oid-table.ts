import { viewOf } from '../system/window.js'

const PAGE_BITS = 12
const PAGE_IDS = 1 << PAGE_BITS

/**
 * Numbers distinct object ids from 0, without a string or an object for any. They are kept as hex, one a line, so
 * the pages are what `git cat-file` reads.
 */
export class OidTable {
  size = 0
  private readonly pages: Buffer[] = []
  private readonly views: DataView[] = []
  /** Open addressing, in pairs: an id's number plus one, or 0 if free; and its hash, which saves a look at its page. */
  private slots = new Int32Array(2048)
  private batch = new Int32Array(0)
  private readonly stride: number
  private readonly spare: Buffer
  private readonly spareView: DataView

  constructor(readonly hexLength: number) {
    this.stride = hexLength + 1
    this.spare = Buffer.alloc(hexLength)
    this.spareView = viewOf(this.spare)
  }

  /** The number of the hex id at `start`, which is added if it is new. */
  addAt(view: DataView, start: number, hash = this.hashOf(view, start)): number {
    const slot = this.slotOf(view, start, hash)
    const found = this.slots[slot]!
    if (found) return found - 1

    const index = this.size++
    if (index % PAGE_IDS === 0) {
      const page = Buffer.allocUnsafe(PAGE_IDS * this.stride)
      this.pages.push(page)
      this.views.push(viewOf(page))
    }
    const page = this.views[index >>> PAGE_BITS]!
    const offset = this.offsetOf(index)
    for (let at = 0; at < this.hexLength; at += 4) page.setInt32(offset + at, lowerWord(view, start + at), true)
    page.setUint8(offset + this.hexLength, 0x0a)
    this.slots[slot] = index + 1
    this.slots[slot + 1] = hash
    if (this.size * 4 > this.slots.length) this.grow()
    return index
  }

  /** As `addAt` for each. The numbers last until the next call. */
  addAll(view: DataView, starts: Int32Array): Int32Array {
    const { length } = starts
    if (this.batch.length < 2 * length) this.batch = new Int32Array(4 * length)
    const { batch, slots, views } = this
    for (let i = 0; i < length; i++) batch[i] = this.hashOf(view, starts[i]!)
    // A large table is mostly outside the processor's cache. These two loops only load what the last one needs, and can
    // do so for many ids at once, since no load waits for another.
    for (let i = 0; i < length; i++) batch[length + i] = slots[batch[i]! & (slots.length - 2)]! - 1
    for (let i = 0; i < length; i++) {
      const index = batch[length + i]!
      if (index < 0) continue
      const [page, offset] = [views[index >>> PAGE_BITS]!, this.offsetOf(index)]
      batch[length + i] = page.getUint8(offset) + page.getUint8(offset + this.hexLength)
    }
    for (let i = 0; i < length; i++) batch[i] = this.addAt(view, starts[i]!, batch[i])
    return batch.subarray(0, length)
  }

  add(oid: string): number {
    this.spare.write(oid, 'latin1')
    return this.addAt(this.spareView, 0)
  }

  /** -1 if it was never added. */
  indexOf(oid: string): number {
    this.spare.write(oid, 'latin1')
    return this.slots[this.slotOf(this.spareView, 0, this.hashOf(this.spareView, 0))]! - 1
  }

  oid(index: number): string {
    const offset = this.offsetOf(index)
    return this.pages[index >>> PAGE_BITS]!.toString('latin1', offset, offset + this.hexLength)
  }

  /** Its ids, but for those that `other` has too. */
  without(other?: OidTable): string[] {
    const oids: string[] = []
    for (let index = 0; index < this.size; index++) {
      const [view, start] = [this.views[index >>> PAGE_BITS]!, this.offsetOf(index)]
      if (!other?.slots[other.slotOf(view, start, other.hashOf(view, start))]) oids.push(this.oid(index))
    }
    return oids
  }

  lines(): Buffer[] {
    return this.pages.map((page, i) => page.subarray(0, Math.min(PAGE_IDS, this.size - i * PAGE_IDS) * this.stride))
  }

  private offsetOf(index: number): number {
    return (index & (PAGE_IDS - 1)) * this.stride
  }

  private hashOf(view: DataView, start: number): number {
    const { hexLength } = this
    // All of it is hashed: ids in a damaged or generated file need not be random.
    let hash = 0
    for (let at = 0; at < hexLength; at += 8) {
      hash =
        Math.imul(hash ^ lowerWord(view, start + at), 0x9e3779b1) +
        Math.imul(lowerWord(view, start + at + 4), 0x85ebca6b)
      hash ^= hash >>> 15
    }
    return hash | 0
  }

  private slotOf(view: DataView, start: number, hash: number): number {
    const { slots, hexLength } = this
    for (let slot = hash & (slots.length - 2); ; slot = (slot + 2) & (slots.length - 2)) {
      const index = slots[slot]! - 1
      if (index < 0) return slot
      if (slots[slot + 1] !== hash) continue
      const page = this.views[index >>> PAGE_BITS]!
      const offset = this.offsetOf(index)
      let at = 0
      // Eight hex digits are never a NaN, so they can be compared as one float. Capitals are left to the second loop.
      while (at < hexLength && page.getFloat64(offset + at, true) === view.getFloat64(start + at, true)) at += 8
      while (at < hexLength && page.getInt32(offset + at, true) === lowerWord(view, start + at)) at += 4
      if (at === hexLength) return slot
    }
  }

  private grow(): void {
    const old = this.slots
    const slots = (this.slots = new Int32Array(old.length * 2))
    for (let from = 0; from < old.length; from += 2) {
      if (!old[from]) continue
      let slot = old[from + 1]! & (slots.length - 2)
      while (slots[slot]) slot = (slot + 2) & (slots.length - 2)
      slots[slot] = old[from]!
      slots[slot + 1] = old[from + 1]!
    }
  }
}

/** Four hex digits in lower case. */
function lowerWord(view: DataView, at: number): number {
  return view.getInt32(at, true) | 0x20202020
}
