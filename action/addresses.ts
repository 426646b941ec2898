import path from 'node:path'
import { originUrl } from '../src/gitdir/discover.js'
import { type Repository, workingTreeOf } from '../src/gitdir/repository.js'
import type { RemoteAddress } from '../src/remote/address.js'

export interface Addresses {
  /** The repository that the event is about. */
  readonly own: RemoteAddress | undefined
  /** The checkout's origin, if that is another repository on this GitHub. */
  readonly other?: RemoteAddress
  /** The event's repository on GitHub, if `own` is a copy of it elsewhere. */
  readonly fallback?: RemoteAddress | undefined
}

export function findAddresses(checkout: Repository | undefined, token: string, env: NodeJS.ProcessEnv): Addresses {
  const server = env.GITHUB_SERVER_URL?.replace(/\/+$/, '')
  const credentials = server && token ? { server, token } : undefined
  const onServer = (name: string | undefined): RemoteAddress | undefined =>
    server && name ? { url: `${server}/${name}`, credentials } : undefined
  const own = onServer(env.GITHUB_REPOSITORY)
  const origin = checkout && originUrl(checkout)
  if (!checkout || !origin) return { own }

  const name = server && repositoryOn(server, origin)
  if (name)
    return !own || name.toLowerCase() === env.GITHUB_REPOSITORY?.toLowerCase()
      ? { own: onServer(name) }
      : { own, other: onServer(name) }
  if (origin.startsWith(`${server}/`)) return { own: { url: origin, credentials } }
  // Such as a mirror close to a self-hosted runner. It gets no token.
  const isPath = !/^[^/\\]{2,}:/.test(origin)
  return {
    fallback: own,
    own: {
      url: isPath ? path.resolve(workingTreeOf(checkout) ?? checkout.gitDir, origin) : origin,
    },
  }
}

/** `owner/name` if `url` is on `server`. An ssh address counts: the checkout's key may be gone, but the token works. */
function repositoryOn(server: string, url: string): string | undefined {
  const { host, hostname, pathname } = new URL(server)
  const [, scheme, authority = '', rest = ''] =
    /^(?:(\w+):\/\/)?(?:[^/]*@)?([^/:]+(?::\d+(?=\/))?)[:/](.*)$/.exec(url) ?? []
  const isHttp = scheme?.startsWith('http') === true
  if (isHttp ? authority.toLowerCase() !== host : authority.toLowerCase().split(':')[0] !== hostname) return undefined
  const base = isHttp ? pathname.replace(/^\/|\/$/g, '') : ''
  return rest.startsWith(base) ? /^\/?([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(rest.slice(base.length))?.[1] : undefined
}
