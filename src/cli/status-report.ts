// What `status` prints, in each of its formats.
import type { Finding } from '../findings/finding.js'
import type { Guard } from '../guard/status/guard.js'
import type { RepositoryStatus } from '../guard/status/status.js'
import { describePolicy, policyToJson } from '../judge/policy/describe.js'
import { toJsonRecord } from '../repo/journal/record.js'
import { type Gauge, renderGauges } from '../report/prometheus.js'
import { count } from '../text/count.js'
import { printable, showName } from '../text/printable.js'
import { describeGroup } from './replica.js'

const verdictOn = ({ isGuarded, mode }: Guard): string =>
  !isGuarded ? 'NOT guarded' : mode === 'warn' ? 'warn-only' : 'guarded'

export function describeBriefly({ repository, guard }: RepositoryStatus): string[] {
  return [`${verdictOn(guard).padEnd(12)} ${repository.commonDir}`]
}

export function describeInFull({ repository, guard, replica, journalBytes, lastRefusal }: RepositoryStatus): string[] {
  const { host, hooks, policy, defaultBranch } = guard
  const fields = {
    Host: host.name && host.title,
    Hooks: `${hooks.join(', ') || 'none of refguard'}, in ${guard.hooksFolder}`,
    Code: guard.node && `refguard ${guard.version ?? 'of an unknown version'}, on Node ${guard.node}`,
    Mode: guard.mode,
    Journal: count(journalBytes, 'byte'),
    'Last refusal': lastRefusal
      ? [lastRefusal.time, lastRefusal.user, lastRefusal.ref, lastRefusal.findings?.join(', ')]
          .filter(Boolean)
          .join('  ')
      : 'none',
  }
  const judgesHere = guard.isGuarded && hooks.some((hook) => hook !== 'pre-push')
  return [
    `refguard: ${repository.commonDir} is ${verdictOn(guard)}`,
    ...Object.entries(fields).flatMap(([name, value]) => (value ? `  ${`${name}:`.padEnd(14)}${value}` : [])),
    ...(replica ? ['', ...describeGroup(replica)] : []),
    ...(judgesHere && policy ? ['', 'Rules:', ...describePolicy(policy, repository.bare, defaultBranch)] : []),
  ]
}

export function statusToJson({ repository, guard, replica, journalBytes, lastRefusal }: RepositoryStatus): object {
  return {
    repository: printable(repository.commonDir),
    guarded: guard.isGuarded,
    mode: guard.mode,
    host: guard.host.name ?? null,
    hooksFolder: printable(guard.hooksFolder),
    hooks: guard.hooks,
    node: guard.node ?? null,
    version: guard.version ?? null,
    defaultBranch: guard.defaultBranch ? showName(guard.defaultBranch) : null,
    policy: guard.policy ? policyToJson(guard.policy, repository.bare) : null,
    replica: replica ? { ...replica, findings: undefined } : null,
    journalBytes,
    lastRefusal: lastRefusal ? toJsonRecord(lastRefusal) : null,
  }
}

/** `failures` are about the repositories that could not be checked. */
export function statusGauges(statuses: readonly RepositoryStatus[], failures: readonly Finding[]): string {
  const gauge = (
    name: string,
    help: string,
    valueOf: (status: RepositoryStatus) => number | boolean | undefined,
  ): Gauge => ({
    name: `refguard_${name}`,
    help,
    samples: statuses.flatMap((status) => {
      const value = valueOf(status)
      return value === undefined ? [] : [[{ repository: status.repository.commonDir }, Number(value)] as const]
    }),
  })
  const guarded = gauge('guarded', 'Whether git would run refguard in the repository.', ({ guard }) => guard.isGuarded)
  return renderGauges([
    {
      ...guarded,
      samples: [...guarded.samples, ...failures.map(({ repository = '' }) => [{ repository }, 0] as const)],
    },
    gauge('warn_only', 'Whether the hooks only warn.', ({ guard }) => guard.mode === 'warn'),
    gauge('outdated', 'Whether the hooks should be installed again.', ({ guard }) =>
      guard.findings.some(({ id }) => id === 'guardOutdated'),
    ),
    gauge('replica_members', 'How many members its replica group has.', ({ replica }) => replica?.members.length),
    gauge(
      'replica_members_current',
      'How many of them have every write.',
      ({ replica }) => replica?.members.filter(({ state }) => state === 'current').length,
    ),
    gauge('journal_size_bytes', 'The size of the journal.', ({ journalBytes }) => journalBytes),
    gauge(
      'last_refusal_timestamp_seconds',
      'When a change was last refused.',
      ({ lastRefusal }) => lastRefusal && Date.parse(lastRefusal.time) / 1000,
    ),
  ])
}
