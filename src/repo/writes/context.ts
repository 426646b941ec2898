import os from 'node:os'
import type { Config } from '../../git/config.js'
import type { Git } from '../../git/git.js'
import { authenticatedUser } from '../../git/user.js'
import type { WriteContext } from '../../refs/writer.js'
import { decode } from '../../text/bytes.js'
import type { Repo } from '../repo.js'
import { startsLog } from '../settings.js'

/** Git's configuration as it bears on writing refs. */
export function writeContext({ repository, git, config, state }: Repo): WriteContext {
  const timeout = (key: string, fallback: number): number => {
    const milliseconds = config.integer(key) ?? fallback
    return milliseconds < 0 ? Infinity : milliseconds
  }
  return {
    sharing: state.sharing,
    refTimeout: timeout('core.filesRefLockTimeout', 100),
    packedTimeout: timeout('core.packedRefsTimeout', 1000),
    startsLog: startsLog(config, repository.bare && repository.gitDir === repository.commonDir),
    committerIdent: () => committerIdent(git, config),
  }
}

async function committerIdent(git: Git, config: Config): ReturnType<WriteContext['committerIdent']> {
  const { stdout } = await git.run(['var', 'GIT_COMMITTER_IDENT'], { allow: [128] })
  const [, committer, time, zone = ''] = /^(.*>) (\d+) ([+-]\d{4})\n$/.exec(decode(stdout)) ?? []
  if (committer) return { committer, time: Number(time), zone }
  // `git var` insists on a whole identity, but git logs a ref's change without one.
  const user = authenticatedUser({})
  const [name, email] = [config.get('user.name') || user, config.get('user.email') || `${user}@${os.hostname()}`].map(
    (text) => text.replace(/[<>\n]/g, ''),
  )
  return { committer: `${name} <${email}>`, time: Math.floor(Date.now() / 1000), zone: '+0000' }
}
