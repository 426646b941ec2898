import path from 'node:path'
import { RefguardError, messageOf } from '../errors.js'
import { discoverNamed } from '../gitdir/discover.js'
import { findRepositories } from '../gitdir/find.js'
import type { Repository } from '../gitdir/repository.js'
import type { Session } from './session.js'

/** Each repository once, by its common git directory; or, by the path that was given, why it cannot be opened. */
export function locate(
  session: Session,
  paths: readonly string[],
  recursive = false,
): Map<string, Repository | { failure: string }> {
  const located = new Map<string, Repository | { failure: string }>()
  const add = (named: string, open: () => Repository | undefined): void => {
    try {
      const repository = open()
      if (repository && !located.has(repository.commonDir)) located.set(repository.commonDir, repository)
    } catch (error) {
      // One bad path must not cost the report on the others.
      located.set(named, { failure: messageOf(error) })
    }
  }
  const search = (top: string): undefined => {
    const found = findRepositories(path.resolve(session.cwd, top))
    if (!found.length) throw new RefguardError('notARepository', `there is no repository under ${top}`)
    for (const { path: folder, error } of found) {
      if (error) located.set(folder, { failure: error.message })
      // One that cannot be opened must not pass for the repository that it is in.
      else add(folder, () => discoverNamed(folder, { GIT_CEILING_DIRECTORIES: path.dirname(folder) }))
    }
  }
  for (const named of paths.length ? paths : ['.'])
    add(named, () => (recursive ? search(named) : session.repositoryAt(named)))
  return located
}
