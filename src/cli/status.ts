import path from 'node:path'
import type { Command } from 'commander'
import { type Finding, advice, createFinding, passes } from '../findings/finding.js'
import { readHookCode } from '../guard/install/hook-files.js'
import type { Guard } from '../guard/status/guard.js'
import { type RepositoryStatus, StatusChecker } from '../guard/status/status.js'
import { describePolicy, policyToJson } from '../judge/policy/describe.js'
import { toJsonRecord } from '../repo/journal/record.js'
import { forEachRepository } from '../repo/many.js'
import type { MirrorState } from '../repo/mirror-state.js'
import { type Gauge, renderGauges } from '../report/prometheus.js'
import { summarize } from '../report/text.js'
import { printable, shellCommand, showName } from '../text/escape.js'
import { count } from '../text/quantities.js'
import { type Recursive, allPaths, withPaths } from './arguments.js'
import { type StatusFormat, printFindings, statusFormatOption } from './output.js'
import { describeGroup, groupGauges } from './replica.js'
import { type Session, example } from './session.js'

interface Options extends Recursive {
  readonly format: StatusFormat
}

export function addStatus(program: Command, session: Session): void {
  withPaths(program.command('status'))
    .description('say whether git would run the hooks, and what they protect; changes nothing')
    .addOption(statusFormatOption())
    .addHelpText('after', example('refguard status', 'refguard status --recursive /srv/git'))
    .action((paths: string[], options: Options) => run(session, allPaths(paths, options), options))
}

async function run(session: Session, paths: string[], { format, ...scope }: Options): Promise<void> {
  const recursive = scope.recursive !== undefined
  const isMany = recursive || paths.length > 1
  const one = isMany ? undefined : session.repository(paths[0])
  const located = one ? new Map([[one.commonDir, one]]) : session.locate(paths, recursive)
  using checker = new StatusChecker(session.system, readHookCode(path.join(session.dist, 'hooks')), session.place())
  const results = await session.overMany(located, 'checked', (all, progress) =>
    forEachRepository(all, (repository) => checker.statusOf(repository), { progress }),
  )
  const statuses = [...results.values()].flatMap((result) => ('failure' in result ? [] : result))
  const failures = [...results].flatMap(([repository, result]) =>
    'failure' in result
      ? createFinding('notGuarded', {
          repository,
          message: `It could not be checked: ${result.failure}.`,
          hint: advice('See what is wrong with it.', shellCommand('refguard', 'verify', repository)),
        })
      : [],
  )

  const findings = [
    ...failures,
    ...statuses.flatMap(({ guard, journalFindings, replica }) => [
      ...guard.findings,
      ...journalFindings,
      ...(replica?.findings ?? []),
    ]),
  ]
  const ok = passes(findings, 'error')
  session.status = ok ? 0 : 1
  if (format === 'prometheus') return await session.printVerdict(statusGauges(statuses, failures))
  const guarded = statuses.filter(({ guard }) => guard.isGuarded)
  const onTrial = guarded.filter(({ guard }) => guard.mode === 'warn').length
  const summary = `refguard: ${guarded.length.toLocaleString('en')} of ${count(located.size, 'repository', 'repositories')} guarded${onTrial ? `, ${onTrial} of them in warn-only mode` : ''}; ${summarize(findings)}\n`
  const lines = [
    ...statuses.flatMap(isMany ? describeBriefly : describeInFull),
    ...failures.map(({ repository }) => `NOT guarded  ${repository}`),
  ]
  await printFindings(session, format, {
    findings,
    ok,
    heading: lines.map((line) => `${printable(line)}\n`).join(''),
    ending: isMany ? summary : '',
    byRepository: isMany,
    json: { repositories: statuses.map(statusToJson) },
  })
}

const verdictOn = ({ isGuarded, isMirror, mode }: Guard): string =>
  !isGuarded ? 'NOT guarded' : isMirror ? 'a mirror' : mode === 'warn' ? 'warn-only' : 'guarded'

function describeBriefly({ repository, guard, mirror }: RepositoryStatus): string[] {
  return [
    `${verdictOn(guard).padEnd(12)} ${repository.commonDir}${mirror ? `  last good sync: ${describeSync(mirror)}` : ''}`,
  ]
}

const describeSync = ({ lastSync = 'never', open, lfs }: MirrorState): string =>
  [lastSync, open.length && count(open.length, 'open violation'), lfs === 'lacking' && 'it lacks files of Git LFS']
    .filter(Boolean)
    .join('; ')

function describeInFull({ repository, guard, mirror, replica, journalBytes, lastRefusal }: RepositoryStatus): string[] {
  const { host, hooks, policy, defaultBranch } = guard
  const fields = {
    Host: host.name && host.title,
    'Last sync': mirror && describeSync(mirror),
    Hooks: !guard.isMirror && `${hooks.join(', ') || 'none of refguard'}, in ${guard.hooksFolder}`,
    Code: guard.node && `refguard ${guard.version ?? 'of an unknown version'}, on Node ${guard.node}`,
    Mode: !guard.isMirror && guard.mode,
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

function statusToJson({ repository, guard, mirror, replica, journalBytes, lastRefusal }: RepositoryStatus): object {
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
    mirror: mirror ? { lastSync: mirror.lastSync ?? null, openViolations: mirror.open.map(showName) } : null,
    replica: replica ? { ...replica, findings: undefined } : null,
    journalBytes,
    lastRefusal: lastRefusal ? toJsonRecord(lastRefusal) : null,
  }
}

/** `failures` are about the repositories that could not be checked. */
function statusGauges(statuses: readonly RepositoryStatus[], failures: readonly Finding[]): string {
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
    ...groupGauges(
      statuses.flatMap(({ repository, replica }) => (replica ? [[repository.commonDir, replica] as const] : [])),
    ),
    gauge(
      'mirror_last_sync_timestamp_seconds',
      'When the mirror last equalled its remote.',
      ({ mirror }) => mirror && Date.parse(mirror.lastSync ?? '1970') / 1000,
    ),
    gauge(
      'mirror_open_violations',
      'How many of its refs have a change that is neither undone nor accepted.',
      ({ mirror }) => mirror?.open.length,
    ),
    gauge('journal_size_bytes', 'The size of the journal.', ({ journalBytes }) => journalBytes),
    gauge(
      'last_refusal_timestamp_seconds',
      'When a change was last refused.',
      ({ lastRefusal }) => lastRefusal && Date.parse(lastRefusal.time) / 1000,
    ),
  ])
}
