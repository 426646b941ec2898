// `install` and `uninstall` in one repository.
import path from 'node:path'
import { type RefguardError, badInput } from '../../errors.js'
import { type ReadersPlace, RemedyCommands } from '../../findings/commands.js'
import type { Finding } from '../../findings/finding.js'
import { Config } from '../../git/config.js'
import { forgetDefaultBranch, rememberDefaultBranch } from '../../judge/default-branch.js'
import { isGitoliteRepository } from '../../judge/policy/gitolite.js'
import { loadPolicy, problemFindings } from '../../judge/policy/load.js'
import type { Repo } from '../../repo/repo.js'
import { HOST_KEY, MODE_KEY } from '../../repo/settings.js'
import { shellCommand } from '../../text/escape.js'
import { PLAIN_GIT, hooksFolder, hooksPathOf, usableFolder } from '../hosts/git.js'
import { type Host, hostNamed, recognizeHost } from '../hosts/host.js'
import { routeBesideLauncher } from '../hosts/managers.js'
import { SERVER_HOOKS } from '../protocol.js'
import { CodeChecker } from '../status/check-code.js'
import { checkGuard } from '../status/guard.js'
import { describeProtection } from './describe.js'
import type { HookFiles } from './hook-files.js'
import { type HookFolders, installedHooks, setHooks } from './install.js'
import { isLauncher } from './launcher.js'
import { type InstallRequest, NONE_INSTALLED, planHooks } from './plan.js'
import { noteOwner, sharedFolderOf } from './shared-hooks.js'

export interface InstallResult {
  /** `shared`: its hooks are other repositories' too, and were left as they are. */
  readonly outcome: 'changed' | 'unchanged' | 'shared'
  readonly done: readonly string[]
  /** What the admin must still do on the host. */
  readonly toDo: readonly string[]
  /** For someone who installs in this repository alone. */
  readonly notes: readonly string[]
  readonly findings: readonly Finding[]
  readonly isPolicyBroken?: boolean
}

export const POLICY_IS_BROKEN = 'the hooks are installed, but they refuse every push until the policy is fixed'
const NOTHING_MORE = { toDo: [], notes: [], findings: [] }

export async function changeRepository(
  repo: Repo,
  request: InstallRequest,
  place: ReadersPlace,
): Promise<InstallResult> {
  const { repository, git, state } = repo
  const { files } = request
  if (state.isMember() && !(files && SERVER_HOOKS.every((hook) => request.hooks?.includes(hook) !== false)))
    throw badInput('a member of a replica group needs all three hooks; run "refguard replica leave" first')
  const hooksPath = await hooksPathOf(repo)
  const recognized = recognizeHost(repository, hooksFolder(repository, hooksPath, 'pre-receive'))
  // Where the whole server has been set up for it, its layout need not be asked for again.
  const isSetUp = recognized?.hookFolders(repository, hooksPath)[0].shared !== undefined
  // Where git would not find them, there is nothing to uninstall but what the host runs.
  const host = hostNamed(request.host) ?? (files && !isSetUp ? undefined : recognized) ?? PLAIN_GIT
  const [folders, ...further] = host.hookFolders(repository, hooksPath)
  const shared = sharedFolderOf(repo, usableFolder(folders.folderOf('pre-receive')))
  const forAll = (command: string): string =>
    shellCommand(
      'refguard',
      command,
      ...(recognized?.sharesHooks ? ['--host', recognized.name!] : ['--hooks-dir', shared ?? '']),
    )
  const notAlone = (advice: string): RefguardError =>
    badInput(`nothing was changed, because other repositories may use the hooks in ${shared} too. ${advice}`)
  const installed = installedHooks(folders).hooks
  const commands = new RemedyCommands({ ...repository, ...place })
  if (!files && shared && installed.length)
    throw notAlone(
      `To stop them refusing here, run "${commands.refguard('install', '--warn-only')}". To remove them for all, run "${forAll('uninstall')}"`,
    )
  if (!files) return uninstall(repo, request, host, shared ? undefined : folders, further)
  if (shared && (!installed.length || request.hooks))
    throw notAlone(
      `To install there, run "${forAll('install')}". To give this repository hooks of its own, set its core.hooksPath to "hooks" first`,
    )

  const hooks = request.hooks ?? (state.isMember() ? SERVER_HOOKS : undefined)
  const plan = shared
    ? undefined
    : await planHooks({ ...request, hooks, ...(isSetUp && { host: host.name! }) }, folders, git, repo)
  const [outcome, wanted] = plan ? (['changed', plan.wanted] as const) : (['shared', installed] as const)
  const done = plan ? [] : [`this repository uses the shared hooks in ${shared}, which "${forAll('install')}" upgrades`]
  const notes = [...(plan?.notes ?? [])]
  if (plan && recognized && host === PLAIN_GIT)
    notes.push(
      `refguard: this repository looks like one of ${recognized.title}. To use that layout, run: ${commands.refguard('install', '--host', recognized.name!)}`,
    )
  for (const hook of plan?.wanted ?? []) {
    const route = await routeBesideLauncher(hook, path.join(folders.folderOf(hook), hook), repo)
    if (route?.kind === 'command')
      notes.push(`refguard: ${route.file} calls refguard's ${hook} hook too. Remove that call, or the hook runs twice.`)
  }
  if (request.dryRun) return { ...NOTHING_MORE, outcome, done: plan ? [plan.description] : done, notes }

  // Before the hooks, so that a trial refuses nothing even for a moment.
  if (request.warnOnly || request.enforce) await git.run(['config', MODE_KEY, request.warnOnly ? 'warn' : 'enforce'])
  if (plan) done.push(...setHooks(folders, plan))
  if (plan) noteOwner(folders.folderOf(wanted[0]!), repository)
  const toDo = (plan && (await host.afterChange?.(repo, true))) ?? []
  if (wanted.some((hook) => hook !== 'pre-push')) await bringUpToDate(repo)

  const now =
    request.warnOnly || request.enforce || request.host
      ? repo.with({ config: await Config.read(git, repo.config.home) })
      : repo
  const guard = await checkGuard(now, { code: new CodeChecker(files, repo.env), commands, required: wanted })
  if (!repository.bare && !request.hooks && !wanted.includes('pre-push'))
    notes.push(
      'refguard: this is a working clone, and these hooks only judge pushes into it.',
      '  To check the pushes that you make from it, you probably want: refguard install --hooks pre-push',
    )
  const loaded = await loadPolicy(now)
  const runs = wanted.every((hook) => guard.hooks.includes(hook))
  return {
    outcome,
    done,
    toDo,
    notes: [...notes, ...(runs ? describeProtection(now, guard) : [])],
    findings: [
      ...(await problemFindings(loaded, repo)),
      // The policy's own mistakes say more.
      ...guard.findings
        .filter(({ id }) => id !== 'policyNotEnforced' && (loaded.policy || !runs))
        .map((finding) => (finding.severity === 'error' ? { ...finding, severity: 'warning' as const } : finding)),
    ],
    isPolicyBroken: !loaded.policy,
  }
}

