import path from 'node:path'
import type { Repository } from '../gitdir/repository.js'
import type { Config } from './config.js'
import type { Git } from './git.js'
import { environmentFor, isRoot, ownerOf, pathOwnedByAnother } from './owner.js'

/**
 * Git for refguard's own writes from within a hook. It runs no hook, works in the main worktree and outside any push's
 * quarantine, and when root starts it, runs as the repository's owner.
 */
export function housekeepingGit(git: Git, repository: Repository, config: Config): Git {
  const { commonDir } = repository
  const { env, user } = git.setup
  const foreign = !user && isRoot() && pathOwnedByAnother(repository)
  const owner = foreign ? ownerOf(foreign) : undefined
  return git.with({
    user: owner ? { uid: owner.uid, gid: owner.gid } : user,
    options: withoutHooks(config),
    env: {
      ...(owner ? environmentFor(owner, env) : env),
      GIT_DIR: commonDir,
      GIT_OBJECT_DIRECTORY: permanentObjectDir(repository, env),
      GIT_QUARANTINE_PATH: undefined,
      GIT_REFERENCE_BACKEND: env.GIT_REFERENCE_BACKEND,
      GIT_COMMITTER_NAME: 'refguard',
      GIT_COMMITTER_EMAIL: '',
    },
  })
}

/** Not a push's quarantine, which git throws away. Gitaly shows one only by making the real folder an alternate. */
export function permanentObjectDir({ commonDir, objectDir }: Repository, env: NodeJS.ProcessEnv): string {
  return env.GIT_QUARANTINE_PATH || env.GIT_ALTERNATE_OBJECT_DIRECTORIES ? path.join(commonDir, 'objects') : objectDir
}

/** From git 2.54 hooks also come from config, and `core.hooksPath` does not silence those. */
function withoutHooks(config: Config): string[] {
  const names = new Set(config.entries.flatMap(([key]) => /^hook\.([^=]+)\.event$/.exec(key)?.[1] ?? []))
  const disabled = [...names, 'reference-transaction'].map((name) => `hook.${name}.enabled=false`)
  return ['core.hooksPath=/dev/null', ...disabled].flatMap((setting) => ['-c', setting])
}
