import { Collector } from '../findings/collector.js'
import type { Finding } from '../findings/finding.js'
import { isGitoliteRepository } from '../guard/hosts/gitolite.js'
import type { GuardedRepository } from '../judge/guarded-repository.js'
import { askGitolite } from '../judge/policy/gitolite-groups.js'
import { usablePolicy } from '../judge/policy/load.js'
import type { LoadedPolicy } from '../judge/policy/policy.js'

/** All that is wrong with a policy, for its author. `guarded` is the repository that it is for, whose host may have groups. */
export async function problemFindings(
  { policy, problems }: LoadedPolicy,
  guarded?: GuardedRepository,
): Promise<Finding[]> {
  const mayBeHosts = guarded && problems.some(({ group }) => group) && isGitoliteRepository(guarded.repository)
  const groups = mayBeHosts ? ['@all', ...(await askGitolite(['list-groups'], guarded.env))] : []
  // Silencing `policyNotEnforced` for pushers must not hide it from the admin.
  const collector = new Collector()
  usablePolicy(
    { policy, problems: problems.filter(({ group }) => !group || !groups.includes(group)) },
    collector.report,
    { withWarnings: true },
  )
  return collector.findings()
}
