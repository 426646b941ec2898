// What a repository's owner, as whom the hooks run, may do with a file.
import fs from 'node:fs'
import path from 'node:path'
import { linkTarget } from './files.js'

const { R_OK, W_OK, X_OK } = fs.constants

export const mayRead = (file: string, owner: fs.Stats): boolean => may(file, R_OK, owner)
export const mayWrite = (file: string, owner: fs.Stats): boolean => may(file, W_OK, owner)
/** A script must be read to be run. */
export const mayRun = (file: string, owner: fs.Stats): boolean =>
  may(file, R_OK | X_OK, owner) && linkTarget(file)!.isFile()

function may(file: string, rights: number, owner: fs.Stats): boolean {
  try {
    // This also knows of a file system that is mounted without the right to run programs.
    fs.accessSync(file, rights)
    if (!process.geteuid || !owner.uid || process.geteuid() === owner.uid) return true
    return bitsAllow(fs.realpathSync(file), rights, owner)
  } catch {
    return false
  }
}

/** The owner's other groups are not known here, so any but root's is taken to be one of them. */
function bitsAllow(file: string, rights: number, owner: fs.Stats): boolean {
  const { uid, gid, mode } = fs.statSync(file)
  const granted = uid === owner.uid ? mode >> 6 : gid || gid === owner.gid ? (mode >> 3) | mode : mode
  const folder = path.dirname(file)
  return (granted & rights) === rights && (folder === file || bitsAllow(folder, X_OK, owner))
}
