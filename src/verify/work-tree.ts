import { indexProblem } from '../git/index-file.js'
import type { Repository } from '../gitdir/repository.js'
import { resolveOid } from '../refs/resolve.js'
import type { RefStore } from '../refs/store.js'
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
