import path from 'node:path'
import { type Command, InvalidArgumentError, Option } from 'commander'
import { RefguardError, causeOf } from '../errors.js'
import { Config } from '../git/config.js'
import { Git } from '../git/git.js'
import { MODE_KEY, isWarnOnly, retention } from '../git/settings.js'
import { readHookFiles } from '../install/hook-files.js'
import { HOOK_NAMES, type HookName, SERVER_HOOKS } from '../install/hook-names.js'
import { hooksFolders, usableFolder } from '../install/hooks-folder.js'
import {
  type FolderOf,
  installedHooks,
  reasonToSkipTransactions,
  setHooks,
  transactionHookFault,
} from '../install/install.js'
import { describePolicy } from '../policy/describe.js'
import { loadPolicy } from '../policy/load.js'
import { COMMITTED_POLICY } from '../policy/policy.js'
import { defaultBranchNames } from '../policy/scope.js'
import { forgetDefaultBranch, rememberDefaultBranch } from '../receive/default-branch.js'
import type { GuardedRepository } from '../receive/guarded-repository.js'
import { resolve } from '../refs/resolve.js'
import { renderText } from '../report/text.js'
import { describeDuration } from '../text/duration.js'
import { shellCommand } from '../text/shell.js'
import { openAsOwner } from './open-repository.js'
import { problemFindings } from './policy.js'
import { type Session, example } from './session.js'

interface Options {
  readonly hooks?: HookName[]
  readonly hooksDir?: string
  readonly warnOnly?: boolean
  readonly enforce?: boolean
}

export function addInstall(program: Command, session: Session): void {
  const hooksDir = (): Option =>
    new Option('--hooks-dir <folder>', 'a hooks folder that serves many repositories, instead of this one')
  program
    .command('install')
    .description('install or upgrade the hooks; existing hooks keep running')
    .option('--hooks <list>', `install exactly these hooks, out of ${HOOK_NAMES.join(',')}`, hookList)
    .addOption(hooksDir().conflicts(['warnOnly', 'enforce']))
    .addOption(new Option('--warn-only', 'report what would be refused, and refuse nothing').conflicts('enforce'))
    .option('--enforce', 'end warn-only mode')
    .addHelpText(
      'after',
      example('refguard -C /srv/git/project.git install', 'refguard install --hooks-dir /etc/git/hooks'),
    )
    .action((options: Options) => install(session, options))
  program
    .command('uninstall')
    .description('remove the hooks and restore the earlier ones; the journal stays')
    .addOption(hooksDir())
    .addHelpText('after', example('refguard -C /srv/git/project.git uninstall'))
    .action((options: Options) => uninstall(session, options))
}

function hookList(text: string): HookName[] {
  return text.split(',').map((typed) => {
    const name = HOOK_NAMES.find((hook) => hook === typed.trim())
    if (!name) throw new InvalidArgumentError(`The hooks are ${HOOK_NAMES.join(', ')}.`)
    return name
  })
}

async function openTarget(
  session: Session,
  { hooksDir }: Options,
): Promise<{ folderOf: FolderOf; guarded?: GuardedRepository }> {
  if (hooksDir === undefined) {
    const guarded = await openAsOwner(session)
    return { guarded, folderOf: await hooksFolders(guarded.repository, guarded.git) }
  }
  const folder = usableFolder(path.resolve(session.cwd, hooksDir))
  session.becomeOwnerOf(folder)
  return { folderOf: () => folder }
}

