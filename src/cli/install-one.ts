import { RefguardError, causeOf } from '../errors.js'
import { RemedyCommands } from '../findings/commands.js'
import type { Finding } from '../findings/finding.js'
import { Config } from '../git/config.js'
import { MODE_KEY } from '../git/settings.js'
import { memberFileOf } from '../gitdir/repository.js'
import { giteaTarget } from '../guard/hosts/gitea.js'
import { gitlabTarget, writeArchive } from '../guard/hosts/gitlab.js'
import { HOST_TITLES, type Host, recognizeHost } from '../guard/hosts/recognize.js'
import { chooseHooks } from '../guard/install/choose-hooks.js'
import type { HookFiles } from '../guard/install/hook-files.js'
import { HOST_KEY, type HookName, SERVER_HOOKS } from '../guard/install/hook-names.js'
import { hooksFolder, hooksPathOf, usableFolder } from '../guard/install/hooks-folder.js'
import { type HookTarget, installedHooks, setHooks } from '../guard/install/install.js'
import { noteOwner, sharedFolderOf } from '../guard/install/shared-hooks.js'
import { CodeChecker } from '../guard/status/check-code.js'
import { checkGuard } from '../guard/status/guard.js'
import { forgetDefaultBranch, rememberDefaultBranch } from '../judge/default-branch.js'
import type { GuardedRepository } from '../judge/guarded-repository.js'
import { loadPolicy } from '../judge/policy/load.js'
import { lstat } from '../system/status.js'
import { shellCommand } from '../text/shell.js'
import { describeProtection } from './describe-protection.js'
import { problemFindings } from './policy-problems.js'
import type { ReadersPlace } from './session.js'

// `install` and `uninstall` in one repository.
export interface InstallRequest {
  /** Undefined to uninstall. */
  readonly files: HookFiles | undefined
  readonly hooks?: HookName[]
  readonly host?: Host
  readonly warnOnly?: boolean
  readonly enforce?: boolean
  readonly dryRun?: boolean
}

export interface InstallResult {
  /** `shared`: its hooks are other repositories' too, and were left as they are. */
  readonly outcome: 'changed' | 'unchanged' | 'shared'
  readonly done: readonly string[]
  /** For someone who installs in this repository alone. */
  readonly notes: readonly string[]
  readonly findings: readonly Finding[]
  readonly isPolicyBroken?: boolean
}

