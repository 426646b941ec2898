// Has a member's refs follow its log.
import { spawn } from 'node:child_process'
import path from 'node:path'
import { codeOf } from '../errors.js'
import { objectTypes } from '../git/objects.js'
import { type RefValue, type Update, newObjectsOf, valueOf } from '../refs/update.js'
import type { Repo } from '../repo/repo.js'
import { DirectoryIterator } from '../system/directory-iterator.js'
import { checksumAfter, checksumOf } from './checksum.js'
import type { GroupState } from './group.js'
import { absorbBacklog, learn } from './learn.js'
import type { Decision } from './log.js'
import type { Member } from './member.js'
import { absorbPack } from './objects.js'
import { readSnapshot, takeSnapshot } from './snapshot.js'
import { clearAbandonedLocks, waitForLocks, whileApplying, writeDecided } from './write-refs.js'

/** Pushes are what has git tidy a repository up, and a member may get none. */
const GC_EVERY = 100

/** Brings the refs to `state`, or further. */
export async function catchUp(member: Member, state: GroupState): Promise<void> {
  try {
    await learn(member, state)
  } catch (error) {
    // No log may go back far enough.
    await takeSnapshot(member, state).catch(() => {
      throw error
    })
    await learn(member, state)
  }
  await applyBacklog(member)
}

/** Each step may be cut short, and is harmless to make again. */
export async function applyBacklog(member: Member): Promise<void> {
  const { log, repo } = member
  const { head } = log.backlog()
  const isDone = (): boolean => log.applied().generation >= head
  if (isDone()) return
  const work = async (): Promise<void> => {
    const { applied, decisions } = log.backlog()
    let position = applied
    for (const [i, decision] of decisions.entries()) {
      await applyDecision(member, decision, position.generation + 1)
      position = {
        generation: applied.generation + i + 1,
        checksum: checksumAfter(position.checksum, decision),
      }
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

async function applyDecision(member: Member, decision: Decision, generation: number): Promise<void> {
  const { log, repo, name } = member
  const { reader, journal } = repo
  const valueNow = (ref: string): RefValue => valueOf(reader.read(ref))
  const isOwn = decision.member === name
  if (isOwn && decision.updates.every((update) => valueNow(update.ref) === update.new)) return
  await absorbPack(repo, log.packOf(decision.id))
  await waitForLocks(repo, decision.updates)

  // Git commits this member's own writes as soon as they are decided, so a ref may be ahead of the log's order.
  const later = new Set<string>()
  for (let next, at = generation + 1; (next = log.at(at)); at++)
    for (const update of next.member === name ? next.updates : []) later.add(`${update.new} ${update.ref}`)
  const isPast = ({ ref, old, new: value }: Update): boolean => {
    const now = valueNow(ref)
    return now === value || (now !== old && later.has(`${now} ${ref}`))
  }
  const past = new Set(decision.updates.filter(isPast))
  const changes = decision.updates
    .filter((update) => !past.has(update))
    .map((update) => ({ ...update, old: valueNow(update.ref) }))
  if (changes.length) await absorbMissing(member, changes)
  await writeDecided(repo, changes, decision.origin)
  if (!isOwn)
    await journal.recordLate(
      decision.origin,
      [...past].filter((update) => valueNow(update.ref) !== update.new),
    )
}

/** What was learnt from another member is in the pack of the last decision. */
async function absorbMissing(member: Member, changes: readonly Update[]): Promise<void> {
  if (member.log.backlog().decisions.length < 2) return
  const oids = newObjectsOf(changes)
  const typeOf = await objectTypes(member.repo.git, oids)
  if (oids.some((oid) => typeOf(oid) === 'missing')) await absorbBacklog(member)
}

function tidyUp({ git, config }: Repo): void {
  if (config.boolean('receive.autogc') === false) return
  const { cwd, env } = git.setup
  spawn('git', ['gc', '--auto', '--quiet'], { cwd, env, stdio: 'ignore', detached: true })
    .on('error', () => undefined)
    .unref()
}

/** Brings a member to the group's state. Returns the refs in which it had differed, whose old tips are now kept. */
export async function sync(member: Member): Promise<Update[]> {
  const { repo } = member
  const state = await member.readState()
  // Whoever runs this wants the member whole again, so a lock that no git can hold need not age first.
  await whileApplying(member, () => Promise.resolve(clearAbandonedLocks(repo, lockedRefs(repo), 0)))
  await repo.journal.settleAbandoned()
  try {
    await catchUp(member, state)
    const { refs, checksum } = readSnapshot(member)
    if (checksumOf(refs) === checksum) return []
  } catch (error) {
    // A ref of its own may be in the way of a decision.
    if (codeOf(error) !== 'gitFailed') throw error
  }
  const replaced = await takeSnapshot(member, state)
  await catchUp(member, await member.readState())
  return replaced
}

function lockedRefs({ repository }: Repo): { ref: string }[] {
  const found = [{ ref: 'HEAD' }]
  for (const entry of new DirectoryIterator(path.join(repository.commonDir, 'refs'), { onError: () => undefined }))
    if (entry.path.endsWith('.lock')) found.push({ ref: `refs/${entry.path.slice(0, -'.lock'.length)}` })
  return found
}
