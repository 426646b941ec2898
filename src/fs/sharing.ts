import fs from 'node:fs'
import path from 'node:path'
import { codeOf } from '../errors.js'

/** Gives new files and folders the permissions that `core.sharedRepository` asks for. */
export class Sharing {
  private readonly added: number = 0
  private readonly exact: number | undefined

  constructor(setting = 'umask') {
    if (/^(?:group|true|yes|on|0*1)$/i.test(setting)) this.added = 0o660
    else if (/^(?:all|world|everybody|0*2)$/i.test(setting)) this.added = 0o664
    else if (/^0?6[0-7]{2}$|^0?7[0-7]{2}$/.test(setting)) this.exact = parseInt(setting, 8) & 0o666
  }

  /** For a file that this process has just created. */
  applyTo(fd: number): void {
    if (this.added || this.exact) fs.fchmodSync(fd, this.exact ?? (fs.fstatSync(fd).mode & 0o777) | this.added)
  }

  makeFolder(folder: string): void {
    try {
      fs.mkdirSync(folder)
    } catch (error) {
      if (codeOf(error) === 'EEXIST') return
      if (codeOf(error) !== 'ENOENT') throw error
      this.makeFolder(path.dirname(folder))
      return this.makeFolder(folder)
    }
    if (!this.added && !this.exact) return
    const mode = this.exact ?? (fs.statSync(folder).mode & 0o777) | this.added
    // Whoever may read a folder may enter it, and what is made in it gets its group.
    fs.chmodSync(folder, mode | ((mode & 0o444) >> 2) | (mode & 0o060 ? 0o2000 : 0))
  }
}
