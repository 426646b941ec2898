import os from 'node:os'
import type { Config } from '../../git/config.js'
import type { Git } from '../../git/git.js'
import { startsLog } from '../../git/settings.js'
import { authenticatedUser } from '../../git/user.js'
import type { Repository } from '../../gitdir/repository.js'
import type { RefStore } from '../../refs/store.js'
import type { WriteContext } from '../../refs/writer.js'
import { Sharing } from '../../system/sharing.js'
import { decode } from '../../text/bytes.js'

/** The repository that is to be written. */
export interface WriteSetup {
  readonly repository: Repository
  readonly store: RefStore
  readonly git: Git
  readonly config: Config
}

/** Git's configuration as it bears on writing refs. */
export function writeContext(repository: Repository, git: Git, config: Config): WriteContext {
  const timeout = (key: string, fallback: number): number => {
    const milliseconds = config.integer(key) ?? fallback
    return milliseconds < 0 ? Infinity : milliseconds
  }
  return {
    sharing: new Sharing(config.get('core.sharedRepository')),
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
