// The updates of a push that are not simply written to the ref that they name.
import type { Config } from '../git/config.js'
import { parseBoolean } from '../gitdir/config-file.js'
import { BRANCHES } from '../refs/name.js'
import { resolve } from '../refs/reader.js'
import type { ResolvedUpdate, Update } from '../refs/update.js'
import type { Repo } from '../repo/repo.js'

const isIn = (folder: string, name: string): boolean => `${name}/`.startsWith(`${folder.replace(/\/+$/, '')}/`)

/** Git has already rejected an update of a hidden ref when it shows it to pre-receive: see `transfer.hideRefs`. */
export function withoutHidden(updates: readonly Update[], config: Config, namespace: string): Update[] {
  const settings = config.entries
    .filter(([key]) => key === 'transfer.hiderefs' || key === 'receive.hiderefs')
    .map(([, value]) => /^(!?)(\^?)(.*)$/s.exec(value)!)
  return updates.filter(({ ref }) => {
    const last = settings.findLast(([, , byStoredName, folder]) => isIn(folder!, byStoredName ? namespace + ref : ref))
    return !last || last[1] === '!'
  })
}

/** Those that go to the proc-receive hook, which may or may not have git store them: see `receive.procReceiveRefs`. */
export function procReceiveUpdates(config: Config): (update: Update) => boolean {
  const settings = config.entries
    .filter(([key]) => key === 'receive.procreceiverefs')
    .map(([, value]) => /^(?:([^:]*):)?(.*)$/s.exec(value)!)
  return ({ ref, old, new: newOid }) => {
    const action = !old ? 'a' : !newOid ? 'd' : 'm'
    return settings.some(
      ([, modifiers = 'amd', folder]) => modifiers.includes(action) && isIn(folder!, ref) !== modifiers.includes('!'),
    )
  }
}

/** Gitea and Forgejo keep a copy of each pull request there. */
export const isPullRequestRef = (name: string): boolean => isIn('refs/pull', name)

/**
 * Whether git is sure to reject a pushed deletion after the hook has passed it. Git would still take the push's other
 * updates, so such a deletion frees no name for them.
 */
export function deletionsGitWillReject(
  { config, reader, store }: Repo,
  namespace: string,
): (change: ResolvedUpdate) => boolean {
  const denyCurrent = config.get('receive.denyDeleteCurrent')?.toLowerCase() ?? 'refuse'
  const protectsCurrent = parseBoolean(denyCurrent) ?? !['ignore', 'warn'].includes(denyCurrent)
  let current: string[] | undefined

  return ({ ref, shownAs, new: after }) => {
    if (after) return false
    const pushed = namespace + shownAs
    current ??= (store?.worktrees() ?? [reader]).map((worktree) => resolve(worktree, 'HEAD').name)
    return (
      (shownAs.startsWith(BRANCHES) && config.boolean('receive.denyDeletes') === true) ||
      (protectsCurrent && current.includes(pushed)) ||
      store?.files?.canDelete(ref) === false
    )
  }
}
