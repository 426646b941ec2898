import fs from 'node:fs'
import { dirname, isAbsolute, resolve } from 'node:path'
import { attempt, cannot, systemCodeOf } from '../errors.js'
import { decode } from '../text/bytes.js'
import { syncFolder } from './durable.js'
import { lstat, nativePath, readLink } from './files.js'
import { keepTrying } from './mutex.js'
import { TempFile, type TempFileOptions } from './temp-file.js'

export interface LockFileOptions extends TempFileOptions {
  /** For how many milliseconds to wait for another holder. Default: 0. */
  readonly timeout?: number | undefined
  /** False to lock and replace a symlink itself, and not the file that it leads to. */
  readonly followSymlink?: boolean | undefined
}

/** Git follows no more, so this is where the two meet. */
const MAX_LINKS = 5

/** Git's lock on a file: `<target>.lock`, which is also where the new content goes. It ends with the process. */
export class LockFile {
  static async acquire(target: string, options: LockFileOptions = {}): Promise<LockFile> {
    const { timeout = 0, followSymlink = true } = options
    const real = followSymlink ? attempt('lock', target, () => followLinks(resolve(target))) : resolve(target)
    let cause: unknown
    const file = await keepTrying(timeout, () => {
      try {
        return TempFile.create(`${real}.lock`, options)
      } catch (error) {
        if (systemCodeOf(error) !== 'EEXIST') throw error
        cause = (error as Error).cause
        return undefined
      }
    })
    if (file) return new LockFile(real, file, options)
    throw cannot('locked', 'lock', real, `${real}.lock is held by another process, or was left by one that died`, {
      cause,
    })
  }

  /** The lock itself. */
  readonly path: string
  private held = true
  private staged: TempFile | undefined

  private constructor(
    /** The file that is locked, past any symlinks that were followed. */
    readonly target: string,
    private readonly file: TempFile,
    private readonly options: TempFileOptions,
  ) {
    this.path = file.path
  }

  write(data: string | Uint8Array): void {
    this.file.write(data)
  }

  /** Keeps the lock. Other programs can then read what was written. */
  close(): void {
    this.file.close()
  }

  /** Opens a closed lock again, and empties it. */
  reopen(): void {
    this.file.reopen()
  }

  /** Puts what was written in the place of the target. The lock ends, even if this fails. */
  commit(): void {
    this.commitTo(this.target)
  }

  /** As `commit`, but replaces `path` and leaves the target alone. */
  commitTo(path: string): void {
    try {
      this.dropStaged()
      this.file.renameTo(path)
    } finally {
      this.rollback()
    }
  }

  /** Starts `<target>.new`, for content that is to take effect while the lock is still held. */
  stage(): TempFile {
    if (!this.held) throw cannot('badState', 'stage', this.target, 'the lock has ended')
    return (this.staged = TempFile.create(`${this.target}.new`, this.options))
  }

  /** Puts the staged file in the place of the target, and keeps the lock. */
  activate(): void {
    if (!this.staged) throw cannot('badState', 'activate', this.target, 'nothing is staged')
    this.staged.renameTo(this.target)
    this.staged = undefined
    // What the holder does next relies on this, and must not reach the disk before it.
    syncFolder(dirname(this.target))
  }

  /** Ends the lock, and drops what was written or staged. Does nothing after a commit, so it belongs in a `finally`. */
  rollback(): void {
    this.held = false
    try {
      this.dropStaged()
    } finally {
      this.file.delete()
    }
  }

  [Symbol.dispose](): void {
    this.rollback()
  }

  private dropStaged(): void {
    this.staged?.delete()
    this.staged = undefined
  }
}

export function followLinks(start: string): string {
  let path = start
  for (let links = 0; links < MAX_LINKS && lstat(path)?.isSymbolicLink(); links++) {
    const link = readLink(path)
    // ".." in a link starts from the folder that really holds it.
    const folder = isAbsolute(link) ? '' : decode(fs.realpathSync.native(nativePath(dirname(path)), 'buffer'))
    path = resolve(folder, link)
  }
  return path
}
