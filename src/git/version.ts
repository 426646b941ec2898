import { memoized } from '../collections.js'
import { RefguardError, codeOf } from '../errors.js'
import type { Repository } from '../gitdir/repository.js'
import type { System } from './access.js'
import { Git, type GitSetup } from './git.js'

export interface GitFeature {
  /** The subject of "needs git 2.45 or later". */
  readonly name: string
  readonly since: readonly [major: number, minor: number]
}

const OLDEST: GitFeature = { name: 'refguard', since: [2, 28] }

export const REFTABLE: GitFeature = { name: 'writing to a reftable repository', since: [2, 45] }

/** The `symref-*` commands of `git update-ref --stdin`. */
export const SYMREF_COMMANDS: GitFeature = { name: 'changing a symref in a reftable repository', since: [2, 46] }

/** By `PATH`, so that git is asked once, however many repositories are opened. */
const versions = new Map<string, Promise<string>>()

/** For a caller that has the output of `git version` already. */
export function noteGitVersion({ PATH = '' }: NodeJS.ProcessEnv, output: string): void {
  versions.set(PATH, Promise.resolve(output))
}

async function versionOf(git: Git): Promise<string> {
  const { PATH = '' } = git.setup.env
  const ask = async (): Promise<string> => (await git.with({ options: [] }).run(['version'])).stdout.toString()
  try {
    return /\d+(?:\.\d+)+/.exec(await memoized(versions, PATH, ask))?.[0] ?? 'an unknown version'
  } catch (error) {
    versions.delete(PATH)
    throw error
  }
}

export async function isGitAtLeast(git: Git, major: number, minor: number): Promise<boolean> {
  const [first, second] = (await versionOf(git)).split('.').map(Number)
  return (first! - major || second! - minor) >= 0
}

/** Throws `unsupportedRepository` if the installed git is too old. */
export async function requireGit(git: Git, { name, since }: GitFeature, repository?: Repository): Promise<void> {
  if (await isGitAtLeast(git, ...since)) return
  const message = `${name} needs git ${since.join('.')} or later, but ${await versionOf(git)} is installed`
  throw new RefguardError(
    'unsupportedRepository',
    message,
    repository && { path: repository.commonDir, operation: 'write' },
  )
}

/** Before any other use of git. If git cannot be run at all, that use says so, and in its own terms. */
export async function requireSupportedGit({ runner, env, user }: System & Pick<GitSetup, 'user'>): Promise<void> {
  await requireGit(new Git(runner, { cwd: '/', env, user }), OLDEST).catch((error: unknown) => {
    if (codeOf(error) === 'unsupportedRepository') throw error
  })
}
