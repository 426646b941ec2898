export interface ByteSource {
  readonly size: number
  /** Fills the start of `into`, and returns less than `length` only at the end of the source. */
  read(into: Buffer, length: number, position: number): number
}

export function memorySource(bytes: Buffer): ByteSource {
  return { size: bytes.length, read: (into, length, position) => bytes.copy(into, 0, position, position + length) }
}

const LF = 0x0a
const FIRST_READ = 1024
/** Also the longest line that is read whole. */
export const WINDOW_LIMIT = 256 * 1024

export function viewOf(bytes: Buffer): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
}

/** A reused buffer over part of a source. It reads little after a jump, and more the longer a scan goes on. */
export class Window {
  bytes = Buffer.allocUnsafe(FIRST_READ)
  view = viewOf(this.bytes)
  /** Where `bytes[0]` is in the source. */
  offset = 0
  length = 0
  atEnd = false

  constructor(readonly source: ByteSource) {}

  load(offset: number, size = FIRST_READ): void {
    if (size > this.bytes.length) {
      this.bytes = Buffer.allocUnsafe(size)
      this.view = viewOf(this.bytes)
    }
    const wanted = Math.min(size, this.source.size - offset)
    this.offset = offset
    this.length = wanted > 0 ? this.source.read(this.bytes, wanted, offset) : 0
    this.atEnd = this.length < size || offset + size >= this.source.size
  }

  /** Moves `index` to 0 and reads on. False when the window already starts there and cannot grow. */
  slide(index: number): boolean {
    if (index === 0 && this.length >= WINDOW_LIMIT) return false
    this.load(this.offset + index, Math.min(WINDOW_LIMIT, Math.max(FIRST_READ, this.length * 4)))
    return true
  }

  /** The index of the next line feed, or -1. Faster than `indexOf`, a native call, on short lines. */
  newlineFrom(index: number): number {
    const { bytes, view, length } = this
    let at = index
    for (; at + 4 <= length; at += 4) {
      const word = view.getInt32(at, true) ^ 0x0a0a0a0a
      if ((word - 0x01010101) & ~word & 0x80808080) break
    }
    for (; at < length; at++) if (bytes[at] === LF) return at
    return -1
  }

  /** Slides past the next line feed, however far it is. Returns the index after it, or -1 at the source's end. */
  skipLine(index: number): number {
    for (let from = index; ; from = 0) {
      const newline = this.newlineFrom(from)
      if (newline >= 0) return newline + 1
      if (this.atEnd) return -1
      this.slide(this.length)
    }
  }
}
