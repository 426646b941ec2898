// `verify` for many repositories.
import fs from 'node:fs'
import os from 'node:os'
import type { System } from '../git/access.js'
import { ScratchGitPool, makeTempFolder } from '../git/scratch.js'
import { shellRunner } from '../git/shell-runner.js'
import type { Repository } from '../gitdir/repository.js'
import { type Failure, type Located, type Progress, forEachRepository } from '../repo/many.js'
import { atExit } from '../system/cleanup.js'
import { WorkerProcess, serveJobs } from '../system/worker.js'
import { type AdviceOptions, type Verification, verify } from './advise.js'

interface Job {
  readonly repository: Repository
  readonly options: Pick<AdviceOptions, 'submodules' | 'cwd' | 'cwdGitDir' | 'objects' | 'lockAge'>
}

type Result = Omit<Verification, 'gradedBy'>

/** For fewer repositories, starting processes costs more than it saves. */
const WORKERS_FROM = 8

/**
 * In `jobs` processes of `script`. Not in threads: starting git is most of the work, and a repository that runs a process
 * out of memory must not end the others' checks.
 */
export async function verifyMany(
  located: Located,
  options: Job['options'],
  { system, script, jobs, progress }: { system: System; script: string; jobs: number; progress: Progress },
): Promise<Map<string, Result | Failure>> {
  if (located.size < WORKERS_FROM) {
    using scratchGits = new ScratchGitPool(system)
    return await forEachRepository(located, (repository) => verify(repository, { ...options, system, scratchGits }), {
      progress,
    })
  }
  // The workers' scratch folders go into one of ours, so that none outlasts this process if it is interrupted.
  using scratch = makeTempFolder(os.tmpdir())
  // Run by root, a worker starts git as each repository's owner.
  fs.chmodSync(scratch.path, 0o711)
  // The certificates slow the start of a process that uses no network.
  const env = { ...process.env, TMPDIR: scratch.path, RUNNER_TEMP: undefined, NODE_EXTRA_CA_CERTS: undefined }
  const workers: WorkerProcess<Job, Result>[] = []
  const killWorkers = (): void => workers.forEach((worker) => worker[Symbol.dispose]())
  const cancelKill = atExit(killWorkers)
  try {
    const work = (repository: Repository, slot: number): Promise<Result> =>
      (workers[slot] ??= new WorkerProcess(script, 'verify', { env })).ask({ repository, options })
    return await forEachRepository(located, work, { jobs, progress })
  } finally {
    killWorkers()
    cancelKill()
  }
}

export function serveVerifications(): void {
  const runner = shellRunner()
  process.on('disconnect', () => runner.close())
  // A copy is read much faster than the environment itself.
  const system = { runner, env: { ...process.env } }
  const scratchGits = new ScratchGitPool(system)
  serveJobs(({ repository, options }: Job) => verify(repository, { ...options, system, scratchGits }))
}
