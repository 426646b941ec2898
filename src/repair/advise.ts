// `verify`: the checks, and for any damage that they find, what the repair planner would do about it.
import { codeOf, messageOf } from '../errors.js'
import type { Grading } from '../findings/collector.js'
import { RemedyCommands } from '../findings/commands.js'
import { type Details, type Finding, type RawFinding, advice } from '../findings/finding.js'
import { ScratchGitPool } from '../git/scratch.js'
import { submodulesOf } from '../gitdir/find.js'
import type { Repository } from '../gitdir/repository.js'
import { unsupportedStorage } from '../refs/open.js'
import { type CheckedStore, DEFAULT_LOCK_AGE, type VerifyOptions, checkRepository } from '../verify/verify.js'
import { openForRepair } from './context.js'
import { hintsFrom } from './describe.js'
import { isDamage, withPlan } from './plan.js'

export interface AdviceOptions extends Omit<VerifyOptions, 'observe'> {
  /** Default: true. */
  readonly submodules?: boolean
}

export interface Verification {
  readonly findings: Finding[]
  /** The findings under the `severity` and `ignore` of a further policy, such as a remote's. */
  readonly gradedBy: (grading: Grading) => Finding[]
  readonly refs: number
  readonly reflogs: number
  /** The refs are stored in a way that refguard cannot read. */
  readonly isUnread: boolean
}

/** Writes nothing in the repository. */
export async function verify(repository: Repository, options: AdviceOptions): Promise<Verification> {
  const { collector, refs, reflogs } = await checkAndAdvise(repository, options)
  if (options.submodules !== false)
    for (const details of await damagedSubmodules(repository, options)) collector.report('submoduleDamaged', details)
  return {
    findings: collector.findings(),
    gradedBy: (grading) => collector.findings(grading),
    refs,
    reflogs,
    isUnread: unsupportedStorage(repository) !== undefined,
  }
}

async function checkAndAdvise(
  repository: Repository,
  options: AdviceOptions,
): Promise<CheckedStore & { damage: RawFinding[] }> {
  const checked = await checkRepository(repository, options)
  const damage = checked.collector.kept().filter(isDamage)
  if (!damage.length) return { ...checked, damage }
  const { system, cwd, cwdGitDir, lockAge = DEFAULT_LOCK_AGE } = options
  const plan = { lockAge, commands: new RemedyCommands({ ...repository, cwd, cwdGitDir }) }
  const planning = async (): Promise<Map<RawFinding, string>> => {
    using context = await openForRepair(repository, system, () => undefined)
    return await withPlan(damage, context, plan, (items) => hintsFrom(items, plan))
  }
  const hints = await planning().catch((error: unknown) => {
    // The findings stand without git, or a temporary folder.
    if (!codeOf(error)) throw error
    const hint = advice(`Repair could not make a plan: ${messageOf(error)}. Mend that, and run "refguard repair".`)
    return new Map(damage.map((fault) => [fault, hint]))
  })
  checked.collector.advise(hints)
  return { ...checked, damage: damage.map((fault) => ({ ...fault, hint: hints.get(fault) })) }
}

/** One finding for each, with the advice on its worst damage. */
export async function damagedSubmodules(repository: Repository, options: AdviceOptions): Promise<Details[]> {
  const found: Details[] = []
  using own = new ScratchGitPool(options.system)
  const scratchGits = options.scratchGits ?? own
  for (const { path, open } of submodulesOf(repository)) {
    try {
      const { damage } = await checkAndAdvise(open(), { ...options, scratchGits })
      const isBlocking = ({ id, severity, ref }: RawFinding): boolean =>
        severity !== 'notice' && (id !== 'symrefDangling' || ref === 'HEAD')
      const worst =
        damage.find(({ severity }) => severity === 'error') ??
        damage.find(isBlocking) ??
        damage.find(({ id }) => id === 'lockHeld')
      if (worst)
        found.push({
          path,
          message: `${worst.ref ?? worst.path}: ${worst.message}`,
          hint: worst.hint,
          ...(worst.id === 'lockHeld' && { severity: 'notice' }),
        })
    } catch (error) {
      if (!codeOf(error)) throw error
      found.push({
        path,
        message: `It cannot be checked: ${messageOf(error)}.`,
        hint: advice('Move it away, and run "git submodule update" to clone it again.'),
      })
    }
  }
  return found
}
