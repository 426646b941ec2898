// GitLab Self-Managed. Gitaly ignores `hooks/`, and runs `custom_hooks/<hook>`, the files in `custom_hooks/<hook>.d`,
// and then those in the server's own `<hook>.d`.
import fs from 'node:fs'
import path from 'node:path'
import type { Repository } from '../../gitdir/repository.js'
import { temporaryBeside } from '../../system/atomic-write.js'
import { linkTarget } from '../../system/status.js'
import { shellCommand, shellWord } from '../../text/shell.js'
import type { HookTarget } from '../install/install.js'
import { runProgram } from '../install/program.js'

/** Where the Linux package looks for the hooks of all repositories, unless `custom_hooks_dir` says otherwise. */
export const GLOBAL_HOOKS = '/var/opt/gitlab/gitaly/custom_hooks'
const GITALY_CONFIG = '/var/opt/gitlab/gitaly/config.toml'
const IN_STORAGE = /(?<=\/)@(?:hashed|cluster|snippets|groups|pools)\/.*/

export const customHooksOf = ({ commonDir }: Repository): string => path.join(commonDir, 'custom_hooks')

export const isGitLabRepository = (repository: Repository): boolean =>
  IN_STORAGE.test(repository.commonDir) || linkTarget(customHooksOf(repository))?.isDirectory() === true

export const gitlabTarget = (repository: Repository): HookTarget => ({
  folderOf: () => customHooksOf(repository),
  usesDropIns: true,
})

/** `gitaly hooks set` replaces all of `custom_hooks`, so the archive has the hooks that were there too. Returns what to do with it. */
export function writeArchive(repository: Repository): string[] {
  const { commonDir } = repository
  const archive = path.join(commonDir, 'refguard', 'custom_hooks.tar')
  const temporary = temporaryBeside(archive)
  for (const folder of [path.dirname(archive), customHooksOf(repository)]) fs.mkdirSync(folder, { recursive: true })
  try {
    // Gitaly takes "./custom_hooks" for an archive without hooks.
    runProgram('tar', ['-cf', temporary, '-C', commonDir, 'custom_hooks'])
    fs.renameSync(temporary, archive)
  } finally {
    fs.rmSync(temporary, { force: true })
  }
  const relative = IN_STORAGE.exec(commonDir)?.[0] ?? 'RELATIVE_PATH'
  const command = shellCommand('gitaly', 'hooks', 'set', '--repository', relative, '--config', GITALY_CONFIG)
  return [
    `wrote ${archive}, which has all of custom_hooks. Give it to Gitaly on each node, with --storage if there are several: ${command} <${shellWord(archive)}`,
  ]
}
