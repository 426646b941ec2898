// A member's part in the writes that git makes in it.
import path from 'node:path'
import { badInput, causeOf, codeOf } from '../errors.js'
import { type Caller, isBranchMove, isPush } from '../git/caller.js'
import { type Announcement, parseAnnouncement, updatesAnnounced } from '../judge/hook-input.js'
import { nameProblem } from '../refs/name.js'
import { type Update, newObjectsOf, oidIn, targetIn, valueOf } from '../refs/update.js'
import { type StoredPending, isAbandoned } from '../repo/journal/pending.js'
import { type Attribution, COMMAND, WRITER, callerAttribution } from '../repo/journal/record.js'
import type { Repo } from '../repo/repo.js'
import { removeFilesOfEnded } from '../system/process.js'
import { showName } from '../text/escape.js'
import { catchUpLog } from './catch-up.js'
import { differenceOf, isReplicated } from './checksum.js'
import { LOST, requireNoConflict } from './conflict.js'
import { type Decided, decide, incompleteHistory, spread } from './decide.js'
import { requireFit } from './fitness.js'
import { gather } from './gather.js'
import { newId, outcomeOf, readStored, writeHint, writeStored } from './log.js'
import type { Member } from './member.js'
import { objectsIn, rangeFor } from './objects.js'
import { LOCK_PATIENCE, locksInTheWay } from './write-refs.js'

/** What one git process's calls of the hook leave for each other. */
interface CallNote extends Partial<Decided> {
  readonly last?: 'nested' | 'packedOnly' | undefined
  /** A proposal that is still to be spread, if it has won. Written beforehand, since the disk may fill meanwhile. */
  readonly proposal?: string | undefined
  readonly votes?: number
  /** Why no write can pass, so that the next of this push does not wait to find out again. */
  readonly refusal?: string
}

/** So that a push is judged by the group's refs. */
export async function catchUpForPush(member: Member, updates: readonly Update[]): Promise<void> {
  const { repo } = member
  const state = await member.readState()
  await requireFit(repo)
  // By the time of the vote, git would have made this repository shallow.
  if (repo.env.GIT_SHALLOW_FILE)
    await objectsIn(
      repo,
      rangeFor(
        repo,
        updates.map((update) => ({ ...update, old: null })),
      ),
      '--quiet',
    ).catch((cause: unknown) => {
      throw incompleteHistory(cause)
    })
  const refs = updates.map(({ ref }) => ref).filter((ref) => !nameProblem(ref))
  const isTidy =
    !repo.journal.pending.all().some(isAbandoned) &&
    !locksInTheWay(
      repo,
      refs.map((ref) => ({ ref })),
    ).length
  if (isTidy && member.log.applied().generation >= state.generation) return
  using self = member.self()
  // If it fails, the vote tells whether this push depends on what is missing.
  await gather(member, [self], () => self.ask('apply', { state, refs }), { grace: LOCK_PATIENCE })
}

const processKey = (caller: Caller | undefined): string => caller?.process.key ?? `${process.ppid}_`

function noteFileOf({ folder }: Member, caller: Caller | undefined): string {
  return path.join(folder, 'calls', processKey(caller))
}

