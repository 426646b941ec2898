// Writes that survive a crash or a power cut whole.
import fs from 'node:fs'
import path from 'node:path'
import { promisify } from 'node:util'
import { attempt, systemCodeOf } from '../errors.js'
import { lstat, nativePath } from './files.js'
import type { Sharing } from './sharing.js'
import { TempFile, type TempFileOptions } from './temp-file.js'

/** Hidden, so that git and a dispatcher that runs every file of a folder pass over it. */
export function temporaryBeside(file: string): string {
  return path.join(path.dirname(file), `.refguard-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`)
}

/** Replaces a file so that readers see either all of the old content or all of the new. */
export function writeAtomically(file: string, content: string | Buffer, options: TempFileOptions): void {
  using temporary = TempFile.create(temporaryBeside(file), options)
  temporary.write(content)
  temporary.renameTo(file)
}

const { O_APPEND, O_CREAT, O_NONBLOCK, O_RDWR } = fs.constants
const LF = 0x0a

/** In one write, so that lines do not interleave even without a lock. The file is made if need be, and synced. */
export function appendLines(file: string, lines: Buffer, sharing: Sharing): void {
  attempt('append to', file, () => {
    const isNew = !lstat(file)
    const fd = fs.openSync(nativePath(file), O_RDWR | O_APPEND | O_CREAT | O_NONBLOCK, 0o666)
    try {
      const { size, uid } = fs.fstatSync(fd)
      if (isNew && uid === process.geteuid?.()) sharing.applyTo(fd, file)
      const last = Buffer.of(LF)
      if (size) fs.readSync(fd, last, 0, 1, size - 1)
      // A line that a crash or a full disk tore must not take the next one with it.
      const bytes = last[0] === LF ? lines : Buffer.concat([Buffer.of(LF), lines])
      if (!bytes.length) return
      fs.writeFileSync(fd, bytes)
      fs.fdatasyncSync(fd)
    } finally {
      fs.closeSync(fd)
    }
  })
}

/** It is gone, or is a folder on a system that cannot sync one. */
const NOTHING_TO_SYNC = ['ENOENT', 'EISDIR', 'EINVAL', 'EPERM', 'ENOTSUP']

/** Waits until these files, or these folders' entries, are on the disk. */
export function syncToDisk(...paths: readonly string[]): void {
  for (const path of paths) {
    let fd: number | undefined
    try {
      fd = fs.openSync(nativePath(path), fs.constants.O_RDONLY | fs.constants.O_NONBLOCK)
      fs.fsyncSync(fd)
    } catch (error) {
      if (!NOTHING_TO_SYNC.includes(systemCodeOf(error) ?? '')) throw error
    } finally {
      if (fd !== undefined) fs.closeSync(fd)
    }
  }
}

/** As `syncToDisk`, while this process goes on. */
export async function syncInBackground(path: string): Promise<void> {
  let fd: number | undefined
  try {
    fd = fs.openSync(nativePath(path), fs.constants.O_RDONLY | fs.constants.O_NONBLOCK)
    await promisify(fs.fsync)(fd)
  } catch (error) {
    if (!NOTHING_TO_SYNC.includes(systemCodeOf(error) ?? '')) throw error
  } finally {
    if (fd !== undefined) fs.closeSync(fd)
  }
}

/** As `syncToDisk`, after a change that has been made and that stands whether or not this works. */
export function syncFolder(folder: string): void {
  try {
    syncToDisk(folder)
  } catch {
    // Only a power cut would show it.
  }
}
