import { REMOTES, STASH, holdsCommits } from '../refs/name.js'
import { resolveOid } from '../refs/reader.js'
import { NO_OID, PEEL_UNKNOWN } from '../refs/records.js'
import { type DirectRef, type Location, abbreviate, oidAt } from '../refs/ref.js'
import { decode } from '../text/bytes.js'
import type { WorktreeContext } from './context.js'
import type { ObjectCheck } from './objects.js'

/** Finds the refs and reflog entries whose objects are missing or of the wrong type. */
export function reportObjects(worktree: WorktreeContext, objects: ObjectCheck): void {
  const { store, inspection } = worktree
  const { hexLength } = store.hash
  if (objects.hasBadRefObjects) {
    for (const { name, oid } of headsInUse(worktree))
      checkValue(name, oid, store.locate(name, 'ref'), worktree, objects)
    const records = inspection.scan()
    for (let record; (record = records.next());) {
      if (record.oid === NO_OID) continue
      const { bytes, peeled } = record
      const name = decode(bytes, record.nameStart, record.nameEnd)
      const oid = oidAt(bytes, record.oid, hexLength)
      if (!checkValue(name, oid, record.locate(), worktree, objects) || peeled === PEEL_UNKNOWN) continue
      checkPeel(
        name,
        oid,
        peeled === NO_OID ? undefined : oidAt(bytes, peeled, hexLength),
        record.locate(),
        worktree,
        objects,
      )
    }
  }
  if (objects.hasMissingLogObjects) for (const name of inspection.reflogs) checkLoggedValues(name, worktree, objects)
}

/** Git does not need the objects of the other root refs, such as ORIG_HEAD, and `git gc` may well have pruned those. */
export const headsInUse = ({ inspection }: WorktreeContext): DirectRef[] =>
  inspection.rootRefs.flatMap((ref) => (ref.kind === 'direct' && /^(?:CHERRY_PICK_)?HEAD$/.test(ref.name) ? ref : []))

/** Whether the value is sound. */
function checkValue(
  name: string,
  oid: string,
  place: Location,
  worktree: WorktreeContext,
  objects: ObjectCheck,
): boolean {
  const { store, rechecker, repository, report } = worktree
  const type = objects.typeOf(oid)
  const isBranch = holdsCommits(name)
  const gap = objects.gapIn(oid)
  const isRight = type === 'commit' || (type !== 'missing' && !isBranch)
  if (isRight && !gap) return true

  const where = { ...place, ref: store.qualifier + name }
  if (isRight && gap) {
    objects.reportedGaps.add(gap.missing)
    const isTreeless = gap.isOwnTree && type === 'commit'
    const message = isTreeless
      ? `Its commit ${abbreviate(oid)} needs the tree ${gap.missing}, which is missing or corrupt.`
      : `It needs the object ${gap.missing}, which is missing or corrupt.`
    report(isTreeless ? 'refMissingTree' : 'refIncompleteHistory', {
      ...where,
      message,
      severity: isBranch ? 'error' : 'warning',
      missing: isBranch ? gap.missing : undefined,
    })
    return true
  }
  if (repository.partial && !isBranch && !name.startsWith(REMOTES)) {
    const message = `This partial clone lacks ${oid}. It may be a tree or blob that the remote has; that was not asked.`
    report('checkSkipped', { ...where, message })
    return false
  }
  rechecker.reportIfStable(
    type === 'missing' ? 'refMissingObject' : 'branchNotCommit',
    () => resolveOid(store, name) === oid,
    () => ({
      ...where,
      message:
        type === 'missing'
          ? `It points at ${oid}, which is missing from the object store, or unreadable there.`
          : `It points at the ${type} ${oid}.`,
    }),
  )
  return false
}

function checkPeel(
  name: string,
  oid: string,
  said: string | undefined,
  { path, line }: Location,
  { store, report, inspection }: WorktreeContext,
  objects: ObjectCheck,
): void {
  const type = objects.typeOf(oid)
  const actual = objects.peeled(oid)
  // A tag whose target is gone cannot be peeled, by git either.
  if (said === actual || (type === 'tag' && !actual)) return
  report(inspection.badPeel, () => ({
    ref: store.qualifier + name,
    path,
    line: said && line ? line + 1 : line,
    message: !said
      ? `It is a tag of ${actual}, but lacks the peeled line that the header promises.`
      : `The peeled ${line ? 'line' : 'value'} says ${said}, but ${actual ? `the tag points at ${actual}` : `the ref is a ${type}, not a tag`}.`,
  }))
}

/** The log is read again, so entries that were expired in the meantime raise no alarm. */
function checkLoggedValues(name: string, worktree: WorktreeContext, objects: ObjectCheck): void {
  const { store, report } = worktree
  // The ref's own value has a finding already.
  const reported = new Set([resolveOid(store, name)])
  let line = 0
  try {
    for (const entry of store.reflog(name)) {
      line++
      for (const oid of entry.kind === 'entry' ? [entry.oldOid, entry.newOid] : []) {
        const gap = objects.gapIn(oid)
        const isTreeless = name !== STASH && gap?.isOwnTree
        const where = () => ({ ...store.locate(name, 'reflog', line), ref: store.qualifier + name })
        if (gap && !isTreeless && !objects.reportedGaps.has(gap.missing)) {
          objects.reportedGaps.add(gap.missing)
          const message = `Its reflog names ${abbreviate(oid)}, which needs the missing or corrupt object ${gap.missing}.`
          report('refIncompleteHistory', { ...where(), message })
        }
        if ((objects.typeOf(oid) !== 'missing' && !isTreeless) || reported.has(oid)) continue
        reported.add(oid)
        report('reflogMissingObject', () => ({
          ...where(),
          message: `An entry names ${oid}, ${isTreeless ? 'whose tree' : 'which'} is missing from the object store, or unreadable there.`,
        }))
      }
    }
  } catch {
    // It was reported as unreadable the first time.
  }
}
