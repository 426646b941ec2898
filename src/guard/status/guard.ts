// Whether git would really run refguard in a repository. Nothing is written.
import fs from 'node:fs'
import path from 'node:path'
import type { RemedyCommands } from '../../findings/commands.js'
import { type Finding, advice, createFinding } from '../../findings/finding.js'
import type { Config } from '../../git/config.js'
import type { Git } from '../../git/git.js'
import type { Repository } from '../../gitdir/repository.js'
import type { Policy } from '../../judge/policy/policy.js'
import { linkTarget } from '../../system/status.js'
import { shellCommand } from '../../text/shell.js'
import { HOSTS, type Host, recognizeHost } from '../hosts/recognize.js'
import { HOOK_NAMES, HOST_KEY, type HookName } from '../install/hook-names.js'
import { hooksFolder, hooksPathOf, usableFolder } from '../install/hooks-folder.js'
import { readLauncher } from '../install/launcher.js'
import { isInside, sharedFolderOf } from '../install/shared-hooks.js'
import type { CodeChecker, CodeState } from './check-code.js'
import { type ReportFault, checkHead, checkJournal, checkMode, checkPolicy } from './check-settings.js'
import { type HookSetup, type Route, callsRefguard, routeOf } from './find-launcher.js'

export interface Guard {
  /** Whether pushes are judged. */
  readonly isGuarded: boolean
  readonly host: Host | undefined
  readonly hooksFolder: string
  /** Those that would run refguard. */
  readonly hooks: readonly HookName[]
  readonly mode: 'enforce' | 'warn'
  readonly node: string | undefined
  readonly version: string | undefined
  /** Undefined if it cannot be used. */
  readonly policy: Policy | undefined
  readonly defaultBranch: string | undefined
  readonly findings: readonly Finding[]
}

export interface GuardSetup {
  readonly repository: Repository
  readonly config: Config
  /** Is asked for only where the config alone does not tell. */
  readonly git: () => Git | Promise<Git>
  readonly code: CodeChecker
  readonly commands: RemedyCommands
  /** The hooks that must run. By default pre-receive, or in a clone that has only pre-push, that. */
  readonly required?: readonly HookName[] | undefined
}

interface HookState extends CodeState {
  readonly hook: HookName
  readonly route: Route
  readonly warnOnly?: boolean
}

export async function checkGuard(setup: GuardSetup): Promise<Guard> {
  const { repository, config } = setup
  const hooksPath = await hooksPathOf(config, setup.git)
  const folder = hooksFolder(repository, hooksPath, 'pre-receive')
  const recognized = recognizeHost(repository, folder)
  const named = HOSTS.find((one) => one === config.get(HOST_KEY))
  const host = recognized === 'gitea' ? recognized : (recognized ?? named)
  const owner = fs.statSync(repository.commonDir)
  const states: HookState[] = []
  for (const hook of HOOK_NAMES)
    states.push(await stateOf(hook, hooksFolder(repository, hooksPath, hook), { ...setup, owner, host }))

  const present = states.filter(({ route }) => route.kind !== 'absent')
  const isForPushing = !repository.bare && present.length > 0 && present.every(({ hook }) => hook === 'pre-push')
  const required = setup.required ?? [isForPushing ? 'pre-push' : 'pre-receive']
  const running = present.filter(({ fault }) => !fault).map(({ hook }) => hook)
  const mend = (): string => mendCommand(present, folder, host, setup)
  const findings: Finding[] = []
  const report: ReportFault = (id, message, hint) =>
    void findings.push(createFinding(id, { repository: repository.commonDir, message, hint }))

  const broken = states.find(({ hook, route, fault }) => fault && (route.kind !== 'absent' || required.includes(hook)))
  const outdated =
    states.find((state) => state.outdated)?.outdated ??
    (!setup.required && running.includes('pre-receive') && !running.includes('post-receive')
      ? 'refguard has no post-receive hook here, so a push is journalled only at the next one'
      : undefined)
  if (broken)
    report(
      'notGuarded',
      `refguard's ${broken.hook} hook would not run: ${broken.fault}.`,
      advice('Install the hooks.', mend()),
    )
  else if (outdated)
    report('guardOutdated', `${outdated.replace(/^the/, 'The')}.`, advice('Install the hooks again.', mend()))
  const main = states.find(({ hook }) => hook === required[0])!
  const { route } = main
  if (route.kind === 'command')
    report('checkSkipped', `${route.file} calls "refguard hook" itself. Whether that call works was not checked.`)
  if (route.kind === 'launcher' && route.unproved) report('checkSkipped', `${route.unproved}.`)

  const mode = checkMode(setup, main.warnOnly === true, report)
  const policy = await checkPolicy(setup, owner, mode, report)
  if (!isForPushing) checkJournal(setup, owner, report)
  const defaultBranch = checkHead(setup, report)

  return {
    isGuarded: findings.every(({ id }) => id !== 'notGuarded'),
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

async function stateOf(hook: HookName, folder: string, setup: GuardSetup & HookSetup): Promise<HookState> {
  const route = routeOf(hook, folder, setup)
  if (route.kind === 'launcher') {
    const launcher = readLauncher(route.file)!
    return { hook, route, warnOnly: launcher.warnOnly, ...setup.code.check(launcher, hook, setup.owner) }
  }
  if (route.kind === 'command') return { hook, route }
  const name = configuredHook(hook, setup.config)
  if (name && (await (await setup.git()).isAtLeast(2, 54)))
    return { hook, route: { kind: 'command', file: `${name}.command in git config` } }
  return { hook, route, fault: route.reason }
}

/** The `hook.<name>` that calls refguard for this event. */
function configuredHook(hook: HookName, config: Config): string | undefined {
  return config.entries
    .flatMap(([key, event]) => (event === hook && /^hook\..+\.event$/.test(key) ? key.slice(0, -'.event'.length) : []))
    .find(
      (name) => callsRefguard(config.get(`${name}.command`) ?? '', hook) && config.boolean(`${name}.enabled`) !== false,
    )
}

function mendCommand(
  present: readonly HookState[],
  folder: string,
  host: Host | undefined,
  { repository, commands }: GuardSetup,
): string {
  const [file] = present.flatMap(({ route }) =>
    route.kind === 'launcher' || route.kind === 'blocked' ? route.file : [],
  )
  const sharedWith =
    file && !isInside(repository, file) && host ? path.dirname(file).replace(/\/[\w-]+\.d$/, '') : undefined
  if (host && host !== 'gitolite' && sharedWith)
    return shellCommand('refguard', 'install', '--host', host, '--hooks-dir', sharedWith)
  if (host) return commands.refguard('install', '--host', host)
  if (linkTarget(folder)?.isDirectory() === false)
    return `${commands.git('config', 'core.hooksPath', 'hooks')} && ${commands.refguard('install')}`
  const shared = sharedFolderOf(repository, usableFolder(folder))
  return shared ? shellCommand('refguard', 'install', '--hooks-dir', shared) : commands.refguard('install')
}
