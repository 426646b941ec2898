// gitolite's own groups, which a `bypass` list may name.
import path from 'node:path'
import { spawnProgram } from '../../git/runner.js'
import { linkTarget } from '../../system/status.js'

/** The lines that `gitolite` prints; none if it fails, as where there is no gitolite. */
export async function askGitolite(args: readonly string[], env: NodeJS.ProcessEnv): Promise<string[]> {
  // Debian has it on PATH instead.
  const beside = env.GL_BINDIR && path.join(env.GL_BINDIR, 'gitolite')
  const program = beside && linkTarget(beside) ? beside : 'gitolite'
  const result = await spawnProgram(program, { args, cwd: '/', env }).catch(() => undefined)
  return result?.status === 0 ? result.stdout.toString().split('\n') : []
}

/** gitolite is asked at most once, and only about a list that names a group and not the user. */
export function membership(
  user: string,
  env: NodeJS.ProcessEnv,
  isGitolite: boolean,
): (names: readonly string[]) => Promise<boolean> {
  let groups: Promise<string[]> | undefined
  return async (names) => {
    if (names.includes(user)) return true
    if (!isGitolite || !names.some((name) => name.startsWith('@'))) return false
    groups ??= askGitolite(['list-memberships', '-u', user], env)
    return (await groups).some((group) => group.startsWith('@') && names.includes(group))
  }
}
