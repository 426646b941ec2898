// gitolite's own groups, which a `bypass` list may name.
import path from 'node:path'
import { spawnProgram } from '../../git/runner.js'
import type { Repository } from '../../gitdir/repository.js'
import type { Repo } from '../../repo/repo.js'
import { linkTarget, readText } from '../../system/files.js'

/** The lines that `gitolite` prints; none if it fails, as where there is no gitolite. */
export async function askGitolite(args: readonly string[], env: NodeJS.ProcessEnv): Promise<string[]> {
  // Debian has it on PATH instead.
  const beside = env.GL_BINDIR && path.join(env.GL_BINDIR, 'gitolite')
  const program = beside && linkTarget(beside) ? beside : 'gitolite'
  const result = await spawnProgram(program, { args, cwd: '/', env }).catch(() => undefined)
  return result?.status === 0 ? result.stdout.toString().split('\n') : []
}

/**
 * gitolite is asked at most once, and only about a list that names a group and not the user. Its groups count for a user
 * whom it has authenticated, and in its repositories for one who `isNamed` as the pusher to imagine.
 */
export function membership(
  user: string,
  { env, repository }: Repo,
  isNamed: boolean,
): (names: readonly string[]) => Promise<boolean> {
  const isGitolite = (): boolean =>
    (env.GL_USER === user && env.GL_BINDIR !== undefined) || (isNamed && isGitoliteRepository(repository))
  let groups: Promise<string[]> | undefined
  return async (names) => {
    if (names.includes(user)) return true
    if (!names.some((name) => name.startsWith('@')) || !isGitolite()) return false
    groups ??= askGitolite(['list-memberships', '-u', user], env)
    return (await groups).some((group) => group.startsWith('@') && names.includes(group))
  }
}

export function isGitoliteRepository({ commonDir }: Repository): boolean {
  const update = path.join(commonDir, 'hooks', 'update')
  return linkTarget(update)?.isFile() === true && (readText(update, 4096) ?? '').includes('Gitolite::Hooks::Update')
}
