import type { ReadersPlace } from '../findings/commands.js'
import type { System } from '../git/access.js'
import { spawnGit } from '../git/runner.js'
import { discoverNamed, discoverRepository } from '../gitdir/discover.js'
import type { Repository } from '../gitdir/repository.js'
import { Repo } from '../repo/repo.js'

export const SYSTEM: System = { runner: spawnGit, env: process.env }

/** The repository that `path` is in. Git's variables count only if they are about that one, as they are in its hooks. */
export function repositoryAt(path: string): Repository {
  const named = discoverNamed(path, process.env)
  try {
    const current = process.env.GIT_DIR ? discoverRepository('.', process.env) : undefined
    return current?.gitDir === named.gitDir ? { ...current, dotGit: named.dotGit } : named
  } catch {
    return named
  }
}

export const warn = (message: string): void => process.emitWarning(message, 'RefguardWarning')

export const openAt = (path: string): Promise<Repo> => Repo.open(repositoryAt(path), SYSTEM, { warn })

/** A program may print a remedy for any folder, so each names its repository. */
export const anywhere = (): ReadersPlace => ({ cwd: process.cwd(), cwdGitDir: undefined })
