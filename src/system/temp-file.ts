import fs from 'node:fs'
import { resolve } from 'node:path'
import { attempt, cannot } from '../errors.js'
import { encode } from '../text/bytes.js'
import { removeAtExit, watchForExit } from './cleanup.js'
import { nativePath, unlessAbsent } from './files.js'
import { Sharing } from './sharing.js'

export interface TempFileOptions {
  /** The exact permissions. Default: 0o666 less the umask. */
  readonly mode?: number | undefined
  /** A value of git's `core.sharedRepository`, to be honoured unless there is a `mode`. */
  readonly sharedRepository?: string | undefined
  /** False for a file that is of no use after a crash, which saves waiting for the disk. */
  readonly sync?: boolean | undefined
}

const { O_NOFOLLOW, O_TRUNC, O_WRONLY } = fs.constants

/** A new file that is removed when the process ends, unless it has been renamed by then. */
export class TempFile {
  /** Fails if anything is at `path`, even a symlink that leads nowhere. */
  static create(path: string, { mode, sharedRepository, sync = true }: TempFileOptions = {}): TempFile {
    const absolute = resolve(path)
    watchForExit()
    const fd = attempt('create', absolute, () => fs.openSync(nativePath(absolute), 'wx', mode))
    const file = new TempFile(absolute, fd, sync)
    try {
      attempt('create', absolute, () => {
        new Sharing(sharedRepository).applyTo(fd, absolute)
        if (mode !== undefined) fs.fchmodSync(fd, mode)
      })
    } catch (error) {
      file.delete()
      throw error
    }
    return file
  }

  /** Undefined once the file is renamed or deleted. */
  private cancelRemoval: (() => void) | undefined
  private incomplete = false

  private constructor(
    readonly path: string,
    private fd: number | undefined,
    private readonly sync: boolean,
  ) {
    this.cancelRemoval = removeAtExit(path)
  }

  /** After a failure the file cannot be renamed, until `reopen` has started it afresh. */
  write(data: string | Uint8Array): void {
    const { fd } = this
    if (fd === undefined) throw cannot('badState', 'write', this.path, 'it is not open')
    try {
      attempt('write', this.path, () => fs.writeFileSync(fd, typeof data === 'string' ? encode(data) : data))
    } catch (error) {
      this.incomplete = true
      throw error
    }
  }

  /** Syncs the data first. If that fails, the file is closed all the same, and is the caller's to keep or delete. */
  close(): void {
    const { fd } = this
    if (fd === undefined) return
    this.fd = undefined
    attempt('close', this.path, () => {
      try {
        if (this.sync) fs.fsyncSync(fd)
      } finally {
        fs.closeSync(fd)
      }
    })
  }

  /** Opens a closed file again, and empties it. */
  reopen(): void {
    this.mustExist('reopen')
    if (this.fd !== undefined) throw cannot('badState', 'reopen', this.path, 'it is open')
    this.fd = attempt('reopen', this.path, () => fs.openSync(nativePath(this.path), O_WRONLY | O_TRUNC | O_NOFOLLOW))
    this.incomplete = false
  }

  /** Closes the file and puts it in the place of `path`, for good. After a failure it is still a temporary file. */
  renameTo(path: string): void {
    this.mustExist('rename')
    if (this.incomplete) throw cannot('badState', 'rename', this.path, 'a write to it failed')
    this.close()
    attempt('replace', path, () => fs.renameSync(nativePath(this.path), nativePath(path)))
    this.forget()
  }

  /** Does nothing once the file is renamed or deleted, so it belongs in a `finally`. */
  delete(): void {
    if (!this.cancelRemoval) return
    const { fd } = this
    this.fd = undefined
    try {
      if (fd !== undefined) fs.closeSync(fd)
    } catch {
      // It says that data was lost, which is about to go anyway.
    }
    attempt('delete', this.path, () => unlessAbsent(() => fs.unlinkSync(nativePath(this.path))))
    this.forget()
  }

  [Symbol.dispose](): void {
    this.delete()
  }

  private mustExist(operation: string): void {
    if (!this.cancelRemoval) throw cannot('badState', operation, this.path, 'it has been renamed or deleted')
  }

  private forget(): void {
    this.cancelRemoval?.()
    this.cancelRemoval = undefined
  }
}
