import { type Command, Option } from 'commander'
import { RefguardError } from '../errors.js'
import { RemedyCommands } from '../findings/commands.js'
import type { GuardedRepository } from '../judge/guarded-repository.js'
import { conflictingRef, creationHazards } from '../judge/names/hazards.js'
import { NameIndex } from '../judge/names/name-index.js'
import { applyRestore } from '../recover/apply-restore.js'
import { type ReasonToLeave, type RestorePlan, planRollback, planUndo } from '../recover/restore-many.js'
import { planRestore } from '../recover/restore.js'
import { resolve } from '../refs/resolve.js'
import { describeValue } from '../refs/value.js'
import type { ValueChange } from '../repo/journal/record.js'
import { count } from '../text/count.js'
import { parseShownName } from '../text/printable.js'
import { parseTime } from '../text/time.js'
import { openAsOwner } from './open-repository.js'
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

const wrong = (message: string): RefguardError => new RefguardError('badInput', message)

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
        throw wrong('give either a ref, --push or --all')
      const guarded = await openAsOwner(session)
      const commands = new RemedyCommands({ ...guarded.repository, ...session.place() })
      const setup = { session, guarded, commands }
      await (ref === undefined ? restoreMany(options, setup) : restoreOne(parseShownName(ref), options, setup))
    })
}

interface Setup {
  readonly session: Session
  readonly guarded: GuardedRepository
  readonly commands: RemedyCommands
}

async function restoreOne(typed: string, { to, dryRun }: Options, setup: Setup): Promise<void> {
  const { session, guarded } = setup
  const { source, ...change } = await planRestore(typed, to, guarded)
  const { ref, old, new: value } = change
  if (old === value) return session.say([`refguard: ${ref} is at ${describeValue(value)} already`])
  checkNames([change], setup)
  if (!dryRun) await applyRestore([change], guarded)
  await session.say([
    `refguard: ${dryRun ? 'would restore' : 'restored'} ${ref} to ${describeValue(value)}${source ? `, from ${source}` : ''}; it ${dryRun ? 'is' : 'was'} ${old ? `at ${describeValue(old)}` : 'absent'}`,
    ...(!dryRun && checkedOutAmong([change], guarded) ? [`It ${CHECKED_OUT}`] : []),
  ])
}

async function restoreMany(options: Options, setup: Setup): Promise<void> {
  const { session, guarded, commands } = setup
  const { changes, left, subject } = await planMany(options, guarded)
  checkNames(changes, setup)
  const isMade = changes.length > 0 && !options.dryRun
  const id = isMade ? await applyRestore(changes, guarded) : undefined
  const checkedOut = isMade && checkedOutAmong(changes, guarded)
  const describe = ({ ref, old, new: value }: ValueChange): string =>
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

async function planMany({ push, to }: Options, guarded: GuardedRepository): Promise<RestorePlan & { subject: string }> {
  if (push !== undefined) {
    const { origin, ...plan } = await planUndo(push, guarded)
    return { ...plan, subject: `before the ${origin.how} by ${origin.user} at ${origin.time}` }
  }
  const time = parseTime(to ?? '')
  if (time === undefined) throw wrong('--all needs --to with a time, such as "2 hours ago" or "2026-01-31 14:00"')
  const { since, ...plan } = await planRollback(time, guarded)
  if (since && Date.parse(since) > time)
    guarded.warn(`the journal begins at ${since}, so changes before then may not be undone`)
  return { ...plan, subject: new Date(time).toISOString() }
}

/** A newer ref may have taken the name of one that is to come back. */
function checkNames(changes: readonly ValueChange[], { guarded, commands }: Setup): void {
  const index = new NameIndex(guarded.reader)
  const returning = changes.filter(({ old }) => old === null)
  const blocked = returning.flatMap(({ ref }) => {
    const other = conflictingRef(ref, index)
    return other === undefined ? [] : { ref, other }
  })
  if (blocked.length) {
    const pairs = blocked.slice(0, 20).map(({ ref, other }) => `${other} is in the way of ${ref}`)
    const remove = commands.git('update-ref', '-d', blocked[0]!.other)
    throw wrong(
      `nothing was restored: ${pairs.join('; ')}. Copy its commit to another name if you need it, and delete it: ${remove}`,
    )
  }
  for (const { ref } of returning)
    for (const { id, message } of creationHazards(ref, index, index))
      if (id === 'refCaseCollision') guarded.warn(`${ref}: ${message}`)
}

function checkedOutAmong(
  changes: readonly ValueChange[],
  { repository, reader }: GuardedRepository,
): string | undefined {
  const { name } = resolve(reader, 'HEAD')
  return !repository.bare && changes.some(({ ref }) => ref === name) ? name : undefined
}
