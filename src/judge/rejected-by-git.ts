import type { Config } from '../git/config.js'
import { parseBoolean } from '../gitdir/config-file.js'
import type { Change } from '../refs/change.js'
import { BRANCHES } from '../refs/name.js'
import { resolve } from '../refs/resolve.js'
import type { RefReader, RefStore } from '../refs/store.js'

/**
 * Whether git is sure to reject a pushed deletion after the hook has passed it. Git would still take the push's other
 * updates, so such a deletion frees no name for them.
 */
export function deletionsGitWillReject(
  config: Config,
  reader: RefReader,
  store: RefStore | undefined,
  namespace: string,
): (change: Change) => boolean {
  const denyCurrent = config.get('receive.denyDeleteCurrent')?.toLowerCase() ?? 'refuse'
  const protectsCurrent = parseBoolean(denyCurrent) ?? !['ignore', 'warn'].includes(denyCurrent)
  let current: string[] | undefined

  return ({ name, shownAs, after }) => {
    if (after) return false
    const pushed = namespace + shownAs
    current ??= (store?.worktrees() ?? [reader]).map((worktree) => resolve(worktree, 'HEAD').name)
    return (
      (shownAs.startsWith(BRANCHES) && config.boolean('receive.denyDeletes') === true) ||
      (protectsCurrent && current.includes(pushed)) ||
      store?.files?.canDelete(name) === false
    )
  }
}
