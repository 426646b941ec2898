import { gitIn } from '../git/access.js'
import { Config } from '../git/config.js'
import { type Guard, openGuard } from '../guard/guard.js'
import type { Session } from './session.js'

/** The session's repository, as its owner. */
export async function guardOf(session: Session): Promise<Guard> {
  const repository = await session.repositoryAsOwner()
  const git = await gitIn(repository, session.host)
  const warn = (message: string): void => session.warn(`warning: ${message}`)
  return openGuard({ repository, git, config: await Config.read(git), env: session.host.env, warn })
}
