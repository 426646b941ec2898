import { codeOf, messageOf } from '../errors.js'
import type { RawFinding } from '../findings/finding.js'
import { matchesChecksum } from '../git/checksum.js'
import type { Git } from '../git/git.js'
import { linkSharedIndexes, lostEntries, missingForIndex, readIndex } from '../git/index-entries.js'
import { Workspaces } from '../git/workspaces.js'
import { workTreeFolder } from '../gitdir/find.js'
import type { Hash, Repository } from '../gitdir/repository.js'
import { branchesOf } from '../refs/evidence.js'
import { BRANCHES } from '../refs/name.js'
import { resolveOid } from '../refs/reader.js'
import { abbreviate } from '../refs/ref.js'
import type { RefStore } from '../refs/store.js'
import { oidsIn, valueOf } from '../refs/update.js'
import { RegularFile, lstat, stat } from '../system/files.js'
import { decode } from '../text/bytes.js'
import { listed } from '../text/quantities.js'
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
  const isSkipped = !read(end, file.size - end).some(Boolean)
  return isSkipped || matchesChecksum(file, hash) ? undefined : 'does not match its checksum'
}

/** What git says of an index that it cannot use, and not of one that is closed to it or too new for it. */
const DAMAGE = /sharedindex|bad index|bad signature|unordered|malformed|multiple stage|too small|broken index/

/** What is wrong with the index that only git or the objects can show. */
export async function indexFaults(repository: Repository, worktree: RefStore, objects: Git): Promise<RawFinding[]> {
  const { gitDir, qualifier, hash } = worktree
  const [index, path] = [`${gitDir}/index`, `${qualifier}index`]
  if (!hasFiles(repository, worktree)) return []
  if (!lstat(index) && (await isCheckedOutIn(workTreeFolder(repository, gitDir), worktree, objects)))
    return [{ id: 'corruptIndex', path, message: 'The index is missing, so the next commit would delete every file.' }]
  if (!stat(index)?.isFile()) return []
  using workspaces = new Workspaces(hash)
  const { git } = workspaces.open(objects, linkSharedIndexes(gitDir))
  try {
    const missing = repository.partial ? undefined : await missingForIndex(index, git)
    if (missing?.length === 0) return []
    const lost = await lostEntries(await readIndex(index, git), repository, workTreeFolder(repository, gitDir), git)
    if (!lost.length && !missing) return []
    const message = lost.length
      ? `The staged content of ${listed(lost.map((entry) => entry.path))} is missing from the object store.`
      : `The index names ${listed(missing!.map(abbreviate))}, which is missing from the object store.`
    return indexProblem(index, hash) ? [] : [{ id: 'indexMissingObject', path, message }]
  } catch (error) {
    if (codeOf(error) !== 'gitFailed') throw error
    if (indexProblem(index, hash)) return []
    return DAMAGE.test(messageOf(error))
      ? [{ id: 'corruptIndex', path, message: 'Git cannot read the index, or the shared index that it is split from.' }]
      : [{ id: 'checkSkipped', path, message: `The index was not checked: ${messageOf(error)}.` }]
  }
}

/** After `git clone --no-checkout` there is no index either, but none of HEAD's files is there. */
async function isCheckedOutIn(top: string | undefined, worktree: RefStore, git: Git): Promise<boolean> {
  const head = resolveOid(worktree, 'HEAD')
  if (!top || !head) return false
  const { stdout } = await git.run(['ls-tree', '--name-only', '-z', head], { allow: [128] })
  return decode(stdout)
    .split('\0')
    .some((name) => name && lstat(`${top}/${name}`))
}

/** Without those that cannot be read. */
export const branchTips = (store: RefStore, checkedOut: readonly string[]): string[] => [
  ...new Set([...oidsIn(branchesOf(store, BRANCHES).map(valueOf)), ...checkedOut]),
]
