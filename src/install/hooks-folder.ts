import fs from 'node:fs'
import path from 'node:path'
import { RefguardError } from '../errors.js'
import { stat } from '../fs/status.js'
import type { Git } from '../git/git.js'
import { hookBase } from '../git/hook.js'
import type { Repository } from '../repository/repository.js'
import { decode } from '../text/bytes.js'

/** Where git looks for each hook of this repository. */
export async function hooksFolders(repository: Repository, git: Git): Promise<(hook: string) => string> {
  const { stdout } = await git.run(['config', '--type=path', '--get', 'core.hooksPath'], { allow: [1] })
  const configured = decode(stdout).replace(/\n$/, '')
  const { commonDir } = repository
  return (hook) => {
    // A relative path starts where the hook runs: in the git directory for a push, otherwise in the working tree.
    const base = hook.endsWith('-receive') ? commonDir : hookBase(repository)
    return usableFolder(configured ? path.resolve(base, configured) : path.join(commonDir, 'hooks'))
  }
}

export function usableFolder(folder: string): string {
  const found = stat(folder)
  if (!found) return folder
  if (found.isDirectory()) return fs.realpathSync(folder)
  throw new RefguardError('badInput', `hooks are looked for in ${folder}, which is not a folder`, { path: folder })
}
