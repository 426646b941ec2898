import path from 'node:path'
import { type RefguardError, badInput } from '../errors.js'
import { type Config, expandHome } from '../git/config.js'

export const PUBLIC_API = 'https://api.github.com'

export interface Connection {
  readonly apiUrl: string
  /** `owner/name` */
  readonly repository: string
  readonly auth: { token: string } | { tokenFile: string } | { appId: string; privateKeyFile: string }
}

export interface ReportTarget extends Connection {
  readonly checkName: string
}

export const isRepositoryName = (text: string): boolean => /^[\w.-]+\/[\w.-]+$/.test(text)

/** Where this repository's hooks report to, if `refguard.github.*` says so. Files are found from `commonDir`. */
export function reportTargetIn(config: Config, commonDir: string): ReportTarget | undefined {
  const get = (key: string): string | undefined => config.get(`refguard.github.${key}`) || undefined
  const file = (name: string): string => path.resolve(commonDir, expandHome(name, config.home))
  const wrong = (message: string): RefguardError => badInput(`in git config, refguard.github.${message}`)
  const [repository, appId, key, tokenFile, apiUrl = PUBLIC_API] = [
    'repository',
    'appId',
    'privateKeyFile',
    'tokenFile',
    'apiUrl',
  ].map(get)
  if (!repository) return undefined
  if (!isRepositoryName(repository)) throw wrong(`repository is "${repository}", but must be OWNER/NAME`)
  if (!/^https?:\/\/./.test(apiUrl)) throw wrong(`apiUrl is "${apiUrl}", but must begin with https://`)
  const auth = appId && key ? { appId, privateKeyFile: file(key) } : tokenFile && { tokenFile: file(tokenFile) }
  if (!auth) throw wrong('appId and .privateKeyFile, or else .tokenFile, must be set')
  // Not the Action's name: a refused push must not fail a required check on the good commit that it is shown on.
  return { repository, apiUrl, auth, checkName: get('checkName') ?? 'refguard (server)' }
}
