// Has a member's refs follow its log.
import { spawn } from 'node:child_process'
import { type RefValue, type Update, newObjectsOf, oidIn, oidsIn, valueOf } from '../refs/update.js'
import type { Repo } from '../repo/repo.js'
import { checksumAfter } from './checksum.js'
import { flushObjects, flushRefs } from './flush.js'
import type { Roster } from './group.js'
import { type Decision, outcomeOf } from './log.js'
import type { Member } from './member.js'
import { type Range, absorbBacklog, objectsIn, someBranches } from './objects.js'
import { withObjects } from './supply.js'
import { setAsideBroken, waitForLocks, whileApplying, writeDecided } from './write-refs.js'

/** Pushes are what has git tidy a repository up, and a member may get none. */
const GC_EVERY = 100

/** Each step may be cut short, and is harmless to make again. `roster` is asked for objects that are missing. */
export async function applyBacklog(member: Member, roster: Roster): Promise<void> {
  const { log, repo } = member
  const { head } = log.backlog()
  const isDone = (): boolean => log.applied().generation >= head
  if (isDone()) return
  const work = async (): Promise<void> => {
    // The refs before the log: a value that git has only just written is then known by its decision.
    const flushed = someBranches(repo)
    const { applied, decisions } = log.backlog()
    const outcome = outcomeOf(decisions)
    for (const ref of outcome.keys()) flushed.delete(ref)
    let position = applied
    for (const decision of decisions) {
      position = { generation: position.generation + 1, checksum: checksumAfter(position.checksum, decision) }
      await applyDecision(member, decision, { generation: position.generation, roster, flushed, outcome })
      log.setApplied(position)
      log.discard(decision.id)
      if (position.generation % GC_EVERY === 0) tidyUp(repo)
    }
    log.sweep()
    await repo.journal.upkeep.maintain()
  }
  // Whoever has the lock applies this backlog too.
  await whileApplying(member, work).catch((error: unknown) => {
    if (!isDone()) throw error
  })
}

interface Application {
  readonly generation: number
  readonly roster: Roster
  /** Refs whose history is whole and on the disk. */
  readonly flushed: Map<string, string>
  /** Of the whole backlog. */
  readonly outcome: ReadonlyMap<string, RefValue>
}

async function applyDecision(member: Member, decision: Decision, application: Application): Promise<void> {
  const { log, repo, name } = member
  const { reader, journal } = repo
  const valueNow = (ref: string): RefValue => valueOf(reader.read(ref))
  const isOwn = decision.member === name
  const isMade = isOwn && decision.updates.every((update) => valueNow(update.ref) === update.new)
  const updates = await secureObjects(member, decision, application)
  if (!isMade) {
    await waitForLocks(repo, updates)
    setAsideBroken(
      member,
      updates.map(({ ref }) => ref),
    )

    // Git commits this member's own writes as soon as they are decided, so a ref may be ahead of the log's order.
    let later: Set<string> | undefined
    const ownLater = (): Set<string> => {
      const values = new Set<string>()
      for (let next, at = application.generation + 1; (next = log.at(at)); at++)
        for (const update of next.member === name ? next.updates : []) values.add(`${update.new} ${update.ref}`)
      return values
    }
    const isPast = ({ ref, old, new: value }: Update): boolean => {
      const now = valueNow(ref)
      return now === value || (now !== old && (later ??= ownLater()).has(`${now} ${ref}`))
    }
    const past = new Set(updates.filter(isPast))
    const changes = updates
      .filter((update) => !past.has(update))
      .map((update) => ({ ...update, old: valueNow(update.ref) }))
    await writeDecided(repo, changes, decision.origin)
    if (!isOwn)
      await journal.recordLate(
        decision.origin,
        [...past].filter((update) => valueNow(update.ref) !== update.new),
      )
  }
  await flushRefs(
    repo,
    updates.map(({ ref }) => ref),
  )
  for (const { ref, new: value } of updates)
    if (oidIn(value)) application.flushed.set(ref, value!)
    else application.flushed.delete(ref)
}

/**
 * Has the whole history of the new tips in the object store, and on the disk. Returns the updates to make: one that a
 * later decision overwrites is left out if its commits are gone, as a leaked secret is once it has been purged.
 */
async function secureObjects(
  member: Member,
  decision: Decision,
  { roster, flushed, outcome }: Application,
): Promise<readonly Update[]> {
  const { repo, name } = member
  const rangeOf = (updates: readonly Update[]): Range => {
    const replaced = updates.filter(
      ({ ref, old }) => decision.member === name || valueOf(repo.reader.read(ref)) === old,
    )
    return { wants: newObjectsOf(updates), haves: [...oidsIn(replaced.map(({ old }) => old)), ...flushed.values()] }
  }
  const secure = async (updates: readonly Update[]): Promise<readonly Update[]> => {
    const oids = await objectsIn(repo, rangeOf(updates))
    if (oids.length) await flushObjects(repo.repository, oids)
    return updates
  }
  const all = decision.updates
  const lasting = all.filter(({ ref, new: value }) => outcome.get(ref) === value || !oidIn(value))
  // A member that has voted has them already, unless gc has come since.
  return await secure(all)
    .catch(() => absorbBacklog(member).then(() => secure(all)))
    .catch(() =>
      withObjects(member, { roster, range: rangeOf(lasting), first: decision.member }, () => secure(lasting)),
    )
}

function tidyUp({ git, config }: Repo): void {
  if (config.boolean('receive.autogc') === false) return
  const { cwd, env } = git.setup
  spawn('git', ['gc', '--auto', '--quiet'], { cwd, env, stdio: 'ignore', detached: true })
    .on('error', () => undefined)
    .unref()
}
