import path from 'node:path'
import { type Command, InvalidArgumentError, Option } from 'commander'
import { badInput } from '../errors.js'
import { HOST_NAMES, hostNamed } from '../guard/hosts/host.js'
import { readHookFiles } from '../guard/install/hook-files.js'
import { changeMany } from '../guard/install/many.js'
import { POLICY_IS_BROKEN, changeRepository } from '../guard/install/one.js'
import type { InstallRequest } from '../guard/install/plan.js'
import { changeShared } from '../guard/install/shared.js'
import { HOOK_NAMES, type HookName } from '../guard/protocol.js'
import { renderText } from '../report/text.js'
import { count } from '../text/quantities.js'
import { type Session, example } from './session.js'

type Options = Omit<InstallRequest, 'files'> & { readonly hooksDir?: string; readonly recursive?: string }

export function addInstall(program: Command, session: Session): void {
  const withPlace = (command: Command): Command =>
    command
      .addOption(
        new Option('--hooks-dir <folder>', 'a hooks folder that serves many repositories, instead of this one'),
      )
      .addOption(
        new Option('-r, --recursive <root>', 'every repository under this folder, instead of this one').conflicts(
          'hooksDir',
        ),
      )
      .addOption(new Option('--host <host>', 'use the layout of this git host').choices(HOST_NAMES))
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
  { hooksDir, recursive, ...options }: Options,
  files: InstallRequest['files'],
): Promise<void> {
  const request = { ...options, files }
  const hasOwnFolder = hostNamed(options.host)?.server !== undefined
  if (hasOwnFolder && hooksDir !== undefined)
    throw badInput(`${options.host} has its own hooks folder, so leave out --hooks-dir`)
  if (hasOwnFolder || hooksDir !== undefined) return runShared(session, request, hooksDir ?? recursive ?? '.')
  if (recursive !== undefined) return runMany(session, request, recursive)
  const place = session.place()
  const { done, toDo, notes, findings, isPolicyBroken } = await changeRepository(await session.open(), request, place)
  await session.say([...[...done, ...toDo].map((line) => `refguard: ${line}`), ...notes])
  await session.print(renderText(findings))
  if (isPolicyBroken) throw badInput(POLICY_IS_BROKEN)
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

async function runMany(session: Session, request: InstallRequest, root: string): Promise<void> {
  const { files, dryRun } = request
  const { system, workerScript: script } = session
  const results = await session.overMany(session.locate([root], true), 'done with', (located, progress) =>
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
