import { createHash } from 'node:crypto'
import type { Hash, Repository } from '../gitdir/repository.js'
import { resolveOid } from '../refs/reader.js'
import type { RefStore } from '../refs/store.js'
import { RegularFile } from '../system/files.js'
import { spliced } from '../system/splice.js'
import type { WorktreeContext } from './context.js'

export const hasFiles = ({ bare }: Repository, worktree: RefStore): boolean => !bare || worktree.qualifier !== ''

/** Where the HEADs of the worktrees are. */
export function checkedOutCommits(repository: Repository, store: RefStore): string[] {
  const worktrees = store.worktrees().filter((worktree) => hasFiles(repository, worktree))
  return [...new Set(worktrees.flatMap((worktree) => resolveOid(worktree, 'HEAD') ?? []))]
}

export function checkIndex({ repository, store, report }: WorktreeContext): void {
  const problem = hasFiles(repository, store) && indexProblem(`${store.gitDir}/index`, store.hash)
  if (problem) report('corruptIndex', { path: `${store.qualifier}index`, message: `The index ${problem}.` })
}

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
