// `install` and `uninstall` of hooks that serve many repositories: a folder of them, or a whole server's.
import path from 'node:path'
import type { ReadersPlace } from '../../findings/commands.js'
import type { System } from '../../git/access.js'
import { Git, requireSupportedGit } from '../../git/git.js'
import { forEachRepository, locate } from '../../repo/many.js'
import { count } from '../../text/quantities.js'
import { becomeOwnerOf } from '../become-owner.js'
import { usableFolder } from '../hosts/git.js'
import { hostNamed } from '../hosts/host.js'
import { StatusChecker } from '../status/status.js'
import { setHooks } from './install.js'
import { type InstallRequest, NONE_INSTALLED, planHooks } from './plan.js'
import { noteOwner } from './shared-hooks.js'

export interface SharedResult {
  readonly done: readonly string[]
  readonly notes: readonly string[]
  /** The repositories that could not be changed, and why. */
  readonly failures: readonly string[]
  /** The repositories that are not guarded all the same, and why. */
  readonly warnings: readonly string[]
}

/** `start` is the hooks folder; for a host that has its own, it is where the server is looked for. Root becomes its owner. */
export async function changeShared(
  start: string,
  request: InstallRequest,
  given: System,
  place: ReadersPlace,
): Promise<SharedResult> {
  await requireSupportedGit(given)
  const host = hostNamed(request.host)
  const config = host?.server?.findConfig(start)
  const asHost = config ? await becomeOwnerOf(config, given) : given
  const env = config ? { ...asHost.env, HOME: path.dirname(config) } : asHost.env
  const server = host?.server?.open(env)
  const folder = server?.folderOf('pre-receive') ?? usableFolder(start)
  const system = await becomeOwnerOf(folder, { ...asHost, env })
  const folders = server ?? { folderOf: () => folder, usesDropIns: host?.usesDropIns }
  const plan = await planHooks(
    request,
    folders,
    new Git(system.runner, { cwd: path.parse(folder).root, env: system.env }),
  )
  if (request.dryRun) {
    const scope = server ? `, for ${count(server.repositories.length, 'repository', 'repositories')}` : ''
    return { done: [plan.description + scope], notes: [], failures: [], warnings: [] }
  }

  const failures: string[] = []
  const lines = setHooks(folders, { ...plan, fail: (message) => failures.push(message) })
  const done = lines.length ? lines : [NONE_INSTALLED]
  if (!plan.files) return { done, notes: [], failures, warnings: [] }
  noteOwner(folder)
  const notes = [
    ...plan.notes,
    !server &&
      'These hooks guard only the repositories that use this folder, for example through core.hooksPath. "refguard status" shows whether one does.',
    plan.warnOnly &&
      'Warn-only mode: nothing is refused, except in a repository whose refguard.mode is "enforce". Add --enforce to end it.',
  ].filter((note) => typeof note === 'string')
  if (!server?.repositories.length) return { done, notes, failures, warnings: [] }

  using checker = new StatusChecker(system, plan.files, place)
  const located = locate(server.repositories, { cwd: folder, env: system.env, recursive: false })
  const guards = await forEachRepository(located, (repository) => checker.guardOf(repository, plan.wanted))
  const warnings = [...guards].flatMap(([gitDir, guard]) =>
    ('failure' in guard ? [guard.failure] : guard.findings.map(({ message }) => message)).map(
      (message) => `${gitDir}: ${message}`,
    ),
  )
  return { done, notes, failures, warnings }
}
