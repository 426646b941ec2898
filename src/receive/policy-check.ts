import { NAME_HAZARDS } from '../findings/catalogue.js'
import { Collector } from '../findings/collector.js'
import type { Finding, Report } from '../findings/finding.js'
import { localHistory } from '../git/history.js'
import { enforce } from '../policy/enforce.js'
import { loadPolicy, usablePolicy } from '../policy/load.js'
import type { Policy } from '../policy/policy.js'
import { HAZARDS_AS_ERRORS, defaultBranchNames, gradingOf } from '../policy/scope.js'
import type { PushCertificate } from '../policy/signatures.js'
import type { Change } from '../refs/change.js'
import type { GuardedRepository } from './guarded-repository.js'

const SHOWN_PER_ID = 20

export interface PolicyCheck {
  readonly report: Report
  /** Applies the policy's rules. */
  enforce(changes: readonly Change[]): Promise<void>
  /** Whether an error has been found, which an unreadable policy is from the start. */
  isRefusal(): boolean
  findings(): Finding[]
}

/** Gathers what is found about one transaction, graded by the repository's policy. */
export async function openPolicyCheck(
  guarded: GuardedRepository,
  {
    push,
    namespace = '',
    namesOnlyWarn = false,
  }: { push: PushCertificate; namespace?: string; namesOnlyWarn?: boolean },
): Promise<PolicyCheck> {
  const { repository, config, reader, git, user } = guarded
  const loaded = await loadPolicy(repository, config)
  const collector = new Collector({ limit: SHOWN_PER_ID, ...(loaded.policy && grading(loaded.policy)) })
  const { report } = collector
  const policy = usablePolicy(loaded, report)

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
