import fs from 'node:fs'
import path from 'node:path'
import type { Sharing } from './sharing.js'

export interface WriteOptions {
  readonly permissions: number | Sharing
  /** False for a file that is of no use after a crash, which saves waiting for the disk. */
  readonly durable?: boolean
}

/** Replaces a file so that readers see either all of the old content or all of the new. */
export function writeAtomically(
  file: string,
  content: string | Buffer,
  { permissions, durable = true }: WriteOptions,
): void {
  // Hidden, so that a dispatcher that runs every file of a folder passes over it.
  const temporary = path.join(path.dirname(file), `.${path.basename(file)}.${process.pid}-${Date.now()}.tmp`)
  const fd = fs.openSync(temporary, 'wx')
  try {
    try {
      if (typeof permissions === 'number') fs.fchmodSync(fd, permissions)
      else permissions.applyTo(fd)
      fs.writeFileSync(fd, content)
      if (durable) fs.fsyncSync(fd)
    } finally {
      fs.closeSync(fd)
    }
    fs.renameSync(temporary, file)
  } catch (error) {
    fs.rmSync(temporary, { force: true })
    throw error
  }
}
