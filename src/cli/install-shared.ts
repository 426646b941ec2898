// `install` and `uninstall` of hooks that serve many repositories: a folder of them, or gitolite's.
import path from 'node:path'
import { RefguardError, messageOf } from '../errors.js'
import { Git } from '../git/git.js'
import { Gitolite } from '../guard/hosts/gitolite.js'
import { chooseHooks } from '../guard/install/choose-hooks.js'
import type { HookFiles } from '../guard/install/hook-files.js'
import type { HookName } from '../guard/install/hook-names.js'
import { usableFolder } from '../guard/install/hooks-folder.js'
import { installedHooks, setHooks } from '../guard/install/install.js'
import { noteOwner } from '../guard/install/shared-hooks.js'
import { linkTarget } from '../system/status.js'
import { count } from '../text/count.js'
import { GuardChecker } from './guard-checker.js'
import type { InstallRequest } from './install-one.js'
import type { Session } from './session.js'

export async function changeShared(
  session: Session,
  request: InstallRequest,
  { hooksDir, recursive }: { hooksDir?: string | undefined; recursive?: string | undefined },
): Promise<void> {
  const { files, host, dryRun } = request
  // The hosting user may have no right to read refguard's own files.
  await (await import('../judge/policy/parse.js')).loadRegexEngine()
  if (host === 'gitolite' && hooksDir !== undefined)
    throw new RefguardError('badInput', 'gitolite has its own hooks folder, so leave out --hooks-dir')
  const gitolite = host === 'gitolite' ? openGitolite(session, recursive) : undefined
  const folder = gitolite?.folderOf() ?? usableFolder(path.resolve(session.cwd, hooksDir!))
  session.becomeOwnerOf(folder)
  const target = gitolite ?? { folderOf: () => folder, usesDropIns: host !== undefined }
  const installed = installedHooks(target)
  const { runner, env } = session.system
  const git = new Git(runner, { cwd: path.parse(session.cwd).root, env })
  const { wanted, notes } = files
    ? await chooseHooks({ asked: request.hooks, installed: installed.hooks, host, git })
    : { wanted: [], notes: [] }
  if (dryRun) {
    const where = gitolite
      ? `${folder}, for ${count(gitolite.repositories.length, 'repository', 'repositories')}`
      : folder
    return session.say([
      `refguard: would ${files ? `install ${wanted.join(', ')} in` : `remove ${installed.hooks.join(', ') || 'nothing'} from`} ${where}`,
    ])
  }

  const warnOnly = request.warnOnly ?? (!request.enforce && installed.warnOnly)
  const fail = (message: string): void => {
    session.status = 2
    session.warn(message)
  }
  const done = gitolite ? gitolite.setHooks(wanted, files, warnOnly, fail) : setHooks(wanted, target, files, warnOnly)
  await session.say([
    ...(done.length ? done : ['no refguard hooks were installed here']).map((line) => `refguard: ${line}`),
    ...notes,
  ])
  if (!files) return
  noteOwner(folder)
  if (gitolite) await warnOfUnguarded(gitolite, wanted, files, session)
  else
    await session.say([
      'These hooks guard only the repositories that use this folder, for example through core.hooksPath. "refguard status" shows whether one does.',
    ])
  if (warnOnly)
    await session.say([
      'Warn-only mode: nothing is refused, except in a repository whose refguard.mode is "enforce". Add --enforce to end it.',
    ])
}

/** Root finds the hosting user by the folder that it was pointed at. */
function openGitolite(session: Session, below = '.'): Gitolite {
  let home: string | undefined = path.resolve(session.cwd, below)
  while (home && !linkTarget(path.join(home, '.gitolite.rc')))
    home = home === path.dirname(home) ? undefined : path.dirname(home)
  if (home) session.becomeOwnerOf(path.join(home, '.gitolite.rc'))
  const { env } = session.system
  session.system = { ...session.system, env: { ...env, HOME: home ?? env.HOME } }
  return new Gitolite(session.system.env)
}

async function warnOfUnguarded(
  gitolite: Gitolite,
  required: readonly HookName[],
  files: HookFiles,
  session: Session,
): Promise<void> {
  const checker = new GuardChecker(session, files)
  try {
    for (const gitDir of gitolite.repositories) {
      const messages = await Promise.resolve()
        .then(async () =>
          (await checker.check(session.repositoryAt(gitDir), required)).findings.map(({ message }) => message),
        )
        .catch((error: unknown) => [messageOf(error)])
      for (const message of messages) session.warn(`warning: ${gitDir}: ${message}`)
    }
  } finally {
    checker.close()
  }
}
