import { Collector } from '../findings/collector.js'
import type { Finding } from '../findings/finding.js'
import { isGitoliteRepository } from '../install/hosts/gitolite.js'
import { askGitolite } from '../policy/gitolite-groups.js'
import { usablePolicy } from '../policy/load.js'
import type { LoadedPolicy } from '../policy/policy.js'
import type { GuardedRepository } from '../receive/guarded-repository.js'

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
