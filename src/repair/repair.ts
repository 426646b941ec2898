import { RefguardError } from '../errors.js'
import { Collector } from '../findings/collector.js'
import { RemedyCommands } from '../findings/commands.js'
import { type Finding, type RawFinding, createFinding } from '../findings/finding.js'
import { rediscover } from '../gitdir/discover.js'
import { noteMissing } from '../verify/known-missing.js'
import { DEFAULT_LOCK_AGE, type VerifyOptions, checkRepository } from '../verify/verify.js'
import { damagedSubmodules } from './advise.js'
import { lockRepairs, stepMaker } from './apply.js'
import { Backup } from './backup.js'
import { type RepairContext, openForRepair } from './context.js'
import { hintsFrom } from './describe.js'
import { withPlan } from './plan.js'
import { type Step, isStep } from './step.js'

export interface RepairOptions extends Pick<VerifyOptions, 'cwd' | 'cwdGitDir' | 'lockAge'> {
  readonly apply: boolean
}

export interface StepResult {
  readonly step: Step
  readonly state: 'planned' | 'done' | 'failed'
  readonly error?: RefguardError
}

export interface RepairResult {
  readonly steps: readonly StepResult[]
  /** What is wrong with the repository now. */
  readonly findings: readonly Finding[]
  /** Those of them that no step would mend. */
  readonly left: readonly Finding[]
  /** The objects that branches need, and lack. */
  readonly missing: readonly string[]
  /** Undefined if nothing was changed. */
  readonly backup?: Pick<Backup, 'id' | 'folder'> | undefined
}

/** Repairing one fault can reveal another, so repair verifies again, up to this many times. */
const ROUNDS = 8

export async function repair(context: RepairContext, options: RepairOptions): Promise<RepairResult> {
  // Looking first, so that a healthy repository is not written to.
  const mended = await verifyAndPlan(context, options, (first) =>
    options.apply && first.steps.length ? carryOut(first, context, options) : first,
  )
  const result = await protectKeptTips(mended, context, options)
  const { repository, system } = context.repo
  const submodules = (await damagedSubmodules(repository, { ...options, system })).map((details) =>
    createFinding('submoduleDamaged', { ...details, repository: repository.commonDir }),
  )
  return { ...result, findings: [...result.findings, ...submodules], left: [...result.left, ...submodules] }
}

/** The last step, since it needs a git that works. It only adds, so it has nothing to back up. */
async function protectKeptTips(
  result: RepairResult,
  { repo }: RepairContext,
  options: RepairOptions,
): Promise<RepairResult> {
  const isAtRisk = ({ id }: Finding): boolean => id === 'keptCommitsAtRisk'
  const fault = result.left.find(isAtRisk)
  if (!fault) return result
  const step = { mends: [fault], action: 'Protect the kept commits from "git gc" again.', locks: [], changes: [] }
  if (!options.apply)
    return {
      ...result,
      steps: [...result.steps, { step, state: 'planned' }],
      left: result.left.filter((one) => one !== fault),
    }

  using now = await openForRepair(rediscover(repo.repository), repo.system, repo.warn)
  const tried = await tryAll([{ step, state: 'planned' }], async () => {
    await now.repo.journal.upkeep.protect()
  })
  const { findings, left } = await verifyAndPlan(now, options, (plan) => plan)
  const isInVain = tried[0]!.state === 'done' && findings.some(isAtRisk)
  return { ...result, steps: [...result.steps, ...(isInVain ? [] : tried)], findings, left }
}

async function carryOut(
  first: RepairResult,
  firstContext: RepairContext,
  options: RepairOptions,
): Promise<RepairResult> {
  using _lock = await lockRepairs(firstContext.repo)
  const backup = Backup.begin(firstContext.repo.state)
  const done: StepResult[] = []
  const round = async (plan: RepairResult, context: RepairContext, nth: number): Promise<RepairResult> => {
    noteMissing(context.repo.state, plan.missing)
    const results = nth < ROUNDS ? await tryAll(plan.steps, await stepMaker(context, backup)) : plan.steps
    const made = results.filter(({ state }) => state === 'done')
    if (!made.length) return { ...plan, steps: done.concat(results) }
    for (const result of made) done.push(result)
    // What failed is planned and tried again, now that the rest is out of its way.
    const again = (next: RepairContext) => verifyAndPlan(next, options, (later) => round(later, next, nth + 1))
    if (!made.some(({ step }) => step.locks.includes('config'))) return again(context)
    const { repository, system, warn } = context.repo
    using withNewConfig = await openForRepair(rediscover(repository), system, warn)
    return await again(withNewConfig)
  }
  const result = await round(first, firstContext, 0)
  return { ...result, backup: backup.finish() ? backup : undefined }
}

async function tryAll(planned: readonly StepResult[], make: (step: Step) => Promise<void>): Promise<StepResult[]> {
  const results: StepResult[] = []
  for (const { step } of planned) {
    try {
      await make(step)
      results.push({ step, state: 'done' })
    } catch (error) {
      if (!(error instanceof RefguardError)) throw error
      results.push({ step, state: 'failed', error })
    }
  }
  return results
}

/** Verifies and plans. The steps can be made only during `use`. */
async function verifyAndPlan(
  context: RepairContext,
  options: RepairOptions,
  use: (plan: RepairResult) => RepairResult | Promise<RepairResult>,
): Promise<RepairResult> {
  const { repository, system } = context.repo
  const { commonDir } = repository
  const { cwd, cwdGitDir, lockAge = DEFAULT_LOCK_AGE } = options
  const faults = new Map<string, RawFinding>()
  const observe: VerifyOptions['observe'] = (id, details) => {
    // Many bad lines of one file are one fault.
    const key = JSON.stringify([id, details.path, details.ref, details.path === undefined && details.message])
    if (!faults.has(key)) faults.set(key, { id, ...details })
  }
  await checkRepository(repository, { system, cwd, cwdGitDir, lockAge, observe })

  const plan = { lockAge, commands: new RemedyCommands({ ...repository, cwd, cwdGitDir }) }
  return withPlan([...faults.values()], context, plan, (items) => {
    const steps = items.filter(isStep)
    const mended = new Set(items.flatMap((item) => (isStep(item) ? item.mends : item.isDeferred ? item.about : [])))
    const hints = hintsFrom(items, plan)
    const [all, left] = [new Collector({ repository: commonDir }), new Collector({ repository: commonDir })]
    for (const fault of faults.values()) {
      const hint = hints.get(fault) ?? fault.hint
      for (const collector of mended.has(fault) ? [all] : [all, left]) collector.report(fault.id, { ...fault, hint })
    }
    return use({
      steps: steps.map((step) => ({ step, state: 'planned' })),
      findings: all.findings(),
      left: left.findings(),
      missing: [...new Set([...faults.values()].flatMap(({ missing }) => missing ?? []))],
    })
  })
}
