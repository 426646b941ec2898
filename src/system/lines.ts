import { type ByteSource, WINDOW_LIMIT, Window } from './window.js'

const LF = 0x0a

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
