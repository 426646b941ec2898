import type { FindingId } from '../findings/catalogue.js'
import { describeValue } from '../refs/update.js'
import { printable, showName } from '../text/printable.js'
import type { StepResult } from './repair.js'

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
