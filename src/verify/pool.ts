import { type ChildProcess, fork } from 'node:child_process'
import type { Job, JobResult } from './worker.js'

/**
 * Runs the jobs in so many processes of `script`, and gives each result as it comes. Not in threads: starting git is most
 * of the work, and a repository that runs a process out of memory must not end the others' checks.
 */
export async function runInPool(
  jobs: readonly Job[],
  size: number,
  script: string,
  onResult: (job: Job, result: JobResult) => void,
): Promise<void> {
  const queue = jobs.values()
  const work = async (): Promise<void> => {
    let worker: ChildProcess | undefined
    for (const job of queue) {
      // They slow the start of a process that uses no network.
      if (!worker?.connected)
        worker = fork(script, {
          env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
          stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
        })
      onResult(job, await ask(worker, job))
    }
    if (worker?.connected) worker.disconnect()
  }
  await Promise.all(Array.from({ length: Math.min(size, jobs.length) }, work))
}

function ask(worker: ChildProcess, job: Job): Promise<JobResult> {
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
