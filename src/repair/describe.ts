import type { FindingId } from '../findings/catalogue.js'
import { type RawFinding, advice } from '../findings/finding.js'
import { describeValue } from '../refs/update.js'
import { printable, showName } from '../text/escape.js'
import { DEFAULT_LOCK_AGE } from '../verify/verify.js'
import type { PlanOptions } from './plan.js'
import type { StepResult } from './repair.js'
import { type PlanItem, type Step, isStep, sentences } from './step.js'

/** A step as `repair --format json` has it. Every string is printable. */
export interface StepReport {
  readonly id: FindingId
  readonly ref?: string | undefined
  readonly path: string
  readonly action: string
  readonly values: readonly { ref: string; value: string | null; evidence: string; mayBeOlder: boolean }[]
  readonly state: 'planned' | 'done' | 'failed'
  readonly error?: string | undefined
}

export function reportStep({ step, state, error }: StepResult): StepReport {
  const { id, ref, path = '' } = step.mends[0]!
  const advice =
    error?.code === 'locked' ? '. If no git process is running here, add "--lock-age 0s" to remove the lock' : ''
  return {
    id,
    ref: ref === undefined || step.mends.some((fault) => fault.ref !== ref) ? undefined : showName(ref),
    path: printable(path),
    action: printable(step.action),
    values: (step.proposals ?? []).map((proposal) => ({
      ref: showName(proposal.ref),
      value: proposal.new && showName(proposal.new),
      evidence: printable(proposal.evidence),
      mayBeOlder: proposal.mayBeOlder ?? false,
    })),
    state,
    error: error && printable(error.message + advice),
  }
}

/** What follows the action, a sentence a line. */
export function detailsOf({ ref, values, error }: StepReport): string[] {
  const lines = values.flatMap((one) => [
    `${one.ref === ref ? 'Value' : one.ref}: ${describeValue(one.value)}. Evidence: ${one.evidence}.`,
    ...(one.mayBeOlder ? ['This may be older than the value that was lost.'] : []),
  ])
  return error ? [...lines, `NOT DONE: ${error}.`] : lines
}

export function hintsFrom(items: readonly PlanItem[], { commands, lockAge }: PlanOptions): Map<RawFinding, string> {
  const age = lockAge === DEFAULT_LOCK_AGE ? [] : ['--lock-age', `${Math.floor(lockAge / 1000)}s`]
  const apply = commands.refguard('repair', '--apply', ...age)
  const hints = new Map<RawFinding, string>()
  const actions = new Map<RawFinding, string>()
  const steps = items.filter(isStep)
  // A command that lets "git gc" run again must wait until the commits without a ref are safe. A fetch dies at a corrupt object.
  const first = steps.some(({ isRescue }) => isRescue)
    ? 'keep the commits that no ref reaches'
    : steps.some(({ mends }) => mends.some(({ id }) => id === 'corruptObject')) && 'take the corrupt objects away'
  for (const item of items) {
    if (isStep(item)) {
      const action = sentences(item.action, valuesIn(item))
      for (const fault of item.mends) {
        actions.set(fault, sentences(actions.get(fault), action))
        hints.set(fault, advice(`Repair would do this: ${actions.get(fault)}`, apply))
      }
    } else {
      const commands = item.isDeferred || (first && item.commands?.length) ? [apply] : (item.commands ?? [])
      const words = commands[0] === apply && !item.isDeferred ? `${item.words} First let repair ${first}.` : item.words
      for (const fault of item.about) hints.set(fault, advice(words, ...commands))
    }
  }
  return hints
}

function valuesIn({ proposals = [] }: Step): string {
  const shown = proposals.filter(({ old, new: value }) => old !== value).slice(0, 3)
  return sentences(
    ...shown.map(
      ({ ref, new: value, evidence, mayBeOlder }) =>
        `${ref}: ${describeValue(value)}${mayBeOlder ? ', which may be older than the value that was lost' : ''}. Evidence: ${evidence}.`,
    ),
    proposals.length > 3 && '"refguard repair" lists the other values.',
  )
}
