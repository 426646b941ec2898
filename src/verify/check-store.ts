import { codeOf, messageOf } from '../errors.js'
import type { FindingId } from '../findings/catalogue.js'
import { type CommandContext, RemedyCommands } from '../findings/commands.js'
import { type Details, type Report, advice } from '../findings/finding.js'
import type { Git } from '../git/git.js'
import type { InspectionContext } from '../refs/inspection.js'
import { unreadableHint } from '../refs/remedies.js'
import type { RefStore } from '../refs/store.js'
import type { Repository } from '../repository/repository.js'
import type { WorktreeContext } from './context.js'
import { checkNames } from './names.js'
import { detachedHead, reportObjects } from './object-findings.js'
import { ObjectCheck } from './objects.js'
import { Rechecker } from './recheck.js'
import { checkReflogs } from './reflogs.js'
import { checkSymrefs } from './symrefs.js'

const BATCH = 4096

/** Runs every check on each worktree, and then on the objects that they name. */
export async function checkStore(
  repository: Repository,
  root: RefStore,
  git: Git | undefined,
  report: Report,
  {
    cwd,
    cwdGitDir,
    ...settings
  }: Pick<CommandContext, 'cwd' | 'cwdGitDir'> & Pick<InspectionContext, 'lockAge' | 'onUnexpectedDamage'>,
): Promise<{ refs: number; reflogs: number }> {
  const counts = { refs: 0, reflogs: 0 }
  const rechecker = new Rechecker(report)
  const objects = git && new ObjectCheck(repository.hash, git)
  const later: [FindingId, () => Details][] = []
  const reportLater = (id: FindingId, details: () => Details): void => void later.push([id, details])
  const objectExists = (oid: string): boolean => objects?.typeOf(oid) !== 'missing'
  try {
    const worktrees = root.worktrees().map((store): WorktreeContext => {
      const commands = new RemedyCommands({ cwd, cwdGitDir, commonDir: repository.commonDir, gitDir: store.gitDir })
      return {
        repository,
        store,
        commands,
        report,
        rechecker,
        inspection: store.inspect({ report, reportLater, objectExists, commands, ...settings }),
      }
    })
    for (const worktree of worktrees) {
      counts.refs += await scanRefs(worktree, objects)
      const head = detachedHead(worktree)
      if (head) objects?.noteHead(head)
      checkSymrefs(worktree)
      checkReflogs(worktree, objects)
      counts.reflogs += worktree.inspection.reflogs.length
    }
    if (objects && (await ask(objects, worktrees[0]!))) {
      for (const worktree of worktrees) reportObjects(worktree, objects)
    }
    await rechecker.settle()
  } catch (error) {
    const code = codeOf(error)
    if (code !== 'fileSystem' && code !== 'EACCES' && code !== 'EIO') throw error
    // What the store itself throws about, its inspection has reported as unreadable already.
    const id = code === 'fileSystem' ? 'checkSkipped' : 'fileUnreadable'
    report(id, { message: `The remaining checks could not be made: ${messageOf(error)}.` })
  } finally {
    objects?.close()
  }
  for (const [id, details] of later) report(id, details)
  return counts
}

/** Returns how many there are. Between batches, git is given the ids so far, and looks them up meanwhile. */
async function scanRefs(worktree: WorktreeContext, objects: ObjectCheck | undefined): Promise<number> {
  const records = worktree.inspection.scan()
  const visitName = checkNames(worktree)
  const scanBatch = (): number => {
    let size = 0
    for (let record; size < BATCH && (record = records.next()); size++) {
      visitName(record)
      objects?.noteRecord(record)
    }
    return size
  }
  for (let total = 0; ; total += BATCH) {
    const size = scanBatch()
    if (size < BATCH) return total + size
    await objects?.sendNotedIds()
  }
}

async function ask(objects: ObjectCheck, { report, commands }: WorktreeContext): Promise<boolean> {
  try {
    await objects.ask()
    return true
  } catch (error) {
    if (codeOf(error) !== 'gitFailed') throw error
    // Git says so of its scratch repository, if it cannot enter the folder that it borrows.
    const isClosed = messageOf(error).includes('not a git repository')
    report('fileUnreadable', {
      path: 'objects',
      message: `The objects cannot be read: ${isClosed ? 'the folder is missing, or you may not read it' : messageOf(error)}.`,
      hint: isClosed
        ? unreadableHint(commands, 'objects')
        : advice('Have git check the objects.', commands.git('fsck')),
    })
    return false
  }
}
