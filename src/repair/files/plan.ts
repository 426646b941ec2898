// The part of a plan that only the files backend has.
import { groupBy } from '../../collections.js'
import type { RawFinding } from '../../findings/finding.js'
import { PACKED_REFS } from '../../refs/files/packed-cursor.js'
import type { DeferredPlan, PlanContext } from '../context.js'
import { stateOf } from '../file-state.js'
import type { FilesEditor } from './editor.js'
import { PackedDamage } from './packed-damage.js'
import { isAboutPackedFormat, planPacked } from './packed.js'
import { planRenameLog } from './rename-log.js'
import { isStrayFile, planStrayFile } from './stray-files.js'

export interface FilesPlan {
  /** What git needs before it can read any ref. */
  readonly first: DeferredPlan[]
  readonly others: DeferredPlan[]
  /** The findings that are not for these. */
  readonly rest: RawFinding[]
  /** Every value that packed-refs has for a name in `rest`. */
  readonly packedValues: (name: string) => string[]
}

export function planFiles(
  faults: readonly RawFinding[],
  { packed, loose }: FilesEditor,
  context: PlanContext,
): FilesPlan {
  const { layout, store } = context
  const inPacked = faults.filter(isAboutPackedFormat)
  const renameLog = faults.find(
    ({ id, path }) => id === 'reflogWithoutRef' && path === store.files?.leftoverRenameLog(),
  )
  const others = faults.filter((fault) => !isAboutPackedFormat(fault) && fault !== renameLog)
  const isPacked = (name: string): boolean => packed.current().find(name) !== undefined
  const strayFiles = new Set(others.filter((fault) => isStrayFile(fault, context, isPacked)).map(({ path }) => path))
  const byFile = groupBy(others, ({ path }) => (strayFiles.has(path) ? path : undefined))
  const rest = others.filter(({ path }) => !strayFiles.has(path))

  const first: DeferredPlan[] = []
  let damage: PackedDamage | undefined
  if (inPacked.length) {
    const before = stateOf(layout.absolute(PACKED_REFS))
    const snapshot = packed.current()
    packed.pin(snapshot)
    const isEmpty = inPacked.some(({ id }) => id === 'emptyPackedRefsFile')
    damage = new PackedDamage(
      snapshot,
      store.hash,
      rest.flatMap(({ ref }) => ref ?? []),
      isEmpty,
    )
    first.push(planPacked(inPacked, before, damage, loose, context))
  }
  return {
    first,
    others: [
      ...Array.from(byFile, ([file, own]) => planStrayFile(file, own, context)),
      () => (renameLog ? planRenameLog(renameLog, renameLog.path!, context) : []),
    ],
    rest,
    packedValues(name) {
      const sound = damage ? undefined : packed.current().find(name)
      return sound?.kind === 'direct' ? [sound.oid] : [...(damage?.values.get(name)?.keys() ?? [])]
    },
  }
}
