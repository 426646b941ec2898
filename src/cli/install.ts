import path from 'node:path'
import { type Command, InvalidArgumentError, Option } from 'commander'
import { badInput } from '../errors.js'
import { requireSupportedGit } from '../git/git.js'
import type { GiteaServer } from '../gitdir/gitea.js'
import { becomeOwnerOf } from '../guard/become-owner.js'
import {
  changeTemplate,
  findGitea,
  giteaConfiguredBy,
  isInstalledFor,
  removeSharedCode,
  repositoriesOf,
} from '../guard/hosts/gitea-server.js'
import { HOST_NAMES, hostNamed } from '../guard/hosts/host.js'
import { readHookFiles } from '../guard/install/hook-files.js'
import { changeMany } from '../guard/install/many.js'
import { POLICY_IS_BROKEN, changeRepository } from '../guard/install/one.js'
import type { InstallRequest } from '../guard/install/plan.js'
import { changeShared } from '../guard/install/shared.js'
import { HOOK_NAMES, type HookName } from '../guard/protocol.js'
import type { Located } from '../repo/many.js'
import { renderText } from '../report/text.js'
import { count } from '../text/quantities.js'
import { type Recursive, recursiveRoot, withRoot } from './arguments.js'
import { type Session, example } from './session.js'

type Options = Omit<InstallRequest, 'files'> &
  Recursive & {
    readonly hooksDir?: string
    readonly giteaConfig?: string
  }

export function addInstall(program: Command, session: Session): void {
  const withPlace = (command: Command): Command =>
    withRoot(command)
      .addOption(
        new Option(
          '--hooks-dir <folder>',
          'a hooks folder that serves many repositories, instead of this one',
        ).conflicts('recursive'),
      )
      .addOption(new Option('--host <host>', 'use the layout of this git host').choices(HOST_NAMES))
      .addOption(
        new Option('--gitea-config <file>', 'all of the Gitea that has this app.ini')
          .conflicts('hooksDir')
          .implies({ host: 'gitea' }),
      )
      .option('-n, --dry-run', 'show what would be done, and change nothing')
  withPlace(program.command('install').description('install or upgrade the hooks; existing hooks keep running'))
    .option('--hooks <list>', `install exactly these hooks, out of ${HOOK_NAMES.join(',')}`, hookList)
    .addOption(new Option('--warn-only', 'report what would be refused, and refuse nothing').conflicts('enforce'))
    .option('--enforce', 'end warn-only mode')
    .addHelpText(
      'after',
      example(
        'refguard -C /srv/git/project.git install',
        'refguard install --recursive /srv/git --warn-only',
        'refguard install --host gitolite',
        'refguard install --gitea-config /etc/gitea/app.ini',
      ),
    )
    .action(async (options: Options) => run(session, options, await readHookFiles(path.join(session.dist, 'hooks'))))
  withPlace(
    program.command('uninstall').description('remove the hooks and restore the earlier ones; the journal stays'),
  )
    .addHelpText('after', example('refguard -C /srv/git/project.git uninstall'))
    .action((options: Options) => run(session, options, undefined))
}

function hookList(text: string): HookName[] {
  return text.split(',').map((typed) => {
    const name = HOOK_NAMES.find((hook) => hook === typed.trim())
    if (!name) throw new InvalidArgumentError(`The hooks are ${HOOK_NAMES.join(', ')}.`)
    return name
  })
}

async function run(
  session: Session,
  { hooksDir, recursive: roots, giteaConfig, ...options }: Options,
  files: InstallRequest['files'],
): Promise<void> {
  const request = { ...options, files }
  const recursive = recursiveRoot({ recursive: roots })
  const hasOwnFolder = hostNamed(options.host)?.server !== undefined
  if (hasOwnFolder && hooksDir !== undefined)
    throw badInput(`${options.host} has its own hooks folder, so leave out --hooks-dir`)
  if (hasOwnFolder || hooksDir !== undefined) return runShared(session, request, hooksDir ?? recursive ?? '.')
  const gitea = wholeGitea(session, { host: options.host, recursive, giteaConfig })
  if (gitea) return runGitea(session, { ...request, host: 'gitea' }, gitea)
  if (recursive !== undefined) return runMany(session, request, session.locate([recursive], true))
  const place = session.place()
  const { done, toDo, notes, findings, isPolicyBroken } = await changeRepository(await session.open(), request, place)
  await session.say([...[...done, ...toDo].map((line) => `refguard: ${line}`), ...notes])
  await session.print(renderText(findings))
  if (isPolicyBroken) throw badInput(POLICY_IS_BROKEN)
}

