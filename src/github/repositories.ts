// The repositories of a user or an organisation on GitHub.
import { badInput, messageOf } from '../errors.js'
import { RetryBudget, isTemporary, statusOf } from './retry.js'
import { PUBLIC_API } from './settings.js'

export interface HostedRepository {
  readonly name: string
  readonly url: string
}

/** A rate limit may last for an hour. */
const PATIENCE = 3_700_000
const PER_PAGE = 100

/** All that the token can see. */
export async function repositoriesOwnedBy(
  owner: string,
  token: string,
  env: NodeJS.ProcessEnv,
): Promise<HostedRepository[]> {
  const retries = new RetryBudget(PATIENCE)
  const connection = { apiUrl: env.GITHUB_API_URL || PUBLIC_API, repository: '', auth: { token } }
  const api = await (await import('./client.js')).connect(connection, env, retries)
  type Listed = { name: string; clone_url?: string; owner: { login: string } }
  const all = async (
    request: (page: { page: number; per_page: number }) => Promise<{ data: Listed[]; headers: { link?: string } }>,
  ): Promise<Listed[]> => {
    const found: Listed[] = []
    for (let page = 1; ; page++) {
      const { data, headers } = await retries.run(() => request({ page, per_page: PER_PAGE }))
      found.push(...data)
      if (!headers.link?.includes('rel="next"')) return found
    }
  }
  const orNone =
    (...statuses: number[]) =>
    (error: unknown): undefined => {
      if (isTemporary(error) || !statuses.includes(statusOf(error) ?? 0)) throw error
      return undefined
    }
  try {
    const found = (await all((page) => api.repos.listForOrg({ ...page, org: owner, type: 'all' })).catch(
      orNone(404),
    )) ?? [
      // A user's own list has only the public ones. A GitHub App's token is no user's.
      ...(await all((page) => api.repos.listForUser({ ...page, username: owner }))),
      ...((await all((page) => api.repos.listForAuthenticatedUser(page)).catch(orNone(403))) ?? []).filter(
        (one) => one.owner.login.toLowerCase() === owner.toLowerCase(),
      ),
    ]
    return [...new Map(found.map(({ name, clone_url: url = '' }) => [name, { name, url }])).values()]
  } catch (cause) {
    throw badInput(`the repositories of ${owner} could not be listed: ${messageOf(cause)}`, { cause })
  }
}
