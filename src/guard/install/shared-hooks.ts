// Whether a repository's hooks are other repositories' too. A command that is aimed at one must then leave them alone.
import fs from 'node:fs'
import path from 'node:path'
import { namesIn } from '../../git/object-files.js'
import { parseConfigFile } from '../../gitdir/config-file.js'
import { type Repository, workingTreeOf } from '../../gitdir/repository.js'
import { writeAtomically } from '../../system/atomic-write.js'
import { readText } from '../../system/regular-file.js'
import { lstat } from '../../system/status.js'
import { HOOK_NAMES, OWNER_FILE } from './hook-names.js'
import { isLauncher } from './launcher.js'

const ownerFileIn = (folder: string): string => path.join(folder, 'refguard', OWNER_FILE)
const hooksPathIn = (gitDir: string): string | undefined =>
  parseConfigFile(readText(path.join(gitDir, 'config')) ?? '').get('core.hookspath')

export function isInside(repository: Repository, file: string): boolean {
  return [repository.commonDir, workingTreeOf(repository)].some((top) => top && `${file}/`.startsWith(`${top}/`))
}

/** The folder with the hooks that this repository shares, if it does. `folder` is the real path of its hooks folder. */
export function sharedFolderOf(repository: Repository, folder: string): string | undefined {
  if (isInside(repository, folder)) {
    const links = HOOK_NAMES.map((hook) => path.join(folder, hook)).filter(
      (file) => lstat(file)?.isSymbolicLink() && isLauncher(file),
    )
    return links.map((link) => path.dirname(fs.realpathSync(link))).find((real) => !isInside(repository, real))
  }
  return isOnlyFor(repository, folder) ? undefined : folder
}

/** Nothing lists the users of a folder. It counts as one repository's if that names it, and no sign of another shows. */
function isOnlyFor(repository: Repository, folder: string): boolean {
  const { commonDir } = repository
  const named = hooksPathIn(commonDir)
  if (!named) return false
  const owner = readText(ownerFileIn(folder))?.trimEnd()
  if (owner ? owner !== commonDir && lstat(owner) : lstat(path.join(folder, 'refguard'))) return false
  const top = workingTreeOf(repository) ?? commonDir
  const neighbours = namesIn(path.dirname(top)).map((name) => path.join(path.dirname(top), name))
  const namesIt = (gitDir: string): boolean => {
    try {
      const other = gitDir !== commonDir && hooksPathIn(gitDir)
      return !!other && path.resolve(gitDir, other) === path.resolve(commonDir, named)
    } catch {
      // It is someone else's.
      return false
    }
  }
  return !neighbours.some((other) => namesIt(other) || namesIt(path.join(other, '.git')))
}

/** After an install. Without `repository`, the folder is for all that use it. */
export function noteOwner(folder: string, repository?: Repository): void {
  if (repository && !isInside(repository, folder))
    writeAtomically(ownerFileIn(folder), `${repository.commonDir}\n`, { mode: 0o644 })
  else fs.rmSync(ownerFileIn(folder), { force: true })
}
