import type { RefRecord } from '../refs/records.js'
import { viewOf } from '../system/window.js'

const SIZE = 1 << 18

/** Gathers the lines of `git show-ref` as bytes, in one reused buffer. */
export class ShowRefLines {
  // No name is longer than the buffer's second half.
  private readonly bytes = Buffer.allocUnsafe(2 * SIZE + 1024)
  private readonly view = viewOf(this.bytes)
  private length = 0

  constructor(private readonly hexLength: number) {}

  /** Returns whether it is time to `take`. */
  add({ bytes, view, oid, nameStart, nameEnd }: RefRecord): boolean {
    const { bytes: out, view: outView, hexLength } = this
    let to = this.length
    // The bit that this sets makes hex digits lower case.
    for (let at = oid, end = oid + hexLength; at < end; at += 4, to += 4)
      outView.setInt32(to, view.getInt32(at, true) | 0x20202020, true)
    out[to++] = 0x20
    let at = nameStart
    for (; at + 4 <= nameEnd; at += 4, to += 4) outView.setInt32(to, view.getInt32(at, true), true)
    while (at < nameEnd) out[to++] = bytes[at++]!
    out[to++] = 0x0a
    return (this.length = to) >= SIZE
  }

  /** Valid until the next `add`. */
  take(): Buffer {
    const lines = this.bytes.subarray(0, this.length)
    this.length = 0
    return lines
  }
}
