// What differs between the programs that serve git repositories. Each has a file beside this one.
import type { Stats } from 'node:fs'
import type { Repository } from '../../gitdir/repository.js'
import type { Update } from '../../refs/update.js'
import type { Repo } from '../../repo/repo.js'
import { HOST_KEY } from '../../repo/settings.js'
import type { HookFolders } from '../install/install.js'
import type { HookName } from '../protocol.js'
import type { ReportFault } from '../status/check-settings.js'
import { hooksFolder, hooksPathOf } from './git.js'
import { FORGEJO, GITEA } from './gitea.js'
import { GITLAB } from './gitlab.js'
import { GITOLITE } from './gitolite.js'
import type { Route } from './route.js'

export const HOST_NAMES = ['gitolite', 'gitea', 'forgejo', 'gitlab'] as const
export type HostName = (typeof HOST_NAMES)[number]

export interface Host {
  /** Absent for plain git. */
  readonly name?: HostName
  readonly title: string
  /** It runs the files in `pre-receive.d` and `post-receive.d`. */
  readonly usesDropIns?: boolean
  /** It changes refs without a push, in mirrors too, so it always gets the reference-transaction hook. */
  readonly writesRefs?: boolean
  /** Its repositories share hooks that `install --host` finds by itself. */
  readonly sharesHooks?: boolean
  /** For a host whose hooks can only be installed for all of its repositories at once. */
  readonly server?: {
    /** The file whose owner runs the server, looked for at and above `start`. */
    findConfig(start: string): string | undefined
    /** `HOME` in `env` is that file's folder, if it was found. */
    open(env: NodeJS.ProcessEnv): ServerHooks
  }

  /** Whether it serves this bare repository. `folder` is where git, as it is set up here, looks for the hooks. */
  recognize(repository: Repository, folder: string): boolean
  /** Where one repository's hooks go. `uninstall` also clears any further ones. */
  hookFolders(repository: Repository, hooksPath: string | undefined): [HookFolders, ...HookFolders[]]
  /** Why reference-transaction is not installed by default. `repo` is absent for hooks that serve many. */
  withoutTransactions?(repo: Repo | undefined): { reason: string; isImpossible?: boolean } | undefined
  /** Follows a hook to the launcher, as the host would. `folder` is where git looks for this hook. */
  route(hook: HookName, folder: string, repository: Repository, owner: Stats): Route
  /** Whether only the host itself writes to this repository. */
  takesNoPushes?(repository: Repository): boolean
  /** Reports what else keeps the hooks from guarding it. `hooks` are those that would run. */
  check?(repo: Repo, hooks: readonly HookName[], report: ReportFault): void
  /** Tells it of refs that were changed without a push. Returns what the admin must do, if that failed. */
  afterRestore?(changes: readonly Update[], repo: Repo): Promise<string | undefined>
  /** What else it takes once a repository's hooks have changed. Returns what the admin must still do, a line each. */
  afterChange?(repo: Repo, isInstalled: boolean): Promise<string[]> | string[]
}

/** The hooks of all of a server's repositories. */
export interface ServerHooks extends HookFolders {
  /** The git directories. */
  readonly repositories: readonly string[]
}

/** The first that recognises a repository counts. */
const HOSTS: readonly Host[] = [GITLAB, GITOLITE, FORGEJO, GITEA]

export const hostNamed = (name: string | undefined): Host | undefined => HOSTS.find((host) => host.name === name)

export const recognizeHost = (repository: Repository, folder: string): Host | undefined =>
  repository.bare ? HOSTS.find((host) => host.recognize(repository, folder)) : undefined

export async function hostOf(repo: Repo): Promise<Host | undefined> {
  const { repository, config } = repo
  const folder = hooksFolder(repository, await hooksPathOf(repo), 'pre-receive')
  return recognizeHost(repository, folder) ?? hostNamed(config.get(HOST_KEY))
}

/** After a restore. Returns what the admin must still do, a line each. */
export async function tellHost(changes: readonly Update[], repo: Repo): Promise<string[]> {
  return (await (await hostOf(repo))?.afterRestore?.(changes, repo))?.split('\n') ?? []
}
