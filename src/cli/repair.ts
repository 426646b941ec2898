import path from 'node:path'
import { type Command, Option } from 'commander'
import { createFinding, passes } from '../findings/finding.js'
import { orUnlinked, rediscover } from '../gitdir/discover.js'
import { readHookCode } from '../guard/install/hook-files.js'
import { StatusChecker } from '../guard/status/status.js'
import { openForRepair } from '../repair/context.js'
import { type StepReport, detailsOf, reportStep } from '../repair/describe.js'
import { type RepairResult, repair } from '../repair/repair.js'
import { undo } from '../repair/undo.js'
import type { Repo } from '../repo/repo.js'
import { renderText, summarize, wantsColour } from '../report/text.js'
import { lstat } from '../system/files.js'
import { printable, showName } from '../text/escape.js'
import { count } from '../text/quantities.js'
import { type FindingOptions, addFindingOptions, printFindings } from './output.js'
import { type Session, example } from './session.js'
import { lockAgeOption } from './verify.js'

interface Options extends FindingOptions {
  readonly apply?: boolean
  readonly undo?: string | true
  readonly lockAge: number
}

export function addRepair(program: Command, session: Session): void {
  const command = program
    .command('repair')
    .description('plan the repair of corrupt refs, carry it out with --apply, or undo it with --undo')
    .option('--apply', 'carry the plan out, after backing up each file')
    .addOption(new Option('--undo [id]', 'undo a repair (default: the latest)').conflicts('apply'))
    .addOption(lockAgeOption())
  addFindingOptions(command)
    .addHelpText('after', example('refguard repair', 'refguard repair --apply', 'refguard repair --undo'))
    .action((options: Options) => run(session, options))
}

async function run(session: Session, options: Options): Promise<void> {
  const { format, failOn, lockAge, apply = false } = options
  const place = session.place()
  const repository = await session.repositoryAsOwner(orUnlinked(() => session.repository()))
  using context = await openForRepair(repository, session.system, session.warnOf)
  if (options.undo !== undefined) {
    const wanted = options.undo === true ? undefined : options.undo
    const { id, paths } = await undo(wanted, context)
    const lines = [
      `refguard: undid the repair ${id}, and put back ${count(paths.length, 'file')}`,
      ...paths.map((path) => `  ${showName(path)}`),
    ]
    const json = { undone: id, files: paths.map(showName) }
    return await printFindings(session, format, { findings: [], ok: true, heading: `${lines.join('\n')}\n`, json })
  }

  const result = await withLostGuard(await repair(context, { ...place, lockAge, apply }), context.repo, session)
  const { findings, left, backup } = result
  const steps = result.steps.map(reportStep)
  const errors = result.steps.flatMap(({ error }) => error ?? [])
  const ok = !errors.length && passes(findings, failOn)
  if (errors.some(({ code }) => code === 'fileSystem')) session.status = 2
  const heading = describe(steps, result, {
    apply,
    colour: format === 'text' && wantsColour(process.stdout, session.system.env),
  })
  await printFindings(session, format, {
    findings: format === 'text' ? left : findings,
    ok,
    heading,
    json: { steps, backup: backup?.id },
  })
}

/** A config that was written anew has lost any setting that led git to the hooks. */
async function withLostGuard(
  result: RepairResult,
  { repository, state }: Repo,
  session: Session,
): Promise<RepairResult> {
  const isRewritten = result.steps.some(({ step, state }) => state === 'done' && step.locks.includes('config'))
  const hasHadHooks = lstat(state.pathOf('defaultBranch')) ?? lstat(state.pathOf('pushes'))
  if (!isRewritten || !hasHadHooks) return result
  using checker = new StatusChecker(session.system, readHookCode(path.join(session.dist, 'hooks')), session.place())
  const { findings } = await checker.guardOf(rediscover(repository), ['pre-receive'])
  const lost = findings.flatMap((finding) =>
    finding.id === 'notGuarded' ? { ...finding, severity: 'warning' as const } : [],
  )
  return { ...result, findings: [...result.findings, ...lost], left: [...result.left, ...lost] }
}

function describe(
  steps: readonly StepReport[],
  { left, backup }: RepairResult,
  { apply, colour }: { apply: boolean; colour: boolean },
): string {
  if (!steps.length)
    return `refguard: ${left.length ? `repair cannot fix these automatically: ${summarize(left)}` : 'nothing to repair'}\n`
  const done = steps.filter(({ state }) => state === 'done').length
  const verdict = !apply
    ? `a plan of ${count(steps.length, 'step')}; nothing was changed`
    : `${count(done, 'step')} done${done < steps.length ? `, ${steps.length - done} not` : ''}`
  const paragraphs = steps.map((step) => ({
    ...createFinding(step.id, { message: step.action, hint: detailsOf(step).join('\n') || undefined }),
    ref: step.ref,
    path: step.path,
  }))
  const next = [
    !apply && 'To carry it out, add --apply. You can reverse it afterwards with --undo.',
    backup && `The old files are in ${printable(backup.folder)}. "refguard repair --undo" puts them back.`,
    left.length && `refguard: still to be fixed by hand: ${summarize(left)}`,
  ]
  return `refguard: ${verdict}\n${renderText(paragraphs, { colour })}${next.flatMap((line) => (line ? `\n${line}\n` : [])).join('')}`
}
