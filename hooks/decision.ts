import { passes } from '../src/findings/finding.js'
import { isWarnOnly } from '../src/git/settings.js'
import type { Judgement } from '../src/judge/policy-check.js'
import type { Attribution, JournalRecord, ValueChange } from '../src/repo/journal/record.js'
import { renderText } from '../src/report/text.js'
import { type HookContext, warnIfJournalFails } from './context.js'
import { queueForGitHub } from './github-reports.js'

/** So that a flood of refused pushes cannot fill the disk between two prunes. */
const REFUSALS_RECORDED = 100

/** GitLab shows only lines with this prefix in its web interface. */
export function refuse(text: string, env: NodeJS.ProcessEnv): void {
  process.stderr.write(env.GL_USERNAME ? text.replace(/^(?=.)/gm, 'GL-HOOK-ERR: ') : text)
}

export interface Decision {
  readonly subject: 'push' | 'change'
  readonly judgement: Judgement
  readonly origin: Attribution
  /** By the names that the findings use. */
  readonly asked: readonly ValueChange[]
  /** What the stored names begin with. */
  readonly namespace?: string
  /** Said after the findings of a refusal. */
  readonly footer?: () => string
}

/** Says what was found, journals a refusal, and returns whether git may go on. */
export async function reportDecision(
  { subject, judgement, origin, asked, namespace = '', footer }: Decision,
  context: HookContext,
): Promise<boolean> {
  const findings = judgement.findings()
  const ok = passes(findings, 'error')
  if (ok || isWarnOnly(context.config)) {
    const verdict = ok
      ? `${subject} accepted, with warnings`
      : `${subject} would be refused, but refguard is set to warn only`
    if (findings.length) process.stderr.write(`refguard: ${verdict}\n${renderText(findings)}\n`)
    return true
  }
  const verdict = subject === 'push' ? 'push refused, nothing was changed' : 'change refused'
  refuse(`refguard: ${verdict}\n${renderText(findings)}\n${footer?.() ?? ''}`, context.env)

  const shortened = asked.map((change) => ({ ...change, ref: change.ref.slice(0, 1024) }))
  const isAtFault = ({ ref }: ValueChange): boolean => judgement.isAtFault(ref)
  const records = [...shortened.filter(isAtFault), ...shortened.filter((change) => !isAtFault(change))]
    .slice(0, REFUSALS_RECORDED)
    .map((change): JournalRecord => {
      const { findings: ids } = judgement.about(change.ref)
      return { ...origin, ...change, ref: namespace + change.ref, outcome: 'refused', findings: ids }
    })
  await warnIfJournalFails(() => context.journal.recordRefusal(records))
  await queueForGitHub({ accepted: false, origin, transitions: asked, findings }, context)
  return false
}
