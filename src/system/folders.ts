import fs from 'node:fs'
import { dirname } from 'node:path'
import { DirectoryIterator } from './directory-iterator.js'
import { lstat, nativePath } from './status.js'

function removeIfEmpty(folder: string): boolean {
  try {
    fs.rmdirSync(nativePath(folder))
    return true
  } catch {
    // It is in use, or someone else has removed it.
    return false
  }
}

/** Makes way for a file. False if a folder is still at `path`, because there are files in it. */
export function removeEmptyTree(path: string): boolean {
  if (!lstat(path)?.isDirectory()) return true
  for (const entry of new DirectoryIterator(path, { folders: 'after' })) {
    if (entry.leaving) removeIfEmpty(`${path}/${entry.path}`)
  }
  return removeIfEmpty(path) || !lstat(path)?.isDirectory()
}

/** Removes the folders above `file` for as long as they are empty, up to `levels` of them. */
export function removeEmptyParents(file: string, levels: number): void {
  if (levels > 0 && removeIfEmpty(dirname(file))) removeEmptyParents(dirname(file), levels - 1)
}
