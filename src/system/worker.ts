// A process that does one job after another for this one.
import { type ChildProcess, type ForkOptions, fork } from 'node:child_process'
import { messageOf } from '../errors.js'

type Answer<Result> = { readonly result: Result } | { readonly failure: string }

/** It is started for its first job, and again if it has died. Jobs and results travel as JSON. */
export class WorkerProcess<Job extends object, Result> implements Disposable {
  private child: ChildProcess | undefined

  constructor(
    private readonly script: string,
    private readonly role: string,
    private readonly options: Pick<ForkOptions, 'cwd' | 'env'> = {},
  ) {}

  /** One at a time. Rejects with what went wrong there. */
  async ask(job: Job): Promise<Result> {
    if (!this.child?.connected)
      this.child = fork(this.script, [this.role], { ...this.options, stdio: ['ignore', 'ignore', 'ignore', 'ipc'] })
    const { child } = this
    const answer = await new Promise<Answer<Result>>((resolve) => {
      for (const event of ['message', 'close', 'error']) child.removeAllListeners(event)
      child.on('error', ({ message }) => resolve({ failure: `its process failed: ${message}` }))
      child.on('close', (status, signal) => resolve({ failure: `its process ended with ${signal ?? status}` }))
      child.on('message', resolve).send(job)
    })
    if ('failure' in answer) throw new Error(answer.failure)
    return answer.result
  }

  [Symbol.dispose](): void {
    this.child?.kill('SIGKILL')
  }
}

/** In the worker: answers each job that the parent process sends, until that goes. */
export function serveJobs<Job>(work: (job: Job) => Promise<unknown>): void {
  process.on('message', (job: Job) => {
    void work(job)
      .then(
        (result) => ({ result }),
        (error: unknown) => ({ failure: messageOf(error) }),
      )
      .then((answer) => process.send?.(answer, () => undefined))
  })
}
