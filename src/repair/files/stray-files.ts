import type { RawFinding } from '../../findings/finding.js'
import { LOOSE_LIMIT, formatLooseRef } from '../../refs/files/loose-parser.js'
import { nameProblem } from '../../refs/name.js'
import { oidIn } from '../../refs/update.js'
import { readBytes } from '../../system/regular-file.js'
import { decodeText } from '../../text/decode-text.js'
import type { DeferredPlan, PlanContext } from '../context.js'
import { type FileState, isOrdinary, stateOf } from '../file-state.js'
import { ABSENT, bytesContent } from '../step.js'
import { valuesIn } from './salvage.js'

/** What file managers, sync tools and editors leave that is a valid ref name. A ref may really be called so. */
const STRAY_FILE =
  /\/(?:desktop\.ini|e?h?thumbs\.db|@eaDir\/.*|__MACOSX\/.*|[^/]*\.sync-conflict-[^/]*|[^/]*\.(?:tmp|partial|swp))$/is

export function isStrayFile(
  { id, path = '', ref = '' }: RawFinding,
  { store, history }: PlanContext,
  isPacked: (name: string) => boolean,
): boolean {
  if (id === 'badRefName') return true
  if (!['badRefContent', 'badReflogEntry'].includes(id) || !STRAY_FILE.test(path)) return false
  return (store.read(ref)?.kind ?? 'broken') === 'broken' && !isPacked(ref) && !history.hasRecordOf(ref)
}

/** The text of a plain file. What a symlink leads to is none of the repository's, and is not read. */
export function textOf(file: string, state: FileState): string {
  const bytes = state.type === 'file' ? readBytes(file, LOOSE_LIMIT) : undefined
  return bytes ? decodeText(bytes) : ''
}

/** For all the faults of one file. */
export function planStrayFile(
  path: string,
  mends: readonly RawFinding[],
  { layout, store, rescuer }: PlanContext,
): DeferredPlan {
  const before = stateOf(layout.absolute(path))
  if (before.type === 'absent' || !isOrdinary(before)) return () => []
  const held = valuesIn(textOf(layout.absolute(path), before), store.hash).flatMap((value) => oidIn(value) ?? [])
  rescuer.note(held)

  return async () => {
    const proposals = await rescuer.propose(held, 'the file')
    const rescues = proposals.map(({ ref, new: oid }) => ({
      path: ref,
      before: ABSENT,
      after: bytesContent(formatLooseRef(oid)),
    }))
    const step = {
      mends,
      action: 'Move the file into the backup: it is not a ref.',
      proposals,
      // Git would not write an invalid name, so there is nobody to keep out.
      locks: [...rescues.map((rescue) => rescue.path), ...(nameProblem(path) ? [] : [path])],
      changes: [...rescues, { path, before, after: ABSENT }],
    }
    return [step]
  }
}
