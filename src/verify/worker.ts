import { messageOf } from '../errors.js'
import { Detacher } from '../git/detached.js'
import { shellRunner } from '../git/shell-runner.js'
import type { Repository } from '../repository/repository.js'
import { type Verification, type VerifyOptions, verify } from './verify.js'

/** What can be sent to another process. */
export interface Job {
  readonly repository: Repository
  readonly options: Pick<VerifyOptions, 'cwd' | 'cwdGitDir' | 'objects' | 'lockAge'>
}

export type JobResult = Verification | { readonly failure: string }

export function runJob({ repository, options }: Job, detacher: Detacher): Promise<JobResult> {
  return verify(repository, { ...options, host: detacher.host, detacher }).catch((error: unknown) => ({
    failure: messageOf(error),
  }))
}

/** Answers each job that the parent process sends, until that goes. */
export function serveVerifications(): void {
  const runner = shellRunner()
  process.on('disconnect', () => runner.close())
  // A copy is read much faster than the environment itself.
  const detacher = new Detacher({ runner, env: { ...process.env } })
  process.on(
    'message',
    (job: Job) => void runJob(job, detacher).then((result) => process.send?.(result, () => undefined)),
  )
}
