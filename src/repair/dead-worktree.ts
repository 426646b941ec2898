import type { RawFinding } from '../findings/finding.js'
import { workTreeFolder } from '../gitdir/find.js'
import { newestEntries } from '../refs/evidence.js'
import { PER_WORKTREE_FOLDERS } from '../refs/name.js'
import { readableRefs } from '../refs/reader.js'
import type { RefStore } from '../refs/store.js'
import { oidsIn, valueOf } from '../refs/update.js'
import { DirectoryIterator } from '../system/directory-iterator.js'
import { lstat } from '../system/files.js'
import type { DeferredPlan, PlanContext } from './context.js'
import { changeTo, isOrdinary } from './stage.js'
import { ABSENT } from './step.js'

export const isAboutWorktree = ({ path = '' }: RawFinding, { qualifier }: RefStore): boolean =>
  path.startsWith(qualifier)

/** A missing folder alone may be a drive that is not mounted, and a lock says that it is. */
export function isDead(worktree: RefStore, faults: readonly RawFinding[], { repository }: PlanContext): boolean {
  const { qualifier, gitDir } = worktree
  if (!qualifier || !faults.some((fault) => isAboutWorktree(fault, worktree))) return false
  const hasBadHead =
    valueOf(worktree.read('HEAD')) === null ||
    faults.some(({ id, ref }) => id === 'refMissingObject' && ref === `${qualifier}HEAD`)
  const folder = workTreeFolder(repository, gitDir)
  return hasBadHead && folder !== undefined && !lstat(folder) && !lstat(`${gitDir}/locked`)
}

export function planDeadWorktree(
  worktree: RefStore,
  mends: readonly RawFinding[],
  { layout, rescuer }: PlanContext,
): DeferredPlan {
  const { qualifier, gitDir } = worktree
  const refs = PER_WORKTREE_FOLDERS.flatMap((folder) => [...readableRefs(worktree, folder)])
  const held = [
    ...oidsIn([...refs, worktree.read('ORIG_HEAD'), worktree.read('MERGE_AUTOSTASH')].map(valueOf)),
    ...[...newestEntries(worktree, 'HEAD')].flatMap(({ oldOid, newOid }) => [newOid, oldOid]),
  ]
  rescuer.note(held)
  const inside = Array.from(new DirectoryIterator(gitDir, { folders: 'after' }), ({ path }) => qualifier + path)
  // Without its gitdir file, git passes over what is left.
  const paths = new Set([`${qualifier}gitdir`, ...inside, qualifier.slice(0, -1)])
  const changes = Array.from(paths, (path) => changeTo(ABSENT, path, layout)).filter(({ before }) => isOrdinary(before))

  return async () => {
    const rescues = await rescuer.propose(held, 'the worktree')
    const action =
      "Move the worktree's entry into the backup: its HEAD is damaged, its folder is gone, and it is not locked."
    const holds = (): boolean => rescuer.areKept(rescues) && !lstat(`${gitDir}/locked`)
    return [...rescuer.stepFor(rescues, mends), { mends, action, locks: [], changes, holds }]
  }
}
