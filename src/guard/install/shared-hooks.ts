// Whether a repository's hooks are other repositories' too. A command that is aimed at one must then leave them alone.
import fs from 'node:fs'
import path from 'node:path'
import { expandHome } from '../../git/config.js'
import { readConfig } from '../../gitdir/discover.js'
import { type Repository, workingTreeOf } from '../../gitdir/repository.js'
import type { Repo } from '../../repo/repo.js'
import { writeAtomically } from '../../system/durable.js'
import { lstat, namesIn, readText, realOrAsIs } from '../../system/files.js'
import { HOOK_NAMES, OWNER_FILE } from '../protocol.js'
import { installedVersion } from './hook-files.js'
import { isLauncher } from './launcher.js'

/** From two folders above a repository: far enough for a server that has a folder for each team or user. */
const SEARCH_DEPTH = 3

const ownerFileIn = (folder: string): string => path.join(folder, 'refguard', OWNER_FILE)
const hooksPathIn = (gitDir: string): string | undefined =>
  readConfig(path.join(gitDir, 'config')).get('core.hookspath')

export function isInside(repository: Repository, file: string): boolean {
  return [repository.commonDir, workingTreeOf(repository)].some((top) => top && `${file}/`.startsWith(`${top}/`))
}

/** The folder with the hooks that this repository shares, if it does. `folder` is the real path of its hooks folder. */
export function sharedFolderOf(repo: Repo, folder: string): string | undefined {
  const { repository } = repo
  if (isInside(repository, folder)) {
    const links = HOOK_NAMES.map((hook) => path.join(folder, hook)).filter(
      (file) => lstat(file)?.isSymbolicLink() && isLauncher(file),
    )
    return links.map((link) => path.dirname(fs.realpathSync(link))).find((real) => !isInside(repository, real))
  }
  return isOnlyFor(repo, folder) ? undefined : folder
}

/** Nothing lists the users of a folder. It counts as one repository's if that names it, and no sign of another shows. */
function isOnlyFor({ repository, config }: Repo, folder: string): boolean {
  const { commonDir } = repository
  if (!hooksPathIn(commonDir)) return false
  const owner = readText(ownerFileIn(folder))?.trimEnd()
  // The first release noted no owner, so its code may have been installed for one repository or for many.
  const isUnmarked = !owner && lstat(path.join(folder, 'refguard')) !== undefined
  if (isUnmarked && installedVersion(path.join(folder, 'refguard'))) return false
  if (owner && owner !== commonDir && lstat(owner)) return false

  const leadsHere = (gitDir: string, named: string | undefined): boolean => {
    const other = named && path.resolve(gitDir, expandHome(named))
    return !!other && realOrAsIs(other) === folder
  }
  // The user's or the system's config names it too, for all their repositories.
  if (config.entries.filter(([key, value]) => key === 'core.hookspath' && leadsHere(commonDir, value)).length > 1)
    return false
  const isUsedIn = (above: string, depth: number): boolean =>
    namesIn(above).some((name) => {
      const top = path.join(above, name)
      try {
        const gitDir = [path.join(top, '.git'), top].find((one) => lstat(path.join(one, 'HEAD')))
        if (gitDir) return fs.realpathSync(gitDir) !== commonDir && leadsHere(gitDir, hooksPathIn(gitDir))
        return depth > 1 && lstat(top)?.dev === lstat(above)?.dev && isUsedIn(top, depth - 1)
      } catch {
        // It is someone else's.
        return false
      }
    })
  const parent = path.dirname(workingTreeOf(repository) ?? commonDir)
  return !(isUnmarked ? isUsedIn(path.dirname(parent), SEARCH_DEPTH) : isUsedIn(parent, 1))
}

/** After an install. Without `repository`, the folder is for all that use it. */
export function noteOwner(folder: string, repository?: Repository): void {
  if (repository && !isInside(repository, folder))
    writeAtomically(ownerFileIn(folder), `${repository.commonDir}\n`, { mode: 0o644 })
  else fs.rmSync(ownerFileIn(folder), { force: true })
}
