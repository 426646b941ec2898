import path from 'node:path'
import { type Command, Option } from 'commander'
import { messageOf } from '../errors.js'
import { type Finding, advice, createFinding, passes } from '../findings/finding.js'
import { type Repository, memberFileOf } from '../gitdir/repository.js'
import { readHookCode } from '../guard/install/hook-files.js'
import { SERVER_HOOKS } from '../guard/install/hook-names.js'
import { Member } from '../replica/member.js'
import { groupStatus } from '../replica/status.js'
import { journalFile } from '../repo/journal/file.js'
import { summarize } from '../report/text.js'
import { lstat } from '../system/status.js'
import { count } from '../text/count.js'
import { printable } from '../text/printable.js'
import { shellCommand } from '../text/shell.js'
import { printFindings } from './findings.js'
import { GuardChecker } from './guard-checker.js'
import { locate } from './locate.js'
import { openWithoutSwitching } from './open-repository.js'
import { Progress } from './progress.js'
import { type Session, example } from './session.js'
import { type RepositoryStatus, describeBriefly, describeInFull, statusGauges, statusToJson } from './status-report.js'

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
  const one = isMany ? undefined : paths[0] === undefined ? session.repository() : session.repositoryAt(paths[0])
  const located = one ? new Map([[one.commonDir, one]]) : locate(session, paths, recursive)
  const checker = new GuardChecker(session, readHookCode(path.join(session.dist, 'hooks')))
  const progress = new Progress(located.size)

  const statusOf = async (repository: Repository): Promise<RepositoryStatus> => {
    const isMember = lstat(memberFileOf(repository)) !== undefined
    const guard = await checker.check(repository, isMember ? SERVER_HOOKS : undefined)
    const replica = isMember
      ? await groupStatus(Member.of(await openWithoutSwitching(session, repository))!)
      : undefined
    const journal = journalFile(repository)
    return {
      repository,
      guard,
      replica,
      journalBytes: journal.size(),
      lastRefusal: journal.lastRefusal(),
    }
  }
  const statuses: RepositoryStatus[] = []
  const failures: Finding[] = []
  try {
    for (const [repository, found] of located) {
      const result =
        'failure' in found ? found : await statusOf(found).catch((error: unknown) => ({ failure: messageOf(error) }))
      if ('failure' in result)
        failures.push(
          createFinding('notGuarded', {
            repository,
            message: `It could not be checked: ${result.failure}.`,
            hint: advice('See what is wrong with it.', shellCommand('refguard', 'verify', repository)),
          }),
        )
      else statuses.push(result)
      progress.advance()
    }
  } finally {
    checker.close()
    progress.end()
  }

  const findings = [
    ...failures,
    ...statuses.flatMap(({ guard, replica }) => [...guard.findings, ...(replica?.findings ?? [])]),
  ]
  const ok = passes(findings, 'error')
  session.status = ok ? 0 : 1
  if (format === 'prometheus') return session.printVerdict(statusGauges(statuses, failures))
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
