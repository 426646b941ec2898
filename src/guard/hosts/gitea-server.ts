// What all of a Gitea's repositories share: one copy of the hook code, and the template from which git gives each new
// repository its launchers.
import fs from 'node:fs'
import path from 'node:path'
import { badInput } from '../../errors.js'
import type { System } from '../../git/access.js'
import { expandHome } from '../../git/config.js'
import { Git } from '../../git/git.js'
import { findRepositories } from '../../gitdir/find.js'
import {
  type GiteaServer,
  configNamedBy,
  readGiteaConfig,
  recordIn,
  recordedConfig,
  scriptUnder,
  sharedFolderIn,
} from '../../gitdir/gitea.js'
import { type Located, locate } from '../../repo/many.js'
import { writeAtomically } from '../../system/durable.js'
import { ancestorsOf, childrenOf, linkTarget, lstat, realOrAsIs } from '../../system/files.js'
import { decode } from '../../text/bytes.js'
import { makePublicFolder } from '../install/hook-files.js'
import { type HookFolders, type SharedHooks, setHooks } from '../install/install.js'
import { type InstallRequest, planHooks } from '../install/plan.js'

/** Where app.ini is in the packages, beside the program and in the Docker image: each from some folder above the repositories. */
const USUAL_CONFIGS = ['etc/gitea/app.ini', 'custom/conf/app.ini', 'gitea/conf/app.ini']
/** Where the repositories usually are, from a folder that an admin may name. */
const USUAL_ROOTS = ['.', 'gitea-repositories', 'data/gitea-repositories', 'repositories', 'git/repositories']
const TEMPLATE_KEY = 'init.templateDir'

export const isInstalledFor = ({ root }: GiteaServer): boolean => lstat(recordIn(root)) !== undefined

export function giteaConfiguredBy(file: string, near: string): GiteaServer {
  const server = readGiteaConfig(file, near)
  if (server) return server
  fs.accessSync(file, fs.constants.R_OK)
  throw badInput(
    `${file} leads to no git home of Gitea's. Start Gitea once; it then writes WORK_PATH there, and a .gitconfig in its home`,
  )
}

/** With `isBound`, only a Gitea that has all of its repositories in `start`. */
export function findGitea(start: string, isBound: boolean): GiteaServer | undefined {
  const roots = USUAL_ROOTS.map((name) => path.join(start, name))
  const files = [
    ...roots.flatMap((root) => [configNamedBy(scriptUnder(root)) ?? [], recordedConfig(root) ?? []].flat()),
    ...[start, ...ancestorsOf(start)].flatMap((above) => USUAL_CONFIGS.map((name) => path.join(above, name))),
  ]
  return files
    .flatMap((file) => readGiteaConfig(file, start) ?? [])
    .find(({ root }) => !isBound || !path.relative(realOrAsIs(start), realOrAsIs(root)).startsWith('..'))
}

/** As deep as a repository, so that a launcher finds the code by one relative path in both. */
const ownTemplateOf = ({ root }: GiteaServer): string => path.join(sharedFolderIn(realOrAsIs(root)), 'template')

export function templateHooksOf(server: GiteaServer, template: string | undefined): HookFolders | undefined {
  if (!template) return undefined
  const folder = path.resolve(server.home, expandHome(template, server.home), 'hooks')
  return { folderOf: () => folder, usesDropIns: true, hostHome: server.home }
}

/** The mode is kept beside the code, so that an upgrade of one repository does not end the server's trial. */
const trialFileOf = ({ root }: GiteaServer): string => path.join(sharedFolderIn(root), 'warn-only')

export const sharedHooksOf = (server: GiteaServer): SharedHooks => ({
  runtime: sharedFolderIn(realOrAsIs(server.root)),
  warnOnly: lstat(trialFileOf(server)) !== undefined,
})

/** Sets the hooks of the repositories that are yet to be made. Returns what was done, a line each. */
export async function changeTemplate(server: GiteaServer, request: InstallRequest, system: System): Promise<string[]> {
  const git = new Git(system.runner, { cwd: '/', env: system.env })
  const config = async (...args: string[]): Promise<string> => {
    const { stdout } = await git.run(['config', '--file', path.join(server.home, '.gitconfig'), ...args], {
      allow: [1],
    })
    return decode(stdout).trimEnd()
  }
  if (server.template === '' && request.files)
    throw badInput(
      `${server.configFile} empties ${TEMPLATE_KEY}, so new repositories could not be guarded; remove that line`,
    )
  const own = ownTemplateOf(server)
  const current = await config('--includes', '--get', TEMPLATE_KEY)
  // A site's own template gets the launchers beside what it has. One that has gone may be ours, of a server that was moved.
  const isOurs = path.basename(path.dirname(current)) === path.basename(path.dirname(own))
  const template = server.template || (isOurs ? '' : current) || own
  const folders = templateHooksOf(server, template)!
  const plan = await planHooks({ ...request, host: 'gitea' }, folders, git)
  if (request.dryRun) return [`${plan.description}, for new repositories`]

  if (!request.files) {
    if (isOurs) await config('--unset-all', TEMPLATE_KEY)
    fs.rmSync(own, { recursive: true, force: true })
    if (template !== own) setHooks(folders, plan)
    return isInstalledFor(server) ? ['new repositories get no hooks from now on'] : []
  }
  // Gitea writes into this folder of git's usual template.
  makePublicFolder(path.join(own, 'info'))
  if (request.warnOnly) writeAtomically(trialFileOf(server), '', { mode: 0o644 })
  if (request.enforce) fs.rmSync(trialFileOf(server), { force: true })
  setHooks({ ...folders, shared: sharedHooksOf(server) }, plan)
  writeAtomically(recordIn(server.root), `${server.configFile}\n`, { mode: 0o644 })
  if (current !== template) await config(TEMPLATE_KEY, template)
  return [`new repositories and forks get the hooks from ${template}`]
}

/** Once no repository needs it. */
export function removeSharedCode({ root }: GiteaServer): void {
  fs.rmSync(sharedFolderIn(root), { recursive: true, force: true })
}

/** A user's folder may be a link to another disk, and there may be no repository yet. */
export function repositoriesOf({ root }: GiteaServer, env: NodeJS.ProcessEnv): Located {
  const users = childrenOf(root).filter(
    (folder) => linkTarget(folder)?.isDirectory() && findRepositories(folder).length,
  )
  return users.length ? locate(users, { cwd: root, env, recursive: true }) : new Map()
}
