// Most lines of a large packed-refs need no closer look. One tight loop finds them several times faster than the parser.
import type { Window } from '../../system/window.js'
import { NAME_LIMIT, endOfPlainName } from '../name.js'
import { isLowerHexAt } from '../ref.js'

const SPACE = 0x20
const ZEROS = 0x30303030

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

    const end = endOfPlainName(bytes, current, current + shared)
    if (end < 0) break
    starts[total++] = start
    previous = current
    previousLength = end - current
    start = end + 1
  }
  return total
}
