import path from 'node:path'
import { memoized } from '../collections.js'
import type { Repository } from '../gitdir/repository.js'
import { readText } from '../system/regular-file.js'
import { type System, gitUserFor } from './access.js'
import { Config } from './config.js'
import { Git } from './git.js'
import { type ScratchFolder, makeScratchRepository } from './scratch.js'

const CONFIG_LIMIT = 1 << 16

/**
 * Git in an empty scratch repository that borrows the real one's objects. It answers however damaged the refs are,
 * and has no remote to fetch from.
 */
export interface ScratchGit {
  readonly objects: Git
  /** With the real repository's own. */
  config(): Promise<Config>
}

/** Gives out a `ScratchGit` for each repository. Many repositories share one scratch repository, and if their configs are alike, one reading. */
export class ScratchGitPool {
  private readonly scratches = new Map<string, ScratchFolder>()
  private readonly configs = new Map<string, Promise<Config>>()

  constructor(readonly system: System) {}

  async open(repository: Repository): Promise<ScratchGit> {
    const { commonDir, gitDir, objectDir, hash } = repository
    const { env, user } = await gitUserFor(repository, this.system)
    const forAnyone = user !== undefined
    const scratch = memoized(this.scratches, `${hash.name} ${forAnyone}`, () =>
      makeScratchRepository(hash, env, { forAnyone }),
    )
    const setup = { cwd: scratch.path, user, env: { ...env, GIT_DIR: scratch.path } }
    const borrowed = { GIT_OBJECT_DIRECTORY: objectDir, GIT_SHALLOW_FILE: path.join(commonDir, 'shallow') }
    const files = [path.join(commonDir, 'config'), path.join(gitDir, 'config.worktree')]
    const read = (): Promise<Config> =>
      Config.read(
        new Git(this.system.runner, { ...setup, options: files.flatMap((file) => ['-c', `include.path=${file}`]) }),
      )
    return {
      objects: new Git(this.system.runner, { ...setup, env: { ...setup.env, ...borrowed } }),
      config: () => {
        const key = configCacheKey(files)
        // A failure names the file of the repository that was read.
        return key === undefined ? read() : memoized(this.configs, `${user?.uid} ${key}`, read).catch(read)
      },
    }
  }

  [Symbol.dispose](): void {
    for (const scratch of this.scratches.values()) scratch[Symbol.dispose]()
    this.scratches.clear()
  }
}

/** The same for configs that differ only in their remotes' addresses, which a scratch repository does not use. */
function configCacheKey(files: readonly string[]): string | undefined {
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

/** For one repository. */
export async function openScratchGit(repository: Repository, system: System): Promise<ScratchGit & Disposable> {
  const scratchGits = new ScratchGitPool(system)
  return { ...(await scratchGits.open(repository)), [Symbol.dispose]: () => scratchGits[Symbol.dispose]() }
}
