import { spawnSync } from 'node:child_process'
import path from 'node:path'
import { RefguardError } from '../src/errors.js'
import { type Repository, workingTreeOf } from '../src/gitdir/repository.js'
import { type StepReport, detailsOf } from '../src/repair/describe.js'
import { lstat } from '../src/system/status.js'

/** A workspace is one job's alone, so a lock there is from a job that was cancelled; but git may just have taken it. */
const LOCK_AGE = '1m'

/** Mends the checkout, and returns a sentence for each step. */
export function repairCheckout(checkout: Repository, env: NodeJS.ProcessEnv): string[] {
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
