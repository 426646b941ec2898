import { passes } from '../findings/finding.js'
import { openForRepair } from '../repair/context.js'
import { type StepReport, reportStep } from '../repair/describe.js'
import { repair as repairRepository } from '../repair/repair.js'
import type { CheckResult } from './checks.js'
import { SYSTEM, repositoryAt, warn } from './open.js'

export interface RepairOptions {
  /** Carry the plan out. Default: only plan. */
  readonly apply?: boolean
  /** Milliseconds after which a lock file is stale. Default: an hour. */
  readonly lockAge?: number
}

/** `findings` are what is wrong with the repository when the call returns. */
export interface RepairReport extends CheckResult {
  readonly steps: readonly StepReport[]
  /** The id to give to `refguard repair --undo`. Absent if nothing was changed. */
  readonly backup?: string | undefined
}

/** What `refguard repair` does to the repository that `path` is in. */
export async function repair(path: string, options: RepairOptions = {}): Promise<RepairReport> {
  const { apply = false, lockAge } = options
  using context = await openForRepair(repositoryAt(path), SYSTEM, warn)
  const { steps, findings, backup } = await repairRepository(context, {
    cwd: process.cwd(),
    cwdGitDir: undefined,
    apply,
    lockAge,
  })
  const ok = steps.every(({ error }) => !error) && passes(findings, 'error')
  return { ok, findings, steps: steps.map(reportStep), backup: backup?.id }
}
