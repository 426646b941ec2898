import { messageOf } from '../errors.js'
import { ScratchGitPool } from '../git/scratch-git.js'
import { shellRunner } from '../git/shell-runner.js'
import type { Repository } from '../gitdir/repository.js'
import { type AdviceOptions, type Verification, verify } from '../repair/advise.js'

/** What can be sent to another process. */
export interface VerifyJob {
  readonly repository: Repository
  readonly options: Pick<AdviceOptions, 'submodules' | 'cwd' | 'cwdGitDir' | 'objects' | 'lockAge'>
}

export type JobResult = Omit<Verification, 'gradedBy'> | { readonly failure: string }

export function runJob({ repository, options }: VerifyJob, scratchGits: ScratchGitPool): Promise<JobResult> {
  return verify(repository, { ...options, system: scratchGits.system, scratchGits }).catch((error: unknown) => ({
    failure: messageOf(error),
  }))
}

/** Answers each job that the parent process sends, until that goes. */
export function serveVerifications(): void {
  const runner = shellRunner()
  process.on('disconnect', () => runner.close())
  // A copy is read much faster than the environment itself.
  const scratchGits = new ScratchGitPool({ runner, env: { ...process.env } })
  process.on(
    'message',
    (job: VerifyJob) => void runJob(job, scratchGits).then((result) => process.send?.(result, () => undefined)),
  )
}
