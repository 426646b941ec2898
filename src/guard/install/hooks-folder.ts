import fs from 'node:fs'
import path from 'node:path'
import { RefguardError } from '../../errors.js'
import type { Config } from '../../git/config.js'
import type { Git } from '../../git/git.js'
import { hookBase } from '../../git/hook.js'
import type { Repository } from '../../gitdir/repository.js'
import { stat } from '../../system/status.js'
import { decode } from '../../text/bytes.js'

/** Where git looks for each hook of this repository. */
export function hooksFolder(repository: Repository, hooksPath: string | undefined, hook: string): string {
  const { commonDir } = repository
  // A relative path starts where the hook runs: in the git directory for a push, otherwise in the working tree.
  const base = hook.endsWith('-receive') ? commonDir : hookBase(repository)
  return hooksPath ? path.resolve(base, hooksPath) : path.join(commonDir, 'hooks')
}

/** `core.hooksPath`, with any `~` expanded as `git` would. */
export async function hooksPathOf(config: Config, git: () => Git | Promise<Git>): Promise<string | undefined> {
  const written = config.get('core.hooksPath')
  if (!written || !/^(?:~|%\(prefix\))/.test(written)) return written
  const { stdout } = await (await git()).run(['config', '--type=path', '--get', 'core.hooksPath'])
  return decode(stdout).replace(/\n$/, '')
}

export function usableFolder(folder: string): string {
  const found = stat(folder)
  if (!found) return folder
  if (found.isDirectory()) return fs.realpathSync(folder)
  throw new RefguardError('badInput', `hooks are looked for in ${folder}, which is not a folder`, { path: folder })
}
