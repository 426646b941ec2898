import { RefguardError, causeOf } from '../errors.js'
import { advice } from '../findings/finding.js'
import { WINDOW_LIMIT } from '../fs/window.js'
import { NameIndex } from '../names/name-index.js'
import { lastLoggedOid, recreate } from '../refs/evidence.js'
import { foldersOf } from '../refs/name.js'
import { abbreviate } from '../refs/oid.js'
import type { ReflogEntry } from '../refs/ref.js'
import type { WorktreeContext } from './context.js'
import type { ObjectCheck } from './objects.js'

/** Checks each log's lines, and its end against its ref. The ids in it go to `objects`, which is asked later. */
export function checkReflogs(worktree: WorktreeContext, objects: ObjectCheck | undefined): void {
  const { store, inspection, report } = worktree
  if (!store.qualifier) checkRenameLog(worktree)
  for (const name of inspection.reflogs) {
    try {
      checkReflog(name, worktree, objects)
    } catch (error) {
      // Not about this log: it is the refs that cannot be read.
      if (error instanceof RefguardError) throw error
      const { path } = store.locate(name, 'reflog')
      const hint = advice("Give it back to the repository's owner.", `ls -l ${worktree.commands.file(path)}`)
      report('fileUnreadable', {
        ref: store.qualifier + name,
        path,
        message: `It cannot be read: ${causeOf(error)}.`,
        hint,
      })
    }
  }
}

function checkRenameLog({ store, rechecker, commands }: WorktreeContext): void {
  const path = store.files?.leftoverRenameLog()
  if (!path) return
  rechecker.reportIfStable(
    'reflogWithoutRef',
    () => store.files?.leftoverRenameLog(),
    () => ({
      path,
      message:
        'Git set this reflog aside to rename its branch, and did not put it back. The next rename would overwrite it.',
      hint: advice('Let repair put it back, or move it away.', commands.refguard('repair', '--apply')),
    }),
  )
}

function checkReflog(name: string, worktree: WorktreeContext, objects: ObjectCheck | undefined): void {
  const { store, rechecker, commands } = worktree
  const revision = store.revision(name)
  // Git writes a ref and its log one after the other, under the ref's lock.
  const undisturbed = (): boolean => revision !== undefined && store.revision(name) === revision
  const at = (line: number) => ({ ...store.locate(name, 'reflog', line || 1), ref: store.qualifier + name })

  let number = 0
  let last: ReflogEntry | undefined
  let endsBadly = false
  for (const line of store.reflog(name)) {
    const place = ++number
    endsBadly = line.kind === 'bad'
    if (line.kind === 'entry') {
      last = line
      objects?.noteEntry(line)
      if (isCut(line))
        worktree.report('checkSkipped', { ...at(place), message: 'Only the first 256 KiB of this entry were read.' })
      continue
    }
    if (line.isShared) continue
    const details = () => ({ ...at(place), message: line.reason, hint: badLineHint(name, line.unterminated, worktree) })
    // Only a last line can be one that git is still writing.
    if (line.unterminated) rechecker.reportIfStable('badReflogEntry', undisturbed, details)
    else worktree.report('badReflogEntry', details)
  }

  const ref = store.read(name)
  // A reftable may keep the log of a deleted ref, and there it is in nobody's way.
  const isHarmless = (): boolean =>
    (!last || last.newOid === store.hash.zero) && !store.files?.reflogsInTheWay(`${name}/x`, { startsLog: true }).length
  if (!ref && name !== 'HEAD' && !isHarmless()) {
    rechecker.reportIfStable(
      'reflogWithoutRef',
      () => store.hasReflog(name) && !store.read(name) && undisturbed(),
      () => ({
        ...at(number),
        message: `The ref is gone, but its reflog is still there${last ? ` and ends at ${abbreviate(last.newOid)}` : ''}.`,
        hint: orphanHint(name, worktree, objects),
      }),
    )
  } else if (ref?.kind === 'direct' && last && !endsBadly && last.newOid !== ref.oid) {
    // Symrefs are left out: git does not log there when their target is moved directly.
    const logged = last.newOid
    const hint = advice(
      'Compare the two. If the ref is right, there is nothing to do.',
      commands.git('show', '--no-patch', '--oneline', ref.oid, ...(logged === store.hash.zero ? [] : [logged])),
    )
    rechecker.reportIfStable(
      'reflogTipMismatch',
      // A ref whose object is missing has a finding already.
      () => objects?.typeOf(ref.oid) !== 'missing' && undisturbed(),
      () => ({
        ...at(number),
        message: `The ref is at ${abbreviate(ref.oid)}, but its reflog ends at ${abbreviate(logged)}.`,
        hint,
      }),
    )
  }
}

/** The ids, the name and the time are before the message, and take some of a line's room. */
const isCut = ({ message }: ReflogEntry): boolean =>
  message.length > WINDOW_LIMIT / 4 && Buffer.byteLength(message) > WINDOW_LIMIT - 1024

function badLineHint(name: string, unterminated: boolean | undefined, { store, commands }: WorktreeContext): string {
  const rewrite = commands.git('reflog', 'expire', '--expire=never', '--expire-unreachable=never', name)
  if (!unterminated) return advice('Have git rewrite the log without it.', rewrite)
  const finish = `echo >>${commands.file(store.locate(name, 'reflog').path)}`
  return advice('Add the missing newline, then let git drop the line if it is still invalid.', finish, rewrite)
}

function orphanHint(name: string, { store, commands, inspection }: WorktreeContext, objects?: ObjectCheck): string {
  const names = new NameIndex(store)
  const isFree = !names.first(`${name}/`) && !foldersOf(name).some((folder) => names.has(folder.slice(0, -1)))
  // A remote's HEAD was a symref, and is of no use as a plain ref.
  const oid =
    isFree && !name.endsWith('/HEAD') && lastLoggedOid(store, name, (logged) => objects?.typeOf(logged) !== 'missing')
  if (!oid)
    return advice(
      'The ref cannot be brought back under this name, so you can remove the log.',
      ...inspection.discard(name, 'reflog'),
    )
  return advice(
    'Bring the ref back. If it is not wanted, delete it with git afterwards.',
    ...recreate(commands, name, oid),
  )
}
