import fs from 'node:fs'
import { type RefguardError, causeOf } from '../../errors.js'
import type { Report } from '../../findings/finding.js'
import type { Hash } from '../../gitdir/repository.js'
import { type DirectoryEntry, DirectoryIterator } from '../../system/directory-iterator.js'
import { linkTarget, lstat, readLink, stat, typeOf } from '../../system/files.js'
import { lockedBy } from '../../system/lock-holder.js'
import { compareBytes } from '../../text/bytes.js'
import { rangeOf } from '../iterator.js'
import { isPerWorktree, isRootRef, nameProblem } from '../name.js'
import { NO_RECORDS, RecordOverlay, type Records, allAsRecords, isRecord } from '../records.js'
import { type Ref, badlyNamed } from '../ref.js'
import type { Inspection, InspectionContext, RefStore } from '../store.js'
import { checkPackedRefs } from './check-packed.js'
import type { Layout } from './layout.js'
import type { LooseRef, LooseRefs } from './loose.js'
import { PACKED_REFS } from './packed-cursor.js'
import type { PackedRefs, PackedSnapshot } from './packed-snapshot.js'

interface StoreParts {
  readonly store: RefStore
  readonly layout: Layout
  readonly loose: LooseRefs
  readonly packed: PackedRefs
}

type FilesInspectionContext = StoreParts & { readonly context: InspectionContext }

const PACKED_LOCKS = ['packed-refs.lock', 'packed-refs~pid.lock', 'packed-refs.new']

/** Goes once through the files that one worktree owns. */
export function inspectFiles(parts: StoreParts, context: InspectionContext): Inspection {
  const { store, layout, packed } = parts
  const scope = { ...parts, context }
  const rootRefs = inspectRoot(scope)
  const looseRefs = inspectRefsFolder(scope)
  // Only now, so that it has every ref that was packed during the walk.
  const packedRefs = layout.own ? () => NO_RECORDS : packedRecords(packed, layout, store.hash, context)
  const locateLoose = (name: string) => ({ path: layout.refPath(name), line: 1 })
  return {
    rootRefs,
    symrefs: [...rootRefs, ...looseRefs].filter((ref) => ref.kind === 'symbolic'),
    reflogs: inspectLogsFolder(scope),
    scan: () => allAsRecords(new RecordOverlay(looseRefs, packedRefs()), locateLoose),
    badPeel: 'packedRefBadPeel',
  }
}

function inspectRoot({ store, layout, loose, context }: FilesInspectionContext): Ref[] {
  const refs: Ref[] = []
  for (const name of fs.readdirSync(store.gitDir).sort(compareBytes)) {
    const path = layout.own + name
    const locked = lockedBy(name)
    if (PACKED_LOCKS.includes(name)) context.foundLock(path)
    else if (locked !== name && isRootRef(locked)) context.foundLock(path, store.qualifier + locked)
    const file = isRootRef(name) ? loose.read(name) : undefined
    if (!file) continue
    checkLooseRef(store.qualifier, path, file, context.report)
    refs.push(file.ref)
  }
  if (!refs.some((ref) => ref.name === 'HEAD')) {
    const path = `${layout.own}HEAD`
    const exists = lstat(layout.absolute(path)) !== undefined
    context.report(exists ? 'badRefFiletype' : 'badRefContent', {
      ref: `${store.qualifier}HEAD`,
      path,
      message: `HEAD is ${exists ? 'a folder' : 'missing'}, so git does not recognise the repository.`,
    })
  }
  return refs
}

function inspectRefsFolder(scope: FilesInspectionContext): Ref[] {
  const { store, layout, loose, context } = scope
  const { report } = context
  if (!layout.own && !stat(layout.absolute('refs'))?.isDirectory()) {
    const found = lstat(layout.absolute('refs'))
    report('badRefFiletype', {
      path: 'refs',
      message: `The refs folder is ${found ? `a ${typeOf(found)}` : 'missing'}, so git does not recognise the repository.`,
    })
  }

  const refs: Ref[] = []
  for (const entry of walk(scope, 'refs')) {
    const name = `refs/${entry.path}`
    const path = layout.own + name
    if (isLinkedFolder(scope, entry, path)) {
      reportLinkedFolder(scope, path)
    } else if (isLock(entry)) {
      context.foundLock(path, store.qualifier + lockedBy(name))
    } else {
      const file = loose.read(name, entry.type, path)
      const bad = badlyNamed(name)
      if (!file) continue
      if (bad) report('badRefName', { ref: store.qualifier + name, path, message: bad.reason })
      else checkLooseRef(store.qualifier, path, file, context.report)
      if (!bad && (!layout.own || isPerWorktree(name))) refs.push(file.ref)
    }
  }
  return refs
}

