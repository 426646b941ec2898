import fs from 'node:fs'
import { decode } from '../text/bytes.js'
import { nativePath, stat, unlessAbsent } from './status.js'
import type { ByteSource } from './window.js'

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
