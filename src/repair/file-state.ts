import { createHash } from 'node:crypto'
import { attempt } from '../errors.js'
import type { Layout } from '../refs/files/layout.js'
import { RegularFile } from '../system/regular-file.js'
import { type Splice, spliced } from '../system/splice.js'
import { lstat, readLink, typeOf } from '../system/status.js'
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
