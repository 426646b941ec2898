import os from 'node:os'
import { RefguardError } from '../errors.js'
import { parseBoolean } from '../repository/config-file.js'
import { decode } from '../text/bytes.js'
import type { Git } from './git.js'

/** Git's configuration, from all scopes. Keys are matched without regard to case. */
export class Config {
  static async read(git: Git): Promise<Config> {
    const { stdout } = await git.run(['config', '-z', '--list'])
    const entries = decode(stdout).split('\0').filter(Boolean)
    return new Config(
      entries.map((entry) => {
        const end = entry.indexOf('\n')
        return end < 0 ? [entry.toLowerCase(), 'true'] : [entry.slice(0, end).toLowerCase(), entry.slice(end + 1)]
      }),
    )
  }

  /** In git's order, so the last of a key counts. Keys are in lower case. */
  constructor(readonly entries: readonly (readonly [key: string, value: string])[]) {}

  get(key: string): string | undefined {
    const wanted = key.toLowerCase()
    return this.entries.findLast(([candidate]) => candidate === wanted)?.[1]
  }

  boolean(key: string): boolean | undefined {
    const value = this.get(key)
    const parsed = parseBoolean(value)
    if (value !== undefined && parsed === undefined) {
      throw new RefguardError('badInput', `${key} in git config is "${value}", but must be true or false`)
    }
    return parsed
  }
}

/** As git reads a path in its config. */
export function expandHome(path: string): string {
  return path.replace(/^~(?=\/)/, () => os.homedir())
}