/** What the hooks would otherwise do at the next push. */
async function bringUpToDate(repo: Repo): Promise<void> {
  await repo.warnIfJournalFails(async () => {
    rememberDefaultBranch(repo)
    await repo.journal.settleAbandoned()
    await repo.journal.upkeep.protect()
  })
  await repo.journal.upkeep.maintain()
}

async function uninstall(
  repo: Repo,
  request: InstallRequest,
  host: Host,
  own: HookFolders | undefined,
  further: readonly HookFolders[],
): Promise<InstallResult> {
  const { config, git, journal } = repo
  const all = own ? [own, ...further] : further
  const found = all.filter((folders) => installedHooks(folders).hooks.length)
  const done: string[] = []
  for (const folders of request.dryRun ? found : all) {
    const plan = await planHooks(request, folders, git, repo)
    done.push(...(request.dryRun ? [plan.description] : setHooks(folders, plan)))
  }
  if (!found.length) done.push(NONE_INSTALLED)
  const outcome = found.length ? 'changed' : 'unchanged'
  if (request.dryRun) return { ...NOTHING_MORE, outcome, done }

  const toDo = own && found.includes(own) ? ((await host.afterChange?.(repo, false)) ?? []) : []
  for (const key of [MODE_KEY, HOST_KEY])
    if (config.get(key)) await git.run(['config', '--unset-all', key], { allow: [5] })
  forgetDefaultBranch(repo)
  const left =
    'refguard: the journal and the deleted commits that it keeps are still there; "refguard journal prune --before now" removes them'
  return { outcome, done, toDo, notes: journal.file.size() ? [left] : [], findings: [] }
}

/** For a repository that joins a replica group. Hooks that are shared, as gitolite's are, must be in place already. */
export async function installForVoting(repo: Repo, files: HookFiles, place: ReadersPlace): Promise<void> {
  const { repository } = repo
  const folder = usableFolder(hooksFolder(repository, await hooksPathOf(repo), 'reference-transaction'))
  if (isGitoliteRepository(repository) && !sharedFolderOf(repo, folder))
    throw badInput(
      'gitolite would replace hooks of this repository alone; run "refguard install --host gitolite" first',
    )
  const hooks = sharedFolderOf(repo, folder) ? {} : { hooks: [...SERVER_HOOKS] }
  // What it would say of HEAD is out of date once the member is filled.
  const { findings } = await changeRepository(
    repo.with({ warn: () => undefined }),
    { files, ...hooks, isJoining: true },
    place,
  )
  const fault = findings.find(({ id }) => ['notGuarded', 'guardOutdated', 'badPolicy'].includes(id))
  if (fault)
    throw badInput(`the hooks are not ready for a group. ${fault.message} ${fault.hint?.replaceAll('\n', ' ') ?? ''}`)
  // Behind a dispatcher, another hook could refuse a write after the vote.
  if (!isLauncher(path.join(folder, 'reference-transaction')))
    throw badInput(`the vote must come last, so ${folder}/reference-transaction must be refguard's own launcher`)
}
