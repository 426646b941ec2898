import { type Command, Option } from 'commander'
import { badInput } from '../errors.js'
import { RemedyCommands } from '../findings/commands.js'
import { type ReasonToLeave, type RestorePlan, planRollback, planUndo } from '../recover/restore-many.js'
import { applyRestore, checkReturningNames, planRestore } from '../recover/restore.js'
import { resolve } from '../refs/reader.js'
import { type Update, describeValue } from '../refs/update.js'
import type { Repo } from '../repo/repo.js'
import { parseShownName } from '../text/escape.js'
import { count } from '../text/quantities.js'
import { parseTime } from '../text/time.js'
import { type Session, example } from './session.js'

interface Options {
  readonly to?: string
  readonly push?: string
  readonly all?: boolean
  readonly dryRun?: boolean
}

const LEFT: Record<ReasonToLeave, string> = {
  new: 'it is new',
  movedAgain: 'it has changed again since',
  unrecorded: 'nothing shows when it got its present value',
  objectGone: 'its earlier commit is gone',
  symbolic: 'a symbolic ref must be restored on its own',
  damaged: 'it is damaged; see "refguard verify"',
}
const CHECKED_OUT = 'is checked out here; the index and the files were left as they are.'

export function addRestore(program: Command, session: Session): void {
  program
    .command('restore')
    .description("undo a ref's last move or deletion, a whole push, or all since some time")
    .argument('[ref]', 'a full or a short name')
    .option('--to <oid|time>', 'an object id, or a time such as "2 hours ago" or "2026-01-31 14:00"')
    .addOption(
      new Option('--push <id|last>', 'undo every move and deletion of this push, or an earlier restore').conflicts([
        'to',
        'all',
      ]),
    )
    .option('--all', 'take every ref back to the time that --to gives')
    .option('-n, --dry-run', 'show what would change, and change nothing')
    .addHelpText(
      'after',
      example(
        'refguard restore refs/heads/topic',
        'refguard restore --push last --dry-run',
        'refguard restore --all --to "2 hours ago"',
      ),
    )
    .action(async (ref: string | undefined, options: Options) => {
      if ((ref === undefined) !== (options.push !== undefined || options.all === true))
        throw badInput('give either a ref, --push or --all')
      const repo = await session.open()
      const commands = new RemedyCommands({ ...repo.repository, ...session.place() })
      await (ref === undefined
        ? restoreMany(session, repo, commands, options)
        : restoreOne(session, repo, commands, parseShownName(ref), options))
    })
}

async function restoreOne(
  session: Session,
  repo: Repo,
  commands: RemedyCommands,
  typed: string,
  { to, dryRun }: Options,
): Promise<void> {
  const { source, ...change } = await planRestore(typed, to, repo)
  const { ref, old, new: value } = change
  if (old === value) return session.say([`refguard: ${ref} is at ${describeValue(value)} already`])
  checkReturningNames([change], repo, commands)
  if (!dryRun) await applyRestore([change], repo)
  await session.say([
    `refguard: ${dryRun ? 'would restore' : 'restored'} ${ref} to ${describeValue(value)}${source ? `, from ${source}` : ''}; it ${dryRun ? 'is' : 'was'} ${old ? `at ${describeValue(old)}` : 'absent'}`,
    ...(!dryRun && checkedOutAmong([change], repo) ? [`It ${CHECKED_OUT}`] : []),
  ])
}

async function restoreMany(session: Session, repo: Repo, commands: RemedyCommands, options: Options): Promise<void> {
  const { changes, left, subject } = await planMany(options, repo)
  checkReturningNames(changes, repo, commands)
  const isMade = changes.length > 0 && !options.dryRun
  const id = isMade ? await applyRestore(changes, repo) : undefined
  const checkedOut = isMade && checkedOutAmong(changes, repo)
  const describe = ({ ref, old, new: value }: Update): string =>
    `  ${ref}  ${value === null ? `delete ${describeValue(old)}` : old === null ? `create ${describeValue(value)}` : `move ${describeValue(old)} -> ${describeValue(value)}`}`
  await session.say([
    ...changes.map(describe),
    ...left.map(({ ref, reason }) => `  ${ref}  left as it is: ${LEFT[reason]}`),
    `refguard: ${options.dryRun ? 'would restore' : 'restored'} ${count(changes.length, 'ref')} to ${subject}${changes.some((change) => change.new === null) ? ', deleting those that did not exist then' : ''}${left.length ? `, and ${options.dryRun ? 'leave' : 'left'} ${left.length}` : ''}`,
    ...(checkedOut ? [`${checkedOut} ${CHECKED_OUT}`] : []),
    ...(id ? [`To undo this: ${commands.refguard('restore', '--push', id)}`] : []),
  ])
  if (left.some(({ reason }) => reason === 'objectGone' || reason === 'damaged')) session.status = 1
}

async function planMany({ push, to }: Options, repo: Repo): Promise<RestorePlan & { subject: string }> {
  if (push !== undefined) {
    const { origin, ...plan } = await planUndo(push, repo)
    return { ...plan, subject: `before the ${origin.how} by ${origin.user} at ${origin.time}` }
  }
  const time = parseTime(to ?? '')
  if (time === undefined) throw badInput('--all needs --to with a time, such as "2 hours ago" or "2026-01-31 14:00"')
  const { since, ...plan } = await planRollback(time, repo)
  if (since && Date.parse(since) > time)
    repo.warn(`the journal begins at ${since}, so changes before then may not be undone`)
  return { ...plan, subject: new Date(time).toISOString() }
}

function checkedOutAmong(changes: readonly Update[], { repository, reader }: Repo): string | undefined {
  const { name } = resolve(reader, 'HEAD')
  return !repository.bare && changes.some(({ ref }) => ref === name) ? name : undefined
}
