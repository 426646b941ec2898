// The only importer of Octokit. It is loaded when something is to be sent, never on a hook's way to its verdict.
import fs from 'node:fs'
import { createAppAuth } from '@octokit/auth-app'
import { Octokit } from '@octokit/rest'
import { badInput, causeOf, messageOf } from '../errors.js'
import { type FetchOptions, fetchThrough, proxyFor } from './proxy.js'
import type { RetryBudget } from './retry.js'
import type { Connection } from './settings.js'

const REQUEST_TIMEOUT = 30_000
const silent = (): void => undefined

export async function connect(
  { apiUrl, repository, auth }: Connection,
  env: NodeJS.ProcessEnv,
  retries: RetryBudget,
): Promise<Octokit> {
  const proxy = proxyFor(new URL(apiUrl), env)
  const send = (url: string, init: FetchOptions) => {
    const options = { ...init, signal: AbortSignal.timeout(REQUEST_TIMEOUT) }
    return proxy ? fetchThrough(proxy, url, options) : fetch(url, options)
  }
  const log = { debug: silent, info: silent, warn: silent, error: silent }
  const options = { baseUrl: apiUrl.replace(/\/+$/, ''), userAgent: 'refguard', log, request: { fetch: send } }
  if ('token' in auth) return new Octokit({ ...options, auth: checked(auth.token) })
  if ('tokenFile' in auth) return new Octokit({ ...options, auth: checked(readSecret(auth.tokenFile)) })

  const app = new Octokit({
    ...options,
    authStrategy: createAppAuth,
    auth: { appId: auth.appId, privateKey: readSecret(auth.privateKeyFile) },
  })
  const [owner = '', repo = ''] = repository.split('/')
  const signIn = async (): Promise<Octokit> => {
    const installationId = (await app.apps.getRepoInstallation({ owner, repo })).data.id
    // No more than this job needs, whatever else the App may do.
    const scope = { repositoryNames: [repo], permissions: { checks: 'write' } }
    const { token } = (await app.auth({ type: 'installation', installationId, ...scope })) as { token: string }
    return new Octokit({ ...options, auth: token })
  }
  return retries.run(signIn).catch((cause: unknown) => {
    throw badInput(`GitHub App ${auth.appId} cannot sign in for ${repository}: ${messageOf(cause)}`, { cause })
  })
}

/** Or `fetch` would quote the whole of it in its own error. */
function checked(token: string): string {
  if (/^[!-~]+$/.test(token.trim())) return token.trim()
  throw badInput('the token is empty, or contains spaces or other characters that no token has')
}

function readSecret(path: string): string {
  try {
    return fs.readFileSync(path, 'utf8').trim()
  } catch (cause) {
    throw badInput(`cannot read ${path}: ${causeOf(cause)}`, { path, cause })
  }
}
