import path from 'node:path'
import type { Repository } from '../../gitdir/repository.js'
import { forgejoHooksFolder, isGiteaScript } from './gitea.js'
import { isGitLabRepository } from './gitlab.js'
import { isGitoliteRepository } from './gitolite.js'

export const HOSTS = ['gitolite', 'gitea', 'forgejo', 'gitlab'] as const
export type Host = (typeof HOSTS)[number]

export const HOST_TITLES: Record<Host, string> = {
  gitolite: 'gitolite',
  gitea: 'Gitea',
  forgejo: 'Forgejo',
  gitlab: 'GitLab',
}

/** `folder` is where git, as it is set up here, looks for the repository's hooks. Before version 16, Forgejo looks like Gitea. */
export function recognizeHost(repository: Repository, folder: string): Host | undefined {
  if (!repository.bare) return undefined
  if (isGitLabRepository(repository)) return 'gitlab'
  if (isGitoliteRepository(repository)) return 'gitolite'
  if (forgejoHooksFolder(repository, folder)) return 'forgejo'
  return isGiteaScript(path.join(folder, 'update')) || isGiteaScript(path.join(folder, 'pre-receive'))
    ? 'gitea'
    : undefined
}
