// The checkout, if there is one. Whatever is wrong with it is a finding, so that the event is still judged.
import path from 'node:path'
import { codeOf, messageOf } from '../src/errors.js'
import { Collector, type Grading } from '../src/findings/collector.js'
import type { Report } from '../src/findings/finding.js'
import type { System } from '../src/git/access.js'
import { discoverRepository } from '../src/gitdir/discover.js'
import type { Repository } from '../src/gitdir/repository.js'
import { ANNOTATION_CAP } from '../src/github/check-run.js'
import { verify } from '../src/repair/advise.js'
import type { Summary } from '../src/report/markdown.js'
import { count } from '../src/text/count.js'
import type { Inputs } from './inputs.js'
import { repairCheckout } from './repair.js'

export interface Workspace {
  readonly checkout: Repository | undefined
  readonly report: Report
  results(grading: Grading): Promise<Pick<Summary, 'findings' | 'checked'>>
}

/** Repairs the checkout if asked to, and starts verifying it. */
export function openWorkspace(folder: string, inputs: Inputs, system: System): Workspace {
  const cwd = path.resolve(folder, inputs.path)
  const troubles = new Collector()
  const failed = (what: string, error: unknown): undefined =>
    void troubles.report('fileUnreadable', { message: `The checkout could not be ${what}: ${messageOf(error)}.` })
  let checkout: Repository | undefined
  let repaired: string[] = []
  try {
    // A self-hosted runner may itself live in a repository, which is not the one meant.
    checkout = discoverRepository(cwd, { GIT_CEILING_DIRECTORIES: path.dirname(folder) })
    if (inputs.repair) repaired = repairCheckout(checkout, system.env)
  } catch (error) {
    // A path that was given and is wrong is a mistake. Having no checkout is not, and a repair comes before the checkout.
    const mayBeAbsent = cwd === folder || inputs.repair
    if (codeOf(error) !== 'notARepository' || !mayBeAbsent) failed(checkout ? 'repaired' : 'opened', error)
  }
  const verifying =
    checkout &&
    verify(checkout, { system, cwd, cwdGitDir: checkout.gitDir, limit: ANNOTATION_CAP }).catch((error: unknown) =>
      failed('verified', error),
    )

  return {
    checkout,
    report: troubles.report,
    async results(grading) {
      const local = await verifying
      const verified = local
        ? `Verified ${count(local.refs, 'ref')} and ${count(local.reflogs, 'reflog')} in the workspace.`
        : 'There is no checkout to verify.'
      return {
        findings: [...troubles.findings(), ...(local?.gradedBy(grading) ?? [])],
        checked: [...repaired, verified],
      }
    },
  }
}
