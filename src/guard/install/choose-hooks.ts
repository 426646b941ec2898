import { RefguardError } from '../../errors.js'
import type { Config } from '../../git/config.js'
import type { Git } from '../../git/git.js'
import { isFetchingMirror } from '../../git/mirror.js'
import type { Repository } from '../../gitdir/repository.js'
import type { Host } from '../hosts/recognize.js'
import { HOOK_NAMES, type HookName, SERVER_HOOKS } from './hook-names.js'

export interface HookChoice {
  readonly asked: readonly HookName[] | undefined
  readonly installed: readonly HookName[]
  readonly host: Host | undefined
  readonly git: Git
  /** Absent for hooks that serve many. */
  readonly only?: { readonly repository: Repository; readonly config: Config }
}

/** Which hooks to install, and a line or two if reference-transaction is not among them. */
export async function chooseHooks({
  asked,
  installed,
  host,
  git,
  only,
}: HookChoice): Promise<{ wanted: HookName[]; notes: string[] }> {
  if (host && asked?.includes('pre-push'))
    throw new RefguardError('badInput', 'pre-push is for a clone, and cannot be installed on a host')
  const fault =
    host === 'gitlab' || (host === 'forgejo' && only)
      ? `${host === 'gitlab' ? 'GitLab' : 'Forgejo'} does not run a repository's own`
      : (await git.isAtLeast(2, 29))
        ? undefined
        : 'before 2.29, git fails every push of several refs when that hook is there'
  if (fault && asked?.includes('reference-transaction'))
    throw new RefguardError('badInput', `reference-transaction cannot be installed: ${fault}`)
  if (asked) return { wanted: [...asked], notes: [] }
  if (installed.join() === 'pre-push') return { wanted: ['pre-push'], notes: [] }

  const reason =
    fault ?? (installed.includes('reference-transaction') ? undefined : reasonToSkipTransactions(host, only))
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

function reasonToSkipTransactions(host: Host | undefined, only: HookChoice['only']): string | undefined {
  if (host === 'gitea' || host === 'forgejo')
    return 'it would refuse the renaming of a protected branch in the web interface halfway'
  if (only && !only.repository.bare) return 'in a working clone it would start Node twice for every commit'
  return only && isFetchingMirror(only.config)
    ? 'in a mirror it would slow every fetch, and refuse to follow a force-push upstream'
    : undefined
}
