import { RefguardError } from '../errors.js'
import type { Repository } from '../gitdir/repository.js'
import type { Git } from './git.js'

export interface GitFeature {
  /** The subject of "needs git 2.45 or later". */
  readonly name: string
  readonly since: readonly [major: number, minor: number]
}

/** Throws `unsupportedRepository` if the installed git is too old. */
export async function requireGit(git: Git, { name, since }: GitFeature, { commonDir }: Repository): Promise<void> {
  if (await git.isAtLeast(...since)) return
  const installed = /\d+(?:\.\d+)+/.exec((await git.run(['version'])).stdout.toString())?.[0] ?? 'an unknown version'
  const message = `${name} needs git ${since.join('.')} or later, but ${installed} is installed`
  throw new RefguardError('unsupportedRepository', message, { path: commonDir, operation: 'write' })
}
