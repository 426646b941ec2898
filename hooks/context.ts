import { gitForHook } from '../src/git/access.js'
import type { Git } from '../src/git/git.js'
import { listRefs } from '../src/git/ref-listing.js'
import { spawnGit } from '../src/git/runner.js'
import { memoryReader } from '../src/refs/memory.js'
import { openRefStore, unsupportedStorage } from '../src/refs/open.js'
import type { RefReader, RefStore } from '../src/refs/store.js'
import { discoverRepository } from '../src/repository/discover.js'
import type { Repository } from '../src/repository/repository.js'

export interface HookContext {
  readonly repository: Repository
  readonly git: Git
  readonly reader: RefReader
  /** Absent where refguard cannot read the storage format itself. `reader` then has what git lists. */
  readonly store: RefStore | undefined
  readonly input: Buffer
  readonly env: NodeJS.ProcessEnv
}

export async function openContext(cwd: string, env: NodeJS.ProcessEnv, input: Buffer): Promise<HookContext> {
  const repository = discoverRepository(cwd, env)
  const git = await gitForHook(repository, { runner: spawnGit, env })
  const store = unsupportedStorage(repository) ? undefined : openRefStore(repository)
  return { repository, git, store, reader: store ?? memoryReader(await listRefs(git)), input, env }
}
