import { NAME_HAZARDS } from '../findings/catalogue.js'
import { Collector } from '../findings/collector.js'
import type { Finding, Report } from '../findings/finding.js'
import { localHistory } from '../git/history.js'

import { enforce } from '../policy/enforce.js'
import { loadPolicy } from '../policy/load.js'
import type { Policy } from '../policy/policy.js'
import { HAZARDS_AS_ERRORS, defaultBranchNames, gradingOf } from '../policy/scope.js'
import type { PushProof } from '../policy/signatures.js'
import type { Change } from '../refs/change.js'
import type { Guard } from './guard.js'

const SHOWN_PER_ID = 20

export interface Verdict {
  readonly report: Report
  /** Applies the policy's rules. */
  enforce(changes: readonly Change[]): Promise<void>
  /** Whether an error has been found, which an unreadable policy is from the start. */
  isRefusal(): boolean
  findings(): Finding[]
}

/** Gathers what is found about one transaction, graded by the repository's policy. */
export async function openVerdict(
  guard: Guard,
  { push, namespace = '', namesOnlyWarn = false }: { push: PushProof; namespace?: string; namesOnlyWarn?: boolean },
): Promise<Verdict> {
  const { repository, config, reader, git, user } = guard
  const { policy, problems } = await loadPolicy(repository, config)
  const collector = new Collector({ limit: SHOWN_PER_ID, ...(policy && grading(policy)) })
  const { report } = collector
  if (!policy) for (const { id, ...details } of problems) if (id === 'badPolicy') report(id, details)

  function grading(policy: Policy) {
    const { severities, ignored } = gradingOf(policy, defaultBranchNames(reader, namespace), HAZARDS_AS_ERRORS)
    const lenient = namesOnlyWarn
      ? [...NAME_HAZARDS, 'refNameNotAllowed' as const].filter((id) => severities?.get(id) !== 'ignore')
      : []
    return { ignored, severities: new Map([...(severities ?? []), ...lenient.map((id) => [id, 'warning'] as const)]) }
  }

  return {
    report,
    async enforce(changes) {
      if (policy)
        await enforce(
          changes,
          { policy, reader, history: localHistory(git), hash: repository.hash, push, user, builtIns: repository.bare },
          report,
        )
    },
    isRefusal: () => collector.findings().some(({ severity }) => severity === 'error'),
    findings: () => collector.findings(),
  }
}
