import os from 'node:os'
import path from 'node:path'
import type { Repository } from '../gitdir/repository.js'
import { lstat } from '../system/files.js'

export interface Owner {
  readonly uid: number
  readonly gid: number
  readonly home: string | undefined
}

const NO_GROUP = 65534

/** The first of the paths whose ownership git checks that belongs to another user. */
export function pathOwnedByAnother({ commonDir, gitDir, dotGit }: Repository): string | undefined {
  const me = process.geteuid?.()
  if (me === undefined) return undefined
  const paths = [commonDir, gitDir, ...(dotGit ? [dotGit, path.dirname(dotGit)] : [])]
  return paths.find((candidate) => lstat(candidate)?.uid !== me)
}

export const isRoot = (): boolean => process.geteuid?.() === 0

/** Only root may call this. */
export function ownerOf(file: string): Owner {
  const { uid = NO_GROUP, gid = NO_GROUP } = lstat(file) ?? {}
  // Node looks up no account but the effective user's.
  process.seteuid?.(uid)
  try {
    const account = os.userInfo()
    // The file's group may be what gives access in a shared repository, but root's is never taken on.
    return { uid, gid: gid || account.gid, home: account.homedir }
  } catch {
    return { uid, gid: gid || NO_GROUP, home: undefined }
  } finally {
    process.seteuid?.(0)
  }
}

/** The owner can read the environment of its processes, so they get nothing of root's that they do not need. */
export function environmentFor({ home }: Owner, env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const needed =
    /^(?:PATH|REFGUARD_OVERRIDE|GIT_EXEC_PATH|GIT_CONFIG_(?:NOSYSTEM|SYSTEM|GLOBAL)|GIT_ALTERNATE_OBJECT_DIRECTORIES)$/
  return { ...Object.fromEntries(Object.entries(env).filter(([name]) => needed.test(name))), HOME: home }
}

/** Gives up root for good, so that what is written belongs to `owner` and no link of theirs can misdirect it. */
export function switchUser(owner: Owner): void {
  process.setgroups?.([])
  process.setgid?.(owner.gid)
  process.setuid?.(owner.uid)
}

/** Where GitLab, gitolite, Gitea, GitHub Enterprise Server and web servers put the user that they authenticated. */
const HOST_VARIABLES = ['GL_USERNAME', 'GL_USER', 'GITEA_PUSHER_NAME', 'GITHUB_USER_LOGIN', 'REMOTE_USER']

/** Not `USER` or the committer's name, which people set for themselves. */
export function authenticatedUser(env: NodeJS.ProcessEnv): string {
  const named = HOST_VARIABLES.map((name) => env[name]).find(Boolean)
  // Gitea gives a deploy key's push the name of the repository's owner. No login has a colon.
  if (named && named === env.GITEA_PUSHER_NAME && Number(env.GITEA_DEPLOY_KEY_ID))
    return `deploy-key:${env.GITEA_DEPLOY_KEY_ID}`
  if (named) return named
  try {
    return os.userInfo().username
  } catch {
    return `uid ${process.geteuid?.()}`
  }
}

/**
 * Whether Gitea or Forgejo pushes for itself. A pusher cannot pass for that, since over both ssh and HTTP it is the
 * server that sets `SSH_ORIGINAL_COMMAND`, to the git command.
 */
export const isInternalPush = (env: NodeJS.ProcessEnv): boolean =>
  env.GITEA_INTERNAL_PUSH === 'true' && env.SSH_ORIGINAL_COMMAND === 'gitea-internal'
