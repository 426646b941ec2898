import path from 'node:path'
import { type Command, InvalidArgumentError, Option } from 'commander'
import { RefguardError } from '../errors.js'
import { HOSTS } from '../guard/hosts/recognize.js'
import { readHookFiles } from '../guard/install/hook-files.js'
import { HOOK_NAMES, type HookName } from '../guard/install/hook-names.js'
import { renderText } from '../report/text.js'
import { changeMany } from './install-many.js'
import { type InstallRequest, changeRepository } from './install-one.js'
import { changeShared } from './install-shared.js'
import { openAsOwner } from './open-repository.js'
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
      .addOption(new Option('--host <host>', 'use the layout of this git host').choices(HOSTS))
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
  if (hooksDir !== undefined || options.host === 'gitolite')
    return changeShared(session, request, { hooksDir, recursive })
  if (recursive !== undefined) return changeMany(session, request, recursive)
  const place = session.place()
  const { done, notes, findings, isPolicyBroken } = await changeRepository(await openAsOwner(session), request, place)
  await session.say([...done.map((line) => `refguard: ${line}`), ...notes])
  await session.print(renderText(findings))
  if (isPolicyBroken)
    throw new RefguardError('badInput', 'the hooks are installed, but they refuse every push until the policy is fixed')
}
