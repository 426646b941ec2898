// Git by itself, which runs the hooks in `hooks/` or in `core.hooksPath`.
import fs from 'node:fs'
import path from 'node:path'
import { badInput } from '../../errors.js'
import { expandHome } from '../../git/config.js'
import { hookBase } from '../../git/hook.js'
import type { Repository } from '../../gitdir/repository.js'
import type { Repo } from '../../repo/repo.js'
import { stat } from '../../system/files.js'
import { decode } from '../../text/bytes.js'
import type { Host } from './host.js'
import { routeThrough } from './route.js'

/** Where git looks for each hook of this repository. */
export function hooksFolder(repository: Repository, hooksPath: string | undefined, hook: string): string {
  const { commonDir } = repository
  // A relative path starts where the hook runs: in the git directory for a push, otherwise in the working tree.
  const base = hook.endsWith('-receive') ? commonDir : hookBase(repository)
  return hooksPath ? path.resolve(base, hooksPath) : path.join(commonDir, 'hooks')
}

/** `core.hooksPath`, with any `~` expanded as `git` would. */
export async function hooksPathOf({ config, git }: Repo): Promise<string | undefined> {
  const written = config.get('core.hooksPath')
  if (!written || !/^(?:~|%\(prefix\))/.test(written)) return written
  if (config.home) return expandHome(written, config.home)
  const { stdout } = await git.run(['config', '--type=path', '--get', 'core.hooksPath'])
  return decode(stdout).replace(/\n$/, '')
}

export function usableFolder(folder: string): string {
  const found = stat(folder)
  if (!found) return folder
  if (found.isDirectory()) return fs.realpathSync(folder)
  throw badInput(`hooks are looked for in ${folder}, which is not a folder`, { path: folder })
}

export const PLAIN_GIT: Host = {
  title: 'git',
  recognize: () => true,
  hookFolders: (repository, hooksPath) => [
    { folderOf: (hook) => usableFolder(hooksFolder(repository, hooksPath, hook)) },
  ],
  route: routeThrough,
}