function inspectLogsFolder(scope: FilesInspectionContext): string[] {
  const { store, layout, context } = scope
  const names: string[] = []
  for (const entry of walk(scope, 'logs')) {
    const name = entry.path
    const path = `${layout.own}logs/${name}`
    if (isLinkedFolder(scope, entry, path)) {
      context.report('checkSkipped', {
        path,
        message: 'The folder is a symlink; the reflogs behind it were not checked.',
      })
    } else if (isLock(entry)) {
      context.foundLock(path)
    } else if (entry.type !== 'file') {
      context.report('badRefFiletype', {
        ref: store.qualifier + name,
        path,
        message: `The reflog is a ${entry.type}, not a file.`,
      })
    } else if (!nameProblem(name) && layout.logPath(name) === path) {
      names.push(name)
    }
  }
  return names
}

const isLock = ({ name }: DirectoryEntry): boolean => name.endsWith('.lock') && !name.startsWith('.')

function isLinkedFolder({ layout }: FilesInspectionContext, { isLink }: DirectoryEntry, path: string): boolean {
  return isLink && linkTarget(layout.absolute(path))?.isDirectory() === true
}

function reportLinkedFolder({ layout, context }: FilesInspectionContext, path: string): void {
  const link = readLink(layout.absolute(path))
  context.report('symlinkRef', {
    path,
    message: `It is a symlink to the folder "${link}". Git lists the refs behind it; they were not checked here.`,
  })
}

/** Links are not followed: one could lead anywhere, and verify may be running as root. */
function walk({ layout, context }: FilesInspectionContext, tree: 'refs' | 'logs'): Iterable<DirectoryEntry> {
  const onError = (inner: string, { cause }: RefguardError): void => {
    const path = layout.own + tree + (inner && `/${inner}`)
    const message = `The folder cannot be read: ${causeOf(cause)}.`
    context.report('fileUnreadable', { path, message })
  }
  return new DirectoryIterator(layout.absolute(layout.own + tree), { sort: 'path', folders: 'never', onError })
}

/** Reports what is wrong with one loose ref's file. `qualifier` is that of its worktree. */
function checkLooseRef(qualifier: string, path: string, loose: LooseRef, report: Report): void {
  const { ref, link, trailing, missingNewline } = loose
  const place = { ref: qualifier + ref.name, path, line: 1 }
  if (ref.kind === 'broken') return report(ref.id, { ...place, message: ref.reason })
  if (link !== undefined) report('symlinkRef', { ...place, message: `It is a symlink to "${link}".` })
  if (missingNewline) report('refMissingNewline', { ...place, message: 'The file does not end with a newline.' })
  if (trailing) report('trailingRefContent', { ...place, message: `The value is followed by ${trailing}.` })
}

/** Checks packed-refs, now or as it is read. Returns what gives its sound records, as often as it is called. */
function packedRecords(packed: PackedRefs, layout: Layout, hash: Hash, context: InspectionContext): () => Records {
  const { onUnexpectedDamage } = context
  const unchecked = onUnexpectedDamage && usualSnapshot(packed, layout)
  const snapshot = unchecked ?? checkPackedRefs(packed, layout, hash, context.report)
  if (!snapshot) return () => NO_RECORDS
  packed.pin(snapshot)
  const onDamage = unchecked ? onUnexpectedDamage : () => undefined
  return () => {
    const records = snapshot.records(rangeOf(''), onDamage)
    return {
      next() {
        let item = records.next()
        for (; item && !isRecord(item); item = records.next()) onDamage()
        return item
      },
      skipPlain: (depth) => records.skipPlain?.(depth),
    }
  }
}

/** Undefined unless it is a plain file that says it is sorted, as git writes it. */
function usualSnapshot(packed: PackedRefs, layout: Layout): PackedSnapshot | undefined {
  try {
    const snapshot = lstat(layout.absolute(PACKED_REFS))?.isFile() ? packed.current() : undefined
    return snapshot?.traits.sorted ? snapshot : undefined
  } catch {
    // The check says why it cannot be read.
    return undefined
  }
}
