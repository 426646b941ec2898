import os from 'node:os'
import { type Command, Option } from 'commander'
import { type Finding, createFinding, passes } from '../findings/finding.js'
import { orUnlinked } from '../gitdir/discover.js'
import { verify } from '../repair/advise.js'
import { verifyMany } from '../repair/verify-many.js'
import { summarize } from '../report/text.js'
import { count } from '../text/quantities.js'
import { DEFAULT_LOCK_AGE } from '../verify/verify.js'
import { type Recursive, allPaths, durationArgument, wholeNumberFrom, withPaths } from './arguments.js'
import { type FindingOptions, addFindingOptions, printFindings } from './output.js'
import { type Session, example } from './session.js'

interface Options extends FindingOptions, Recursive {
  readonly jobs?: number
  readonly objects: boolean
  readonly lockAge: number
}

const NOT_WALKED = 'Packed history was not walked: "git fsck" checks every commit and file.\n'

export function addVerify(program: Command, session: Session): void {
  const command = withPaths(program.command('verify'))
    .description('check refs, reflogs and packed-refs for corruption and harmful names; changes nothing')
    .option('-j, --jobs <n>', 'how many to check at once (default: the number of cores)', wholeNumberFrom(1))
  addFindingOptions(command)
    .option('--no-objects', 'do not check that the objects exist')
    .addOption(lockAgeOption())
    .addHelpText('after', example('refguard verify', 'refguard verify --recursive --format json /srv/git'))
    .action((paths: string[], options: Options) => run(session, allPaths(paths, options), options))
}

export function lockAgeOption(): Option {
  return new Option('--lock-age <duration>', 'the age from which a lock file counts as stale, as in 15m')
    .argParser(durationArgument)
    .default(DEFAULT_LOCK_AGE, '1h')
}

async function run(session: Session, paths: string[], options: Options): Promise<void> {
  const { format, failOn, objects, lockAge } = options
  const recursive = options.recursive !== undefined
  const shared = { ...session.place(), objects, lockAge, submodules: !recursive }
  const isMany = recursive || paths.length > 1
  const { system, workerScript: script } = session
  const jobs = options.jobs ?? os.availableParallelism()
  const results = isMany
    ? await session.overMany(session.locate(paths, recursive), 'checked', (located, progress) =>
        verifyMany(located, shared, { system, script, jobs, progress }),
      )
    : new Map([
        [
          '',
          await verify(
            orUnlinked(() => session.repository(paths[0])),
            { ...shared, system },
          ),
        ],
      ])

  const findings: Finding[] = []
  const totals = { refs: 0, reflogs: 0, checked: 0, faulty: 0, failed: 0 }
  for (const [repository, result] of results) {
    if ('failure' in result) {
      totals.failed++
      findings.push(createFinding('checkSkipped', { repository, message: `Nothing was checked: ${result.failure}.` }))
      continue
    }
    findings.push(...result.findings)
    if (result.isUnread) {
      totals.failed++
      continue
    }
    totals.refs += result.refs
    totals.reflogs += result.reflogs
    totals.checked++
    if (!passes(result.findings, 'error')) totals.faulty++
  }

  const ok = !totals.failed && passes(findings, failOn)
  if (totals.failed) session.status = 2
  const where = [
    isMany && ` in ${count(totals.checked, 'repository', 'repositories')}`,
    isMany && totals.faulty && `, ${totals.faulty} of them with errors`,
    totals.failed && `; ${totals.failed} could not be checked`,
  ]
  const summary = `refguard: ${summarize(findings)} (checked ${count(totals.refs, 'ref')} and ${count(totals.reflogs, 'reflog')}${where.filter(Boolean).join('')})\n${findings.length ? '' : NOT_WALKED}`
  await printFindings(session, format, {
    findings,
    ok,
    ...(recursive ? { heading: '', ending: summary } : { heading: summary }),
    byRepository: isMany || paths.length > 0,
  })
}
