import type { ByteSource } from './window.js'

export interface Splice {
  readonly start: number
  readonly end: number
  readonly insert?: Buffer | undefined
}

const CHUNK = 1 << 20

/** The bytes of `source` with the sorted `splices` made. Each chunk is valid only until the next is read. */
export function* spliced(source: ByteSource, splices: Iterable<Splice> = []): Generator<Buffer> {
  const buffer = Buffer.allocUnsafe(Math.min(CHUNK, source.size))
  let position = 0
  for (const { start, end, insert } of [...splices, { start: source.size, end: source.size }]) {
    while (position < start) {
      const length = source.read(buffer, Math.min(buffer.length, start - position), position)
      if (!length) throw new Error('it was cut short while it was being read')
      yield buffer.subarray(0, length)
      position += length
    }
    if (insert) yield insert
    position = end
  }
}
