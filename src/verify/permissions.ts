import fs from 'node:fs'
import { codeOf } from '../errors.js'
import type { Report } from '../findings/finding.js'
import type { Repository } from '../gitdir/repository.js'
import { ownFolder, worktreeDirs } from '../refs/worktrees.js'
import { DirectoryIterator } from '../system/directory-iterator.js'
import { lstat, namesIn, nativePath } from '../system/files.js'

/** Git writes into these, where it replaces most other files by renaming. */
const WRITTEN_IN_PLACE = ['FETCH_HEAD', 'COMMIT_EDITMSG']

/** Finds what the repository's owner cannot write, as after `sudo git fetch`. */
export function checkPermissions({ commonDir }: Repository, report: Report): void {
  const owner = lstat(commonDir)
  // Root can write anything, and a repository that is read-only as a whole is meant to be.
  if (!process.geteuid || !owner?.uid || !(owner.mode & 0o200)) return
  let found = false
  const check = (path: string): void => {
    const stats = lstat(`${commonDir}/${path}`)
    if (!stats || stats.isSymbolicLink() || ownerCanWrite(`${commonDir}/${path}`, stats, owner)) return
    found = true
    const why = stats.uid === owner.uid ? 'is read-only' : `belongs to ${stats.uid ? `user ${stats.uid}` : 'root'}`
    const message = `The ${stats.isDirectory() ? 'folder' : 'file'} ${why}, so the repository's owner cannot write it.`
    report('fileUnwritable', { path, message })
  }

  const refFiles: string[] = []
  for (const own of worktreeDirs(commonDir).map((gitDir) => ownFolder(commonDir, gitDir))) {
    if (own) check(own.slice(0, -1))
    for (const name of [...WRITTEN_IN_PLACE, 'reftable', 'refs', 'logs']) check(own + name)
    for (const tree of [`${own}refs`, `${own}logs`]) {
      for (const { path, type } of new DirectoryIterator(`${commonDir}/${tree}`, { onError: () => undefined })) {
        if (type === 'file' && tree.endsWith('refs')) refFiles.push(`${tree}/${path}`)
        else if (!path.endsWith('.lock')) check(`${tree}/${path}`)
      }
    }
  }
  check('objects')
  for (const name of namesIn(`${commonDir}/objects`)) if (name.length === 2 || name === 'pack') check(`objects/${name}`)
  // A ref is replaced by renaming, so on its own another user's file stops nothing.
  if (found) for (const path of refFiles) if (!path.endsWith('.lock')) check(path)
}

export function ownerCanWrite(file: string, { uid, gid, mode }: fs.Stats, owner: fs.Stats): boolean {
  if (uid === owner.uid) return (mode & 0o200) !== 0
  // Only the owner's own process knows its groups, and what access lists allow.
  if (process.geteuid?.() !== owner.uid) return (mode & (gid || gid === owner.gid ? 0o022 : 0o002)) !== 0
  try {
    fs.accessSync(nativePath(file), fs.constants.W_OK)
    return true
  } catch (error) {
    return codeOf(error) !== 'EACCES'
  }
}
