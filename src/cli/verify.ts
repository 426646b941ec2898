import { type Command, InvalidArgumentError, Option } from 'commander'
import { messageOf } from '../errors.js'
import { type Finding, createFinding, passes } from '../findings/finding.js'
import { summarize } from '../report/text.js'
import { count } from '../text/count.js'
import { parseDuration } from '../text/duration.js'
import { DEFAULT_LOCK_AGE, verify } from '../verify/verify.js'
import { type FindingOptions, addFindingOptions, printFindings } from './findings.js'
import { type Session, example } from './session.js'

interface Options extends FindingOptions {
  readonly objects: boolean
  readonly lockAge: number
}

export function addVerify(program: Command, session: Session): void {
  const command = program
    .command('verify')
    .description('check ref stores; never writes')
    .argument('[path...]', "repositories to check (default: the current folder's)")
  addFindingOptions(command)
    .option('--no-objects', 'do not look objects up')
    .addOption(lockAgeOption())
    .addHelpText('after', example('refguard verify', 'refguard verify --format json /srv/git/*.git'))
    .action((paths: string[], options: Options) => run(session, paths, options))
}

export function lockAgeOption(): Option {
  return new Option('--lock-age <duration>', 'when a lock is stale, as in 15m')
    .argParser(duration)
    .default(DEFAULT_LOCK_AGE, '1h')
}

function duration(text: string): number {
  const milliseconds = parseDuration(text)
  if (milliseconds === undefined) throw new InvalidArgumentError('Give a number and a unit, as in 90s, 15m, 1h or 2d.')
  return milliseconds
}

async function run(session: Session, paths: string[], { format, failOn, objects, lockAge }: Options): Promise<void> {
  const { host } = session
  const options = { host, cwd: process.cwd(), cwdGitDir: session.shellGitDir(), objects, lockAge }
  const findings: Finding[] = []
  const checked = new Set<string>()
  const totals = { refs: 0, reflogs: 0 }
  let complete = true

  for (const path of paths.length ? paths : [undefined]) {
    try {
      const repository = path === undefined ? session.repository() : session.repositoryAt(path)
      if (checked.has(repository.commonDir)) continue
      const result = await verify(repository, options)
      checked.add(repository.commonDir)
      findings.push(...result.findings)
      totals.refs += result.refs
      totals.reflogs += result.reflogs
    } catch (error) {
      if (paths.length < 2) throw error
      // One bad path must not cost the report on the others.
      complete = false
      findings.push(
        createFinding('checkSkipped', { repository: path, message: `Nothing was checked: ${messageOf(error)}.` }),
      )
    }
  }

  const ok = complete && passes(findings, failOn)
  const repositories = paths.length > 1 ? ` in ${count(checked.size, 'repository', 'repositories')}` : ''
  const summary = `refguard: ${summarize(findings)} (checked ${count(totals.refs, 'ref')} and ${count(totals.reflogs, 'reflog')}${repositories})\n`
  session.status = ok ? 0 : complete ? 1 : 2
  await printFindings(session, format, { findings, ok, heading: summary, byRepository: paths.length > 0 })
}
