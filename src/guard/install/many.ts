// `install --recursive` and `uninstall --recursive`.
import path from 'node:path'
import { groupBy } from '../../collections.js'
import { badInput } from '../../errors.js'
import type { ReadersPlace } from '../../findings/commands.js'
import type { System } from '../../git/access.js'
import { isRoot, pathOwnedByAnother } from '../../git/owner.js'
import { spawnGit } from '../../git/runner.js'
import type { Repository } from '../../gitdir/repository.js'
import { type Failure, type Located, type Progress, forEachRepository } from '../../repo/many.js'
import { Repo } from '../../repo/repo.js'
import { lstat } from '../../system/files.js'
import { WorkerProcess, serveJobs } from '../../system/worker.js'
import { becomeOwnerOf } from '../become-owner.js'
import { type HookFiles, readHookFiles } from './hook-files.js'
import { type InstallResult, POLICY_IS_BROKEN, changeRepository } from './one.js'
import type { InstallRequest } from './plan.js'

export type BriefResult = Pick<InstallResult, 'outcome' | 'done' | 'toDo'> & { readonly warnings: readonly string[] }

/** What root sends to a process that becomes the repository's owner. */
interface Job {
  readonly repository: Repository
  readonly options: Omit<InstallRequest, 'files'>
  readonly isInstall: boolean
  readonly place: ReadersPlace
}

/** Root cannot come back from being another user, so each owner gets a process of `script`. */
export async function changeMany(
  located: Located,
  { files, ...options }: InstallRequest,
  { system, script, place, progress }: { system: System; script: string; place: ReadersPlace; progress: Progress },
): Promise<Map<string, BriefResult | Failure>> {
  const byOwner = groupBy(located, ([, found]) => {
    const foreign = isRoot() && !('failure' in found) && pathOwnedByAnother(found)
    return foreign ? String(lstat(foreign)?.uid) : ''
  })
  const results = new Map<string, BriefResult | Failure>()
  for (const [owner, own] of byOwner) {
    using worker = new WorkerProcess<Job, BriefResult>(script, 'install', { cwd: path.parse(script).root })
    const work = (repository: Repository): Promise<BriefResult> => {
      const job = { repository, options, isInstall: files !== undefined, place }
      return owner ? worker.ask(job) : change(job, files, system)
    }
    for (const [key, result] of await forEachRepository(new Map(own), work, { progress })) results.set(key, result)
  }
  return new Map(Array.from(located.keys(), (key) => [key, results.get(key)!]))
}

async function change(
  { repository, options, place }: Job,
  files: HookFiles | undefined,
  system: System,
): Promise<BriefResult> {
  const warnings: string[] = []
  using repo = await Repo.open(repository, system, { warn: (message) => warnings.push(message) })
  const { outcome, done, toDo, findings, isPolicyBroken } = await changeRepository(repo, { ...options, files }, place)
  if (isPolicyBroken) throw badInput(POLICY_IS_BROKEN)
  return { outcome, done, toDo, warnings: [...warnings, ...findings.map(({ message }) => message)] }
}

/** All of its jobs have one owner. */
export function serveInstalls(dist: string): void {
  const prepare = async ({ repository, isInstall }: Job) => {
    const files = isInstall ? await readHookFiles(path.join(dist, 'hooks')) : undefined
    return {
      files,
      system: await becomeOwnerOf(pathOwnedByAnother(repository)!, { runner: spawnGit, env: process.env }),
    }
  }
  let prepared: ReturnType<typeof prepare> | undefined
  serveJobs(async (job: Job) => {
    const { files, system } = await (prepared ??= prepare(job))
    return change(job, files, system)
  })
}
