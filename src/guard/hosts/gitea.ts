// Gitea and Forgejo. Both rewrite their own scripts, and leave other files in `hooks/<hook>.d` alone. Gitea's scripts
// are in each repository. From version 16 on, Forgejo has one set, named by `core.hooksPath` in a git config of its own.
import path from 'node:path'
import { advice } from '../../findings/finding.js'
import { readConfig } from '../../gitdir/discover.js'
import { forgejoHooksOf, giteaScriptOf, giteaServing, hostHomeOf, isGiteaScript } from '../../gitdir/gitea.js'
import type { Repository } from '../../gitdir/repository.js'
import { HOST_KEY } from '../../repo/settings.js'
import { lstat } from '../../system/files.js'
import { shellCommand } from '../../text/escape.js'
import { dropInOf } from '../install/hook-installer.js'
import { type HookFolders, installedHooks } from '../install/install.js'
import { tellGitea } from './gitea-database.js'
import { isInstalledFor, sharedHooksOf, templateHooksOf } from './gitea-server.js'
import type { Host } from './host.js'
import { launcherAmong, routeThrough } from './route.js'

/** The central hooks folder of the Forgejo that serves this repository, if one is found. `folder` is the one that git names here. */
function forgejoHooksFolder(repository: Repository, folder: string): string | undefined {
  const isNamed = folder !== path.join(repository.commonDir, 'hooks') && isGiteaScript(path.join(folder, 'pre-receive'))
  return isNamed ? folder : forgejoHooksOf(repository)
}

export const ownDropIns = ({ commonDir }: Repository): HookFolders => ({
  folderOf: () => path.join(commonDir, 'hooks'),
  usesDropIns: true,
})

/** Gitea takes no push to a pull mirror, and gives it no hooks. */
const takesNoPushes = ({ commonDir }: Repository): boolean =>
  !lstat(path.join(commonDir, 'hooks/pre-receive')) &&
  readConfig(path.join(commonDir, 'config')).has('remote.origin.mirror')

/** Before version 16, Forgejo looks like this too. */
export const GITEA: Host = {
  name: 'gitea',
  title: 'Gitea',
  usesDropIns: true,
  writesRefs: true,
  recognize: (repository) =>
    ['update', 'pre-receive'].some((hook) => isGiteaScript(path.join(repository.commonDir, 'hooks', hook))) ||
    (giteaScriptOf(repository) ?? giteaServing(repository)) !== undefined,
  hookFolders(repository) {
    const server = giteaServing(repository)
    return [
      {
        ...ownDropIns(repository),
        shared: server && isInstalledFor(server) ? sharedHooksOf(server) : undefined,
        hostHome: server?.home,
      },
    ]
  },
  takesNoPushes,
  route: (hook, folder, repository, owner) =>
    hook.endsWith('-receive') && takesNoPushes(repository)
      ? { kind: 'absent', reason: 'a pull mirror takes no pushes' }
      : routeThrough(hook, folder, repository, owner),
  check({ repository, config }, hooks, report) {
    const server = giteaServing(repository)
    const install = shellCommand('refguard', 'install', '--gitea-config', server?.configFile ?? 'APP_INI')
    if (!server || !hostHomeOf(repository))
      return report(
        'notGuarded',
        "Gitea's own git config was not found or may not be read, so nothing shows which hooks it runs, and in which mode.",
        `Run this as Gitea's user or as root. If that does not help, name its app.ini: ${install}`,
      )
    const template = templateHooksOf(server, config.get('init.templateDir'))
    if (isInstalledFor(server) && !(template && installedHooks(template).hooks.length))
      report(
        'guardOutdated',
        "New repositories are not guarded, because init.templateDir in Gitea's git config does not lead to the hooks.",
        advice('Install the hooks again.', install),
      )
    if (hooks.includes('pre-receive') && !hooks.includes('reference-transaction'))
      report(
        'checkSkipped',
        'There is no reference-transaction hook, so what is deleted in the web interface is neither judged nor kept.',
      )
  },
  afterRestore: tellGitea,
}

export const FORGEJO: Host = {
  name: 'forgejo',
  title: 'Forgejo',
  usesDropIns: true,
  sharesHooks: true,
  recognize: (repository, folder) => forgejoHooksFolder(repository, folder) !== undefined,
  hookFolders: (repository) => [ownDropIns(repository)],
  withoutTransactions: (repo) =>
    repo
      ? { reason: "Forgejo does not run a repository's own", isImpossible: true }
      : { reason: 'it has not been tried on Forgejo' },
  route(hook, folder, repository, owner) {
    const central = forgejoHooksFolder(repository, folder)
    if (central) return routeThrough(hook, central, repository, owner, [path.join(repository.commonDir, 'hooks')])
    const dropIn = lstat(path.join(folder, hook)) ? undefined : launcherAmong([dropInOf(folder, hook)], owner)
    const unproved = "Forgejo's own hooks folder was not found, so it is not proved that Forgejo runs the launcher"
    return dropIn?.kind === 'launcher'
      ? { ...dropIn, unproved }
      : (dropIn ?? routeThrough(hook, folder, repository, owner))
  },
  async afterChange({ git }, isInstalled) {
    if (isInstalled) await git.run(['config', HOST_KEY, 'forgejo'])
    return []
  },
  afterRestore: tellGitea,
}
