import { namesIn, readText, stat } from '../../system/files.js'
import { decode } from '../../text/bytes.js'
import { rangeOf } from '../iterator.js'
import { isPerWorktree, isRootRef } from '../name.js'
import { type RefRecord, allAsRecords, isRecord } from '../records.js'
import type { Ref, SymbolicRef } from '../ref.js'
import type { Inspection, InspectionContext, RefStore } from '../store.js'
import { checkStack, nameFault, unlistedTables } from './check-stack.js'
import { logNames } from './logs.js'
import { findRef, noteUnusual, refRecords, unusualRefs } from './refs.js'
import { type Stack, TABLES_LIST } from './stack.js'

interface WorktreeStack {
  readonly store: RefStore
  readonly commonDir: string
  /** The worktree's folder, relative to `commonDir`. */
  readonly own: string
  readonly stack: Stack
}

/** The tables' own check has reported it. */
const passOver = (): void => undefined

/** Goes through the stack of one worktree. */
export function inspectReftable(scope: WorktreeStack, context: InspectionContext): Inspection {
  const { store, commonDir, own, stack } = scope
  const { report, onUnexpectedDamage } = context
  const snapshot = stack.pin()
  // If the folder cannot be read, neither can tables.list, which is reported.
  const files = namesIn(`${commonDir}/${stack.folder}`)
  checkFolder(scope, files, context)
  // With `onUnexpectedDamage`, the tables' contents are left to the scan.
  const sound = checkStack(snapshot, report, onUnexpectedDamage && { isSound: () => true })
  if (!sound) onUnexpectedDamage?.()
  for (const details of snapshot.tables.map(nameFault)) if (details) report('badReftableTableName', details)
  // Git writes a table before it lists it, and holds the lock in between.
  const isAtRest = !files.includes(`${TABLES_LIST}.lock`) && stack.current() === snapshot
  if (sound && isAtRest) for (const details of unlistedTables(snapshot, files)) report('badReftable', details)
  if (!sound)
    report('checkSkipped', {
      path: snapshot.listPath,
      message: 'The refs and reflog entries that damage hides were not checked.',
    })

  const isOwn = ({ name }: { name: string }): boolean => !own || isPerWorktree(name)
  const place = (name: string) => ({ path: findRef(snapshot, name).path })
  const rootRefs: Ref[] = []
  const symrefs: SymbolicRef[] = []
  const checkUnusual = (unusual: readonly Ref[]): void => {
    for (const ref of unusual.filter(isOwn)) {
      if (ref.kind === 'broken')
        report(ref.id, () => ({ ...place(ref.name), ref: store.qualifier + ref.name, message: ref.reason }))
      if (isRootRef(ref.name)) rootRefs.push(ref)
      if (ref.kind === 'symbolic' && (isRootRef(ref.name) || ref.name.startsWith('refs/'))) symrefs.push(ref)
    }
    if (sound && !rootRefs.some(({ name }) => name === 'HEAD'))
      report('badRefContent', { path: snapshot.listPath, ref: `${store.qualifier}HEAD`, message: 'No table has HEAD.' })
  }
  let onDamage = onUnexpectedDamage
  if (!onDamage) checkUnusual(unusualRefs(snapshot, store.hash, passOver))

  return {
    rootRefs,
    symrefs,
    reflogs: [...logNames(snapshot, passOver)].filter((name) => isOwn({ name })),
    scan() {
      const unusual = onDamage && new Array<Ref>()
      const records = onDamage
        ? refRecords(snapshot, rangeOf(''), onDamage, 'checking')
        : refRecords(snapshot, rangeOf('refs/'), passOver)
      onDamage = undefined
      const isWanted = (item: RefRecord | Ref): boolean =>
        isRecord(item)
          ? !own || isPerWorktree(decode(item.bytes, 0, item.nameEnd))
          : isOwn(item) && (item.kind !== 'broken' || item.id !== 'badRefName')
      const next = (): RefRecord | Ref | undefined => {
        for (let item; (item = records.next());)
          if ((!unusual || noteUnusual(item, store.hash, unusual)) && isWanted(item)) return item
        if (unusual) checkUnusual(unusual)
        return undefined
      }
      return allAsRecords({ next, skipPlain: (depth) => (own ? undefined : records.skipPlain?.(depth)) }, place)
    },
    badPeel: 'badReftable',
  }
}

/** The locks, and the placeholders by which git recognises the folder. Git reads no value from those. */
function checkFolder(
  { commonDir, own, stack }: WorktreeStack,
  files: readonly string[],
  context: InspectionContext,
): void {
  const { report } = context
  // Compaction locks the tables themselves.
  for (const name of files) if (name.endsWith('.lock')) context.foundLock(`${stack.folder}/${name}`)

  const head = `${own}HEAD`
  if (!/^(?:ref:\s*refs\/|[0-9a-f]{40})/.test(readText(`${commonDir}/${head}`) ?? '')) {
    report('badRefContent', {
      path: head,
      message: 'This placeholder is damaged or gone, so git does not recognise the repository.',
    })
  }
  if (!own && !stat(`${commonDir}/refs`)?.isDirectory()) {
    report('badRefFiletype', {
      path: 'refs',
      message: 'This placeholder folder is gone, so git does not recognise the repository.',
    })
  }
}
