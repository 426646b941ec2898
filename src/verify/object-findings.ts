import { advice } from '../findings/finding.js'
import { lastLoggedOid, likelyBranch } from '../refs/evidence.js'
import { REMOTES, holdsCommits } from '../refs/name.js'
import { abbreviate, oidAt } from '../refs/oid.js'
import { NO_OID, PEEL_UNKNOWN } from '../refs/records.js'
import type { Location } from '../refs/ref.js'
import { resolveOid } from '../refs/resolve.js'
import { decode } from '../text/bytes.js'
import type { WorktreeContext } from './context.js'
import type { ObjectCheck } from './objects.js'

/** Finds the refs and reflog entries whose objects are missing or of the wrong type. */
export function reportObjects(worktree: WorktreeContext, objects: ObjectCheck): void {
  const { store, inspection } = worktree
  const { hexLength } = store.hash
  if (objects.hasBadRefObjects) {
    const head = detachedHead(worktree)
    if (head) checkValue('HEAD', head, store.locate('HEAD', 'ref'), worktree, objects)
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

/** The other root refs, such as ORIG_HEAD, do not keep their objects from `git gc`, so theirs may well be gone. */
export function detachedHead({ inspection }: WorktreeContext): string | undefined {
  const head = inspection.rootRefs.find((ref) => ref.name === 'HEAD')
  return head?.kind === 'direct' ? head.oid : undefined
}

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
  if (type === 'commit' || (type !== 'missing' && !isBranch)) return true

  const where = { ...place, ref: store.qualifier + name }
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
      hint: valueHint(name, oid, worktree, objects),
    }),
  )
  return false
}

function valueHint(name: string, oid: string, worktree: WorktreeContext, objects: ObjectCheck): string {
  const { store, commands } = worktree
  const missing = objects.typeOf(oid) === 'missing'
  const first = missing ? 'If another clone has the object, copy it from there. Otherwise' : 'To fix it,'
  const moveTo = (target: string): string => commands.git('update-ref', '--no-deref', name, target, oid)
  // Moving the ref logs its old value.
  const tidy = (missing && store.hasReflog(name) && worktree.inspection.dropFromReflog?.(name, oid)) || []

  const marked = objects.peeled(oid)
  if (marked && objects.typeOf(marked) !== 'tree' && objects.typeOf(marked) !== 'blob') {
    return advice('Point it at the commit that the tag points at.', moveTo(marked))
  }
  const usable = holdsCommits(name) ? ['commit'] : ['commit', 'tag']
  const logged = lastLoggedOid(store, name, (candidate) => usable.includes(objects.typeOf(candidate) ?? ''))
  if (logged) {
    return advice(
      `${first} go back to ${abbreviate(logged)}, the newest value in its reflog whose object exists.`,
      moveTo(logged),
      ...tidy,
    )
  }
  if (name !== 'HEAD') return advice(`${first} delete the ref.`, commands.git('update-ref', '-d', name, oid))
  return advice(`${first} put HEAD on a branch.`, commands.git('symbolic-ref', name, likelyBranch(store)), ...tidy)
}

function checkPeel(
  name: string,
  oid: string,
  said: string | undefined,
  { path, line }: Location,
  { report, inspection }: WorktreeContext,
  objects: ObjectCheck,
): void {
  const type = objects.typeOf(oid)
  const actual = objects.peeled(oid)
  // A tag whose target is gone cannot be peeled, by git either.
  if (said === actual || (type === 'tag' && !actual)) return
  report(inspection.badPeel.id, () => ({
    ref: name,
    path,
    line: said && line ? line + 1 : line,
    message: !said
      ? `It is a tag of ${actual}, but lacks the peeled line that the header promises.`
      : `The peeled ${line ? 'line' : 'value'} says ${said}, but ${actual ? `the tag points at ${actual}` : `the ref is a ${type}, not a tag`}.`,
    hint: inspection.badPeel.hint,
  }))
}

function dropHint(commands: readonly string[] | undefined): string {
  if (commands) return advice('Drop the entries that name the missing object.', ...commands)
  return 'The entry disappears when it expires. "git reflog expire --stale-fix" drops it now, but also drops the good entry after it.'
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
        if (objects.typeOf(oid) !== 'missing' || reported.has(oid)) continue
        reported.add(oid)
        report('reflogMissingObject', () => ({
          ...store.locate(name, 'reflog', line),
          ref: store.qualifier + name,
          message: `An entry names ${oid}, which is missing from the object store, or unreadable there.`,
          hint: dropHint(worktree.inspection.dropFromReflog?.(name, oid)),
        }))
      }
    }
  } catch {
    // It was reported as unreadable the first time.
  }
}
