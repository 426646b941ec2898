import fs from 'node:fs'
import { systemCodeOf } from '../errors.js'
import { nativePath } from './status.js'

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
