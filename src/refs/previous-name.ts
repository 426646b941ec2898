import { viewOf } from '../system/window.js'
import { decode } from '../text/bytes.js'
import type { RefRecord } from './records.js'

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
