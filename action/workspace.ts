// The checkout, if there is one. Whatever is wrong with it is a finding, so that the event is still judged.
import { spawnSync } from 'node:child_process'
import path from 'node:path'
import { RefguardError, codeOf, messageOf } from '../src/errors.js'
import { Collector, type Grading } from '../src/findings/collector.js'
import type { Report } from '../src/findings/finding.js'
import type { System } from '../src/git/access.js'
import { discoverRepository } from '../src/gitdir/discover.js'
import { type Repository, workingTreeOf } from '../src/gitdir/repository.js'
import { ANNOTATION_CAP } from '../src/github/check-run.js'
import { verify } from '../src/repair/advise.js'
import { type StepReport, detailsOf } from '../src/repair/describe.js'
import type { Summary } from '../src/report/markdown.js'
import { lstat } from '../src/system/files.js'
import { count } from '../src/text/quantities.js'
import type { Inputs } from './inputs.js'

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

/** A workspace is one job's alone, so a lock there is from a job that was cancelled; but git may just have taken it. */
const LOCK_AGE = '1m'

/** Mends the checkout, and returns a sentence for each step. */
function repairCheckout(checkout: Repository, env: NodeJS.ProcessEnv): string[] {
  // In a process of its own, since root repairs as the repository's owner, and cannot come back from that.
  const args = [path.join(__dirname, 'cli.js'), 'repair', '--apply', '--lock-age', LOCK_AGE, '--format', 'json']
  const { stdout, stderr, error } = spawnSync(process.execPath, args, {
    cwd: workingTreeOf(checkout) ?? checkout.gitDir,
    // In a container job the folder above is the runner's, whose rights root would otherwise take on.
    env: { ...env, GIT_DIR: lstat(checkout.gitDir)?.uid === process.geteuid?.() ? checkout.gitDir : undefined },
    encoding: 'utf8',
    maxBuffer: Infinity,
  })
  if (!stdout) {
    const reason = error?.message ?? stderr.replace(/^refguard: /, '').trim()
    throw new RefguardError('fileSystem', reason)
  }
  const { steps, backup } = JSON.parse(stdout) as { steps: StepReport[]; backup?: string }
  if (!steps.length) return ['Repair had nothing to do in the workspace.']
  const sentences = steps.map((step) => {
    const heading = `${step.state === 'done' ? 'Repaired' : 'Could not repair'} ${step.ref ?? step.path} (${step.id}).`
    return [heading, step.action, ...detailsOf(step)].join(' ')
  })
  return backup ? [...sentences, `"refguard repair --undo ${backup}" undoes the repair.`] : sentences
}
