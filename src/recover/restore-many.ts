// Plans the undoing of a whole push, or of all that happened after some moment.
import { groupBy } from '../collections.js'
import { badInput } from '../errors.js'
import type { RemedyCommands } from '../findings/commands.js'
import { objectTypes } from '../git/objects.js'
import { BRANCHES, STASH, TAGS, isHostsOwn, namespaceFolder } from '../refs/name.js'
import { type RefValue, type Update, oidIn, targetIn, valueOf } from '../refs/update.js'
import { readPruned } from '../repo/journal/expiry.js'
import { readRecords, recordsOfTransaction } from '../repo/journal/read.js'
import type { JournalRecord } from '../repo/journal/record.js'
import type { Repo } from '../repo/repo.js'
import { count, listed } from '../text/quantities.js'
import { type Restored, applyRestore, checkReturningNames, inNamespace } from './restore.js'
import { isListedStash } from './stash.js'
import { Timelines, unsureOf, valueAt } from './timeline.js'

export type ReasonToLeave =
  'new' | 'movedAgain' | 'unrecorded' | 'objectGone' | 'symbolic' | 'damaged' | 'listed' | 'hostsOwn'

const DOUBTS_NAMED = 20

export interface RestorePlan {
  readonly changes: readonly Update[]
  readonly left: readonly { readonly ref: string; readonly reason: ReasonToLeave }[]
}

/** `origin` is one of the push's records. */
export async function planUndo(typed: string, repo: Repo): Promise<RestorePlan & { origin: JournalRecord }> {
  const { repository, reader } = repo
  const own = recordsOfTransaction(typed, inNamespace(readRecords(repository, reader).records, repo.env)).filter(
    ({ outcome }) => outcome === 'committed',
  )
  const [origin] = own
  if (!origin) throw badInput(`the push ${typed} was refused, so there is nothing to undo`)
  const planner = new Planner(repo)
  for (const [ref, records] of byRef(own)) {
    const [before, after, now] = [records[0]!.old, records.at(-1)!.new, valueOf(reader.read(ref))]
    if (now === before) continue
    // What a restore made is known to be elsewhere. What a push made may be someone's only copy.
    if (before === null && origin.how !== 'restore') planner.leave(ref, 'new')
    else if (now !== after) planner.leave(ref, 'movedAgain')
    else planner.set(ref, before)
  }
  return { ...(await planner.finish()), origin }
}

/** `since` is the time of the journal's oldest record. */
export async function planRollback(time: number, repo: Repo): Promise<RestorePlan & { since: string | undefined }> {
  const { repository, reader, store } = repo
  const { records } = readRecords(repository, reader)
  const namespace = namespaceFolder(repo.env.GIT_NAMESPACE)
  const pruned = readPruned(repo, repo.journal.file)
  const past = new Timelines(inNamespace(records, repo.env), store)
  const logged = past
    .loggedNames()
    .filter((name) => name.startsWith(namespace + BRANCHES) || name.startsWith(namespace + TAGS))
  const names = new Set([...past.journalledNames(), ...logged])
  if (!names.size) throw badInput('neither the journal nor a reflog has any earlier values')
  const planner = new Planner(repo)
  const doubts: string[] = []
  const goneSince: string[] = []
  for (const ref of names) {
    const now = valueOf(reader.read(ref))
    const timelines = past.of(ref, now)
    if (!timelines.length) continue
    const { value, doubt } = valueAt(timelines, time, now, pruned)
    const isUnrecorded = timelines.every(({ entries }) => entries.every((entry) => entry.time <= time))
    // Of a ref that is left, its own line says enough.
    if (doubt && value !== null && !isUnrecorded) doubts.push(unsureOf(ref, doubt))
    if (value === now) continue
    if (value === null) planner.leave(ref, 'new')
    else if (isUnrecorded && timelines[0]!.source === "HEAD's reflog") goneSince.push(ref)
    else if (isUnrecorded) planner.leave(ref, 'unrecorded')
    else planner.set(ref, value)
  }
  if (goneSince.length)
    repo.warn(
      `these branches were last checked out before that time, and may have been deleted before it too, so they were left out: ${listed(goneSince.reverse())}. "refguard restore NAME" brings one back`,
    )
  for (const doubt of doubts.slice(0, DOUBTS_NAMED)) repo.warn(doubt)
  if (doubts.length > DOUBTS_NAMED) repo.warn(`the same goes for ${count(doubts.length - DOUBTS_NAMED, 'more ref')}`)
  // A ref may have lost all of its records.
  if (time < pruned.upTo)
    repo.warn(
      `records from up to ${new Date(pruned.upTo).toISOString()} have been pruned, so some changes may not be undone`,
    )
  return { ...(await planner.finish()), since: records[0]?.time }
}

/** Such as a pull request's ref, or `refs/stash`: git takes no push to a name directly under `refs/`. */
export const takesNoPush = (ref: string): boolean => isHostsOwn(ref) || ref.split('/').length < 3

/** For a restore on a remote. */
export const withoutHostsOwn = ({ changes, left }: RestorePlan): RestorePlan => ({
  changes: changes.filter(({ ref }) => !takesNoPush(ref)),
  left: [...left, ...changes.flatMap(({ ref }) => (takesNoPush(ref) ? { ref, reason: 'hostsOwn' as const } : []))],
})

const byRef = (records: readonly JournalRecord[]): Map<string, JournalRecord[]> => groupBy(records, ({ ref }) => ref)

class Planner {
  private readonly changes: Update[] = []
  private readonly left: RestorePlan['left'][number][] = []

  constructor(private readonly repo: Repo) {}

  leave(ref: string, reason: ReasonToLeave): void {
    this.left.push({ ref, reason })
  }

  set(ref: string, value: RefValue): void {
    const stored = this.repo.reader.read(ref)
    if (stored?.kind === 'broken') this.leave(ref, 'damaged')
    else if (ref === STASH && isListedStash(value, this.repo)) this.leave(ref, 'listed')
    // Before 2.46, git cannot write one within a transaction.
    else if (targetIn(value) || stored?.kind === 'symbolic') this.leave(ref, 'symbolic')
    else this.changes.push({ ref, old: valueOf(stored), new: value })
  }

  async finish(): Promise<RestorePlan> {
    const typeOf = await objectTypes(
      this.repo.git,
      this.changes.flatMap((change) => oidIn(change.new) ?? []),
    )
    const isGone = (change: Update): boolean => change.new !== null && typeOf(change.new) === 'missing'
    for (const { ref } of this.changes.filter(isGone)) this.leave(ref, 'objectGone')
    return { changes: this.changes.filter((change) => !isGone(change)), left: this.left }
  }
}

/** All of the plan's changes, or none. Undefined if it has none, or with `dryRun`. */
export async function applyPlan(
  { changes }: Pick<RestorePlan, 'changes'>,
  repo: Repo,
  commands: RemedyCommands,
  dryRun = false,
): Promise<Restored | undefined> {
  checkReturningNames(changes, repo, commands)
  return changes.length && !dryRun ? await applyRestore(changes, repo) : undefined
}
