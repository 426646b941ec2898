// Which hooks `install` and `uninstall` leave in place, wherever those are.
import { badInput } from '../../errors.js'
import { isFetchingMirror } from '../../git/config.js'
import { type Git, isGitAtLeast } from '../../git/git.js'
import type { Repo } from '../../repo/repo.js'
import { type HostName, hostNamed } from '../hosts/host.js'
import { HOOK_NAMES, type HookName, SERVER_HOOKS } from '../protocol.js'
import type { HookFiles } from './hook-files.js'
import { type HookChange, type HookFolders, installedHooks } from './install.js'

export interface InstallRequest {
  /** Undefined to uninstall. */
  readonly files: HookFiles | undefined
  readonly hooks?: readonly HookName[] | undefined
  readonly host?: HostName
  readonly warnOnly?: boolean
  readonly enforce?: boolean
  readonly dryRun?: boolean
  /** The repository is about to join a replica group. */
  readonly isJoining?: boolean
}

export const NONE_INSTALLED = 'no refguard hooks were installed here'

export interface HookPlan extends HookChange {
  /** A line or two, if reference-transaction is left out. */
  readonly notes: readonly string[]
  /** What a dry run says. */
  readonly description: string
}

/** `repo` is absent for hooks that serve many repositories. */
export async function planHooks(
  request: InstallRequest,
  folders: HookFolders,
  git: Git,
  repo?: Repo,
): Promise<HookPlan> {
  const { files } = request
  const installed = installedHooks(folders)
  const { wanted, notes } = files ? await chooseHooks(request, installed.hooks, git, repo) : { wanted: [], notes: [] }
  const change = files ? `install ${wanted.join(', ')} in` : `remove ${installed.hooks.join(', ') || 'nothing'} from`
  // One repository has its mode in its config.
  const warnOnly = !repo && (request.warnOnly ?? (!request.enforce && installed.warnOnly))
  return {
    wanted,
    files,
    warnOnly,
    mayVote: !repo || request.isJoining === true || repo.state.isMember(),
    notes,
    description: `would ${change} ${folders.folderOf(wanted[0] ?? 'pre-receive')}`,
  }
}

async function chooseHooks(
  { hooks: asked, host }: InstallRequest,
  installed: readonly HookName[],
  git: Git,
  repo: Repo | undefined,
): Promise<Pick<HookPlan, 'wanted' | 'notes'>> {
  if (host && asked?.includes('pre-push')) throw badInput('pre-push is for a clone, and cannot be installed on a host')
  const onHost = hostNamed(host)?.withoutTransactions?.(repo)
  const fault = onHost?.isImpossible
    ? onHost.reason
    : (await isGitAtLeast(git, 2, 29))
      ? undefined
      : 'before 2.29, git fails every push of several refs when that hook is there'
  if (fault && asked?.includes('reference-transaction'))
    throw badInput(`reference-transaction cannot be installed: ${fault}`)
  if (asked) return { wanted: asked, notes: [] }
  if (installed.join() === 'pre-push') return { wanted: installed, notes: [] }

  const reason =
    fault ??
    (installed.includes('reference-transaction')
      ? undefined
      : (onHost?.reason ?? (repo && !hostNamed(host)?.writesRefs ? drawbackIn(repo) : undefined)))
  return {
    wanted: HOOK_NAMES.filter((hook) =>
      hook === 'pre-push' ? installed.includes(hook) : !reason || hook !== 'reference-transaction',
    ),
    notes: [
      ...(reason ? [`refguard: left out reference-transaction: ${reason}.`] : []),
      ...(reason && !fault
        ? [`  To install it anyway: refguard install ${host ? `--host ${host} ` : ''}--hooks ${SERVER_HOOKS.join(',')}`]
        : []),
    ],
  }
}

/** Of the reference-transaction hook. */
function drawbackIn({ repository, config }: Repo): string | undefined {
  if (!repository.bare) return 'in a working clone it would start Node twice for every commit'
  return isFetchingMirror(config)
    ? 'in a mirror it would slow every fetch, and refuse to follow a force-push upstream'
    : undefined
}
