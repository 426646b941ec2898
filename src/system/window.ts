export interface ByteSource {
  readonly size: number
  /** Fills the start of `into`, and returns less than `length` only at the end of the source. */
  read(into: Buffer, length: number, position: number): number
}

export function memorySource(bytes: Buffer): ByteSource {
  return { size: bytes.length, read: (into, length, position) => bytes.copy(into, 0, position, position + length) }
}

export function partOf(source: ByteSource, from: number, until = Infinity): ByteSource {
  return {
    size: Math.max(0, Math.min(source.size, until) - from),
    read: (into, length, position) => source.read(into, length, from + position),
  }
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

export interface Line {
  /** Without the line feed, cut at `WINDOW_LIMIT`, and valid only until the next line is read. */
  readonly bytes: Buffer
  readonly terminated: boolean
}

/** With where each begins in the source, and where the next does. */
export function* linesForwards(source: ByteSource): Generator<Line & { start: number; end: number }> {
  const window = new Window(source)
  for (let start = 0; start >= 0;) {
    const end = window.newlineFrom(start)
    const from = window.offset + start
    if (end >= 0) {
      yield { bytes: window.bytes.subarray(start, end), terminated: true, start: from, end: window.offset + end + 1 }
      start = end + 1
    } else if (window.atEnd) {
      const bytes = window.bytes.subarray(start, window.length)
      if (bytes.length) yield { bytes, terminated: false, start: from, end: from + bytes.length }
      return
    } else if (window.slide(start)) {
      start = 0
    } else {
      const bytes = Buffer.from(window.bytes)
      start = window.skipLine(window.length)
      yield { bytes, terminated: start >= 0, start: from, end: start >= 0 ? window.offset + start : source.size }
    }
  }
}

export function* linesBackwards(source: ByteSource): Generator<Line> {
  const window = new Window(source)
  const newlineBefore = (offset: number): number => {
    for (let end = offset; end > 0; end = window.offset) {
      if (end <= window.offset || end > window.offset + window.length) {
        const size = Math.min(end, WINDOW_LIMIT, Math.max(1024, window.length * 4))
        window.load(end - size, size)
      }
      const found = window.bytes.subarray(0, Math.min(window.length, end - window.offset)).lastIndexOf(LF)
      if (found >= 0) return window.offset + found
    }
    return -1
  }

  for (let end = source.size; end >= 0;) {
    const start = newlineBefore(end) + 1
    const length = Math.min(end - start, WINDOW_LIMIT)
    const terminated = end < source.size
    let bytes = window.bytes.subarray(start - window.offset, start - window.offset + length)
    if (start + length > window.offset + window.length) {
      bytes = Buffer.allocUnsafe(length)
      bytes = bytes.subarray(0, source.read(bytes, length, start))
    }
    if (terminated || length > 0) yield { bytes, terminated }
    end = start - 1
  }
}

/** The source from its end, in parts that each begin where a line does, unless that is overlong. Each lasts until the next. */
export function* wholeLinesBackwards(source: ByteSource): Generator<Buffer> {
  const buffer = Buffer.allocUnsafe(WINDOW_LIMIT)
  for (let end = source.size; end > 0;) {
    const offset = Math.max(0, end - buffer.length)
    const bytes = buffer.subarray(0, source.read(buffer, end - offset, offset))
    const start = offset ? bytes.subarray(0, -1).indexOf(LF) + 1 : 0
    yield bytes.subarray(start)
    end = offset + start
  }
}
