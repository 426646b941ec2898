// The steps that need no evidence.
import path from 'node:path'
import type { RawFinding } from '../findings/finding.js'
import { lstat } from '../system/files.js'
import { isPidFile, pidFileOf } from '../system/lock-holder.js'
import { stateOfLock } from '../verify/locks.js'
import { ownerCanWrite } from '../verify/permissions.js'
import { isInGitDir } from './backup.js'
import type { PlanContext } from './context.js'
import { changeTo, copyOf, isOrdinary } from './stage.js'
import { ABSENT, type PlanItem, bytesContent } from './step.js'

/** Undefined for a finding of another kind. */
export function planSimpleStep(fault: RawFinding, context: PlanContext, lockAge: number): PlanItem[] | undefined {
  const { id, ref, path = '' } = fault
  if (id === 'staleLock') return planStaleLock(fault, context, lockAge)
  if (id === 'lockHeld') return [adviseOnHeldLock(fault, context, lockAge)]
  if (id === 'corruptCache') return [planCache(fault, context)]
  if (id === 'fileUnwritable') return planOwnCopy(fault, context)
  if (id === 'badRefFiletype' && path === 'refs') return planRefsFolder(fault, context)
  return id === 'badRefContent' && ref === undefined ? planPlaceholder(fault, context) : undefined
}

function planStaleLock(fault: RawFinding, { repository, layout }: PlanContext, lockAge: number): PlanItem[] {
  const lock = fault.path!
  const seen = stateOfLock(repository, lock, lockAge)?.identity
  const [own, pidFile] = [lock, pidFileOf(lock)].map((file) => changeTo(ABSENT, file, layout))
  if (own!.before.type !== 'file' && own!.before.type !== 'symlink') return []
  // A new lock can have the very same bytes.
  const holds = (): boolean => {
    const state = stateOfLock(repository, lock, lockAge)
    return state?.identity === seen && state?.isStale === true
  }
  // The PID file of packed-refs tells of two files, and must stay until both are gone.
  const isLast = lock !== 'packed-refs.lock' || !lstat(layout.absolute('packed-refs.new'))
  const takesPidFile = pidFile!.before.type === 'file' && lock.endsWith('.lock') && !isPidFile(lock) && isLast
  const changes = takesPidFile ? [pidFile!, own!] : [own!]
  return [{ mends: [fault], action: `Move the lock into the backup. ${fault.message}`, locks: [], changes, holds }]
}

function adviseOnHeldLock(fault: RawFinding, { repository, commands }: PlanContext, lockAge: number): PlanItem {
  const pid = stateOfLock(repository, fault.path!, lockAge)?.holder?.pid
  if (pid) return { about: [fault], words: `Wait for process ${pid} to finish, or stop it.` }
  const words = 'Nothing shows who holds it. If no git is running in the repository, have repair remove it.'
  return { about: [fault], words, commands: [commands.refguard('repair', '--apply', '--lock-age', '0s')] }
}

/** Replacing a file takes only the right to write its folder. Another user's folder cannot be emptied. */
function planOwnCopy(fault: RawFinding, { layout }: PlanContext): PlanItem[] {
  const file = layout.absolute(fault.path!)
  const [stats, folder, owner] = [file, path.dirname(file), layout.commonDir].map(lstat)
  if (!stats?.isFile() || !folder || !owner || !ownerCanWrite(path.dirname(file), folder, owner)) return []
  // The lock of a reflog is that of its ref.
  const ref = fault.path!.replace(/^((?:worktrees\/[^/]+\/)?)logs\//, '$1')
  const refFolder = lstat(path.dirname(layout.absolute(ref)))
  if (refFolder && !ownerCanWrite(path.dirname(layout.absolute(ref)), refFolder, owner)) return []
  try {
    const changes = [changeTo(copyOf(file), fault.path!, layout)]
    return [{ mends: [fault], action: "Put the owner's own copy in its place.", locks: [ref], changes }]
  } catch {
    // The owner may not read it either.
    return []
  }
}

/** Without its chain file git reads none of the parts, and it removes them when it next writes the cache. */
function planCache(fault: RawFinding, { layout, commands }: PlanContext): PlanItem {
  const cache = fault.path!
  if (!isInGitDir(cache)) {
    const words = 'It is in a repository that this one borrows objects from. Delete it: "git gc" there writes it again.'
    return { about: [fault], words, commands: [`rm -f ${commands.file(cache)}`] }
  }
  const change = changeTo(ABSENT, cache, layout)
  if (change.before.type === 'folder' || !isOrdinary(change.before))
    return { about: [fault], words: 'Move it away.', commands: [commands.setAside(cache)] }
  const action = 'Move it into the backup. Nothing is lost: git works without it, and can write it again.'
  return { mends: [fault], action, locks: [], changes: [change] }
}

function planRefsFolder(fault: RawFinding, { layout, store }: PlanContext): PlanItem[] {
  const folder = changeTo({ type: 'folder' }, 'refs', layout)
  if (folder.before.type !== 'absent' && folder.before.type !== 'file') return []
  // By this file an older git knows that it cannot read the refs.
  const marker = store.files
    ? []
    : [{ path: 'refs/heads', before: ABSENT, after: bytesContent(Buffer.from('reftable\n')) }]
  return [{ mends: [fault], action: 'Make the folder again.', locks: [], changes: [folder, ...marker] }]
}

function planPlaceholder(fault: RawFinding, { layout }: PlanContext): PlanItem[] {
  const change = changeTo(bytesContent(Buffer.from('ref: refs/heads/.invalid\n')), fault.path!, layout)
  const action = 'Write the placeholder again. The real HEAD is in the tables.'
  return isOrdinary(change.before) ? [{ mends: [fault], action, locks: [], changes: [change] }] : []
}
