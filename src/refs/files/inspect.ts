import fs from 'node:fs'
import { type RefguardError, causeOf } from '../../errors.js'
import { advice } from '../../findings/finding.js'
import { type DirectoryEntry, DirectoryIterator } from '../../fs/directory-iterator.js'
import { linkTarget, lstat, readLink, stat, typeOf } from '../../fs/status.js'
import { compareBytes } from '../../text/bytes.js'
import { badlyNamed } from '../broken.js'
import { CONFIG_LOCKS, checkLock } from '../check-lock.js'
import type { Inspection, InspectionContext } from '../inspection.js'
import { isPerWorktree, isRootRef, nameProblem } from '../name.js'
import { NO_RECORDS } from '../records.js'
import type { Ref } from '../ref.js'
import { unreadableHint } from '../remedies.js'
import type { RefStore } from '../store.js'
import { checkBadName, checkLooseRef } from './check-loose.js'
import type { Layout } from './layout.js'
import type { LooseRefs } from './loose.js'
import type { PackedRefs } from './packed-refs.js'
import { brokenRefHint, dropFromReflog, rewritePackedHint } from './remedies.js'
import { packedRecords, scanRefs } from './scan.js'

interface StoreParts {
  readonly store: RefStore
  readonly layout: Layout
  readonly loose: LooseRefs
  readonly packed: PackedRefs
}

type FilesInspectionContext = StoreParts & { readonly context: InspectionContext }

const OTHER_LOCKS = [...CONFIG_LOCKS, 'packed-refs.lock', 'packed-refs.new']

/** Goes once through the files that one worktree owns. */
export function inspectFiles(parts: StoreParts, context: InspectionContext): Inspection {
  const { store, layout, packed } = parts
  const scope = { ...parts, context }
  const rootRefs = inspectRoot(scope)
  const looseRefs = inspectRefsFolder(scope)
  // Only now, so that it has every ref that was packed during the walk.
  const packedRefs = layout.own ? () => NO_RECORDS : packedRecords(packed, layout, store.hash, context)
  return {
    rootRefs,
    symrefs: [...rootRefs, ...looseRefs].filter((ref) => ref.kind === 'symbolic'),
    reflogs: inspectLogsFolder(scope),
    scan: () => scanRefs(looseRefs, packedRefs(), layout),
    badPeel: { id: 'packedRefBadPeel', hint: rewritePackedHint(context.commands) },
    dropFromReflog: (name, oid) => [dropFromReflog(context.commands, layout.logPath(name), oid, store.hash)],
    discard: (name, what) =>
      [...(what === 'ref' ? [layout.refPath(name)] : []), ...(store.hasReflog(name) ? [layout.logPath(name)] : [])].map(
        (path) => context.commands.setAside(path),
      ),
  }
}

function inspectRoot({ store, layout, loose, context }: FilesInspectionContext): Ref[] {
  const refs: Ref[] = []
  for (const name of fs.readdirSync(store.gitDir).sort(compareBytes)) {
    const path = layout.own + name
    const locked = name.replace(/\.lock$/, '')
    if (OTHER_LOCKS.includes(name)) checkLock(layout.commonDir, path, undefined, context)
    else if (locked !== name && isRootRef(locked)) checkLock(layout.commonDir, path, store.qualifier + locked, context)
    const file = isRootRef(name) ? loose.read(name) : undefined
    if (!file) continue
    checkLooseRef(store, path, file, context)
    refs.push(file.ref)
  }
  if (!refs.some((ref) => ref.name === 'HEAD')) {
    const path = `${layout.own}HEAD`
    const exists = lstat(layout.absolute(path)) !== undefined
    context.reportLater(exists ? 'badRefFiletype' : 'badRefContent', () => ({
      ref: `${store.qualifier}HEAD`,
      path,
      message: `HEAD is ${exists ? 'a folder' : 'missing'}, so git does not recognise the repository.`,
      hint: brokenRefHint(store, context, 'HEAD', path, exists),
    }))
  }
  return refs
}

function inspectRefsFolder(scope: FilesInspectionContext): Ref[] {
  const { store, layout, loose, context } = scope
  const { report, commands } = context
  if (!layout.own && !stat(layout.absolute('refs'))?.isDirectory()) {
    const found = lstat(layout.absolute('refs'))
    report('badRefFiletype', {
      path: 'refs',
      message: `The refs folder is ${found ? `a ${typeOf(found)}` : 'missing'}, so git does not recognise the repository.`,
      hint: advice('Make it again.', ...(found ? [commands.setAside('refs')] : []), `mkdir ${commands.file('refs')}`),
    })
  }

  const refs: Ref[] = []
  for (const entry of walk(scope, 'refs')) {
    const name = `refs/${entry.path}`
    const path = layout.own + name
    if (isLinkedFolder(scope, entry, path)) {
      reportLinkedFolder(scope, path)
    } else if (isLock(entry)) {
      checkLock(layout.commonDir, path, store.qualifier + name.slice(0, -'.lock'.length), context)
    } else {
      const file = loose.read(name, entry.type, path)
      const bad = badlyNamed(name)
      if (!file) continue
      if (bad) checkBadName(store, path, bad, file, context)
      else checkLooseRef(store, path, file, context)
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
      checkLock(layout.commonDir, path, undefined, context)
    } else if (entry.type !== 'file') {
      context.report('badRefFiletype', {
        ref: store.qualifier + name,
        path,
        message: `The reflog is a ${entry.type}, not a file.`,
        hint: advice('Move it away.', context.commands.setAside(path)),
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
    hint: advice('Move the link away. What it leads to stays as it is.', context.commands.setAside(path)),
  })
}

/** Links are not followed: one could lead anywhere, and verify may be running as root. */
function walk({ layout, context }: FilesInspectionContext, tree: 'refs' | 'logs'): Iterable<DirectoryEntry> {
  const onError = (inner: string, { cause }: RefguardError): void => {
    const path = layout.own + tree + (inner && `/${inner}`)
    const message = `The folder cannot be read: ${causeOf(cause)}.`
    context.report('fileUnreadable', { path, message, hint: unreadableHint(context.commands, path) })
  }
  return new DirectoryIterator(layout.absolute(layout.own + tree), { sort: 'path', folders: 'never', onError })
}
