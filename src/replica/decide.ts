// One write, from the member that took it: stage it on a majority, have etcd decide, and later have all apply it.
import { setTimeout as sleep } from 'node:timers/promises'
import { memoized } from '../collections.js'
import { RefguardError, badInput, codeOf, messageOf } from '../errors.js'
import { lstat } from '../system/files.js'
import { catchUp, catchUpLog } from './catch-up.js'
import { LOST, requireNoConflict } from './conflict.js'
import { flushObjects } from './flush.js'
import { gather } from './gather.js'
import { type GroupState, decidedAt, hasLostDecisions, instanceOf, majorityOf, stateAfter } from './group.js'
import { firstWithin } from './hedge.js'
import { learn } from './learn.js'
import type { Decision } from './log.js'
import type { Member } from './member.js'
import { rangeFor, writePack } from './objects.js'
import type { Peer } from './peer.js'
import type { Requests } from './protocol.js'
import { LOCK_PATIENCE } from './write-refs.js'

/** With etcd's own patience, a refusal comes within 20 seconds. */
const VOTING_TIME = 12_000
/** Bytes a millisecond. A large write gets time to travel. */
const SLOWEST_LINK = 500
const GRACE = 1000

const extraTimeFor = ({ log }: Member, { id, updates }: Decision): number =>
  (lstat(log.packOf(id))?.size ?? 0) / SLOWEST_LINK + 2 * updates.length

/** Only a write below both is applied at once, while git still holds its locks here. */
const SMALL = { updates: 100, bytes: 1 << 20 }

export interface Decided {
  readonly state: GroupState
  /** The other members whose refs have followed already. */
  readonly followed?: readonly string[] | undefined
}

/** The request that would decide a write has gone to etcd, and what became of it is not known. */
export class InDoubt extends Error {}

/** To be called while git holds its locks. Throws if there is to be no decision. */
export async function decide(
  member: Member,
  decision: Decision,
  { onlyAfter }: { onlyAfter?: number } = {},
): Promise<Decided> {
  const { log, repo } = member
  const started = Date.now()
  const range = rangeFor(repo, decision.updates)
  const pack = range.wants.length ? log.packOf(decision.id) : undefined
  const reading = member.readState()
  // A failure is thrown where it is awaited.
  reading.catch(() => undefined)
  const peers = new Map<string, Peer>()
  const votersIn = (state: GroupState): Peer[] =>
    member
      .peersIn(state)
      .map((peer) =>
        memoized(peers, `${peer.name} ${state.members[peer.name]} ${instanceOf(state, peer.name)}`, () => peer),
      )
  let isInDoubt = false
  try {
    // The members start up meanwhile.
    void reading.then(
      (state) => votersIn(state).forEach((peer) => peer.open()),
      () => undefined,
    )
    // This is its own vote: the pack is on the disk, and cannot be written unless the whole history is here.
    if (pack)
      await writePack(member, range, pack).catch((cause: unknown) => {
        throw codeOf(cause) === 'gitFailed' ? incompleteHistory(cause) : cause
      })
    log.stage(decision)
    const extra = extraTimeFor(member, decision)
    const deadline = Math.max(started + VOTING_TIME, Date.now() + VOTING_TIME / 2) + extra
    const staged = new Map<Peer, Promise<unknown>>()
    for (let state = await reading, round = 1; ; round++) {
      await catchUpLog(member, state)
      requireNoConflict(member, decision)
      if ((onlyAfter ?? state.generation) !== state.generation)
        throw new RefguardError(LOST, 'a write came in between. Try again')

      const asked = state
      const vote = async (peer: Peer): Promise<Requests['vote'][1]> => {
        if (!staged.has(peer)) staged.set(peer, peer.ask('stage', { decision }, { send: pack }))
        await staged.get(peer)
        return peer.ask('vote', { state: asked })
      }
      const needed = majorityOf(state) - 1
      // One that has only a part of a large pack would have to fetch all of it again.
      const { answers, reasons } = await gather(member, votersIn(state), vote, {
        needed,
        deadline,
        grace: round > 1 ? 0 : GRACE + extra / 10,
      })
      const hasMoved = [...answers.values()].some(({ moved }) => moved)
      if (!hasMoved && answers.size < needed) {
        const of = `${answers.size + 1} of ${Object.keys(state.members).length}`
        throw new RefguardError(
          'badState',
          `there is no majority: only ${of} members can take the write (${reasons.join('; ')})`,
        )
      }

      if (hasMoved) {
        state = await member.readState()
        if (state.generation === asked.generation) throw hasLostDecisions(member.group.name)
      } else {
        // It builds on a ref that the group never decided on, whose objects nobody has flushed.
        if ([...answers.values()].some(({ neededMore }) => neededMore)) await flushObjects(repo.repository)
        isInDoubt = true
        state = member.own(await member.group.propose(stateAfter(state, decision)))
        const isSmall =
          decision.updates.length < SMALL.updates && (lstat(log.packOf(decision.id))?.size ?? 0) < SMALL.bytes
        if (await hasWon(member, decision, asked.generation + 1, state))
          return { state, followed: isSmall ? await applyAtOnce([...answers.keys()], state) : [] }
        isInDoubt = false
      }
      if (Date.now() > deadline) throw new RefguardError(LOST, 'the group is too busy with other writes. Try again')
      if (round > 1) await sleep(Math.random() * 10 * Math.min(round, 10))
    }
  } catch (cause) {
    if (isInDoubt) throw new InDoubt(messageOf(cause), { cause })
    log.discard(decision.id)
    await reading.catch(() => undefined)
    await gather(member, [...peers.values()], (peer) => peer.ask('discard', {}), { grace: 200 })
    throw cause
  } finally {
    for (const peer of peers.values()) peer[Symbol.dispose]()
  }
}

