import { codeOf, messageOf } from '../errors.js'
import type { RemedyCommands } from '../findings/commands.js'
import type { Report } from '../findings/finding.js'
import type { Config } from '../git/config.js'
import type { Git } from '../git/git.js'
import type { Repository } from '../gitdir/repository.js'
import type { InspectionContext, RefStore } from '../refs/store.js'
import { checkCaches } from './caches.js'
import { Rechecker, type WorktreeContext } from './context.js'
import { checkIndex } from './index-file.js'
import { checkLastFetch } from './last-fetch.js'
import { LockCheck } from './locks.js'
import { checkNames, checkStashName } from './names.js'
import { headsInUse, reportObjects } from './object-findings.js'
import { ObjectStoreCheck } from './object-store.js'
import type { ObjectCheck } from './objects.js'
import { checkOperations, mergeHeads } from './operations.js'
import { checkPermissions } from './permissions.js'
import { checkReflogs } from './reflogs.js'
import { checkRevivedRefs } from './revived.js'
import { checkSymrefs } from './symrefs.js'
import { checkWorktreeLinks } from './worktree-links.js'

const BATCH = 4096

export interface StoreSettings extends Pick<InspectionContext, 'onUnexpectedDamage'> {
  readonly commands: RemedyCommands
  readonly config: Config
  readonly lockAge: number
}

/** Runs every check on each worktree, and then on the objects that they name. */
export async function checkStore(
  repository: Repository,
  root: RefStore,
  git: Git | undefined,
  report: Report,
  { commands, config, lockAge, onUnexpectedDamage }: StoreSettings,
): Promise<{ refs: number; reflogs: number }> {
  const counts = { refs: 0, reflogs: 0 }
  const rechecker = new Rechecker(report)
  const locks = new LockCheck(repository, lockAge)
  try {
    using objectStore = git && new ObjectStoreCheck(repository, git, report, onUnexpectedDamage)
    const objects = objectStore?.named
    const worktrees = root.worktrees().map((store): WorktreeContext => {
      const inspection = store.inspect({ report, foundLock: locks.note, onUnexpectedDamage })
      return { repository, store, commands: commands.at(store.gitDir), report, rechecker, inspection }
    })
    for (const worktree of worktrees) {
      counts.refs += await scanRefs(worktree, objects)
      for (const { oid } of headsInUse(worktree)) objects?.noteHead(oid)
      for (const oid of mergeHeads(worktree.store) ?? []) objects?.noteId(oid)
      checkSymrefs(worktree)
      checkReflogs(worktree, objects)
      checkIndex(worktree)
      locks.noteOthersIn(worktree.store.gitDir)
      counts.reflogs += worktree.inspection.reflogs.length
    }
    const main = worktrees[0]!
    await checkWorktreeLinks(main, git)
    checkStashName(main)
    checkLastFetch(worktrees, config)
    checkRevivedRefs(main)
    checkPermissions(repository, report)
    if (objects) checkCaches(main)
    if (objects && (await objectStore?.ask(worktrees)))
      for (const worktree of worktrees) reportObjects(worktree, objects)
    for (const worktree of worktrees) checkOperations(worktree, (oid) => objects?.typeOf(oid) === 'missing')
    await rechecker.settle()
  } catch (error) {
    const code = codeOf(error)
    if (code !== 'fileSystem' && code !== 'EACCES' && code !== 'EIO') throw error
    // What the store itself throws about, its inspection has reported as unreadable already.
    const id = code === 'fileSystem' ? 'checkSkipped' : 'fileUnreadable'
    report(id, { message: `The remaining checks could not be made: ${messageOf(error)}.` })
  }
  await locks.report(report)
  return counts
}

/** Returns how many there are. Between batches, git is given the ids so far, and looks them up meanwhile. */
async function scanRefs(worktree: WorktreeContext, objects: ObjectCheck | undefined): Promise<number> {
  const records = worktree.inspection.scan()
  const names = checkNames(worktree)
  let total = 0
  const scanBatch = (): boolean => {
    for (const end = total + BATCH; total < end; total++) {
      const record = records.next()
      if (!record) return false
      names.visit(record)
      objects?.noteRecord(record)
      const depth = names.plainDepth()
      const run = depth === undefined ? undefined : records.skipPlain?.(depth)
      if (!run) continue
      objects?.noteRun(run)
      total += run.oids.length
    }
    return true
  }
  while (scanBatch()) await objects?.sendNotedIds()
  return total
}
