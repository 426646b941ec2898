import { passes } from '../../findings/finding.js'
import type { Judgement } from '../../judge/judgement.js'
import type { Update } from '../../refs/update.js'
import type { Attribution, JournalRecord } from '../../repo/journal/record.js'
import type { Repo } from '../../repo/repo.js'
import { renderText } from '../../report/text.js'
import { refuse, say } from './call.js'
import { queueForGitHub } from './github-reports.js'

/** So that a flood of refused pushes cannot fill the disk between two prunes. */
const REFUSALS_RECORDED = 100

export interface Decision {
  readonly subject: 'push' | 'change'
  readonly judgement: Judgement
  readonly origin: Attribution
  /** By the names that the findings use. */
  readonly asked: readonly Update[]
  /** What the stored names begin with. */
  readonly namespace?: string
  /** Said after the findings of a refusal. */
  readonly footer?: () => string
}

/** Says what was found, journals a refusal, and returns whether git may go on. */
export async function reportDecision(
  { subject, judgement, origin, asked, namespace = '', footer }: Decision,
  repo: Repo,
): Promise<boolean> {
  const findings = judgement.findings()
  const ok = passes(findings, 'error')
  if (ok || repo.settings.mode === 'warn') {
    const verdict = ok
      ? // Another hook may still refuse it.
        `this ${subject} has warnings`
      : `${subject} would be refused, but refguard is set to warn only`
    if (findings.length) say(`refguard: ${verdict}\n${renderText(findings)}\n`)
    return true
  }
  const verdict = subject === 'push' ? 'push refused, nothing was changed' : 'change refused'
  refuse(`refguard: ${verdict}\n${renderText(findings)}\n${footer?.() ?? ''}`, repo.env)
  if (repo.settings.modeMistake) repo.warn(repo.settings.modeMistake)

  const shortened = asked.map((change) => ({ ...change, ref: change.ref.slice(0, 1024) }))
  const isAtFault = ({ ref }: Update): boolean => judgement.isAtFault(ref)
  const records = [...shortened.filter(isAtFault), ...shortened.filter((change) => !isAtFault(change))]
    .slice(0, REFUSALS_RECORDED)
    .map((change): JournalRecord => {
      const { findings: ids } = judgement.about(change.ref)
      return { ...origin, ...change, ref: namespace + change.ref, outcome: 'refused', findings: ids }
    })
  await repo.warnIfJournalFails(() => repo.journal.recordRefusal(records))
  await queueForGitHub({ accepted: false, origin, transitions: asked, findings }, repo)
  return false
}
