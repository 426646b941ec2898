// Makes an empty mirror, for the first sync to fill.
import fs from 'node:fs'
import path from 'node:path'
import { badInput } from '../errors.js'
import { type System, withoutRepositoryVariables } from '../git/access.js'
import { Config } from '../git/config.js'
import { Git } from '../git/git.js'
import { readConfig } from '../gitdir/discover.js'
import { SHA1 } from '../gitdir/repository.js'
import { remoteAddress, withoutPassword } from '../remote/address.js'
import { openRemote } from '../remote/remote.js'
import { temporaryBeside } from '../system/durable.js'
import { namesIn } from '../system/files.js'
import { GITHUB_SERVER_KEY, withoutQuestions } from './upstream.js'

export interface NewMirror {
  /** Or a path, from `cwd`. */
  readonly url: string
  readonly folder: string
  /** For a repository on GitHub that may need the token. */
  readonly githubServer?: string
}

/** A folder that is that mirror already is left alone. If the remote cannot be read, nothing is made. */
export async function createMirror(
  { url, folder, githubServer }: NewMirror,
  { cwd, token }: { cwd: string; token: string | undefined },
  system: System,
): Promise<void> {
  if (url.startsWith('-')) throw badInput('a URL cannot begin with a dash')
  if (!url.includes(':') && !fs.existsSync(path.resolve(cwd, url)))
    throw badInput(`${url} is no URL, and there is no such folder`)
  const git = new Git(system.runner, { cwd: path.parse(cwd).root, env: withoutRepositoryVariables(system.env) })
  const address = remoteAddress(url, undefined, new Config([]), { cwd, toPush: false })
  if (namesIn(folder).length) {
    const present = readConfig(path.join(folder, 'config')).get('remote.origin.url')
    if (present !== undefined && withoutPassword(present) === withoutPassword(address.url)) return
    throw badInput(`${folder} is not empty, and is no mirror of ${withoutPassword(address.url)}`)
  }
  const credentials = githubServer && token ? { server: githubServer, token } : undefined
  const env = { ...system.env, ...withoutQuestions(system.env, await Config.read(git)) }
  using remote = await openRemote({ ...address, credentials }, { ...system, env })

  // It gets its name only when it is whole.
  fs.mkdirSync(path.dirname(folder), { recursive: true })
  const temporary = temporaryBeside(folder)
  try {
    const { hash } = remote.refs
    await git.run(['init', '--quiet', '--bare', ...(hash === SHA1 ? [] : [`--object-format=${hash.name}`]), temporary])
    const quoted = (value: string): string => `"${value.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`
    // Not with `git config`, since others can read a process's arguments.
    const lines = [
      '[remote "origin"]',
      `\turl = ${quoted(address.url)}`,
      '\tfetch = +refs/*:refs/*',
      '\tmirror = true',
      '',
    ]
    fs.appendFileSync(path.join(temporary, 'config'), lines.join('\n'))
    if (githubServer)
      await git.run(['config', '--file', path.join(temporary, 'config'), GITHUB_SERVER_KEY, githubServer])
    fs.renameSync(temporary, folder)
  } finally {
    fs.rmSync(temporary, { recursive: true, force: true })
  }
}
