// Whether git would really run refguard in a repository. Nothing is written.
import fs, { type Stats } from 'node:fs'
import path from 'node:path'
import type { RemedyCommands } from '../../findings/commands.js'
import { type Finding, advice, createFinding } from '../../findings/finding.js'
import type { Policy } from '../../judge/policy/policy.js'
import type { Repo } from '../../repo/repo.js'
import { type Mode, Settings } from '../../repo/settings.js'
import { linkTarget, lstat } from '../../system/files.js'
import { shellCommand } from '../../text/escape.js'
import { PLAIN_GIT, hooksFolder, hooksPathOf, usableFolder } from '../hosts/git.js'
import { type Host, hostOf } from '../hosts/host.js'
import { routeBesideLauncher } from '../hosts/managers.js'
import type { Route } from '../hosts/route.js'
import { readLauncher } from '../install/launcher.js'
import { isInside, sharedFolderOf } from '../install/shared-hooks.js'
import { HOOK_NAMES, type HookName } from '../protocol.js'
import type { CodeChecker, CodeState } from './check-code.js'
import { type ReportFault, checkHead, checkJournal, checkPolicy } from './check-settings.js'

export interface Guard {
  /** Whether pushes are judged. */
  readonly isGuarded: boolean
  /** It has no hooks, and needs none. */
  readonly isMirror: boolean
  readonly host: Host
  readonly hooksFolder: string
  /** Those that would run refguard. */
  readonly hooks: readonly HookName[]
  readonly mode: Mode
  readonly node: string | undefined
  readonly version: string | undefined
  /** Undefined if it cannot be used. */
  readonly policy: Policy | undefined
  readonly defaultBranch: string | undefined
  readonly findings: readonly Finding[]
}

export interface GuardOptions {
  readonly code: CodeChecker
  readonly commands: RemedyCommands
  /** The hooks that must run. By default pre-receive, or in a clone that has only pre-push, that. */
  readonly required?: readonly HookName[] | undefined
}

interface HookState extends CodeState {
  readonly hook: HookName
  readonly route: Route
  readonly warnOnly?: boolean
  /** The key in git config that switches off its call of refguard. */
  readonly disabledBy?: string | undefined
}

export async function checkGuard(repo: Repo, options: GuardOptions): Promise<Guard> {
  const { repository, config } = repo
  const { commands } = options
  const hooksPath = await hooksPathOf(repo)
  const folder = hooksFolder(repository, hooksPath, 'pre-receive')
  const host = (await hostOf(repo)) ?? PLAIN_GIT
  const owner = fs.statSync(repository.commonDir)
  const states: HookState[] = []
  for (const hook of HOOK_NAMES) {
    const own = hooksFolder(repository, hooksPath, hook)
    const route = host.route(hook, own, repository, owner)
    states.push(await stateOf(hook, route, own, repo, options.code, owner))
  }

  const present = states.filter(({ route }) => route.kind !== 'absent')
  const isForPushing = !repository.bare && present.length > 0 && present.every(({ hook }) => hook === 'pre-push')
  // `mirror sync` does the hooks' job there.
  const isMirror = !present.length && lstat(repo.state.pathOf('mirror')) !== undefined
  const required: readonly HookName[] = host.takesNoPushes?.(repository)
    ? ['reference-transaction']
    : (options.required ?? (isMirror ? [] : [isForPushing ? 'pre-push' : 'pre-receive']))
  const running = present.filter(({ fault }) => !fault).map(({ hook }) => hook)
  const mend = (): string => mendCommand(present, folder, host, repo, commands)
  const findings: Finding[] = []
  const report: ReportFault = (id, message, hint) =>
    void findings.push(createFinding(id, { repository: repository.commonDir, message, hint }))

  const broken = states.find(({ hook, route, fault }) => fault && (route.kind !== 'absent' || required.includes(hook)))
  const outdated =
    states.find((state) => state.outdated)?.outdated ??
    (!options.required && running.includes('pre-receive') && !running.includes('post-receive')
      ? 'refguard has no post-receive hook here, so a push is journalled only at the next one'
      : undefined)
  if (broken)
    report(
      'notGuarded',
      `refguard's ${broken.hook} hook would not run: ${broken.fault}.`,
      broken.disabledBy
        ? advice('Switch it on.', commands.git('config', broken.disabledBy, 'true'))
        : advice('Install the hooks.', mend()),
    )
  else if (outdated)
    report('guardOutdated', `${outdated.replace(/^the/, 'The')}.`, advice('Install the hooks again.', mend()))
  const main = states.find(({ hook }) => hook === (required[0] ?? 'pre-receive'))!
  const { route } = main
  if (route.kind === 'command')
    report('checkSkipped', `${route.file} calls "refguard hook" itself. Whether that call works was not checked.`)
  if (route.kind === 'launcher' && route.unproved) report('checkSkipped', `${route.unproved}.`)

  host.check?.(repo, running, report)

  const { mode, modeMistake } = new Settings(config, main.warnOnly ? 'warn' : undefined)
  if (modeMistake)
    report(
      'policyNotEnforced',
      `${modeMistake}. Until it is corrected, the rules are enforced.`,
      advice('Choose a mode.', commands.refguard('install', '--enforce')),
    )
  const check = { repo, commands, owner, report }
  const policy = await checkPolicy(check, mode)
  if (!isForPushing) checkJournal(check)
  const defaultBranch = checkHead(check)

  return {
    isGuarded: findings.every(({ id }) => id !== 'notGuarded'),
    isMirror,
    host,
    hooksFolder: 'file' in route ? path.dirname(route.file).replace(/\/[\w-]+\.d$/, '') : folder,
    hooks: running,
    mode,
    node: main.node,
    version: main.version,
    policy,
    defaultBranch,
    findings,
  }
}

async function stateOf(
  hook: HookName,
  route: Route,
  folder: string,
  repo: Repo,
  code: CodeChecker,
  owner: Stats,
): Promise<HookState> {
  if (route.kind === 'launcher') {
    const launcher = readLauncher(route.file)!
    return { hook, route, warnOnly: launcher.warnOnly, ...code.check(launcher, hook, owner) }
  }
  if (route.kind === 'command') return { hook, route }
  const other = await routeBesideLauncher(hook, path.join(folder, hook), repo)
  if (other?.kind === 'command') return { hook, route: other }
  return {
    hook,
    route,
    disabledBy: other?.disabledBy,
    fault: (other && route.kind === 'absent' ? other : route).reason,
  }
}

function mendCommand(
  present: readonly HookState[],
  folder: string,
  { name: host, server }: Host,
  repo: Repo,
  commands: RemedyCommands,
): string {
  const { repository } = repo
  const [file] = present.flatMap(({ route }) =>
    route.kind === 'launcher' || route.kind === 'blocked' ? route.file : [],
  )
  const sharedWith =
    file && !isInside(repository, file) && host ? path.dirname(file).replace(/\/[\w-]+\.d$/, '') : undefined
  if (host && !server && sharedWith)
    return shellCommand('refguard', 'install', '--host', host, '--hooks-dir', sharedWith)
  if (host) return commands.refguard('install', '--host', host)
  if (linkTarget(folder)?.isDirectory() === false)
    return `${commands.git('config', 'core.hooksPath', 'hooks')} && ${commands.refguard('install')}`
  const shared = sharedFolderOf(repo, usableFolder(folder))
  return shared ? shellCommand('refguard', 'install', '--hooks-dir', shared) : commands.refguard('install')
}
