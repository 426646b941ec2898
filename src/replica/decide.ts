// One write, from the member that took it: stage it on a majority, have etcd decide, and later have all apply it.
import { setTimeout as sleep } from 'node:timers/promises'
import { memoized } from '../collections.js'
import { RefguardError, messageOf } from '../errors.js'
import { conflictingRef } from '../judge/names/hazards.js'
import { NameIndex } from '../judge/names/name-index.js'
import { memoryReader } from '../refs/reader.js'
import { type RefValue, type Update, newObjectsOf, oidsIn, valueOf } from '../refs/update.js'
import { lstat } from '../system/files.js'
import { showName } from '../text/escape.js'
import { applyBacklog } from './apply.js'
import { gather } from './gather.js'
import { type GroupState, decidedAt, majorityOf, stateAfter } from './group.js'
import { learn } from './learn.js'
import { type Decision, outcomeOf } from './log.js'
import type { Member } from './member.js'
import { someTips, writePack, writePackOfPresent } from './objects.js'
import type { Peer } from './peer.js'
import { LOCK_PATIENCE } from './write-refs.js'

/** With etcd's own patience, a refusal comes within 20 seconds. */
const VOTING_TIME = 12_000
/** Bytes a millisecond. A large write gets time to travel. */
const SLOWEST_LINK = 500
const GRACE = 1000

const extraTimeFor = ({ log }: Member, { id, updates }: Decision): number =>
  (lstat(log.packOf(id))?.size ?? 0) / SLOWEST_LINK + 2 * updates.length

/** Thrown where another write came first. Other writes of the same push may still pass. */
export const LOST = 'changed'

/** To be called while git holds its locks. Returns the state that has the decision; throws if there is to be none. */
export async function decide(member: Member, decision: Decision): Promise<GroupState> {
  const { log, repo } = member
  const started = Date.now()
  const wants = newObjectsOf(decision.updates)
  const pack = wants.length ? log.packOf(decision.id) : undefined
  const haves = [...oidsIn(decision.updates.map(({ old }) => old)), ...someTips(repo)]
  const reading = member.readState()
  // A failure is thrown where it is awaited.
  reading.catch(() => undefined)
  const peers = new Map<string, Peer>()
  const votersIn = (state: GroupState): Peer[] =>
    member.peersIn(state).map((peer) => memoized(peers, `${peer.name} ${state.members[peer.name]}`, () => peer))
  let isInDoubt = false
  try {
    // The members start up meanwhile.
    void reading.then(
      (state) => votersIn(state).forEach((peer) => peer.open()),
      () => undefined,
    )
    // A damaged branch that has nothing to do with this write must not stop it.
    if (pack) await writePack(member, wants, haves, pack).catch(() => writePackOfPresent(member, wants, haves, pack))
    log.stage(decision)
    const extra = extraTimeFor(member, decision)
    const deadline = Math.max(started + VOTING_TIME, Date.now() + VOTING_TIME / 2) + extra
    const staged = new Map<Peer, Promise<unknown>>()
    for (let state = await reading, round = 1; ; round++) {
      await learn(member, state)
      const conflict = conflictIn(member, decision.updates)
      if (conflict !== undefined)
        throw new RefguardError(
          LOST,
          `another write has just changed ${showName(conflict)}, or a ref in its way. Fetch, and try again`,
        )

      const asked = state
      const vote = async (peer: Peer): Promise<{ moved: boolean }> => {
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

      isInDoubt = !hasMoved
      state = hasMoved ? await member.readState() : member.own(await member.group.propose(stateAfter(state, decision)))
      if (state.generation - asked.generation > state.recent.length) await learn(member, state)
      if ((decidedAt(state, asked.generation + 1) ?? log.at(asked.generation + 1)?.id) === decision.id) {
        log.accept(decision.id, asked.generation + 1)
        return state
      }
      isInDoubt = false
      if (Date.now() > deadline) throw new RefguardError(LOST, 'the group is too busy with other writes. Try again')
      if (round > 1) await sleep(Math.random() * 10 * Math.min(round, 10))
    }
  } catch (cause) {
    if (isInDoubt)
      throw new RefguardError(
        'badState',
        `${messageOf(cause)}. It is not known whether the write was decided. If it was, it will appear at the next write or "refguard replica sync"`,
        { cause },
      )
    log.discard(decision.id)
    await reading.catch(() => undefined)
    await gather(member, [...peers.values()], (peer) => peer.ask('discard', {}), { grace: 200 })
    throw cause
  } finally {
    for (const peer of peers.values()) peer[Symbol.dispose]()
  }
}

/** To be called once git has let go of its locks, so that no two members wait for each other. Returns who could not follow, and why. */
export async function spread(member: Member, state: GroupState, decision: Decision | undefined): Promise<string[]> {
  const extra = decision ? extraTimeFor(member, decision) : 0
  using peers = member.peersIn(state)
  const [{ reasons }, own] = await Promise.all([
    gather(member, peers, (peer) => peer.ask('apply', { state }), { grace: LOCK_PATIENCE + 2 * GRACE + extra }),
    applyBacklog(member).then(
      () => [],
      (error: unknown) => [`${member.name}: ${messageOf(error)}`],
    ),
  ])
  return [...reasons, ...own]
}

/** A ref by which `updates` do not follow from this member's refs, as those are once its log is applied. */
export function conflictIn({ log, repo: { reader } }: Member, updates: readonly Update[]): string | undefined {
  const decided = outcomeOf(log.backlog().decisions)
  const valueThen = (ref: string): RefValue => (decided.has(ref) ? decided.get(ref)! : valueOf(reader.read(ref)))
  const changed = updates.find(({ ref, old }) => valueThen(ref) !== old)
  if (changed || !decided.size) return changed?.ref
  // Git has seen to it that no new name clashes with the refs that are there, but not with those that are to come.
  const coming = new NameIndex(
    memoryReader([...decided].flatMap(([name, oid]) => (oid === null ? [] : { kind: 'direct' as const, name, oid }))),
  )
  return updates.find(({ ref, old }) => old === null && conflictingRef(ref, coming) !== undefined)?.ref
}
