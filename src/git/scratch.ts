import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { memoized } from '../collections.js'
import { attempt } from '../errors.js'
import { hostHomeOf } from '../gitdir/gitea.js'
import type { Hash, Repository } from '../gitdir/repository.js'
import { removeAtExit, watchForExit } from '../system/cleanup.js'
import { readText } from '../system/files.js'
import { type System, gitUserFor } from './access.js'
import { Config } from './config.js'
import { Git } from './git.js'

export interface ScratchFolder extends Disposable {
  readonly path: string
}

/** For this user alone. It is removed when the process ends, if not before. */
export function makeTempFolder(parent: string): ScratchFolder {
  watchForExit()
  const folder = attempt('write in', parent, () => fs.mkdtempSync(path.join(parent, 'refguard-')))
  const cancelRemoval = removeAtExit(folder, { recursive: true })
  return {
    path: folder,
    [Symbol.dispose]() {
      // On Windows a virus scanner may still have a new pack open.
      fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 })
      cancelRemoval()
    },
  }
}

/** An empty bare repository, made without starting git. With `forAnyone`, other users may read it. */
export function makeScratchRepository(hash: Hash, env: NodeJS.ProcessEnv, { forAnyone = false } = {}): ScratchFolder {
  // A workflow runner empties its own folder after each job, even one that was killed.
  const parent = (forAnyone ? undefined : env.RUNNER_TEMP) ?? os.tmpdir()
  const format = hash.name === 'sha1' ? '' : `[extensions]\nobjectformat = ${hash.name}\n`
  const scratch = makeTempFolder(parent)
  const inside = (name: string): string => path.join(scratch.path, name)
  attempt('write in', parent, () => {
    fs.writeFileSync(inside('HEAD'), 'ref: refs/heads/main\n')
    fs.writeFileSync(inside('config'), `[core]\nbare = true\nrepositoryformatversion = 1\n${format}`)
    for (const folder of ['refs', 'objects']) fs.mkdirSync(inside(folder))
    if (forAnyone) for (const name of ['.', 'refs', 'objects', 'HEAD', 'config']) fs.chmodSync(inside(name), 0o755)
  })
  return scratch
}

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
    const home = hostHomeOf(repository)
    const read = (): Promise<Config> =>
      Config.read(
        new Git(this.system.runner, { ...setup, options: files.flatMap((file) => ['-c', `include.path=${file}`]) }),
        home,
      )
    return {
      objects: new Git(this.system.runner, { ...setup, env: { ...setup.env, ...borrowed } }),
      config: () => {
        const key = configCacheKey(files)
        // A failure names the file of the repository that was read.
        return key === undefined ? read() : memoized(this.configs, `${user?.uid} ${home} ${key}`, read).catch(read)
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
