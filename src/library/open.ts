import { type Host, gitIn } from '../git/access.js'
import { Config } from '../git/config.js'
import type { Git } from '../git/git.js'
import { spawnGit } from '../git/runner.js'
import { discoverNamed, discoverRepository } from '../repository/discover.js'
import type { Repository } from '../repository/repository.js'

export const HOST: Host = { runner: spawnGit, env: process.env }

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
  const git = await gitIn(repository, HOST)
  return { repository, git, config: await Config.read(git) }
}
