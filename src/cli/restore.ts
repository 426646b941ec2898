import { type Command, Option } from 'commander'
import { badInput } from '../errors.js'
import { RemedyCommands } from '../findings/commands.js'
import { tellHost } from '../guard/hosts/host.js'
import { restoreOnRemote } from '../mirror/restore.js'
import { tokenIn } from '../mirror/upstream.js'
import { adviseOnCheckouts } from '../recover/checked-out.js'
import {
  type ReasonToLeave,
  type RestorePlan,
  applyPlan,
  planRollback,
  planUndo,
  withoutHostsOwn,
} from '../recover/restore-many.js'
import {
  type RestoreOptions,
  type Restored,
  SEE_LOST,
  deletedNames,
  planRestore,
  timelinesIn,
} from '../recover/restore.js'
import { STASH } from '../refs/name.js'
import { type Update, describeValue } from '../refs/update.js'
import type { Repo } from '../repo/repo.js'
import { lstat } from '../system/files.js'
import { parseShownName } from '../text/escape.js'
import { count, listed } from '../text/quantities.js'
import { parseTime } from '../text/time.js'
import { type Session, example } from './session.js'

interface Options extends RestoreOptions {
  readonly push?: string
  readonly all?: boolean
  readonly dryRun?: boolean
  readonly remote?: boolean
  /** For the remote. */
  readonly token?: string | undefined
}

const USAGE = 'give either a ref, --push or --all'
const LEFT: Record<ReasonToLeave, string> = {
  new: 'it is new',
  movedAgain: 'it has changed again since',
  unrecorded: 'nothing shows when it got its present value',
  objectGone: 'its earlier commit is gone',
  symbolic: 'a symbolic ref must be restored on its own',
  damaged: 'it is damaged; see "refguard verify"',
  listed: 'that stash is in the list already',
  hostsOwn: "it is the host's own",
}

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
    .addOption(
      new Option('--no-overwrite', 'if the ref exists, leave it, and use a free name under restored/').conflicts([
        'push',
        'all',
      ]),
    )
    .option('--remote', 'in a mirror: restore on its remote too')
    .option('-n, --dry-run', 'show what would change, and change nothing')
    .addHelpText(
      'after',
      example(
        'refguard restore refs/heads/topic',
        'refguard restore --push last --dry-run',
        'refguard restore --all --to "2 hours ago"',
      ),
    )
    .action(async (ref: string | undefined, given: Options) => {
      const options = { ...given, token: tokenIn(session.system.env) }
      const isMany = options.push !== undefined || options.all === true
      if (ref !== undefined && isMany) throw badInput(USAGE)
      const repo = await session.open()
      if (ref === undefined && !isMany) {
        const deleted = deletedNames(timelinesIn(repo), repo)
        throw badInput(`${USAGE}. ${deleted.length ? `These have been deleted: ${listed(deleted)}. ` : ''}${SEE_LOST}`)
      }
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
  { dryRun, ...options }: Options,
): Promise<void> {
  const { source, ...change } = await planRestore(typed, options, repo)
  const { ref, old, new: value } = change
  const state =
    ref === STASH ? `${describeValue(value)} is in "git stash list"` : `${ref} is at ${describeValue(value)}`
  if (options.remote) {
    const { remote, notes } = await restoreOnRemote([change], repo, { dryRun, token: options.token })
    const done = `${dryRun ? 'would restore' : 'restored'} ${ref} to ${describeValue(value)}`
    return session.say([`refguard: ${old === value ? `${state} already` : done} on ${remote}`, ...notes])
  }
  if (old === value) return session.say([`refguard: ${state} already`])
  const made = await applyPlan({ changes: [change] }, repo, commands, dryRun)
  await session.say([
    `refguard: ${dryRun ? 'would restore' : 'restored'} ${ref} to ${describeValue(value)}${source ? `, from ${source}` : ''}; it ${dryRun ? 'is' : 'was'} ${old ? `at ${describeValue(old)}` : 'absent'}`,
    ...(made && ref === STASH
      ? ['It is stash@{0} now, and the other stashes are still in the list. "git stash pop" applies it.']
      : []),
    ...(made ? await consequencesOf([change], made, repo, commands) : []),
  ])
}

async function restoreMany(session: Session, repo: Repo, commands: RemedyCommands, options: Options): Promise<void> {
  const { subject, ...plan } = await planMany(options, repo)
  const { changes, left } = options.remote ? withoutHostsOwn(plan) : plan
  const pushed = options.remote ? await restoreOnRemote(changes, repo, { ...options, token: options.token }) : undefined
  const made = pushed ? undefined : await applyPlan({ changes }, repo, commands, options.dryRun)
  const id = (pushed ?? made)?.id
  const describe = ({ ref, old, new: value }: Update): string =>
    `  ${ref}  ${value === null ? `delete ${describeValue(old)}` : old === null ? `create ${describeValue(value)}` : `move ${describeValue(old)} -> ${describeValue(value)}`}`
  await session.say([
    ...changes.map(describe),
    ...left.map(({ ref, reason }) => `  ${ref}  left as it is: ${LEFT[reason]}`),
    `refguard: ${options.dryRun ? 'would restore' : 'restored'} ${count(changes.length, 'ref')}${pushed ? ` on ${pushed.remote}` : ''} to ${subject}${changes.some((change) => change.new === null) ? ', deleting those that did not exist then' : ''}${left.length ? `, and ${options.dryRun ? 'leave' : 'left'} ${left.length}` : ''}`,
    ...(made ? await consequencesOf(changes, made, repo, commands) : []),
    ...(pushed?.notes ?? []),
    ...(id ? [`To undo this: ${commands.refguard('restore', '--push', id, ...(pushed ? ['--remote'] : []))}`] : []),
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

async function consequencesOf(
  changes: readonly Update[],
  { upstreams }: Restored,
  repo: Repo,
  commands: RemedyCommands,
): Promise<string[]> {
  return [
    ...Array.from(upstreams, ([ref, upstream]) => `The upstream of ${ref} is set to ${upstream}.`),
    ...(await adviseOnCheckouts(changes, repo, commands)),
    ...(await tellHost(changes, repo)),
    ...(lstat(repo.state.pathOf('mirror'))
      ? [
          'Only the mirror has changed, and its next sync undoes that. To restore on its remote, sync, and run this again with --remote.',
        ]
      : []),
  ]
}
