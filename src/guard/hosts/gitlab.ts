// GitLab Self-Managed. Gitaly ignores `hooks/`, and runs `custom_hooks/<hook>`, the files in `custom_hooks/<hook>.d`,
// and then those in the server's own `<hook>.d`.
import fs from 'node:fs'
import path from 'node:path'
import { runProgram } from '../../git/runner.js'
import type { Repository } from '../../gitdir/repository.js'
import type { Repo } from '../../repo/repo.js'
import { temporaryBeside } from '../../system/durable.js'
import { linkTarget } from '../../system/files.js'
import { shellCommand, shellWord } from '../../text/escape.js'
import { dropInOf } from '../install/hook-installer.js'
import { ownDropIns } from './gitea.js'
import type { Host } from './host.js'
import { launcherAmong } from './route.js'

/** Where the Linux package looks for the hooks of all repositories, unless `custom_hooks_dir` says otherwise. */
const GLOBAL_HOOKS = '/var/opt/gitlab/gitaly/custom_hooks'
const GITALY_CONFIG = '/var/opt/gitlab/gitaly/config.toml'
const IN_STORAGE = /(?<=\/)@(?:hashed|cluster|snippets|groups|pools)\/.*/

const customHooksOf = ({ commonDir }: Repository): string => path.join(commonDir, 'custom_hooks')

/** `gitaly hooks set` replaces all of `custom_hooks`, so the archive has the hooks that were there too. Returns what to do with it. */
function writeArchive({ repository, state }: Repo): string[] {
  const { commonDir } = repository
  const archive = state.pathOf('gitlabArchive')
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

export const GITLAB: Host = {
  name: 'gitlab',
  title: 'GitLab',
  usesDropIns: true,
  recognize: (repository) =>
    IN_STORAGE.test(repository.commonDir) || linkTarget(customHooksOf(repository))?.isDirectory() === true,
  // A plain install may have put launchers where Gitaly does not look.
  hookFolders: (repository) => [
    { folderOf: () => customHooksOf(repository), usesDropIns: true },
    ownDropIns(repository),
  ],
  withoutTransactions: () => ({ reason: "GitLab does not run a repository's own", isImpossible: true }),
  route(hook, _, repository, owner) {
    const custom = customHooksOf(repository)
    const files = hook.endsWith('-receive')
      ? [path.join(custom, hook), dropInOf(custom, hook), dropInOf(GLOBAL_HOOKS, hook)]
      : []
    const reason = `GitLab runs only the hooks in ${custom}, and refguard's ${hook} is not among them`
    return launcherAmong(files, owner) ?? { kind: 'absent', reason }
  },
  afterChange: writeArchive,
}