async function hasWon(member: Member, { id }: Decision, generation: number, state: GroupState): Promise<boolean> {
  const { log } = member
  if (state.generation - generation >= state.recent.length && state.generation >= generation) await learn(member, state)
  if ((decidedAt(state, generation) ?? log.at(generation)?.id) !== id) return false
  try {
    log.accept(id, generation)
  } catch {
    // The disk may be full. The write stands all the same, and stays staged until there is room.
  }
  return true
}

/** Over the connections of the vote, which saves each member a second start. Returns who has done it in time. */
async function applyAtOnce(voters: readonly Peer[], state: GroupState): Promise<string[]> {
  const names = await Promise.all(
    voters.map(async (peer) => {
      const answer = await firstWithin(GRACE, [peer.ask('applyUnlessLocked', { state })]).catch(() => undefined)
      return answer?.isApplied ? peer.name : []
    }),
  )
  return names.flat()
}

export const incompleteHistory = (cause: unknown): RefguardError =>
  badInput(
    `its history is not all here, so the other members could not be given it (${messageOf(cause)}). From a shallow clone, run "git fetch --unshallow" first. Otherwise push again`,
    { cause },
  )

/** To be called once git has let go of its locks, so that no two members wait for each other. Returns who could not follow, and why. */
export async function spread(member: Member, { state, followed = [] }: Decided): Promise<string[]> {
  const decision = member.log.at(state.generation)
  const extra = decision ? extraTimeFor(member, decision) : 0
  using peers = member.peersIn(state)
  const [{ reasons }, own] = await Promise.all([
    gather(
      member,
      peers.filter(({ name }) => !followed.includes(name)),
      (peer) => peer.ask('apply', { state }),
      { grace: LOCK_PATIENCE + 2 * GRACE + extra },
    ),
    catchUp(member, state).then(
      () => [],
      (error: unknown) => [`${member.name}: ${messageOf(error)}`],
    ),
  ])
  return [...reasons, ...own]
}
