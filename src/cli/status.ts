import path from 'node:path'
import { type Command, Option } from 'commander'
import { advice, createFinding, passes } from '../findings/finding.js'
import { readHookCode } from '../guard/install/hook-files.js'
import { StatusChecker } from '../guard/status/status.js'
import { forEachRepository } from '../repo/many.js'
import { summarize } from '../report/text.js'
import { count } from '../text/count.js'
import { printable } from '../text/printable.js'
import { shellCommand } from '../text/shell.js'
import { printFindings } from './findings.js'
import { type Session, example } from './session.js'
import { describeBriefly, describeInFull, statusGauges, statusToJson } from './status-report.js'

interface Options {
  readonly recursive?: boolean
  readonly format: 'text' | 'json' | 'prometheus'
}

export function addStatus(program: Command, session: Session): void {
  program
    .command('status')
    .description('say whether git would run the hooks, and what they protect; changes nothing')
    .argument('[path...]', "repositories to check (default: the current folder's)")
    .option('-r, --recursive', 'check every repository under the paths')
    .addOption(new Option('--format <format>', 'output format').choices(['text', 'json', 'prometheus']).default('text'))
    .addHelpText('after', example('refguard status', 'refguard status --recursive /srv/git'))
    .action((paths: string[], options: Options) => run(session, paths, options))
}

async function run(session: Session, paths: string[], { recursive, format }: Options): Promise<void> {
  const isMany = recursive === true || paths.length > 1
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
    ...statuses.flatMap(({ guard, replica }) => [...guard.findings, ...(replica?.findings ?? [])]),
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
