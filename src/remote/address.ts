import fs from 'node:fs'
import path from 'node:path'
import { badInput } from '../errors.js'
import type { Config } from '../git/config.js'
import { listIn } from '../gitdir/config-file.js'
import { type Repository, workingTreeOf } from '../gitdir/repository.js'

export interface RemoteAddress {
  readonly url: string
  /** What a printed command calls it. Default: `origin`. */
  readonly name?: string
  /** Git sends the token to addresses under `server`, and to no other. */
  readonly credentials?: { readonly server: string; readonly token: string } | undefined
  /** Where the relative paths in `settings` start. */
  readonly cwd?: string
  /** More git config that it takes to get there. */
  readonly settings?: readonly (readonly [key: string, value: string])[]
}

/** How git reaches a server, proves who it is there, and signs a push. */
const ACCESS = /^(?:(?:http|credential|url|ssh|user|gpg)\.|core\.(?:sshcommand|askpass|gitproxy)$|push\.gpgsign$)/
const OF_THE_REMOTE = ['proxy', 'proxyauthmethod', 'uploadpack', 'receivepack']
/** Lists that git adds to, and that an empty value starts afresh. */
const LISTS = /\.(?:extraheader|helper)$/

/** A remote's name, URL or path, with all that the repository's config has for reaching it from a scratch repository. `url` picks one of its addresses. */
export function remoteAddress(
  named: string,
  repository: Repository | undefined,
  config: Config,
  { cwd, toPush, url }: { cwd: string; toPush: boolean; url?: string | undefined },
): RemoteAddress {
  const own = (key: string): string[] =>
    config.entries.filter(([candidate]) => candidate === `remote.${named}.${key}`).map(([, value]) => value)
  const located = (url: string, base: string): string =>
    !url.includes(':') && fs.existsSync(path.resolve(base, url)) ? path.resolve(base, url) : url
  // What is pushed to is what must be judged.
  const urls = (key: string): string[] => listIn(config.entries, `remote.${named}.${key}`)
  const [configured, another] = url ? [url] : toPush && urls('pushurl').length ? urls('pushurl') : urls('url')
  if (toPush && another) {
    throw badInput(
      `"${named}" pushes to several addresses, and a push to several cannot be atomic; give one with --remote`,
    )
  }
  if (!configured && !/[/\\:]/.test(located(named, cwd))) {
    throw badInput(`there is no remote called "${named}"; give the name of one, or a URL`)
  }

  const base = repository ? (workingTreeOf(repository) ?? repository.gitDir) : cwd
  const access = config.entries.filter(([key]) => ACCESS.test(key))
  // The scratch repository reads the user's config too, so its lists would otherwise have each entry twice.
  const resets = [...new Set(access.map(([key]) => key))]
    .filter((key) => LISTS.test(key))
    .map((key) => [key, ''] as const)
  const ofTheRemote = OF_THE_REMOTE.flatMap((key) => own(key).map((value) => [`remote.origin.${key}`, value] as const))
  return {
    url: configured ? located(configured, base) : located(named, cwd),
    name: own('url').length ? named : withoutPassword(located(named, cwd)),
    cwd: base,
    settings: [...resets, ...access, ...ofTheRemote],
  }
}

/** GitHub's own hosts, and the server that runs this workflow unless that is Gitea or Forgejo. */
export function isOnGitHub({ url }: RemoteAddress, env: NodeJS.ProcessEnv): boolean {
  const hostOf = (address: string): string =>
    /^(?:\w+:\/\/|(?=[^/]*:))(?:[^/]*@)?([^/:]*)/.exec(address)?.[1]?.toLowerCase() ?? '.'
  const server = env.GITEA_ACTIONS || env.FORGEJO_ACTIONS ? undefined : env.GITHUB_SERVER_URL
  return /(?:^|\.)(?:github|ghe)\.com$/.test(hostOf(url)) || (!!server && hostOf(url) === hostOf(server))
}

/** Over HTTP a token may also stand in the user's place. */
export const withoutPassword = (url: string): string =>
  url.replace(/(?<=^https?:\/\/)[^/]*@/i, '').replace(/(?<=^[\w+]+:\/\/[^/:@]*):[^/]*(?=@)/, '')
