import path from 'node:path'
import { readText } from '../system/regular-file.js'
import { stat } from '../system/status.js'
import { discoverNamed, readConfig } from './discover.js'
import { findRepositories } from './find.js'
import { type Repository, workingTreeOf } from './repository.js'

/** Where the files of the worktree with this git directory should be. Undefined if it has none, or nothing says where. */
export function workTreeFolder(repository: Repository, gitDir: string): string | undefined {
  if (gitDir !== repository.commonDir) {
    const dotGit = /^([^\0\n]*\.git)\s*$/.exec(readText(path.join(gitDir, 'gitdir')) ?? '')?.[1]
    return dotGit && path.dirname(path.resolve(gitDir, dotGit))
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
export function submodulesOf({ commonDir, gitDir }: Repository): { path: string; open: () => Repository }[] {
  const modules = path.join(gitDir, 'modules')
  return (stat(modules)?.isDirectory() ? findRepositories(modules) : []).map(({ path: folder, error }) => ({
    path: path.relative(commonDir, folder).replaceAll(path.sep, '/'),
    open() {
      if (error) throw error
      return discoverNamed(folder, { GIT_CEILING_DIRECTORIES: path.dirname(folder) })
    },
  }))
}
