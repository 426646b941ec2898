import { type System, gitIn } from '../git/access.js'
import { Config } from '../git/config.js'
import type { Git } from '../git/git.js'
import { spawnGit } from '../git/runner.js'
import { discoverNamed, discoverRepository } from '../gitdir/discover.js'
import type { Repository } from '../gitdir/repository.js'
import { type GuardedRepository, openGuardedRepository } from '../judge/guarded-repository.js'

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

export async function openAt(path: string): Promise<{ repository: Repository; git: Git; config: Config }> {
  const repository = repositoryAt(path)
  const git = await gitIn(repository, SYSTEM)
  return { repository, git, config: await Config.read(git) }
}

/** For a step that failed without stopping the others, such as writing the journal on a full disk. */
export const warn = (message: string): void => process.emitWarning(message, 'RefguardWarning')

export async function withGuardedRepository<T>(
  path: string,
  work: (guarded: GuardedRepository) => Promise<T>,
): Promise<T> {
  const guarded = await openGuardedRepository({ ...(await openAt(path)), env: SYSTEM.env, warn })
  try {
    return await work(guarded)
  } finally {
    guarded.store?.close()
  }
}