async function install(session: Session, options: Options): Promise<void> {
  const files = await readHookFiles(path.join(session.dist, 'hooks'))
  const { folderOf, guarded } = await openTarget(session, options)
  const { runner, env } = session.system
  const fault = await transactionHookFault(guarded?.git ?? new Git(runner, { cwd: path.parse(session.cwd).root, env }))
  if (fault && options.hooks?.includes('reference-transaction')) {
    throw new RefguardError('badInput', `reference-transaction cannot be installed: ${fault}`)
  }
  const installed = installedHooks(folderOf)
  const isForPushing = (options.hooks ?? installed).join() === 'pre-push'
  const undecided = !options.hooks && !installed.includes('reference-transaction')
  const skipping = isForPushing
    ? undefined
    : (fault ?? (guarded && undecided ? reasonToSkipTransactions(guarded.repository, guarded.config) : undefined))
  const wanted =
    options.hooks ??
    HOOK_NAMES.filter((hook) =>
      hook === 'pre-push' ? installed.includes(hook) : !isForPushing && (!skipping || hook !== 'reference-transaction'),
    )

  // Before the hooks, so that a trial refuses nothing even for a moment.
  if (options.warnOnly || options.enforce)
    await guarded?.git.run(['config', MODE_KEY, options.warnOnly ? 'warn' : 'enforce'])
  await session.say(setHooks(wanted, folderOf, files).map((line) => `refguard: ${line}`))
  if (skipping) await session.say([`refguard: left out reference-transaction: ${skipping}.`])
  if (skipping && !fault)
    await session.say([`  To install it anyway: refguard install --hooks ${SERVER_HOOKS.join(',')}`])
  if (wanted.includes('pre-push'))
    await session.say([
      `Pushes from here are checked against the remote's refs and the ${COMMITTED_POLICY} on its default branch.`,
    ])
  else if (guarded && !guarded.repository.bare && !options.hooks)
    await session.say([
      'refguard: this is a working clone, and these hooks only judge pushes into it.',
      '  To check the pushes that you make from it, you probably want: refguard install --hooks pre-push',
    ])
  if (isForPushing) return
  if (guarded) await bringUpToDate(guarded)
  if (guarded) await describeProtection(session, { ...guarded, config: await Config.read(guarded.git) }, wanted)
  else
    await session.say(['These hooks guard every repository that uses this folder, for example through core.hooksPath.'])
}

/** What the hooks would otherwise do at the next push. */
async function bringUpToDate(guarded: GuardedRepository): Promise<void> {
  try {
    rememberDefaultBranch(guarded)
    await guarded.journal.settleAbandoned()
  } catch (error) {
    guarded.warn(`the journal could not be written: ${causeOf(error)}`)
  }
  await guarded.journal.maintain()
}

async function describeProtection(
  session: Session,
  { repository, config, reader }: GuardedRepository,
  hooks: readonly HookName[],
): Promise<void> {
  const { policy, problems } = await loadPolicy(repository, config)
  const branch = defaultBranchNames(reader, '').at(-1)
  const local = hooks.includes('reference-transaction')
  const kept = retention(config)
  const lines: string[] = []
  if (local || hooks.includes('pre-receive')) {
    lines.push(
      '',
      isWarnOnly(config)
        ? 'Warn-only mode: these rules are reported, not enforced. "refguard install --enforce" turns them on.'
        : `These rules are enforced for ${local ? 'pushes and local commands' : 'pushes'}:`,
    )
    lines.push(
      '  every new name',
      '    must not clash with another name, differ from one only by case, be ambiguous, or break on Windows or macOS',
    )
    if (policy) lines.push(...describePolicy(policy, repository.bare, branch))
  }
  if (local || hooks.includes('post-receive')) {
    lines.push(
      '',
      `${local ? 'Changes' : 'Pushes'} are journalled, and deleted or rewound tips are kept ${kept === Infinity ? 'for ever' : `for ${describeDuration(kept)}`}.`,
    )
  }
  if (!local)
    lines.push('Fetches and other commands that are run here are not journalled, and what they drop is not kept.')
  await session.say(lines)
  await session.print(renderText(problemFindings({ policy, problems })))

  const head = resolve(reader, 'HEAD')
  if (repository.bare && (head.state !== 'found' || head.name === 'HEAD')) {
    const state = head.name === 'HEAD' ? 'HEAD names no branch' : `HEAD names ${head.name}, which does not exist`
    session.warn(
      `warning: ${state}, so main and master are protected as the default branch. If yours is another, run: ${shellCommand('git', `--git-dir=${repository.commonDir}`)} symbolic-ref HEAD refs/heads/<name>`,
    )
  }
  if (!policy)
    throw new RefguardError('badInput', 'the hooks are installed, but they refuse every push until the policy is fixed')
}

async function uninstall(session: Session, options: Options): Promise<void> {
  const { folderOf, guarded } = await openTarget(session, options)
  const lines = setHooks([], folderOf)
  if (guarded?.config.get(MODE_KEY)) await guarded.git.run(['config', '--unset-all', MODE_KEY], { allow: [5] })
  if (guarded) forgetDefaultBranch(guarded)
  const sharedFolder = guarded?.config.get('core.hooksPath')
  if (!lines.length) lines.push('no refguard hooks were installed here')
  else if (sharedFolder)
    lines.push(`any other repository whose core.hooksPath is ${sharedFolder} is no longer guarded either`)
  if (guarded?.journal.file.size())
    lines.push(
      'the journal and the deleted commits that it keeps are still there; "refguard journal prune --before now" removes them',
    )
  await session.say(lines.map((line) => `refguard: ${line}`))
}
