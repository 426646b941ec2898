// Most lines of a large packed-refs need no closer look. One tight loop finds them several times faster than the parser.
import type { Window } from '../../system/window.js'
import { NAME_LIMIT, mayBeDevice } from '../name.js'
import { isLowerHexAt } from '../ref.js'

const [LF, SPACE, SLASH] = [0x0a, 0x20, 0x2f]
const ZEROS = 0x30303030
const IS_PLAIN = new Uint8Array(256)
for (const byte of Buffer.from('abcdefghijklmnopqrstuvwxyz0123456789_-')) IS_PLAIN[byte] = 1

/**
 * Fills `starts` with where the plain lines after the sound one whose name is at `name` begin, and returns how many
 * there are. See `PlainRun` for what is plain. It may stop early, and looks at nothing beyond the window.
 */
export function findPlainLines(
  { bytes, view, length }: Window,
  hexLength: number,
  name: number,
  nameEnd: number,
  depth: number,
  starts: Int32Array,
): number {
  const last = length - hexLength - NAME_LIMIT - 8
  let [previous, previousLength] = [name, nameEnd - name]
  let total = 0
  for (let start = nameEnd + 1; start < last && total < starts.length;) {
    if (bytes[start + hexLength] !== SPACE || !isLowerHexAt(view, start, hexLength)) break
    if (view.getInt32(start) === ZEROS && view.getInt32(start + 4) === ZEROS) break
    const current = start + hexLength + 1
    const limit = Math.min(previousLength, NAME_LIMIT)
    let shared = 0
    while (shared + 4 <= limit && view.getInt32(previous + shared, true) === view.getInt32(current + shared, true))
      shared += 4
    while (shared < limit && bytes[previous + shared] === bytes[current + shared]) shared++
    if (shared < depth || shared === limit || bytes[current + shared]! < bytes[previous + shared]!) break

    let at = current + shared
    while (at > current && bytes[at - 1] !== SLASH) at--
    // A name must be in a folder.
    const end = at > current ? endOfPlainParts(bytes, at, current + NAME_LIMIT) : -1
    if (end < 0) break
    starts[total++] = start
    previous = current
    previousLength = end - current
    start = end + 1
  }
  return total
}

/** Where the line feed is, or -1 if a part on the way is not plain, or it is beyond `limit`. */
function endOfPlainParts(bytes: Buffer, start: number, limit: number): number {
  for (let at = start; ; at++) {
    const part = at
    while (at < limit && IS_PLAIN[bytes[at]!] === 1) at++
    if (at === part || at >= limit || mayBeDevice(bytes, part)) return -1
    if (bytes[at] !== SLASH) return bytes[at] === LF ? at : -1
  }
}
