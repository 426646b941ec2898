import { type ByteSource, memorySource } from './window.js'

export interface Splice {
  readonly start: number
  readonly end: number
  readonly insert?: Buffer | undefined
}

const CHUNK = 1 << 20

/** A run of deletions becomes one. */
export function addSplice(splices: Splice[], next: Splice): void {
  const last = splices.at(-1)
  if (last?.end === next.start && !next.insert) splices[splices.length - 1] = { ...last, end: next.end }
  else splices.push(next)
}

/** The bytes of `source` with the sorted `splices` made. Each chunk is valid only until the next is read. */
export function* spliced(source: ByteSource, splices: Iterable<Splice> = []): Generator<Buffer> {
  const buffer = Buffer.allocUnsafe(Math.min(CHUNK, source.size + 1))
  let [position, filled] = [0, 0]
  function* copy(from: ByteSource, start: number, end: number): Generator<Buffer> {
    for (let at = start; at < end;) {
      const length = from.read(buffer.subarray(filled), Math.min(buffer.length - filled, end - at), at)
      if (!length) throw new Error('it was cut short while it was being read')
      at += length
      filled = (filled + length) % buffer.length
      if (!filled) yield buffer
    }
  }
  for (const { start, end, insert } of splices) {
    yield* copy(source, position, start)
    if (insert) yield* copy(memorySource(insert), 0, insert.length)
    position = end
  }
  yield* copy(source, position, source.size)
  if (filled) yield buffer.subarray(0, filled)
}
