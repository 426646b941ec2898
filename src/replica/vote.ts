// A member's part in the writes that git makes in it.
import path from 'node:path'
import { causeOf, codeOf } from '../errors.js'
import { type Caller, isPush } from '../git/caller.js'
import { nameProblem } from '../refs/name.js'
import type { Update } from '../refs/update.js'
import { WRITER, callerAttribution } from '../repo/journal/attribution.js'
import { type StoredPending, isAbandoned } from '../repo/journal/pending.js'
import type { Attribution } from '../repo/journal/record.js'
import type { Repo } from '../repo/repo.js'
import { removeFilesOfEnded } from '../system/process.js'
import { classify, isInnerCommit, readAnnouncement } from './announced.js'
import { differenceOf } from './checksum.js'
import { LOST, decide, spread } from './decide.js'
import { gather } from './gather.js'
import type { GroupState } from './group.js'
import { newId, outcomeOf, readStored, writeStored } from './log.js'
import type { Member } from './member.js'
import { withPeers } from './peer.js'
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
  // If it fails, the vote tells whether this push depends on what is missing.
  await withPeers([member.self()], (peers) =>
    gather(member, peers, (self) => self.ask('apply', { state, refs }), {
      needed: 0,
      deadline: 0,
      grace: LOCK_PATIENCE,
    }),
  )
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