/** The Gitea that is meant as a whole, and not by one repository or one user's. */
function wholeGitea(
  session: Session,
  { host, recursive, giteaConfig }: Record<'host' | 'recursive' | 'giteaConfig', string | undefined>,
): GiteaServer | undefined {
  const start = path.resolve(session.cwd, recursive ?? '.')
  if (giteaConfig !== undefined && host !== 'gitea') throw badInput(`--gitea-config does not go with --host ${host}`)
  if (giteaConfig !== undefined) return giteaConfiguredBy(path.resolve(session.cwd, giteaConfig), start)
  if (host === undefined)
    return recursive === undefined
      ? undefined
      : [findGitea(start, true)].find((found) => found && isInstalledFor(found))
  if (host !== 'gitea') return undefined
  if (recursive !== undefined) return findGitea(start, true)
  try {
    session.repository()
    return undefined
  } catch (cause) {
    const found = findGitea(start, false)
    if (!found)
      throw badInput("this is no repository, and Gitea's app.ini was not found; name it with --gitea-config", { cause })
    return found
  }
}

async function runGitea(session: Session, request: InstallRequest, server: GiteaServer): Promise<void> {
  session.system = await becomeOwnerOf(path.join(server.home, '.gitconfig'), session.system)
  await requireSupportedGit(session.system)
  // First, so that a repository which is made meanwhile is not missed.
  const done = await changeTemplate(server, request, session.system)
  await session.say(done.map((line) => `refguard: ${line}`))
  await runMany(session, request, repositoriesOf(server, session.system.env))
  if (!request.files && !request.dryRun && !session.status) removeSharedCode(server)
}

async function runShared(session: Session, request: InstallRequest, start: string): Promise<void> {
  const { done, notes, failures, warnings } = await changeShared(
    path.resolve(session.cwd, start),
    request,
    session.system,
    session.place(),
  )
  for (const failure of failures) session.warn(failure)
  await session.say([...done.map((line) => `refguard: ${line}`), ...notes])
  warnings.forEach(session.warnOf)
  if (failures.length) session.status = 2
}

async function runMany(session: Session, request: InstallRequest, repositories: Located): Promise<void> {
  const { files, dryRun } = request
  const { system, workerScript: script } = session
  const results = await session.overMany(repositories, 'done with', (located, progress) =>
    changeMany(located, request, { system, script, place: session.place(), progress }),
  )
  const totals = { changed: 0, unchanged: 0, shared: 0, failed: 0 }
  const lines = [...results].flatMap(([repository, result]) => {
    totals['failure' in result ? 'failed' : result.outcome]++
    const said =
      'failure' in result
        ? [`FAILED: ${result.failure}`]
        : [
            ...(dryRun ? result.done.slice(-1) : result.toDo),
            ...result.warnings.map((warning) => `warning: ${warning}`),
          ]
    return said.map((line) => `${repository}: ${line}`)
  })
  const verbs = files ? ['installed in', 'would install in'] : ['uninstalled from', 'would uninstall from']
  const summary = [
    `refguard: ${verbs[dryRun ? 1 : 0]} ${totals.changed.toLocaleString('en')} of ${count(results.size, 'repository', 'repositories')}`,
    totals.shared && `${totals.shared} on shared hooks`,
    totals.unchanged && `${totals.unchanged} had no hooks`,
    totals.failed && `${totals.failed} failed`,
  ]
  await session.say([...lines, summary.filter(Boolean).join('; ')])
  if (totals.failed) session.status = 2
}
