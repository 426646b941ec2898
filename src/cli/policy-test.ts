import { type Command, Option } from 'commander'
import { badInput } from '../errors.js'
import { type Finding, passes } from '../findings/finding.js'
import { expandAll } from '../git/objects.js'
import { loadPolicy, problemFindings } from '../judge/policy/load.js'
import { type ImaginedUpdate, type ReplayedPush, imaginePush, replayPushes } from '../judge/replay.js'
import { nameProblem } from '../refs/name.js'
import type { Repo } from '../repo/repo.js'
import { renderText } from '../report/text.js'
import { parseShownName, printable } from '../text/escape.js'
import { count } from '../text/quantities.js'
import { timeArgument } from './arguments.js'
import { type ListFormat, type Printout, listFormatOption, printFindings } from './output.js'
import { type Session, example } from './session.js'

interface Options {
  readonly format: ListFormat
  readonly since?: number
  readonly ref?: string
  readonly old?: string
  readonly new?: string
  readonly user?: string
  readonly ownChecks?: boolean
}

export function addPolicyTest(policy: Command, session: Session): void {
  policy
    .command('test')
    .description("list the journal's pushes that a policy would have refused, or judge one update; changes nothing")
    .argument('[file]', "a draft of the policy (default: this repository's)")
    .addOption(
      new Option('--since <time>', 'only the pushes from this time on').argParser(timeArgument).conflicts('ref'),
    )
    .option('--ref <name>', 'instead, judge an update of this ref, by its full name')
    .option('--old <commit>', 'its value before, or 0 for none (default: its value now)')
    .option('--new <commit>', 'its value after, or 0 for none')
    .option('--user <name>', 'who makes the update (default: you)')
    .option('--own-checks', 'run the code that the draft names under "check"')
    .addOption(listFormatOption())
    .addHelpText(
      'after',
      example(
        'refguard policy test draft.yml --since "30 days ago"',
        'refguard policy test --ref refs/heads/main --new main~1 --user ada',
      ),
    )
    .action((file: string | undefined, options: Options) => run(session, file, options))
}

async function run(session: Session, file: string | undefined, options: Options): Promise<void> {
  const { format, ref, since = -Infinity } = options
  if (
    ref === undefined
      ? [options.old, options.new, options.user].some((value) => value !== undefined)
      : options.new === undefined
  )
    throw badInput('to judge one update, give --ref and --new')
  const repo = await session.open()
  const loaded = await loadPolicy(
    repo,
    file === undefined ? undefined : { file, base: session.cwd, runsChecks: options.ownChecks },
  )
  const problems = await problemFindings(loaded, repo)
  const print = (verdict: string, found: readonly Finding[], rest: Partial<Printout> = {}): Promise<void> => {
    const findings = [...problems, ...found]
    const ok = passes(findings, 'error')
    // In text, each push has its own findings under it.
    const shown = format === 'text' && rest.ending ? problems : findings
    return printFindings(session, format, {
      findings: shown,
      ok,
      heading: verdict && `refguard: ${printable(verdict)}\n`,
      ...rest,
    })
  }
  if (!loaded.policy) return print('the policy cannot be used', [])

  if (ref !== undefined) {
    const update = await imaginedUpdate(parseShownName(ref), options, repo)
    const findings = await imaginePush(update, repo, { policy: loaded, user: options.user })
    const refused = repo.settings.mode === 'warn' ? 'refused, but refguard is set to warn only' : 'refused'
    return print(`the update would be ${passes(findings, 'error') ? 'accepted' : refused}`, findings)
  }
  const listed: ReplayedPush[] = []
  let total = 0
  for await (const push of replayPushes(repo, loaded, since)) {
    total++
    if (push.findings.length) listed.push(push)
  }
  const isRefused = ({ findings }: ReplayedPush): boolean => !passes(findings, 'error')
  const describe = (push: ReplayedPush): string => {
    const { time, user, transaction } = push.origin
    const title = [
      time.replace(/\.\d+Z$/, 'Z'),
      user,
      transaction && `id ${transaction}`,
      isRefused(push) ? 'WOULD BE REFUSED' : 'would be accepted',
    ]
    return `${printable(title.filter(Boolean).join('  '))}\n${renderText(push.findings)}\n`
  }
  const pushes = listed.map((push) => {
    const { time, user, transaction } = push.origin
    return { time, user, transaction, refused: isRefused(push), findings: push.findings }
  })
  await print(
    '',
    listed.flatMap(({ findings }) => findings),
    {
      ending: `${listed.map(describe).join('')}refguard: the policy would have refused ${listed.filter(isRefused).length} of ${count(total, 'push', 'pushes')}\n`,
      json: { replayed: total, pushes },
    },
  )
}

async function imaginedUpdate(ref: string, options: Options, { git }: Repo): Promise<ImaginedUpdate> {
  const valueOf = async (typed: string): Promise<string | null> => {
    if (/^0+$/.test(typed)) return null
    const [oid] = typed.includes('\n') ? [] : await expandAll(git, [typed])
    if (!oid) throw badInput(`there is no object "${typed}" in this repository`)
    return oid
  }
  if (!ref.startsWith('refs/') || nameProblem(ref))
    throw badInput(`"${ref}" is not a full ref name, such as refs/heads/main`)
  return {
    ref,
    old: options.old === undefined ? undefined : await valueOf(options.old),
    new: await valueOf(options.new!),
  }
}
