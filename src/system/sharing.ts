import fs from 'node:fs'
import path from 'node:path'
import { codeOf } from '../errors.js'
import { lstat, nativePath } from './files.js'

/**
 * Gives new files and folders the permissions that `core.sharedRepository` asks for. What root makes goes to the owner
 * of its folder, who could not change it otherwise.
 */
export class Sharing {
  private readonly added: number = 0
  private readonly exact: number | undefined

  constructor(readonly sharedRepository = 'umask') {
    if (/^(?:group|true|yes|on|0*1)$/i.test(sharedRepository)) this.added = 0o660
    else if (/^(?:all|world|everybody|0*2)$/i.test(sharedRepository)) this.added = 0o664
    else if (/^0?[67][0-7]{2}$/.test(sharedRepository)) this.exact = parseInt(sharedRepository, 8) & 0o666
  }

  /** For a file that this process has just created. */
  applyTo(fd: number, file: string): void {
    const owner = parentOwner(file)
    if (owner) fs.fchownSync(fd, owner.uid, owner.gid)
    if (this.added || this.exact) fs.fchmodSync(fd, this.exact ?? (fs.fstatSync(fd).mode & 0o777) | this.added)
  }

  /** For a file that a child process has made. */
  handOver(file: string): void {
    const owner = parentOwner(file)
    if (owner) fs.lchownSync(nativePath(file), owner.uid, owner.gid)
  }

  makeFolder(folder: string): void {
    const native = nativePath(folder)
    try {
      fs.mkdirSync(native)
    } catch (error) {
      if (codeOf(error) === 'EEXIST') return
      // A symlink that leads nowhere is there, and yet nothing can be made in it.
      if (codeOf(error) !== 'ENOENT' || isLink(path.dirname(folder))) throw error
      this.makeFolder(path.dirname(folder))
      return this.makeFolder(folder)
    }
    const owner = parentOwner(folder)
    if (owner) fs.lchownSync(native, owner.uid, owner.gid)
    if (!this.added && !this.exact) return
    const mode = this.exact ?? (fs.statSync(native).mode & 0o777) | this.added
    // Whoever may read a folder may enter it, and what is made in it gets its group.
    fs.chmodSync(native, mode | ((mode & 0o444) >> 2) | (mode & 0o060 ? 0o2000 : 0))
  }
}

const isLink = (file: string): boolean => lstat(file)?.isSymbolicLink() === true

function parentOwner(file: string): fs.Stats | undefined {
  if (process.geteuid?.() !== 0) return undefined
  const folder = fs.statSync(nativePath(path.dirname(file)))
  return folder.uid === 0 ? undefined : folder
}
