import fs from 'node:fs'
import { advice } from '../../findings/finding.js'
import { readText } from '../../fs/regular-file.js'
import { lstat, stat } from '../../fs/status.js'
import { decode } from '../../text/bytes.js'
import { CONFIG_LOCKS, checkLock } from '../check-lock.js'
import { likelyBranch } from '../evidence.js'
import type { Inspection, InspectionContext } from '../inspection.js'
import { rangeOf } from '../iterator.js'
import { isPerWorktree, isRootRef } from '../name.js'
import { type RefRecord, allAsRecords, isRecord, nameBeginsWith, toRef } from '../records.js'
import type { BrokenRef, Ref } from '../ref.js'
import type { RefStore } from '../store.js'
import { checkStack, nameFault, unlistedTables } from './check-stack.js'
import { logNames } from './logs.js'
import { findRef, refRecords } from './refs.js'
import { type Stack, type StackSnapshot, TABLES_LIST } from './stack.js'

interface WorktreeStack {
  readonly store: RefStore
  readonly commonDir: string
  /** The worktree's folder, relative to `commonDir`. */
  readonly own: string
  readonly stack: Stack
}

const REFS = Buffer.from('refs/')
/** The tables' own check has reported it. */
const passOver = (): void => undefined

/** Goes through the stack of one worktree. */
export function inspectReftable(scope: WorktreeStack, context: InspectionContext): Inspection {
  const { store, own, stack } = scope
  const { report, commands } = context
  const snapshot = stack.pin()
  const files = filesIn(scope)
  checkFolder(scope, files, context)
  const sound = checkStack(snapshot, context)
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
  const unusual = unusualRefs(snapshot, store).filter(
    (ref) => isOwn(ref) && (isRootRef(ref.name) || ref.name.startsWith('refs/') || ref.kind === 'broken'),
  )
  const place = ({ name }: Ref) => ({ path: findRef(snapshot, name).path })
  for (const ref of unusual) {
    if (ref.kind === 'broken')
      report(ref.id, () => ({
        ...place(ref),
        ref: store.qualifier + ref.name,
        message: ref.reason,
        hint: brokenHint(ref, store, context),
      }))
  }
  if (sound && !unusual.some(({ name }) => name === 'HEAD')) {
    const head: BrokenRef = { kind: 'broken', name: 'HEAD', id: 'badRefContent', reason: 'No table has HEAD.' }
    report(head.id, () => ({
      path: snapshot.listPath,
      ref: `${store.qualifier}HEAD`,
      message: head.reason,
      hint: brokenHint(head, store, context),
    }))
  }

  return {
    rootRefs: unusual.filter(({ name }) => isRootRef(name)),
    symrefs: unusual.filter((ref) => ref.kind === 'symbolic'),
    reflogs: [...logNames(snapshot, passOver)].filter((name) => isOwn({ name })),
    scan() {
      const records = refRecords(snapshot, rangeOf('refs/'), passOver)
      const isWanted = (item: RefRecord | Ref): boolean =>
        isRecord(item)
          ? !own || isPerWorktree(decode(item.bytes, 0, item.nameEnd))
          : isOwn(item) && (item.kind !== 'broken' || item.id !== 'badRefName')
      const next = (): RefRecord | Ref | undefined => {
        for (let item; (item = records.next());) if (isWanted(item)) return item
        return undefined
      }
      return allAsRecords({ next }, (name) => ({ path: findRef(snapshot, name).path }))
    },
    badPeel: { id: 'badReftable', hint: advice('Delete the ref and create it again, so that git peels it afresh.') },
    // No command of git's takes the name of a log that has no ref.
    discard: (name, what) => (what === 'ref' ? [commands.git('update-ref', '--no-deref', '-d', name)] : []),
  }
}

/** All but the sound direct refs under `refs/`. */
function unusualRefs(snapshot: StackSnapshot, { hash }: RefStore): Ref[] {
  const unusual: Ref[] = []
  const records = refRecords(snapshot, rangeOf(''), passOver)
  for (let item; (item = records.next());) {
    if (isRecord(item)) {
      if (!nameBeginsWith(item, REFS)) unusual.push(toRef(item, hash))
    } else if (item.kind !== 'direct' || !item.name.startsWith('refs/')) {
      unusual.push(item)
    }
  }
  return unusual
}

function brokenHint({ name }: BrokenRef, store: RefStore, { commands }: InspectionContext): string {
  if (name === 'HEAD')
    return advice('Point it at the right branch.', commands.git('symbolic-ref', 'HEAD', likelyBranch(store)))
  return advice('Delete it, and set it again if it is needed.', commands.git('update-ref', '--no-deref', '-d', name))
}

/** The locks, and the placeholders by which git recognises the folder. Git reads no value from those. */
function checkFolder(
  { commonDir, own, stack }: WorktreeStack,
  files: readonly string[],
  context: InspectionContext,
): void {
  const { report, commands } = context
  // Compaction locks the tables themselves.
  const locks = files.filter((name) => name.endsWith('.lock')).map((name) => `${stack.folder}/${name}`)
  for (const path of [...CONFIG_LOCKS.map((name) => own + name), ...locks])
    checkLock(commonDir, path, undefined, context)

  const head = `${own}HEAD`
  if (!/^(?:ref:\s*refs\/|[0-9a-f]{40})/.test(readText(`${commonDir}/${head}`) ?? '')) {
    const clear = lstat(`${commonDir}/${head}`) ? [commands.setAside(head)] : []
    report('badRefContent', {
      path: head,
      message: 'This placeholder is damaged or gone, so git does not recognise the repository.',
      hint: advice(
        'Write it again. The real HEAD is in the tables.',
        ...clear,
        `echo 'ref: refs/heads/.invalid' >${commands.file(head)}`,
      ),
    })
  }
  if (!own && !stat(`${commonDir}/refs`)?.isDirectory()) {
    const clear = lstat(`${commonDir}/refs`) ? [commands.setAside('refs')] : []
    report('badRefFiletype', {
      path: 'refs',
      message: 'This placeholder folder is gone, so git does not recognise the repository.',
      hint: advice(
        'Make it again.',
        ...clear,
        `mkdir ${commands.file('refs')}`,
        `touch ${commands.file('refs/heads')}`,
      ),
    })
  }
}

function filesIn({ commonDir, stack }: WorktreeStack): string[] {
  try {
    return fs.readdirSync(`${commonDir}/${stack.folder}`)
  } catch {
    // Then tables.list cannot be read either, which is reported.
    return []
  }
}
