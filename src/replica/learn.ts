// Brings a member's log up to the group's state. No ref is written, so this works while git holds its locks.
import fs from 'node:fs'
import { RefguardError, messageOf } from '../errors.js'
import { objectTypes } from '../git/objects.js'
import { newObjectsOf, oidsIn } from '../refs/update.js'
import { type GroupState, decidedAt } from './group.js'
import { type Decision, newId, outcomeOf } from './log.js'
import type { Member } from './member.js'
import { absorbPack, someTips, writePackOfPresent } from './objects.js'
import type { Peer } from './peer.js'
import type { Requests } from './protocol.js'

/** From its own staged proposals. Returns how far the log then goes. */
export function learnFromStaged({ log }: Member, state: GroupState): number {
  let { head } = log.backlog()
  for (let id; head >= 0 && (id = decidedAt(state, head + 1)) && log.accept(id, head + 1);) head++
  return head
}

/** Throws if no member that can be reached has what is missing. */
export async function learn(member: Member, state: GroupState): Promise<void> {
  if (learnFromStaged(member, state) >= state.generation) return
  const reasons: string[] = []
  using peers = member.peersIn(state)
  for await (const peer of inOrderOfAnswer(peers, reasons)) {
    await learnFrom(peer, member, state).catch((error: unknown) => reasons.push(`${peer.name}: ${messageOf(error)}`))
    if (learnFromStaged(member, state) >= state.generation) return
  }
  throw new RefguardError(
    'badState',
    `${member.name} has missed writes, and no other member could supply them${reasons.length ? ` (${reasons.join('; ')})` : ''}`,
  )
}

/** So that one which hangs is not waited for while another is there. */
export async function* inOrderOfAnswer(peers: readonly Peer[], reasons: string[]): AsyncGenerator<Peer> {
  const waiting = new Map(
    peers.map((peer) => [
      peer,
      peer.ask('hello', {}).then(
        () => ({ peer, reason: undefined }),
        (error: unknown) => ({ peer, reason: messageOf(error) }),
      ),
    ]),
  )
  while (waiting.size) {
    const { peer, reason } = await Promise.race(waiting.values())
    waiting.delete(peer)
    if (reason === undefined) yield peer
    else reasons.push(`${peer.name}: ${reason}`)
  }
}

async function learnFrom(peer: Peer, { log, repo }: Member, state: GroupState): Promise<void> {
  const from = log.backlog().head + 1
  const pack = log.packOf(newId())
  try {
    const { decisions } = await peer.ask('decisions', { state, from, haves: someTips(repo) }, { receive: pack })
    if (!decisions.length) return
    // Another process may be applying these decisions already, and would not find the pack.
    await absorbPack(repo, pack)
    // The last of them goes last, and until then its pack keeps them all from gc.
    fs.renameSync(pack, log.packOf(decisions.at(-1)!.id))
    for (const [i, decision] of decisions.entries()) log.add(decision, from + i)
  } finally {
    fs.rmSync(pack, { force: true })
  }
}

/** The other side of `learn`: the decisions from `from` on. Their objects are written to `pack`. */
export async function decisionsSince(
  member: Member,
  { state, from, haves }: Requests['decisions'][0],
  pack: string,
): Promise<Decision[]> {
  const { log, repo } = member
  const head = learnFromStaged(member, state)
  const decisions: Decision[] = []
  for (let generation = from; generation <= head; generation++) {
    const decision = log.at(generation)
    if (!decision) throw new RefguardError('badState', 'its log does not go back so far')
    decisions.push(decision)
  }
  await absorbBacklog(member)
  const updates = decisions.flatMap((decision) => decision.updates)
  // The first old value of each ref is one that the other member has.
  const earlier = new Map(updates.toReversed().map(({ ref, old }) => [ref, old]))
  const last = oidsIn(outcomeOf(decisions).values())
  const typeOf = await objectTypes(repo.git, last)
  if (last.some((oid) => typeOf(oid) === 'missing'))
    throw new RefguardError('badState', 'it lacks objects that it should have')
  await writePackOfPresent(member, newObjectsOf(updates), [...haves, ...oidsIn(earlier.values())], pack)
  return decisions
}

export async function absorbBacklog({ log, repo }: Member): Promise<void> {
  for (const { id } of log.backlog().decisions) await absorbPack(repo, log.packOf(id))
}
