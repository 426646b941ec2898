/** A set of 32-bit hashes in one typed array. */
export class HashSet {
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
export function hashBytes(seed: number, bytes: Buffer, start: number, end: number, caseless: boolean): number {
  let hash = Math.imul(seed, 0x9e3779b1) ^ 0x811c9dc5
  for (let at = start; at < end; at++) {
    const byte = bytes[at]!
    hash = Math.imul(hash ^ (caseless && byte >= 0x41 && byte <= 0x5a ? byte | 0x20 : byte), 0x01000193)
  }
  return hash
}
