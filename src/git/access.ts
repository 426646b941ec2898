// A repository's config and hooks can run any program, so git is never started in another user's repository with
// this process's rights unless `safe.directory` allows it.
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { RefguardError } from '../errors.js'
import { type Repository, workingTreeOf } from '../gitdir/repository.js'
import { decode } from '../text/bytes.js'
import { shellCommand } from '../text/escape.js'
import type { Config } from './config.js'
import { Git, type GitSetup, requireSupportedGit } from './git.js'
import { environmentFor, isRoot, ownerOf, pathOwnedByAnother } from './owner.js'
import type { Runner } from './runner.js'

export interface System {
  readonly runner: Runner
  readonly env: NodeJS.ProcessEnv
}

/** Would make git see another repository, or see this one differently. */
const LOCATING =
  /^GIT_(?:DIR|COMMON_DIR|WORK_TREE|INDEX_FILE|NAMESPACE|CONFIG|GRAFT_FILE|SHALLOW_FILE|REFERENCE_BACKEND|OBJECT_DIRECTORY)$/

export function withoutRepositoryVariables(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  return Object.fromEntries(Object.entries(env).filter(([name]) => !LOCATING.test(name)))
}

/** Git sets `GIT_DIR` for a push's hooks. It then trusts the repository, and only this user can read the quarantine. */
export async function gitForHook(repository: Repository, system: System): Promise<Git> {
  if (!repository.explicit) return gitIn(repository, system)
  const { gitDir, objectDir } = repository
  const env = { ...system.env, GIT_DIR: gitDir, GIT_OBJECT_DIRECTORY: objectDir, GIT_NAMESPACE: undefined }
  return new Git(system.runner, { cwd: gitDir, env })
}

export async function gitIn(repository: Repository, system: System): Promise<Git> {
  const { env, user } = await gitUserFor(repository, system)
  const { gitDir, objectDir, refStorage } = repository
  // Git must write the store that refguard reads.
  const backend = system.env.GIT_REFERENCE_BACKEND === refStorage ? refStorage : undefined
  return new Git(system.runner, {
    cwd: gitDir,
    user,
    env: { ...env, GIT_DIR: gitDir, GIT_OBJECT_DIRECTORY: objectDir, GIT_REFERENCE_BACKEND: backend },
  })
}

/** The environment and the user with which git may be run for a repository. */
export async function gitUserFor(repository: Repository, system: System): Promise<Pick<GitSetup, 'env' | 'user'>> {
  const allowed = await allowedUser(repository, system)
  await requireSupportedGit({ runner: system.runner, ...allowed })
  return allowed
}

async function allowedUser(repository: Repository, system: System): Promise<Pick<GitSetup, 'env' | 'user'>> {
  const env = withoutRepositoryVariables(system.env)
  const foreign = pathOwnedByAnother(repository)
  if (foreign && isRoot()) {
    const owner = ownerOf(foreign)
    return { env: environmentFor(owner, env), user: { uid: owner.uid, gid: owner.gid } }
  }
  const top = workingTreeOf(repository) ?? repository.gitDir
  const outside = new Git(system.runner, { cwd: path.parse(top).root, env })
  // Git itself checks nothing when GIT_DIR names the repository. Windows has no uids, so there only git can tell.
  const refused =
    !repository.explicit &&
    (process.geteuid ? foreign !== undefined && !(await isListedSafe(outside, top)) : await gitRefuses(outside, top))
  if (!refused) return { env }
  const allow = shellCommand('git', 'config', '--global', '--add', 'safe.directory', top)
  const message = `${top} belongs to another user, so git may not be run there (run as that user or as root, or allow it: ${allow})`
  throw new RefguardError('unsafeRepository', message, { path: top })
}

async function isListedSafe(git: Git, top: string): Promise<boolean> {
  const args = ['config', '-z', '--type=path', '--get-all', 'safe.directory']
  const { stdout } = await git.run(args, { allow: [1], env: { GIT_DIR: os.devNull } })
  const entries = decode(stdout).split('\0').slice(0, -1)
  const real = (entry: string): string =>
    path.isAbsolute(entry) && fs.existsSync(entry) ? fs.realpathSync(entry) : entry
  return entries
    .slice(entries.lastIndexOf('') + 1)
    .some(
      (entry) =>
        entry === '*' ||
        (entry.endsWith('/*') ? top.startsWith(path.join(real(entry.slice(0, -1)), '/')) : real(entry) === top),
    )
}

async function gitRefuses(git: Git, top: string): Promise<boolean> {
  const { stderr } = await git.run(['-C', top, 'rev-parse', '--git-dir'], { allow: [128] })
  return stderr.includes('safe.directory')
}

/**
 * Git for refguard's own writes from within a hook. It runs no hook, works in the main worktree and outside any push's
 * quarantine, and when root starts it, runs as the repository's owner.
 */
export function housekeepingGit(git: Git, repository: Repository, config: Config): Promise<Git> {
  const { commonDir } = repository
  const { env, user } = git.setup
  const foreign = !user && isRoot() && pathOwnedByAnother(repository)
  const owner = foreign ? ownerOf(foreign) : undefined
  return git
    .with({
      user: owner ? { uid: owner.uid, gid: owner.gid } : user,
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
    .withoutHooks(config)
}

/** Not a push's quarantine, which git throws away. Gitaly shows one only by making the real folder an alternate. */
export function permanentObjectDir({ commonDir, objectDir }: Repository, env: NodeJS.ProcessEnv): string {
  return env.GIT_QUARANTINE_PATH || env.GIT_ALTERNATE_OBJECT_DIRECTORIES ? path.join(commonDir, 'objects') : objectDir
}
