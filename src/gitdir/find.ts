import fs from 'node:fs'
import path from 'node:path'
import { RefguardError, cannot, causeOf } from '../errors.js'
import { isAbsent, stat } from '../system/files.js'
import { compareBytes } from '../text/bytes.js'
import { discoverNamed, isRepositoryFolder, readConfig } from './discover.js'
import { type Repository, pathFromGitDir, workingTreeOf } from './repository.js'
import { recordedGitFile } from './worktree-links.js'

/** No server nests its repositories so deep. */
const DEPTH_LIMIT = 64

export type Found = { readonly path: string; readonly error?: RefguardError }

/**
 * The working trees and git directories at and under `top`, submodules among them, and the folders that could not be
 * searched. Symlinks are not followed.
 */
export function findRepositories(top: string): Found[] {
  if (!stat(top)?.isDirectory()) throw new RefguardError('notARepository', `${top} is not a folder`)
  const found: Found[] = []
  const search = (folder: string, depth: number): void => {
    try {
      if (depth > DEPTH_LIMIT) throw new Error(`it is more than ${DEPTH_LIMIT} folders deep`)
      const entries = fs.readdirSync(folder, { withFileTypes: true })
      const has = (name: string): boolean => entries.some((entry) => entry.name === name)
      // One that is too damaged to be recognised must not be passed over in silence.
      const isGitDir = (has('objects') || has('refs')) && (folder.endsWith('.git') || isRepositoryFolder(folder))
      if (isGitDir || has('.git')) found.push({ path: folder })
      const inner = entries.filter(
        (entry) => entry.isDirectory() && (isGitDir ? entry.name === 'modules' : entry.name !== '.git'),
      )
      for (const name of inner.map((entry) => entry.name).sort(compareBytes)) {
        if (name.includes('\ufffd') && !fs.existsSync(`${folder}/${name}`))
          found.push(failure(`${folder}/${name}`, new Error('its name is not UTF-8')))
        else search(`${folder}/${name}`, depth + 1)
      }
      if (has('.git') && stat(`${folder}/.git/modules`)) search(`${folder}/.git/modules`, depth + 1)
    } catch (cause) {
      if (!isAbsent(cause)) found.push(failure(folder, cause))
    }
  }
  search(top, 0)
  return found
}

const failure = (path: string, cause: unknown): Found => ({
  path,
  error: cannot('fileSystem', 'search', path, causeOf(cause), { cause }),
})

/** Where the files of the worktree with this git directory should be. Undefined if it has none, or nothing says where. */
export function workTreeFolder(repository: Repository, gitDir: string): string | undefined {
  if (gitDir !== repository.commonDir) {
    const dotGit = recordedGitFile(gitDir)
    return dotGit && path.dirname(dotGit)
  }
  if (repository.bare) return undefined
  const configured = readConfig(path.join(gitDir, 'config')).get('core.worktree')
  if (configured) return path.resolve(gitDir, configured)
  if (path.basename(gitDir) === '.git') return path.dirname(gitDir)
  return gitDir === repository.gitDir ? workingTreeOf(repository) : undefined
}

/** Git keeps a submodule's repository in its superproject's, and says in its config where the files are. */
export function isSubmodule({ commonDir }: Repository): boolean {
  return (
    commonDir.split(path.sep).includes('modules') && readConfig(path.join(commonDir, 'config')).has('core.worktree')
  )
}

/** Nested ones too, each with its path in the common git directory. */
export function submodulesOf(repository: Repository): { path: string; open: () => Repository }[] {
  const modules = path.join(repository.gitDir, 'modules')
  return (stat(modules)?.isDirectory() ? findRepositories(modules) : []).map(({ path: folder, error }) => ({
    path: pathFromGitDir(repository, folder),
    open() {
      if (error) throw error
      return discoverNamed(folder, { GIT_CEILING_DIRECTORIES: path.dirname(folder) })
    },
  }))
}
