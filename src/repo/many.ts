import path from 'node:path'
import { RefguardError, messageOf } from '../errors.js'
import { discoverNamed } from '../gitdir/discover.js'
import { findRepositories } from '../gitdir/find.js'
import type { Repository } from '../gitdir/repository.js'

export interface Failure {
  readonly failure: string
}

export type Located = ReadonlyMap<string, Repository | Failure>

/** Each repository once, by its common git directory; or, by the path that was given, why it cannot be opened. */
export function locate(
  paths: readonly string[],
  { cwd, env, recursive }: { cwd: string; env: NodeJS.ProcessEnv; recursive: boolean | undefined },
): Located {
  const located = new Map<string, Repository | Failure>()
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
    const found = findRepositories(path.resolve(cwd, top))
    if (!found.length) throw new RefguardError('notARepository', `there is no repository under ${top}`)
    for (const { path: folder, error } of found) {
      if (error) located.set(folder, { failure: error.message })
      // One that cannot be opened must not pass for the repository that it is in.
      else add(folder, () => discoverNamed(folder, { GIT_CEILING_DIRECTORIES: path.dirname(folder) }))
    }
  }
  for (const named of paths.length ? paths : ['.'])
    add(named, () => (recursive ? search(named) : discoverNamed(path.resolve(cwd, named), env)))
  return located
}

export interface Progress {
  advance(): void
}

/**
 * Does `work` for each, `jobs` at a time, and gives the results in the order of `located`. One that fails stops no
 * other. No two calls with the same `slot` run at once.
 */
export async function forEachRepository<T extends object>(
  located: Located,
  work: (repository: Repository, slot: number) => Promise<T>,
  { jobs = 1, progress }: { jobs?: number; progress?: Progress } = {},
): Promise<Map<string, T | Failure>> {
  const results = new Map<string, T | Failure>()
  const queue = located.entries()
  const drain = async (slot: number): Promise<void> => {
    for (const [key, found] of queue) {
      try {
        results.set(key, 'failure' in found ? found : await work(found, slot))
      } catch (error) {
        results.set(key, { failure: messageOf(error) })
      }
      progress?.advance()
    }
  }
  await Promise.all(Array.from({ length: Math.min(jobs, located.size) }, (_, slot) => drain(slot)))
  return new Map(Array.from(located.keys(), (key) => [key, results.get(key)!]))
}