/** For the `prepared` state. Throws unless the group takes the write. Returns how many votes this git has needed. */
export async function vote(member: Member, input: Buffer, caller: Caller | undefined): Promise<number | undefined> {
  const { repo, log } = member
  const file = noteFileOf(member, caller)
  const note = readStored<CallNote>(file) ?? {}
  const leave = (more: CallNote): undefined =>
    void writeHint(file, { ...note, last: undefined, ...more }, member.sharing)
  const announced = await classify(readAnnouncement(input, repo), repo, caller, note.last === 'nested')
  if (announced.kind === 'nested')
    return void writeStored(file, { ...note, last: 'nested' }, member.sharing, { sync: false })

  const last = announced.isPackedOnly ? 'packedOnly' : undefined
  const key = processKey(caller)
  // Git may announce one deletion twice.
  const decided = outcomeOf([
    ...log.backlog().decisions.filter((one) => one.member === member.name && one.process === key),
    ...[(note.proposal && log.staged(note.proposal)) || []].flat(),
  ])
  const isNew = (update: Update): boolean => decided.get(update.ref) !== update.new
  const [updates, checks] = [announced.updates.filter(isNew), announced.checks.filter(isNew)]
  if (!updates.length && !checks.length) return leave({ last })
  if (note.refusal) throw new Error(note.refusal)
  try {
    if (!updates.length) {
      await catchUpLog(member, await member.readState())
      requireNoConflict(member, { updates, checks })
      return leave({ last })
    }
    await requireFit(repo)
    const id = newId()
    writeStored(file, { votes: note.votes, last, proposal: id }, member.sharing, { sync: false })
    const won = await decide(member, {
      id,
      member: member.name,
      process: key,
      origin: originOf(repo, caller),
      updates,
      checks: checks.length ? checks : undefined,
      difference: differenceOf(updates),
    })
    const votes = (note.votes ?? 0) + 1
    leave({ last, proposal: id, ...won, votes })
    return votes
  } catch (error) {
    leave([LOST, 'badInput'].includes(codeOf(error) ?? '') || !isPush(caller) ? {} : { refusal: causeOf(error) })
    if (codeOf(error) === LOST && !isPush(caller)) await catchUpAfterwards(member)
    throw error
  }
}

/** Once git has let go of its locks, so that the command can pass when it is tried again. */
async function catchUpAfterwards(member: Member): Promise<void> {
  using self = member.self()
  await gather(member, [self], async () => self.ask('apply', { state: await member.readState() }), { grace: 500 })
}

/** The same as in this member's journal, so that all members have the write under one id. */
function originOf({ journal, env }: Repo, caller: Caller | undefined): Attribution {
  const isOwn = ({ process }: StoredPending): boolean =>
    process !== undefined &&
    (process.key === caller?.process.key || (!isPush(caller) && String(process.pid) === env[WRITER]))
  return journal.pending.all().find(isOwn)?.origin ?? callerAttribution(env, caller)
}

/** For the `committed` state: tells the other members. */
export async function finishVote(member: Member, input: Buffer, caller: Caller | undefined): Promise<void> {
  const { repo } = member
  const file = noteFileOf(member, caller)
  const note = readStored<CallNote>(file)
  // An older refguard, which may have been replaced since the vote, notes only the state.
  if (!note?.proposal && !note?.state) return
  // Git still holds its locks, and will call again.
  if (note.last === 'packedOnly' || isInnerCommit(readAnnouncement(input, repo), repo)) return
  writeHint(file, { votes: note.votes, refusal: note.refusal }, member.sharing)
  const state = note.state ?? (await member.readState())
  for (const reason of await spread(member, { state, followed: note.followed }))
    repo.warn(`a member does not have this write yet: ${reason}`)
  removeFilesOfEnded(path.dirname(file))
}

export type Announced =
  /** The packed half of a deletion, which git announces again as a whole. */
  | { readonly kind: 'nested' }
  /** `isPackedOnly`: git goes on to the loose refs in further transactions, and until then holds packed-refs.lock. */
  | { readonly kind: 'write'; readonly updates: Update[]; readonly checks: Update[]; readonly isPackedOnly: boolean }

/** These may delete some refs and write others in one transaction. Other commands are voted on at their first call. */
const mayMix = (caller: Caller | undefined): boolean =>
  !caller || ['receive-pack', 'fetch'].includes(caller.command) || usesStdin(caller)

const usesStdin = ({ command, args }: Caller): boolean => command === 'update-ref' && args.includes('--stdin')

/** Git announces the packed half of a deletion with zeros for both values. */
const isAllZeros = (announced: Announcement): boolean =>
  announced.size > 0 && [...announced.values()].every((update) => !update.old && !update.new)

