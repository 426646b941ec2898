import fs from 'node:fs'
import path from 'node:path'
import { type Command, Option } from 'commander'
import { badInput, causeOf, messageOf } from '../errors.js'
import { sortFindings } from '../findings/collector.js'
import { type Finding, passes } from '../findings/finding.js'
import { deliver, publishReport } from '../github/deliver.js'
import { PUBLIC_API, type ReportTarget, isRepositoryName, reportTargetIn } from '../github/settings.js'
import { Spool } from '../github/spool.js'
import { isFullOid } from '../refs/ref.js'
import type { Repo } from '../repo/repo.js'
import { parseFindings } from '../report/json.js'
import type { Summary } from '../report/markdown.js'
import { summarize } from '../report/text.js'
import { decodeText } from '../text/bytes.js'
import { count } from '../text/quantities.js'
import { type FindingOptions, addFindingOptions, printFindings } from './output.js'
import { type Session, example } from './session.js'

interface Options extends FindingOptions {
  readonly publish?: string
  readonly checkName?: string
  readonly queued?: boolean
}

export function addReport(program: Command, session: Session): void {
  const command = program
    .command('report')
    .description('merge JSON reports and render them again, or publish them as a check run')
    .argument('[file...]', 'reports made with --format json')
  addFindingOptions(command)
    .option(
      '--publish <commit>',
      "create a check run on this commit, given in full, with GITHUB_TOKEN or this repository's refguard.github.*",
    )
    .option('--check-name <name>', 'the name of that check run (default: refguard, or refguard.github.checkName)')
    .addOption(
      new Option('--queued', 'instead, send the reports that the hooks could not send yet').conflicts('publish'),
    )
    .addHelpText(
      'after',
      example(
        'refguard report a.json b.json --format sarif',
        'refguard report a.json --publish "$(git rev-parse HEAD)"',
      ),
    )
    .action((files: string[], options: Options) => {
      if (Boolean(files.length) === Boolean(options.queued)) throw badInput('give either report files or --queued')
      return options.queued ? sendQueued(session) : run(session, files, options)
    })
}

function readReport(session: Session, file: string): Finding[] {
  try {
    return parseFindings(decodeText(fs.readFileSync(path.resolve(session.cwd, file))))
  } catch (error) {
    throw badInput(`${file} cannot be read as a report: ${causeOf(error)}`)
  }
}

async function run(session: Session, files: string[], options: Options): Promise<void> {
  const all = files.flatMap((file) => readReport(session, file))
  const findings = sortFindings([...new Map(all.map((finding) => [JSON.stringify(finding), finding])).values()])
  const ok = passes(findings, options.failOn)
  const checked = [`Merged from ${count(files.length, 'report')}.`]
  if (options.publish !== undefined)
    await publishOn(session, options.publish, options.checkName, { findings, ok, checked })
  const byRepository = findings.some(({ repository }) => repository !== undefined)
  await printFindings(session, options.format, {
    findings,
    ok,
    byRepository,
    heading: `refguard: ${summarize(findings)}\n`,
  })
}

async function publishOn(
  session: Session,
  headSha: string,
  checkName: string | undefined,
  summary: Summary,
): Promise<void> {
  if (!isFullOid(headSha)) throw badInput(`--publish needs a full commit id, not "${headSha}"`)
  const { env } = session.system
  const connection = await connectionFor(session)
  const name = checkName ?? connection.checkName
  const run = await publishReport(
    connection,
    { headSha, name, root: env.GITHUB_WORKSPACE ?? session.cwd },
    summary,
    env,
  )
  if ('error' in run)
    throw badInput(`the check run could not be ${run.url ? 'completed' : 'created'}: ${messageOf(run.error)}`)
  session.warn(`published ${run.url ?? 'the check run'}`)
}

/** The two sources are never mixed, so a repository's config cannot send the environment's token elsewhere. */
async function connectionFor(session: Session): Promise<ReportTarget> {
  const {
    GITHUB_TOKEN: token,
    GITHUB_REPOSITORY: repository = '',
    GITHUB_API_URL: apiUrl = PUBLIC_API,
  } = session.system.env
  if (!token && !session.shellGitDir() && session.cwd === process.cwd())
    throw badInput('set GITHUB_TOKEN and GITHUB_REPOSITORY, or run this in a repository with refguard.github.* set')
  if (!token) return (await openReportTarget(session)).destination
  if (!isRepositoryName(repository)) throw badInput('with GITHUB_TOKEN, set GITHUB_REPOSITORY to OWNER/NAME')
  return { apiUrl, repository, auth: { token }, checkName: 'refguard' }
}

async function openReportTarget(session: Session): Promise<{ repo: Repo; destination: ReportTarget }> {
  // Before root becomes an owner who may have no right to read refguard's own files.
  await import('../github/client.js')
  const repo = await session.open()
  const destination = reportTargetIn(repo.config, repo.repository.commonDir)
  if (!destination) throw badInput('refguard.github.repository is not set in git config')
  return { repo, destination }
}

async function sendQueued(session: Session): Promise<void> {
  const { repo, destination } = await openReportTarget(session)
  const spool = new Spool(repo.state)
  const { sent, error } = await deliver(spool, destination, process.env)
  await session.say([`refguard: sent ${count(sent, 'report')}`])
  if (error) throw badInput(`${count(spool.names().length, 'report waits', 'reports wait')}: ${messageOf(error)}`)
}
