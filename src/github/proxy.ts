// Requests through a proxy. Node's own `fetch` can only be given one by undici, which is larger than all of a hook.
import { type IncomingMessage, request as requestPlain } from 'node:http'
import { request as requestSecure } from 'node:https'
import { HttpsProxyAgent } from 'https-proxy-agent'

/** By the variables that git and the runner obey, and as they read them. */
export function proxyFor({ protocol, hostname, port }: URL, env: NodeJS.ProcessEnv): string | undefined {
  const variable = (name: string): string | undefined => env[name] || env[name.toUpperCase()]
  const proxy = variable(protocol === 'https:' ? 'https_proxy' : 'http_proxy')
  const hosts = [hostname, `${hostname}:${port || (protocol === 'https:' ? 443 : 80)}`]
  const exempt = (variable('no_proxy') ?? '')
    .toLowerCase()
    .split(/[\s,]+/)
    .some((entry) => entry === '*' || hosts.some((host) => `.${host}`.endsWith(`.${entry.replace(/^\*?\./, '')}`)))
  return !proxy || exempt ? undefined : proxy.includes('://') ? proxy : `http://${proxy}`
}

/** What Octokit gives to `fetch`. */
export interface FetchOptions {
  readonly method?: string
  readonly headers?: Record<string, string>
  readonly body?: string | undefined
  readonly signal?: AbortSignal
}

const REDIRECT_LIMIT = 5

/** As much of `fetch` as Octokit needs. A redirect is followed only within the server, so the token goes nowhere else. */
export async function fetchThrough(
  proxy: string,
  address: string,
  options: FetchOptions,
  redirects = 0,
): Promise<Response> {
  const { method = 'GET', headers, body, signal } = options
  const url = new URL(address)
  const request = url.protocol === 'https:' ? requestSecure : requestPlain
  const answer = await new Promise<IncomingMessage>((resolve, reject) =>
    request(url, { method, headers, signal, agent: new HttpsProxyAgent(proxy, { signal }) }, resolve)
      .on('error', reject)
      .end(body),
  )
  const content = Buffer.concat(await answer.toArray())
  const { statusCode: status = 0, statusMessage: statusText } = answer
  // A renamed repository answers so. Only these statuses ask for a write to be made again.
  const isMoved = status === 307 || status === 308 || (method === 'GET' && (status === 301 || status === 302))
  const next = isMoved && answer.headers.location ? new URL(answer.headers.location, url) : undefined
  if (next?.origin === url.origin && redirects < REDIRECT_LIMIT)
    return fetchThrough(proxy, next.href, options, redirects + 1)
  // Octokit takes any status below 400 for a success.
  if (next) throw new Error(`the server redirects to ${next.origin}, which is not followed`)
  const fields = Object.entries(answer.headers).map(([name, value]): [string, string] => [name, String(value)])
  return new Response(content.length ? content : null, { status, statusText, headers: fields })
}
