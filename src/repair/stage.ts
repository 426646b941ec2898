// New content is written in the backup's folder and renamed from there, so that a repair that is killed leaves
// nothing among the refs but its locks.
import { createHash } from 'node:crypto'
import fs from 'node:fs'
import { dirname, join } from 'node:path'
import { attempt, cannot } from '../errors.js'
import { syncFolder, temporaryBeside } from '../system/durable.js'
import { removeEmptyTree } from '../system/folders.js'
import type { Sharing } from '../system/sharing.js'
import { lstat, nativePath } from '../system/status.js'
import { TempFile, type TempFileOptions } from '../system/temp-file.js'
import type { FileState } from './file-state.js'
import type { Content } from './step.js'

export interface Staged {
  readonly state: FileState
  putAt(file: string): void
  discard(): void
}

export function stageFile(
  folder: string,
  chunks: Iterable<Buffer>,
  options: TempFileOptions,
): { file: TempFile; sha256: string } {
  const file = TempFile.create(temporaryBeside(join(folder, 'staged')), options)
  try {
    const hash = createHash('sha256')
    for (const chunk of chunks) {
      hash.update(chunk)
      file.write(chunk)
    }
    file.close()
    return { file, sha256: hash.digest('hex') }
  } catch (error) {
    file.delete()
    throw error
  }
}

/** Does all that needs room on the disk. */
export function stage(content: Content, folder: string, sharing: Sharing): Staged {
  const replace = (target: string, rename: () => void): void => {
    attempt('create', dirname(target), () => sharing.makeFolder(dirname(target)))
    if (!removeEmptyTree(target)) throw cannot('nameConflict', 'replace', target, 'it is a folder with files in it')
    attempt('replace', target, rename)
    // The next change may take away what this one was made from.
    syncFolder(dirname(target))
  }

  if (content.type === 'file') {
    const { mode, mtime } = content
    const { file, sha256 } = stageFile(folder, content.chunks(), { ...sharing, mode })
    if (mtime !== undefined) fs.utimesSync(file.path, mtime / 1000, mtime / 1000)
    return {
      state: { type: 'file', sha256 },
      putAt: (target) => replace(target, () => file.renameTo(target)),
      discard: () => file.delete(),
    }
  }
  if (content.type === 'symlink') {
    const link = temporaryBeside(join(folder, 'staged'))
    attempt('create', link, () => fs.symlinkSync(nativePath(content.link), link))
    return {
      state: content,
      putAt: (target) => replace(target, () => fs.renameSync(link, nativePath(target))),
      discard: () => fs.rmSync(link, { force: true }),
    }
  }
  return {
    state: content,
    putAt(target) {
      const found = lstat(target)
      if (found && !found.isDirectory()) attempt('delete', target, () => fs.unlinkSync(nativePath(target)))
      if (content.type === 'folder') attempt('create', target, () => sharing.makeFolder(target))
      else removeEmptyTree(target)
    },
    discard: () => undefined,
  }
}
