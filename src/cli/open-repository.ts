import { gitIn } from '../git/access.js'
import { Config } from '../git/config.js'
import type { Repository } from '../gitdir/repository.js'
import { type GuardedRepository, openGuardedRepository } from '../judge/guarded-repository.js'
import type { Session } from './session.js'

/** The session's repository, as its owner. */
export async function openAsOwner(session: Session): Promise<GuardedRepository> {
  return openWithoutSwitching(session, await session.repositoryAsOwner())
}

/** Root stays root, and only git runs as the owner. For commands that write nothing. */
export async function openWithoutSwitching(session: Session, repository: Repository): Promise<GuardedRepository> {
  const git = await gitIn(repository, session.system)
  const warn = (message: string): void => session.warn(`warning: ${message}`)
  return openGuardedRepository({ repository, git, config: await Config.read(git), env: session.system.env, warn })
}
