import path from 'node:path'
import { readText } from '../fs/regular-file.js'
import type { Repository } from '../repository/repository.js'
import { type Host, rightsFor } from './access.js'
import { Config } from './config.js'
import { Git } from './git.js'
import { type ScratchFolder, makeScratch } from './scratch.js'

const CONFIG_LIMIT = 1 << 16

/**
 * Git in an empty scratch repository that borrows the real one's objects. It answers however damaged the refs are,
 * and has no remote to fetch from.
 */
export interface DetachedGit {
  readonly objects: Git
  /** With the real repository's own. */
  config(): Promise<Config>
}

/** Gives out detached gits. Many repositories share one scratch repository, and if their configs are alike, one reading. */
export class Detacher {
  private readonly scratches = new Map<string, ScratchFolder>()
  private readonly configs = new Map<string, Promise<Config>>()

  constructor(readonly host: Host) {}

  async detach(repository: Repository): Promise<DetachedGit> {
    const { commonDir, gitDir, objectDir, hash } = repository
    const { env, user } = await rightsFor(repository, this.host)
    const forAnyone = user !== undefined
    const scratch = remembered(this.scratches, `${hash.name} ${forAnyone}`, () => makeScratch(hash, env, { forAnyone }))
    const setup = { cwd: scratch.path, user, env: { ...env, GIT_DIR: scratch.path } }
    const borrowed = { GIT_OBJECT_DIRECTORY: objectDir, GIT_SHALLOW_FILE: path.join(commonDir, 'shallow') }
    const files = [path.join(commonDir, 'config'), path.join(gitDir, 'config.worktree')]
    const read = (): Promise<Config> =>
      Config.read(
        new Git(this.host.runner, { ...setup, options: files.flatMap((file) => ['-c', `include.path=${file}`]) }),
      )
    return {
      objects: new Git(this.host.runner, { ...setup, env: { ...setup.env, ...borrowed } }),
      config: () => {
        const key = likenessOf(files)
        // A failure names the file of the repository that was read.
        return key === undefined ? read() : remembered(this.configs, `${user?.uid} ${key}`, read).catch(read)
      },
    }
  }

  close(): void {
    for (const scratch of this.scratches.values()) scratch.remove()
    this.scratches.clear()
  }
}

/** The same for configs that differ only in their remotes' addresses, which a detached git has no use for. */
function likenessOf(files: readonly string[]): string | undefined {
  try {
    const text = files.map((file) => readText(file, CONFIG_LIMIT)).join('\0')
    return text.length >= CONFIG_LIMIT || /include/i.test(text)
      ? undefined
      : text.replace(/^(\turl = )[^"\\\n]*$/gm, '$1')
  } catch {
    // Git will say why.
    return undefined
  }
}

function remembered<T>(memo: Map<string, T>, key: string, make: () => T): T {
  if (!memo.has(key)) memo.set(key, make())
  return memo.get(key)!
}

/** For one repository. */
export async function detachedGit(repository: Repository, host: Host): Promise<DetachedGit & { close(): void }> {
  const detacher = new Detacher(host)
  return { ...(await detacher.detach(repository)), close: () => detacher.close() }
}
