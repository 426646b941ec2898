import { type ChildProcess, fork } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import { makeTempFolder } from '../git/scratch.js'
import { atExit } from '../system/cleanup.js'
import type { JobResult, VerifyJob } from './verify-job.js'

/**
 * Runs the jobs in so many processes of `script`, and gives each result as it comes. Not in threads: starting git is most
 * of the work, and a repository that runs a process out of memory must not end the others' checks.
 */
export async function runInPool(
  jobs: readonly VerifyJob[],
  size: number,
  script: string,
  onResult: (job: VerifyJob, result: JobResult) => void,
): Promise<void> {
  // The workers' scratch folders go into one of ours, so that none outlasts this process if it is interrupted.
  const scratch = makeTempFolder(os.tmpdir())
  // Run by root, a worker starts git as each repository's owner.
  fs.chmodSync(scratch.path, 0o711)
  // The certificates slow the start of a process that uses no network.
  const env = { ...process.env, TMPDIR: scratch.path, RUNNER_TEMP: undefined, NODE_EXTRA_CA_CERTS: undefined }
  const workers: ChildProcess[] = []
  const killWorkers = (): void => workers.forEach((worker) => worker.kill('SIGKILL'))
  const cancelKill = atExit(killWorkers)

  const queue = jobs.values()
  const work = async (): Promise<void> => {
    let worker: ChildProcess | undefined
    for (const job of queue) {
      if (!worker?.connected)
        workers.push((worker = fork(script, { env, stdio: ['ignore', 'ignore', 'ignore', 'ipc'] })))
      onResult(job, await ask(worker, job))
    }
  }
  try {
    await Promise.all(Array.from({ length: Math.min(size, jobs.length) }, work))
  } finally {
    killWorkers()
    cancelKill()
    scratch.remove()
  }
}

function ask(worker: ChildProcess, job: VerifyJob): Promise<JobResult> {
  return new Promise((resolve) => {
    const answer = (result: JobResult): void => {
      worker.removeAllListeners('message').removeAllListeners('close')
      resolve(result)
    }
    worker
      .removeAllListeners('error')
      .on('error', ({ message }) => answer({ failure: `its process failed: ${message}` }))
    worker.on('close', (status, signal) => answer({ failure: `its process ended with ${signal ?? status}` }))
    worker.on('message', answer).send(job)
  })
}
