import os from 'node:os'
import { badInput } from '../errors.js'
import { parseBoolean } from '../gitdir/config-file.js'
import { decode } from '../text/bytes.js'
import type { Git } from './git.js'

/** Git's configuration, from all scopes. Keys are matched without regard to case. */
export class Config {
  /** With `home`, as a host's git reads it: with the config in that home, and neither the system's nor this user's. */
  static async read(git: Git, home?: string): Promise<Config> {
    const env = home
      ? { HOME: home, GIT_CONFIG_NOSYSTEM: '1', GIT_CONFIG_GLOBAL: undefined, XDG_CONFIG_HOME: undefined }
      : {}
    return new Config(Config.parse((await git.run(['config', '-z', '--list'], { env })).stdout).entries, home)
  }

  /** From the output of `git config -z --list`. */
  static parse(listing: Buffer): Config {
    const entries = decode(listing).split('\0').filter(Boolean)
    return new Config(
      entries.map((entry) => {
        const end = entry.indexOf('\n')
        return end < 0 ? [entry, 'true'] : [entry.slice(0, end), entry.slice(end + 1)]
      }),
    )
  }

  /** In git's order, so the last of a key counts. Keys are in lower case, but for their subsections. */
  constructor(
    readonly entries: readonly (readonly [key: string, value: string])[],
    /** What `~` stands for in its paths, if not this user's home. */
    readonly home?: string,
  ) {}

  get(key: string): string | undefined {
    const wanted = key.toLowerCase()
    return this.entries.findLast(([candidate]) => candidate.toLowerCase() === wanted)?.[1]
  }

  integer(key: string): number | undefined {
    const value = this.get(key)
    if (value === undefined) return undefined
    const [, digits, unit = ''] = /^(-?\d+)([kmg]?)$/i.exec(value) ?? []
    if (digits) return Number(digits) * 1024 ** ['', 'k', 'm', 'g'].indexOf(unit.toLowerCase())
    throw badInput(`${key} in git config is "${value}", but must be a whole number`)
  }

  boolean(key: string): boolean | undefined {
    const value = this.get(key)
    const parsed = parseBoolean(value)
    if (value !== undefined && parsed === undefined) {
      throw badInput(`${key} in git config is "${value}", but must be true or false`)
    }
    return parsed
  }
}

/** As git reads a path in its config. */
export function expandHome(path: string, home?: string): string {
  return path.replace(/^~(?=\/)/, () => home ?? os.homedir())
}

/** Whether a fetch writes the repository's own branches or tags, and not only remote-tracking refs. */
export function isFetchingMirror(config: Config): boolean {
  return config.entries.some(
    ([key, refspec]) =>
      /^remote\..+\.fetch$/.test(key) && /:./.test(refspec) && !refspec.split(':')[1]!.startsWith('refs/remotes/'),
  )
}

/** The remotes whose branches are fetched to `refs/remotes/<name>/`. */
export function usualRemotes(config: Config): string[] {
  return config.entries.flatMap(([key, value]) => {
    const remote = /^remote\.(.+)\.fetch$/s.exec(key)?.[1]
    return remote && value.replace(/^\+/, '') === `refs/heads/*:refs/remotes/${remote}/*` ? remote : []
  })
}
