import { createHash } from 'node:crypto'
import type { Hash } from '../gitdir/repository.js'
import type { RegularFile } from '../system/files.js'
import { spliced } from '../system/splice.js'

/** Whether the file ends in the hash of all that comes before, as git's index and its caches do. */
export function matchesChecksum(file: RegularFile, hash: Hash): boolean {
  const stored = Buffer.alloc(hash.hexLength / 2)
  const end = file.size - stored.length
  if (end <= 0) return false
  file.read(stored, stored.length, end)
  const checksum = createHash(hash.name)
  for (const chunk of spliced(file, [{ start: end, end: file.size }])) checksum.update(chunk)
  return checksum.digest().equals(stored)
}