const readAnnouncement = (input: Buffer, { repository }: Repo): Announcement =>
  parseAnnouncement(input, repository.hash, isReplicated)

/** For the `committed` state: whether the transaction around this one still holds its locks. */
function isInnerCommit(announced: Announcement, { store }: Repo): boolean {
  return isAllZeros(announced) && [...announced.keys()].every((name) => store?.files?.isLocked(name))
}

/** For the `prepared` state. Throws for what cannot be voted on safely. `followsNested`: this process's last call was `nested`. */
async function classify(
  announced: Announcement,
  repo: Repo,
  caller: Caller | undefined,
  followsNested: boolean,
): Promise<Announced> {
  const { store, env } = repo
  const files = store?.files
  const seen = await updatesAnnounced(announced, repo, caller)
  const updates = [...seen, ...(await overtaken(announced, seen, repo))]
  const names = [...announced.keys()]
  const isPackedHalf = files !== undefined && isAllZeros(announced)
  const areLocked = isPackedHalf && names.every((name) => files.isLocked(name))
  if (updates.length) refuseRename(caller)
  if (areLocked && !followsNested && mayMix(caller) && names.some((name) => files.isPacked(name)))
    return { kind: 'nested' }

  // refguard's own "restore" verifies nothing.
  const mayVerify = (!caller || usesStdin(caller)) && env[COMMAND] !== 'restore'
  const doubtful = mayVerify && updates.find((update) => announced.get(update.ref)!.old && !update.new)
  if (doubtful)
    throw badInput(
      `git does not tell whether ${showName(doubtful.ref)} is being deleted or only verified. To delete it, use "git update-ref -d", or a "delete" line without an old value. To verify it, use an "update" line with its value as both the new and the old one`,
    )
  // Other commands announce a deletion again, in the same words, when it is half made.
  const checks = isAllZeros(announced) && !(caller && usesStdin(caller)) ? [] : checksIn(announced, updates, repo)
  return { kind: 'write', updates, checks, isPackedOnly: isPackedHalf && !areLocked }
}

/**
 * The updates that look as if git had rejected them, for a reason that may have come after git had looked: another ref is
 * in the way, or gc has taken the object. Git may still make them, so they must not get past the vote.
 */
async function overtaken(
  announced: Announcement,
  updates: readonly Update[],
  { reader, store, history }: Repo,
): Promise<Update[]> {
  const changed = new Set(updates.map(({ ref }) => ref))
  const rest = [...announced.values()].flatMap(({ ref, new: value }) => {
    const old = changed.has(ref) ? value : valueOf(reader.read(ref))
    return oidIn(value) && old !== value && !targetIn(old) ? { ref, old, new: value } : []
  })
  const files = store?.files
  if (files || !rest.length) return rest.filter((update) => files?.lockHolds(update.ref, update.new!))
  // A reftable is locked as a whole, so no ref has come since.
  const typeOf = await history.types(newObjectsOf(rest))
  return rest.filter((update) => typeOf(update.new!) === 'missing')
}

/** The lines that change nothing here. On a member that has missed a write, they may not hold for the group. */
function checksIn(announced: Announcement, updates: readonly Update[], { reader }: Repo): Update[] {
  const changed = new Set(updates.map(({ ref }) => ref))
  return [...announced.values()].flatMap((line) => {
    const now = changed.has(line.ref) ? undefined : valueOf(reader.read(line.ref))
    const isRelied = now !== undefined && (now === line.new || (now !== null && now === line.old) || targetIn(now))
    return isRelied ? { ref: line.ref, old: now, new: now } : []
  })
}

/** Git announces only the deletion, and not the new name. */
function refuseRename(caller: Caller | undefined): void {
  const isRename =
    isBranchMove(caller) || (['remote', 'refs'].includes(caller?.command ?? '') && caller!.args[0] === 'rename')
  if (isRename)
    throw badInput(
      'a rename cannot be voted on, because git announces only half of it. Use "git branch NEW OLD", and then "git branch -D OLD"',
    )
}
