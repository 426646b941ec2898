// The remote that a mirror follows, and all talk with it.
import path from 'node:path'
import { groupBy } from '../collections.js'
import { badInput, messageOf } from '../errors.js'
import { Config } from '../git/config.js'
import { Git, isGitAtLeast } from '../git/git.js'
import { spawnGitWithRawArguments } from '../git/runner.js'
import { configEntries } from '../gitdir/config-file.js'
import type { Repository } from '../gitdir/repository.js'
import type { Update } from '../refs/update.js'
import { type RemoteAddress, remoteAddress, withoutPassword } from '../remote/address.js'
import { Advertisement } from '../remote/advertisement.js'
import { NOT_ATOMIC, networkEnvironment, pushWithLeases } from '../remote/scratch-clone.js'
import type { Repo } from '../repo/repo.js'
import { statePath } from '../repo/state-dir.js'
import { lstat, readText } from '../system/files.js'
import { compileWildcard } from '../text/wildcard.js'

/** Not the mirror's own name for it: a fetch or a push by that name would move the mirror's refs too. */
const NAME = 'refguard-upstream'
const EVERYTHING = /^\+?refs\/\*:refs\/\*$/
/** Where the GitHub is to which a token from the environment may be sent. */
export const GITHUB_SERVER_KEY = 'refguard.mirror.githubServer'
/** In bytes. A command line holds about twice as much. */
const ARGUMENTS_LIMIT = 900_000

export const tokenIn = (env: NodeJS.ProcessEnv): string | undefined => env.GITHUB_TOKEN || env.GH_TOKEN || undefined

/** The name of the remote whose refs a fetch copies one for one. A repository that only pushes to a backup has none. */
export function mirroredRemote({ repository, config }: Pick<Repo, 'repository' | 'config'>): string | undefined {
  const names = config.entries.flatMap(
    ([key, value]) => (EVERYTHING.test(value) && /^remote\.(.+)\.fetch$/s.exec(key)?.[1]) || [],
  )
  return repository.bare && new Set(names).size === 1 ? names[0] : undefined
}

/** Asks no git. One that has been synced before counts, whatever has become of its config. */
export function mayBeMirror(repository: Repository): boolean {
  const { commonDir } = repository
  const config = new Config([...configEntries(readText(path.join(commonDir, 'config')) ?? '')])
  return (
    lstat(path.join(commonDir, statePath('mirror'))) !== undefined ||
    mirroredRemote({ repository, config }) !== undefined
  )
}

/** So that ssh fails where it would ask for a password. A command of the user's own is left as it is. */
export const withoutQuestions = (env: NodeJS.ProcessEnv, config: Config): NodeJS.ProcessEnv =>
  env.GIT_SSH || env.GIT_SSH_COMMAND || config.get('core.sshCommand') ? {} : { GIT_SSH_COMMAND: 'ssh -o BatchMode=yes' }

export class Upstream {
  static async of(repo: Repo, token: string | undefined): Promise<Upstream> {
    const { repository, config, state, env } = repo
    const name = mirroredRemote(repo)
    if (!name)
      throw badInput(
        `${repository.commonDir} is no mirror; make one with "refguard mirror add" or "git clone --mirror"`,
      )
    if (state.isMember()) throw badInput('a member of a replica group cannot follow a remote too')
    const server = config.get(GITHUB_SERVER_KEY)
    const address = {
      ...remoteAddress(name, repository, config, { cwd: repository.commonDir, toPush: false }),
      credentials: server && token ? { server, token } : undefined,
    }
    const overrides = { ...networkEnvironment(address, env, NAME), ...withoutQuestions(env, config) }
    const local = await repo.git.withoutHooks(config)
    const excluded = config.entries.flatMap(([key, value]) =>
      key === `remote.${name}.fetch` && value.startsWith('^') ? compileWildcard(value.slice(1)) : [],
    )
    return new Upstream(
      address,
      local,
      new Git(spawnGitWithRawArguments, { ...local.setup, overrides }),
      (ref) => !excluded.some((matches) => matches(ref)),
    )
  }

  private constructor(
    readonly address: RemoteAddress,
    /** It runs no hooks. */
    readonly local: Git,
    private readonly connected: Git,
    /** False for a name that a negative refspec leaves out. */
    readonly isFollowed: (ref: string) => boolean,
  ) {}

  get shownUrl(): string {
    return withoutPassword(this.address.url)
  }

  async list(): Promise<Advertisement> {
    return new Advertisement((await this.connected.run(['ls-remote', '--symref', NAME])).stdout)
  }

  /** With all that they lead to. No ref moves. */
  async fetch(oids: readonly string[]): Promise<void> {
    const fetch = ['fetch', '--quiet', '--no-tags', '--no-prune']
    if (!oids.length) return
    if (await isGitAtLeast(this.local, 2, 29))
      await this.connected.run([...fetch, '--no-write-fetch-head', '--stdin', NAME], { lines: oids })
    else for (const some of fitting(oids, (oid) => oid.length)) await this.connected.run([...fetch, NAME, ...some])
  }

  /** Each ref only if it is still at its old value. Returns whether it was all or none. */
  async push(updates: readonly Update[]): Promise<boolean> {
    const pushes = fitting(updates, ({ ref }) => 2 * Buffer.byteLength(ref) + 170)
    let atomic = true
    for (const some of pushes)
      await pushWithLeases(this.connected, NAME, some, { atomic }).catch((error: unknown) => {
        if (!NOT_ATOMIC.test(messageOf(error))) throw error
        return pushWithLeases(this.connected, NAME, some, { atomic: (atomic = false) })
      })
    return atomic && pushes.length === 1
  }

  /** For `git lfs`, which moves no ref. Returns why it failed, if it did. */
  async lfs(command: 'fetch' | 'push', tips: readonly string[] = []): Promise<string | undefined> {
    try {
      if ((await this.local.run(['lfs', 'version'], { allow: [1] })).status) return 'git-lfs is not installed'
      for (const some of tips.length ? fitting(tips, (oid) => oid.length) : [[]])
        await this.connected.run(['lfs', command, '--all', this.address.name!, ...some])
      return undefined
    } catch (error) {
      return messageOf(error)
    }
  }
}

/** In as few lists as fit on command lines. */
function fitting<T>(items: readonly T[], sizeOf: (item: T) => number): T[][] {
  let total = 0
  return [...groupBy(items, (item) => Math.floor((total += sizeOf(item) + 9) / ARGUMENTS_LIMIT)).values()]
}
