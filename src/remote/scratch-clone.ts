import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { codeOf, messageOf } from '../errors.js'
import { type System, withoutRepositoryVariables } from '../git/access.js'
import { Git } from '../git/git.js'
import type { FetchedContent } from '../git/history.js'
import { type ScratchFolder, makeScratchRepository } from '../git/scratch.js'
import { type Hash, SHA1 } from '../gitdir/repository.js'
import type { Update } from '../refs/update.js'
import type { RemoteAddress } from './address.js'

/** All of a commit's history. */
export const UNLIMITED = 2 ** 31 - 1
/** They go on git's command line. */
const PER_FETCH = 2000
const FILTERS = { commits: 'tree:0', trees: 'blob:none', files: '' }
const NOT_THERE = /not our ref|unadvertised object|find remote ref|no such remote ref/

/** An empty repository outside the workspace, into which parts of a remote are fetched. */
export class ScratchClone {
  /** Answers from what has been fetched. */
  readonly offline: Git
  private readonly connected: Git
  private hookless: Promise<Git> | undefined
  private readonly folder: ScratchFolder
  private readonly view: ScratchFolder

  constructor(address: RemoteAddress, { runner, env }: System, hash: Hash = SHA1) {
    this.folder = makeScratchRepository(hash, env)
    const local = { ...withoutRepositoryVariables(env), GIT_DIR: this.folder.path }
    // A filtered fetch makes a partial clone, and git 2.28 dies there when it misses an object that it may not fetch. So
    // questions go to a second repository, which borrows the objects and has no remote.
    this.view = makeScratchRepository(hash, env)
    const borrowed = {
      GIT_OBJECT_DIRECTORY: path.join(this.folder.path, 'objects'),
      GIT_SHALLOW_FILE: path.join(this.folder.path, 'shallow'),
    }
    this.offline = new Git(runner, { cwd: this.view.path, env: { ...local, ...borrowed, GIT_DIR: this.view.path } })
    this.connected = new Git(runner, {
      cwd: address.cwd ?? this.folder.path,
      env: local,
      overrides: networkEnvironment(address, env),
    })
  }

  /** May also fetch what a filter left out. */
  online(): Promise<Git> {
    return (this.hookless ??= this.connected.withoutHooks())
  }

  /** The output of `git ls-remote --symref`. */
  list(): Promise<Buffer> {
    return retried(async () => (await this.connected.run(['ls-remote', '--symref', 'origin'])).stdout)
  }

  /** False if the remote no longer has one of the objects. A server that does not filter sends everything. */
  async fetch(
    oids: readonly string[],
    { depth, content }: { depth: number; content: FetchedContent },
  ): Promise<boolean> {
    const attempt = async (filter: string): Promise<boolean> => {
      const refspecs = oids.slice(0, PER_FETCH).map((oid) => `${oid}:refs/fetched/${oid}`)
      try {
        await (
          await this.online()
        ).run([
          'fetch',
          '--quiet',
          '--no-tags',
          `--depth=${depth}`,
          ...(filter ? [`--filter=${filter}`] : []),
          'origin',
          ...refspecs,
        ])
        return true
      } catch (error) {
        if (NOT_THERE.test(messageOf(error))) return false
        if (filter === 'tree:0' && /filter/.test(messageOf(error))) return attempt('blob:none')
        throw error
      }
    }
    const isThere = await retried(() => attempt(FILTERS[content]))
    return isThere && (oids.length <= PER_FETCH || this.fetch(oids.slice(PER_FETCH), { depth, content }))
  }

  /** All or none, and only if each ref is still at its old value. It is not tried again: it may have got through. */
  async push(updates: readonly Update[], { signed }: { signed: boolean }): Promise<void> {
    await pushWithLeases(await this.online(), 'origin', updates, { signed, atomic: true })
  }

  [Symbol.dispose](): void {
    this.view[Symbol.dispose]()
    this.folder[Symbol.dispose]()
  }
}

export const NOT_ATOMIC = /does not support --atomic/

/** The remote takes each ref only if it is still at its old value. */
export async function pushWithLeases(
  git: Git,
  remote: string,
  updates: readonly Update[],
  { atomic, signed }: { atomic: boolean; signed?: boolean },
): Promise<void> {
  const leases = updates.map(({ ref, old }) => `--force-with-lease=${ref}:${old ?? ''}`)
  const refspecs = updates.map(({ ref, new: after }) => `${after ?? ''}:${ref}`)
  const flags = [...(atomic ? ['--atomic'] : []), ...(signed ? ['--signed'] : [])]
  await git.run([
    'push',
    '--quiet',
    '--no-follow-tags',
    '--recurse-submodules=no',
    ...flags,
    ...leases,
    remote,
    ...refspecs,
  ])
}

async function retried<T>(request: () => Promise<T>): Promise<T> {
  try {
    return await request()
  } catch (error) {
    if (codeOf(error) !== 'gitFailed') throw error
    await sleep(1000)
    return request()
  }
}

/** The address and the token travel as config in the environment, so that no argument list and no file has them. */
export function networkEnvironment(
  { url, credentials, settings: more = [] }: RemoteAddress,
  env: NodeJS.ProcessEnv,
  remote = 'origin',
): NodeJS.ProcessEnv {
  const settings = [
    // In this form a key ends at its first "=".
    ...more.flatMap(([key, value]) =>
      key.includes('=') ? [] : `${key.replace(/^remote\.origin\./, `remote.${remote}.`)}=${value}`,
    ),
    `remote.${remote}.url=${url}`,
    'gc.auto=0',
    'maintenance.auto=false',
    'fetch.recurseSubmodules=false',
    'protocol.version=2',
    'http.lowSpeedLimit=1',
    'http.lowSpeedTime=120',
  ]
  if (credentials) {
    const scope = `http.${credentials.server}/`
    const basic = Buffer.from(`x-access-token:${credentials.token}`).toString('base64')
    // The empty value drops any header from the runner's own config. After a redirect git would send ours on.
    settings.push(
      `${scope}.extraHeader=`,
      `${scope}.extraHeader=Authorization: Basic ${basic}`,
      `${scope}.followRedirects=false`,
    )
  }
  const quoted = settings.map((setting) => `'${setting.replaceAll("'", `'\\''`)}'`)
  return {
    // A trace can show the environment.
    ...Object.fromEntries(
      Object.keys(env)
        .filter((name) => name.startsWith('GIT_TRACE'))
        .map((name) => [name, undefined]),
    ),
    // GIT_CONFIG_COUNT would need git 2.31.
    GIT_CONFIG_PARAMETERS: [env.GIT_CONFIG_PARAMETERS, ...quoted].filter(Boolean).join(' '),
    GIT_ALLOW_PROTOCOL: 'https:http:ssh:git:file',
    GIT_NO_LAZY_FETCH: undefined,
    GIT_TERMINAL_PROMPT: '0',
    GCM_INTERACTIVE: 'never',
  }
}
