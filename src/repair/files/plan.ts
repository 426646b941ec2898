// The part of a plan that only the files backend has.
import { groupBy } from '../../collections.js'
import type { RawFinding } from '../../findings/finding.js'
import { LOOSE_LIMIT } from '../../refs/files/loose.js'
import { PACKED_REFS } from '../../refs/files/packed-cursor.js'
import { nameProblem } from '../../refs/name.js'
import { oidsIn, valueOf } from '../../refs/update.js'
import { readBytes } from '../../system/files.js'
import { decodeText } from '../../text/bytes.js'
import type { DeferredPlan, PlanContext } from '../context.js'
import { type FileState, isOrdinary, stateOf } from '../stage.js'
import { ABSENT } from '../step.js'
import type { FilesEditor } from './editor.js'
import { PackedDamage } from './packed-damage.js'
import { isAboutPackedFormat, planPacked } from './packed.js'
import { planRenameLog } from './rename-log.js'
import { valuesIn } from './salvage.js'

export interface FilesPlan {
  /** What git needs before it can read any ref. */
  readonly first: DeferredPlan[]
  readonly others: DeferredPlan[]
  /** The findings that are not for these. */
  readonly rest: RawFinding[]
  /** Every value that packed-refs has for a name in `rest`. */
  readonly packedValues: (name: string) => string[]
}

export function planFiles(faults: readonly RawFinding[], editor: FilesEditor, context: PlanContext): FilesPlan {
  const { layout, store } = context
  const { packed, loose } = editor
  const inPacked = faults.filter(isAboutPackedFormat)
  const renameLog = faults.find(
    ({ id, path }) => id === 'reflogWithoutRef' && path === store.files?.leftoverRenameLog(),
  )
  const others = faults.filter((fault) => !isAboutPackedFormat(fault) && fault !== renameLog)
  const strayFiles = new Set(others.filter((fault) => isStrayFile(fault, context)).map(({ path }) => path))
  const byFile = groupBy(others, ({ path }) => (strayFiles.has(path) ? path : undefined))
  const rest = others.filter(({ path }) => !strayFiles.has(path))

  const first: DeferredPlan[] = []
  let damage: PackedDamage | undefined
  if (inPacked.length) {
    const before = stateOf(layout.absolute(PACKED_REFS))
    const isEmpty = inPacked.some(({ id }) => id === 'emptyPackedRefsFile')
    damage = new PackedDamage(
      packed.pin(),
      store.hash,
      rest.flatMap(({ ref }) => ref ?? []),
      isEmpty,
    )
    first.push(planPacked(inPacked, before, damage, loose, context))
  }
  return {
    first,
    others: [
      ...Array.from(byFile, ([file, own]) => planStrayFile(file, own, editor, context)),
      () => (renameLog ? planRenameLog(renameLog, renameLog.path!, context) : []),
    ],
    rest,
    packedValues(name) {
      const sound = damage ? undefined : packed.current().find(name)
      return sound?.kind === 'direct' ? [sound.oid] : [...(damage?.values.get(name)?.keys() ?? [])]
    },
  }
}

/** What file managers, sync tools and editors leave that is a valid ref name. A ref may really be called so. */
const STRAY_FILE =
  /\/(?:desktop\.ini|e?h?thumbs\.db|@eaDir\/.*|__MACOSX\/.*|[^/]*\.sync-conflict-[^/]*|[^/]*\.(?:tmp|partial|swp))$/is

function isStrayFile({ id, path = '', ref = '' }: RawFinding, { store, history }: PlanContext): boolean {
  if (id === 'badRefName') return true
  if (!['badRefContent', 'badReflogEntry'].includes(id) || !STRAY_FILE.test(path)) return false
  return valueOf(store.read(ref)) === null && !store.files?.isPacked(ref) && !history.hasRecordOf(ref)
}

/** The text of a plain file. What a symlink leads to is none of the repository's, and is not read. */
export function textOf(file: string, state: FileState): string {
  const bytes = state.type === 'file' ? readBytes(file, LOOSE_LIMIT) : undefined
  return bytes ? decodeText(bytes) : ''
}

/** For all the faults of one file. */
function planStrayFile(
  path: string,
  mends: readonly RawFinding[],
  editor: FilesEditor,
  { layout, store, rescuer }: PlanContext,
): DeferredPlan {
  const before = stateOf(layout.absolute(path))
  if (before.type === 'absent' || !isOrdinary(before)) return () => []
  const held = oidsIn(valuesIn(textOf(layout.absolute(path), before), store.hash))
  rescuer.note(held)

  return async () => {
    const proposals = await rescuer.propose(held, 'the file')
    const rescues = editor.create(proposals)
    const step = {
      mends,
      action: 'Move the file into the backup: it is not a ref.',
      proposals,
      // Git would not write an invalid name, so there is nobody to keep out.
      locks: [...rescues.locks, ...(nameProblem(path) ? [] : [path])],
      changes: [...rescues.changes, { path, before, after: ABSENT }],
    }
    return [step]
  }
}
