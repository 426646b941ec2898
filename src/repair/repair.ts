import { RefguardError } from '../errors.js'
import { Collector } from '../findings/collector.js'
import { RemedyCommands } from '../findings/commands.js'
import type { Finding } from '../findings/finding.js'
import { printable } from '../text/printable.js'
import { DEFAULT_LOCK_AGE, type VerifyOptions, verify } from '../verify/verify.js'
import { exclusively, stepMaker } from './apply.js'
import { Backup } from './backup.js'
import type { RepairContext } from './context.js'
import { withPlan } from './plan.js'
import type { PlanItem, RawFinding, Step } from './step.js'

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
  /** Undefined if nothing was changed. */
  readonly backup?: Pick<Backup, 'id' | 'folder'> | undefined
}

/** Repairing one fault can reveal another, so repair verifies again, up to this many times. */
const ROUNDS = 4

const stepsIn = (items: readonly PlanItem[]): Step[] => items.filter((item) => 'mends' in item)

export async function repair(context: RepairContext, options: RepairOptions): Promise<RepairResult> {
  if (!options.apply) return verifyAndPlan(context, options, (result) => result)
  const { commonDir } = context.repository
  // Looking first, so that a healthy repository is not written to.
  return verifyAndPlan(context, options, (first) =>
    !first.steps.length
      ? first
      : exclusively(context, async () => {
          const backup = Backup.begin(commonDir, context.writing.sharing)
          const make = await stepMaker(context, backup)
          const done: StepResult[] = []
          const carryOut = async (plan: RepairResult, round: number): Promise<RepairResult> => {
            const results = round < ROUNDS ? await tryAll(plan.steps, make) : plan.steps
            const made = results.filter(({ state }) => state === 'done')
            if (!made.length) return { ...plan, steps: done.concat(results) }
            for (const result of made) done.push(result)
            // What failed is planned and tried again, now that the rest is out of its way.
            return verifyAndPlan(context, options, (next) => carryOut(next, round + 1))
          }
          const result = await carryOut(first, 0)
          return { ...result, backup: backup.finish() ? backup : undefined }
        }),
  )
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
  const { repository, system } = context
  const { commonDir, gitDir } = repository
  const { cwd, cwdGitDir, lockAge = DEFAULT_LOCK_AGE } = options
  const faults = new Map<string, RawFinding>()
  const observe: VerifyOptions['observe'] = (id, details) => {
    // Many bad lines of one file are one fault.
    const key = JSON.stringify([id, details.path, details.ref, details.path === undefined && details.message])
    if (!faults.has(key)) faults.set(key, { id, ...details })
  }
  await verify(repository, { system, cwd, cwdGitDir, lockAge, observe })

  const commands = new RemedyCommands({ cwd, cwdGitDir, commonDir, gitDir })
  return withPlan([...faults.values()], context, { lockAge, commands }, (items) => {
    const steps = stepsIn(items)
    const mended = new Set(steps.flatMap(({ mends }) => mends))
    const restored = new Set(steps.flatMap(({ proposals = [] }) => proposals.map(({ ref }) => ref)))
    for (const fault of faults.values())
      if (fault.id === 'reflogWithoutRef' && restored.has(fault.ref ?? '')) mended.add(fault)
    const manualSteps = new Map(
      items.flatMap((item) => ('about' in item ? item.about.map((fault) => [fault, item] as const) : [])),
    )
    const [all, left] = [new Collector({ repository: commonDir }), new Collector({ repository: commonDir })]
    for (const fault of faults.values()) {
      const manualStep = manualSteps.get(fault)
      const hint = manualStep
        ? [printable(manualStep.words), !manualStep.replacesHint && fault.hint].filter(Boolean).join('\n')
        : fault.hint
      for (const collector of mended.has(fault) ? [all] : [all, left]) collector.report(fault.id, { ...fault, hint })
    }
    return use({
      steps: steps.map((step) => ({ step, state: 'planned' })),
      findings: all.findings(),
      left: left.findings(),
    })
  })
}
