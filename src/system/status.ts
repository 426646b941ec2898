import fs from 'node:fs'
import { codeOf } from '../errors.js'
import { decode, encode, hasRawBytes } from '../text/bytes.js'

export type FileType = 'file' | 'folder' | 'symlink' | 'FIFO' | 'socket' | 'device'

/** What to hand to `node:fs`, which takes only a Buffer for a path that is not UTF-8. */
export function nativePath(path: string): string | Buffer {
  return hasRawBytes(path) ? encode(path) : path
}

/** Nothing is at the path, or nothing can be. */
export function isAbsent(error: unknown): boolean {
  const code = codeOf(error)
  return code === 'ENOENT' || code === 'ENOTDIR' || code === 'ENAMETOOLONG'
}

export function unlessAbsent<T>(operation: () => T): T | undefined {
  try {
    return operation()
  } catch (error) {
    if (isAbsent(error)) return undefined
    throw error
  }
}

export function lstat(path: string): fs.Stats | undefined {
  return unlessAbsent(() => fs.lstatSync(nativePath(path), { throwIfNoEntry: false }))
}

/** Follows symlinks; one that leads nowhere or in a circle counts as absent. */
export function stat(path: string): fs.Stats | undefined {
  try {
    return fs.statSync(nativePath(path), { throwIfNoEntry: false })
  } catch (error) {
    if (isAbsent(error) || codeOf(error) === 'ELOOP') return undefined
    throw error
  }
}

/** As `stat`, for a link that may lead into a closed folder, which must not stop a walk. */
export function linkTarget(link: string): fs.Stats | undefined {
  try {
    return stat(link)
  } catch {
    return undefined
  }
}

export function readLink(path: string): string {
  return decode(fs.readlinkSync(nativePath(path), 'buffer'))
}

export function typeOf(entry: fs.Stats | fs.Dirent<string | Buffer>): FileType {
  if (entry.isFile()) return 'file'
  if (entry.isDirectory()) return 'folder'
  if (entry.isSymbolicLink()) return 'symlink'
  return entry.isFIFO() ? 'FIFO' : entry.isSocket() ? 'socket' : 'device'
}

/** Differs once the file has been replaced or written to. */
export function versionOf(stats: fs.Stats | undefined): string {
  return stats ? `${stats.ino}:${stats.size}:${stats.mtimeMs}:${stats.ctimeMs}` : 'absent'
}

/** A folder that cannot be read counts as empty. */
export function namesIn(folder: string): string[] {
  try {
    return fs.readdirSync(folder)
  } catch {
    return []
  }
}
