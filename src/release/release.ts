// `release check` and `release publish`, as the command and the Action share them.
import { distinctFindings } from '../findings/collector.js'
import { type FailOn, type Finding, passes } from '../findings/finding.js'
import type { Remote } from '../remote/remote.js'
import type { GateResult } from './gate.js'
import { describePlanned, pushRelease } from './publish.js'

export interface ReleaseResult {
  readonly findings: Finding[]
  readonly checked: string[]
  readonly ok: boolean
  /** The remote is as the plan has it. */
  readonly published: boolean
}

export type ReleaseMode = 'check' | 'dry-run' | 'publish'

/** `others` are the findings from beside the gate, which bar a release as its own do. */
export async function finishRelease(
  gate: GateResult,
  others: readonly Finding[],
  { mode, failOn }: { mode: ReleaseMode; failOn: FailOn },
  remote: Remote,
): Promise<ReleaseResult> {
  // An event's own tag is judged as an event too.
  const findings = distinctFindings([...others, ...gate.findings])
  if (mode === 'check') return { findings, checked: gate.checked, ok: passes(findings, failOn), published: false }

  // No setting publishes over an error, and what has not published has not succeeded.
  const passed = gate.plan.length > 0 && passes(findings, 'error') && passes(findings, failOn)
  const lost = passed && mode === 'publish' ? await pushRelease(gate, remote) : []
  const ok = passed && !lost.length
  const published = ok && mode === 'publish'
  const outcome = [
    ...gate.plan.map((planned) => describePlanned(planned, published)),
    ...(published ? [] : ['Nothing was published.']),
  ]
  return { findings: [...lost, ...findings], checked: [...gate.checked, ...outcome], ok, published }
}
