// New content is written in the backup's folder and renamed from there, so that a repair that is killed leaves
// nothing among the refs but its locks.
import { createHash } from 'node:crypto'
import fs from 'node:fs'
import { dirname, join } from 'node:path'
import { attempt, cannot } from '../errors.js'
import type { Layout } from '../refs/files/layout.js'
import { removeEmptyTree } from '../system/directory-iterator.js'
import { syncFolder, temporaryBeside } from '../system/durable.js'
import { RegularFile, lstat, nativePath, readLink, typeOf } from '../system/files.js'
import type { Sharing } from '../system/sharing.js'
import { type Splice, spliced } from '../system/splice.js'
import { TempFile, type TempFileOptions } from '../system/temp-file.js'
import type { Content, FileChange } from './step.js'

/** What is at a path. This is also how backups record it. */
export type FileState =
  | { readonly type: 'file'; readonly sha256: string; readonly mode?: number; readonly mtime?: number }
  | { readonly type: 'symlink'; readonly link: string }
  | { readonly type: 'absent' | 'folder' | 'FIFO' | 'socket' | 'device' }

export function stateOf(file: string): FileState {
  return attempt('read', file, () => {
    const stats = lstat(file)
    if (!stats) return { type: 'absent' }
    const type = typeOf(stats)
    if (type === 'symlink') return { type, link: readLink(file) }
    if (type !== 'file') return { type }
    const hash = createHash('sha256')
    for (const chunk of contentOf(file)) hash.update(chunk)
    return { type, sha256: hash.digest('hex'), mode: stats.mode & 0o777, mtime: stats.mtimeMs }
  })
}

/** By content. A copy of a repository has other times, and can be put back all the same. */
export function isSameState(a: FileState, b: FileState): boolean {
  if (a.type === 'file' && b.type === 'file') return a.sha256 === b.sha256
  return a.type === 'symlink' && b.type === 'symlink' ? a.link === b.link : a.type === b.type
}

/** Only these can be backed up. */
export function isOrdinary({ type }: FileState): boolean {
  return type !== 'FIFO' && type !== 'socket' && type !== 'device'
}

/** Each chunk is valid only until the next is read. An absent file is an empty one. */
export function* contentOf(path: string, splices?: readonly Splice[]): Generator<Buffer> {
  using file = attempt('read', path, () => RegularFile.open(path))
  if (!file) return
  yield* spliced(file, splices)
}

/** `source` may be outside the repository. */
export function copyOf(source: string, mode?: number): Content {
  return { type: 'file', chunks: () => contentOf(source), mode }
}

/** From what is at `path` now. */
export function changeTo(after: Content, path: string, layout: Layout): FileChange {
  return { path, before: stateOf(layout.absolute(path)), after }
}

export interface Staged {
  readonly state: FileState
  putAt(file: string): void
  discard(): void
}

export function stageFile(
  folder: string,
  chunks: Iterable<Buffer>,
  options: TempFileOptions,
): { file: TempFile; sha256: string } {
  const file = TempFile.create(temporaryBeside(join(folder, 'staged')), options)
  try {
    const hash = createHash('sha256')
    for (const chunk of chunks) {
      hash.update(chunk)
      file.write(chunk)
    }
    file.close()
    return { file, sha256: hash.digest('hex') }
  } catch (error) {
    file.delete()
    throw error
  }
}

/** Does all that needs room on the disk. */
export function stage(content: Content, folder: string, sharing: Sharing): Staged {
  const replace = (target: string, rename: () => void): void => {
    attempt('create', dirname(target), () => sharing.makeFolder(dirname(target)))
    if (!removeEmptyTree(target)) throw cannot('nameConflict', 'replace', target, 'it is a folder with files in it')
    attempt('replace', target, rename)
    // The next change may take away what this one was made from.
    syncFolder(dirname(target))
  }

  if (content.type === 'file') {
    const { mode, mtime } = content
    const { file, sha256 } = stageFile(folder, content.chunks(), { ...sharing, mode })
    if (mtime !== undefined) fs.utimesSync(file.path, mtime / 1000, mtime / 1000)
    return {
      state: { type: 'file', sha256 },
      putAt: (target) => replace(target, () => file.renameTo(target)),
      discard: () => file.delete(),
    }
  }
  if (content.type === 'symlink') {
    const link = temporaryBeside(join(folder, 'staged'))
    attempt('create', link, () => fs.symlinkSync(nativePath(content.link), link))
    return {
      state: content,
      putAt: (target) => replace(target, () => fs.renameSync(link, nativePath(target))),
      discard: () => fs.rmSync(link, { force: true }),
    }
  }
  return {
    state: content,
    putAt(target) {
      const found = lstat(target)
      if (found && !found.isDirectory()) attempt('delete', target, () => fs.unlinkSync(nativePath(target)))
      if (content.type === 'folder') attempt('create', target, () => sharing.makeFolder(target))
      else removeEmptyTree(target)
    },
    discard: () => undefined,
  }
}