export async function changeRepository(
  guarded: GuardedRepository,
  request: InstallRequest,
  place: ReadersPlace,
): Promise<InstallResult> {
  const { repository, config, git } = guarded
  const keepsVoting = request.files && SERVER_HOOKS.every((hook) => request.hooks?.includes(hook) !== false)
  if (!keepsVoting && lstat(memberFileOf(repository)))
    throw new RefguardError(
      'badInput',
      'a member of a replica group needs all three hooks; run "refguard replica leave" first',
    )
  const hooksPath = await hooksPathOf(config, () => git)
  const folder = hooksFolder(repository, hooksPath, 'pre-receive')
  const recognized = recognizeHost(repository, folder)
  // Where git would not find them, there is nothing to uninstall but what the host runs.
  const host = request.host ?? (request.files || recognized === 'gitolite' ? undefined : recognized)
  const target: HookTarget =
    host === 'gitlab'
      ? gitlabTarget(repository)
      : host
        ? giteaTarget(repository)
        : { folderOf: (hook) => usableFolder(hooksFolder(repository, hooksPath, hook)) }
  const shared = sharedFolderOf(repository, usableFolder(target.folderOf('pre-receive')))
  const forAll = (command: string): string =>
    shellCommand(
      'refguard',
      command,
      ...(recognized === 'gitolite' || recognized === 'forgejo'
        ? ['--host', recognized]
        : ['--hooks-dir', shared ?? '']),
    )
  const installed = installedHooks(target).hooks
  const commands = new RemedyCommands({ ...repository, ...place })
  if (!request.files) {
    if (!shared || !installed.length) return uninstall(guarded, { ...request, host }, shared ? undefined : target)
    throw new RefguardError(
      'badInput',
      `nothing was changed, because other repositories may use the hooks in ${shared} too. To stop them refusing here, run "${commands.refguard('install', '--warn-only')}". To remove them for all, run "${forAll('uninstall')}"`,
    )
  }
  if (shared && (!installed.length || request.hooks))
    throw new RefguardError(
      'badInput',
      `nothing was changed, because other repositories may use the hooks in ${shared} too. To install there, run "${forAll('install')}". To give this repository hooks of its own, set its core.hooksPath to "hooks" first`,
    )

  const { wanted, notes } = shared
    ? { wanted: installed, notes: [] }
    : await chooseHooks({
        asked: request.hooks ?? (lstat(memberFileOf(repository)) && SERVER_HOOKS),
        installed,
        host,
        git,
        only: guarded,
      })
  const done = shared
    ? [`this repository uses the shared hooks in ${shared}, which "${forAll('install')}" upgrades`]
    : []
  const outcome = shared ? 'shared' : 'changed'
  if (recognized && !host && !shared)
    notes.push(
      `refguard: this repository looks like one of ${HOST_TITLES[recognized]}. To use that layout, run: ${commands.refguard('install', '--host', recognized)}`,
    )
  if (request.dryRun)
    return {
      outcome,
      done: shared ? done : [`would install ${wanted.join(', ')} in ${target.folderOf(wanted[0]!)}`],
      notes,
      findings: [],
    }

  // Before the hooks, so that a trial refuses nothing even for a moment.
  if (request.warnOnly || request.enforce) await git.run(['config', MODE_KEY, request.warnOnly ? 'warn' : 'enforce'])
  if (host === 'forgejo') await git.run(['config', HOST_KEY, host])
  if (!shared) {
    done.push(...setHooks(wanted, target, request.files))
    noteOwner(target.folderOf(wanted[0]!), repository)
    if (host === 'gitlab') done.push(...writeArchive(repository))
  }
  if (wanted.some((hook) => hook !== 'pre-push')) await bringUpToDate(guarded)

  const now = { ...guarded, config: request.warnOnly || request.enforce || host ? await Config.read(git) : config }
  const code = new CodeChecker(request.files, guarded.env)
  const guard = await checkGuard({ ...now, git: () => git, code, commands, required: wanted })
  if (!repository.bare && !request.hooks && !wanted.includes('pre-push'))
    notes.push(
      'refguard: this is a working clone, and these hooks only judge pushes into it.',
      '  To check the pushes that you make from it, you probably want: refguard install --hooks pre-push',
    )
  const loaded = await loadPolicy(repository, now.config)
  const runs = wanted.every((hook) => guard.hooks.includes(hook))
  return {
    outcome,
    done,
    notes: [...notes, ...(runs ? describeProtection(now, guard) : [])],
    findings: [
      ...(await problemFindings(loaded, guarded)),
      // The policy's own mistakes say more.
      ...guard.findings
        .filter(({ id }) => id !== 'policyNotEnforced' && (loaded.policy || !runs))
        .map((finding) => (finding.severity === 'error' ? { ...finding, severity: 'warning' as const } : finding)),
    ],
    isPolicyBroken: !loaded.policy,
  }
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

async function uninstall(
  guarded: GuardedRepository,
  { dryRun, host }: InstallRequest,
  target: HookTarget | undefined,
): Promise<InstallResult> {
  const { repository, config, git, journal } = guarded
  // A plain install may have put launchers where this host does not look.
  const targets = [target, host === 'gitlab' && giteaTarget(repository)].filter((one) => !!one)
  const found = targets.filter((one) => installedHooks(one).hooks.length)
  const outcome = found.length ? 'changed' : 'unchanged'
  const done = dryRun
    ? found.map((one) => `would remove ${installedHooks(one).hooks.join(', ')} from ${one.folderOf('pre-receive')}`)
    : targets.flatMap((one) => setHooks([], one))
  if (!found.length) done.push('no refguard hooks were installed here')
  if (dryRun) return { outcome, done, notes: [], findings: [] }
  if (host === 'gitlab' && found.includes(target!)) done.push(...writeArchive(repository))
  for (const key of [MODE_KEY, HOST_KEY])
    if (config.get(key)) await git.run(['config', '--unset-all', key], { allow: [5] })
  forgetDefaultBranch(guarded)
  const notes = journal.file.size()
    ? [
        'refguard: the journal and the deleted commits that it keeps are still there; "refguard journal prune --before now" removes them',
      ]
    : []
  return { outcome, done, notes, findings: [] }
}
