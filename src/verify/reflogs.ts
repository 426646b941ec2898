import { RefguardError, causeOf } from '../errors.js'
import { advice } from '../findings/finding.js'
import { lacksOldOid, lastLoggedOid } from '../refs/evidence.js'
import { STASH } from '../refs/name.js'
import { type ReflogEntry, abbreviate } from '../refs/ref.js'
import { WINDOW_LIMIT } from '../system/window.js'
import type { WorktreeContext } from './context.js'
import type { ObjectCheck } from './objects.js'

/** Checks each log's lines, and its end against its ref. The ids in it go to `objects`, which is asked later. */
export function checkReflogs(worktree: WorktreeContext, objects: ObjectCheck | undefined): void {
  const { store, inspection, report } = worktree
  if (!store.qualifier) checkRenameLog(worktree)
  if (!store.qualifier) checkStashList(worktree)
  for (const name of inspection.reflogs) {
    try {
      checkReflog(name, worktree, objects)
    } catch (error) {
      // Not about this log: it is the refs that cannot be read.
      if (error instanceof RefguardError) throw error
      const { path } = store.locate(name, 'reflog')
      report('fileUnreadable', {
        ref: store.qualifier + name,
        path,
        message: `It cannot be read: ${causeOf(error)}.`,
      })
    }
  }
}

/** A mirror has the ref of a stash without its log, and nobody works there. */
function checkStashList({ repository, store, rechecker }: WorktreeContext): void {
  const unlisted = (): string | undefined => {
    const stash = repository.bare ? undefined : store.read(STASH)
    if (stash?.kind !== 'direct') return undefined
    // A table has a ref and its log entry together, so only "git reflog expire" empties a log there. A crash empties files.
    const isListed = (lastLoggedOid(store, STASH) ?? (store.files ? undefined : stash.oid)) === stash.oid
    return isListed ? undefined : store.revision(STASH)
  }
  rechecker.reportIfStable('stashNotListed', unlisted, () => ({
    ...store.locate(STASH, 'reflog'),
    ref: STASH,
    message:
      'Its reflog lacks the newest stash, so "git stash list" does not show that, and the next stash would replace it.',
  }))
}

function checkRenameLog({ store, rechecker }: WorktreeContext): void {
  const path = store.files?.leftoverRenameLog()
  if (!path) return
  rechecker.reportIfStable(
    'reflogWithoutRef',
    () => store.files?.leftoverRenameLog(),
    () => ({
      path,
      message:
        'Git set this reflog aside to rename its branch, and did not put it back. The next rename would overwrite it.',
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
    const previous = endsBadly ? undefined : last
    endsBadly = line.kind === 'bad'
    if (line.kind === 'entry') {
      if (lacksOldOid(store, previous, line)) {
        const message = `The entry has a zero old id in the place of ${abbreviate(last!.newOid)}, so ${name}@{n} can give the wrong commit.`
        worktree.report('badReflogEntry', { ...at(place), message })
      }
      last = line
      objects?.noteEntry(line)
      if (isCut(line))
        worktree.report('checkSkipped', { ...at(place), message: 'Only the first 256 KiB of this entry were read.' })
      continue
    }
    if (line.isShared) continue
    const details = () => ({ ...at(place), message: line.reason })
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
      }),
    )
  } else if (ref?.kind === 'direct' && name !== STASH && last && !endsBadly && last.newOid !== ref.oid) {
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
