import fs from 'node:fs'
import { dirname, join } from 'node:path'
import { codeOf } from '../errors.js'
import { decode, encode, hasRawBytes } from '../text/bytes.js'
import type { ByteSource } from './window.js'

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

// Should a FIFO take the file's place after its type was checked, opening it must not block.
const READ_FLAGS = fs.constants.O_RDONLY | fs.constants.O_NONBLOCK | fs.constants.O_NOCTTY

/** An open file. Its content stays readable when another file is renamed over it. */
export class RegularFile implements ByteSource {
  /** Undefined unless `path` leads to a regular file: FIFOs and devices are never opened. */
  static open(path: string): RegularFile | undefined {
    if (!stat(path)?.isFile()) return undefined
    const fd = unlessAbsent(() => fs.openSync(nativePath(path), READ_FLAGS))
    if (fd === undefined) return undefined
    const file = new RegularFile(fd, fs.fstatSync(fd))
    if (file.stats.isFile()) return file
    file.close()
    return undefined
  }

  readonly size: number

  private constructor(
    private readonly fd: number,
    readonly stats: fs.Stats,
  ) {
    this.size = stats.size
  }

  read(into: Buffer, length: number, position: number): number {
    let done = 0
    for (let last = -1; done < length && last !== 0; done += last) {
      last = fs.readSync(this.fd, into, done, length - done, position + done)
    }
    return done
  }

  /** With what has been appended since it was opened. */
  readToEnd(position: number): Buffer {
    const bytes = Buffer.allocUnsafe(Math.max(0, fs.fstatSync(this.fd).size - position))
    return bytes.subarray(0, this.read(bytes, bytes.length, position))
  }

  close(): void {
    fs.closeSync(this.fd)
  }

  [Symbol.dispose](): void {
    this.close()
  }
}

/** Up to `limit` bytes of a regular file. */
export function readBytes(path: string, limit: number): Buffer | undefined {
  using file = RegularFile.open(path)
  if (!file) return undefined
  const bytes = Buffer.allocUnsafe(Math.min(file.size, limit))
  return bytes.subarray(0, file.read(bytes, bytes.length, 0))
}

export function readText(path: string, limit = 1 << 16): string | undefined {
  const bytes = readBytes(path, limit)
  return bytes && decode(bytes)
}

/** Reads the start of a file whose type the caller has just checked, in three system calls. */
export function readInto(path: string, buffer: Buffer): Buffer {
  const fd = fs.openSync(nativePath(path), READ_FLAGS)
  try {
    return buffer.subarray(0, fs.readSync(fd, buffer, 0, buffer.length, 0))
  } finally {
    fs.closeSync(fd)
  }
}

/** Whether two paths hold the same: links to one target, or files that are equal in every byte. */
export function isSameContent(one: string, other: string): boolean {
  const [a, b] = [lstat(one), lstat(other)]
  if (a?.isSymbolicLink() && b?.isSymbolicLink()) return readLink(one) === readLink(other)
  if (!a?.isFile() || !b?.isFile() || a.size !== b.size) return false
  return readBytes(one, a.size)?.equals(readBytes(other, b.size) ?? Buffer.alloc(0)) === true
}

export const childrenOf = (folder: string): string[] => namesIn(folder).map((name) => join(folder, name))

/** The nearest first. */
export function ancestorsOf(file: string): string[] {
  const parent = dirname(file)
  return parent === file ? [] : [parent, ...ancestorsOf(parent)]
}

/** Without symbolic links, if it is there. */
export const realOrAsIs = (path: string): string => unlessAbsent(() => fs.realpathSync(path)) ?? path
