import { createHash } from 'node:crypto'
import type { Hash } from '../gitdir/repository.js'
import { RegularFile } from '../system/regular-file.js'
import { spliced } from '../system/splice.js'

const HEADER_LENGTH = 12
/** With `index.skipHash` the checksum is zero, but what comes before it is not. */
const TAIL_LENGTH = 128

/** What a crash has done to an index, as a phrase that follows "it". */
export function indexProblem(path: string, hash: Hash): string | undefined {
  using file = RegularFile.open(path)
  if (!file) return undefined
  const read = (position: number, length: number): Buffer => {
    const bytes = Buffer.alloc(length)
    return bytes.subarray(0, file.read(bytes, length, position))
  }
  const end = file.size - hash.hexLength / 2
  if (end < HEADER_LENGTH) return file.size ? 'is cut short' : 'is empty'
  if (read(0, 4).toString() !== 'DIRC') return 'does not begin with "DIRC"'
  if (!read(Math.max(0, file.size - TAIL_LENGTH), TAIL_LENGTH).some(Boolean)) return 'ends in NUL bytes'
  const stored = read(end, file.size - end)
  if (!stored.some(Boolean)) return undefined
  const checksum = createHash(hash.name)
  for (const chunk of spliced(file, [{ start: end, end: file.size }])) checksum.update(chunk)
  return checksum.digest().equals(stored) ? undefined : 'does not match its checksum'
}
