// A worktree's `.git` file names its entry under `worktrees/`, and the entry's `gitdir` file names the `.git` file.
import path from 'node:path'
import { ancestorsOf, childrenOf, linkTarget, readText } from '../system/files.js'

/** The git directory that a `.git` file names. Undefined if it is no such file. */
export function gitFileTarget(dotGit: string): string | undefined {
  const target = /^gitdir: ([^\0]+?)[\r\n]*$/.exec(readIfOpen(dotGit) ?? '')?.[1]
  return target && path.resolve(path.dirname(dotGit), target)
}

/** The `.git` file that a worktree's entry names. */
export function recordedGitFile(entry: string): string | undefined {
  const dotGit = /^([^\0\n]*\.git)\s*$/.exec(readIfOpen(path.join(entry, 'gitdir')) ?? '')?.[1]
  return dotGit && path.resolve(entry, dotGit)
}

/** The search looks into folders that may be other people's. */
const readIfOpen = (file: string): string | undefined => {
  try {
    return readText(file)
  } catch {
    return undefined
  }
}

export function isSameFile(one: string | undefined, other: string | undefined): boolean {
  const [a, b] = [one, other].map((file) => file && linkTarget(file))
  return !!a && !!b && a.ino === b.ino && a.dev === b.dev
}

/** Whether `dotGit` leads to `entry`, or did until both were moved together. */
export function belongsTo(dotGit: string, entry: string): boolean {
  const [target, recorded] = [gitFileTarget(dotGit), recordedGitFile(entry)]
  if (!target || linkTarget(target)) return isSameFile(target, entry)
  return !!recorded && path.relative(recorded, target) === path.relative(dotGit, entry)
}

/** The `.git` files that belong to `entry`: beside the repository, beside its old place, or moved with the repository. */
export function findGitFiles(entry: string): string[] {
  const recorded = recordedGitFile(entry)
  const above = ancestorsOf(entry).slice(2)
  const parents = new Set([...above.slice(0, 2), ...(recorded ? [path.join(recorded, '../..')] : [])])
  const tails = recorded ? ancestorsOf(recorded).map((folder) => path.relative(folder, recorded)) : []
  const candidates = new Set([
    ...[...parents].flatMap(childrenOf).map((folder) => path.join(folder, '.git')),
    ...above.flatMap((folder) => tails.map((tail) => path.join(folder, tail))),
  ])
  const found = [...candidates].filter((dotGit) => belongsTo(dotGit, entry))
  return found.filter((dotGit, i) => !found.slice(0, i).some((other) => isSameFile(other, dotGit)))
}

/** The common git directories that may have lost the worktree of `dotGit`, the likeliest first. */
export function findRepositoriesOf(dotGit: string): string[] {
  const target = gitFileTarget(dotGit)
  const named = target && path.basename(path.dirname(target)) === 'worktrees' ? [path.join(target, '../..')] : []
  const folders = [
    ...ancestorsOf(dotGit).slice(1),
    ...[path.join(dotGit, '../..'), ...named.map((gitDir) => path.join(gitDir, '../..'))].flatMap(childrenOf),
  ]
  const hasIt = (gitDir: string): boolean =>
    childrenOf(path.join(gitDir, 'worktrees')).some(
      (entry) =>
        linkTarget(`${entry}/gitdir`) && (isSameFile(recordedGitFile(entry), dotGit) || belongsTo(dotGit, entry)),
    )
  return [...named, ...folders.flatMap((folder) => [path.join(folder, '.git'), folder]).filter(hasIt)]
}
