// A member's part in the writes that git makes in it.
import path from 'node:path'
import { badInput, causeOf, codeOf } from '../errors.js'
import { type Caller, isBranchMove, isPush } from '../git/caller.js'
import { type Announcement, parseAnnouncement, updatesAnnounced } from '../judge/hook-input.js'
import { nameProblem } from '../refs/name.js'
import type { Update } from '../refs/update.js'
import { type StoredPending, isAbandoned } from '../repo/journal/pending.js'
import { type Attribution, COMMAND, WRITER, callerAttribution } from '../repo/journal/record.js'
import type { Repo } from '../repo/repo.js'
import { removeFilesOfEnded } from '../system/process.js'
import { showName } from '../text/escape.js'
import { differenceOf, isReplicated } from './checksum.js'
import { LOST, decide, spread } from './decide.js'
import { gather } from './gather.js'
import type { GroupState } from './group.js'
import { newId, outcomeOf, readStored, writeStored } from './log.js'
import type { Member } from './member.js'
import { LOCK_PATIENCE, locksInTheWay } from './write-refs.js'

/** What one git process's calls of the hook leave for each other. */
interface CallNote {
  readonly last?: 'nested' | 'packedOnly' | undefined
  /** A decision that is still to be spread. */
  readonly state?: GroupState | undefined
  readonly votes?: number
  /** Why no write can pass, so that the next of this push does not wait to find out again. */
  readonly refusal?: string
}

/** So that a push is judged by the group's refs. */
export async function catchUpForPush(member: Member, updates: readonly Update[]): Promise<void> {
  const { repo } = member
  const state = await member.readState()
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
  const { repo } = member
  const file = noteFileOf(member, caller)
  const note = readStored<CallNote>(file) ?? {}
  const leave = (more: CallNote): undefined =>
    void writeStored(file, { ...note, last: undefined, ...more }, member.sharing, { sync: false })
  const announced = await classify(readAnnouncement(input, repo), repo, caller, note.last === 'nested')
  if (announced.kind === 'nested') return leave({ last: 'nested' })

  const last = announced.isPackedOnly ? 'packedOnly' : undefined
  const key = processKey(caller)
  // Git may announce one deletion twice.
  const decided = outcomeOf(
    member.log.backlog().decisions.filter((one) => one.member === member.name && one.process === key),
  )
  const updates = announced.updates.filter((update) => decided.get(update.ref) !== update.new)
  if (!updates.length) return leave({ last })
  if (note.refusal) throw new Error(note.refusal)
  try {
    const state = await decide(member, {
      id: newId(),
      member: member.name,
      process: key,
      origin: originOf(repo, caller),
      updates,
      difference: differenceOf(updates),
    })
    const votes = (note.votes ?? 0) + 1
    leave({ last, state, votes })
    return votes
  } catch (error) {
    leave(codeOf(error) === LOST || !isPush(caller) ? {} : { refusal: causeOf(error) })
    throw error
  }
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
  // Git still holds its locks, and will call again.
  if (!note?.state || note.last === 'packedOnly' || isInnerCommit(readAnnouncement(input, repo), repo)) return
  writeStored(file, { ...note, state: undefined }, member.sharing, { sync: false })
  for (const reason of await spread(member, note.state, member.log.at(note.state.generation)))
    repo.warn(`a member does not have this write yet: ${reason}`)
  removeFilesOfEnded(path.dirname(file))
}

export type Announced =
  /** The packed half of a deletion, which git announces again as a whole. */
  | { readonly kind: 'nested' }
  /** `isPackedOnly`: git goes on to the loose refs in further transactions, and until then holds packed-refs.lock. */
  | { readonly kind: 'write'; readonly updates: Update[]; readonly isPackedOnly: boolean }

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
  const updates = await updatesAnnounced(announced, repo, caller)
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
  return { kind: 'write', updates, isPackedOnly: isPackedHalf && !areLocked }
}

/** Git announces only the deletion, and not the new name. */
function refuseRename(caller: Caller | undefined): void {
  const isRename = isBranchMove(caller) || (caller?.command === 'remote' && caller.args[0] === 'rename')
  if (isRename)
    throw badInput(
      'a rename cannot be voted on, because git announces only half of it. Use "git branch NEW OLD", and then "git branch -D OLD"',
    )
}
