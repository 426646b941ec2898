// Brings a member's log up to the group's state. No ref is written, so this works while git holds its locks.
import fs from 'node:fs'
import path from 'node:path'
import { RefguardError } from '../errors.js'
import { newObjectsOf, oidsIn } from '../refs/update.js'
import { syncToDisk } from '../system/durable.js'
import { checksumAfter } from './checksum.js'
import { type GroupState, decidedAt } from './group.js'
import { type Decision, outcomeOf } from './log.js'
import type { Member } from './member.js'
import { absorbBacklog, absorbPack, objectsIn, present, rangeFor, someBranches, writePack } from './objects.js'
import type { Requests } from './protocol.js'
import { fromSupplier, withObjects } from './supply.js'

/** From its own staged proposals. Returns how far the log then goes. */
export function learnFromStaged({ log }: Member, state: GroupState): number {
  let { head } = log.backlog()
  for (let id; head >= 0 && (id = decidedAt(state, head + 1)) && log.accept(id, head + 1);) head++
  return head
}

/** When this returns, the member has all that it takes to reach `state` alone. */
export async function learn(member: Member, state: GroupState): Promise<void> {
  const { log, name } = member
  if (learnFromStaged(member, state) < state.generation) await learnFromOthers(member, state)
  const { head, checksum } = log.backlog()
  if (head === state.generation && checksum !== state.checksum)
    throw new RefguardError('badState', `${name} has made writes that the group no longer has`)
}

/** For a vote. What has been overwritten since is not needed, and may have been purged. */
export async function requireBacklogObjects(member: Member, state: GroupState): Promise<void> {
  const { log, repo, name } = member
  const last = new Map(
    log
      .backlog()
      .decisions.flatMap(({ updates, member: from }) => updates.map((update) => [update.ref, { ...update, from }])),
  )
  const others = [...last.values()].filter(({ from }) => from !== name)
  if (!others.length) return
  const range = rangeFor(repo, others)
  await withObjects(member, { roster: state, range }, () => objectsIn(repo, range, '--quiet'))
}

function learnFromOthers(member: Member, state: GroupState): Promise<void> {
  const { log, repo, name } = member
  const { head, checksum } = log.backlog()
  const question = { state, from: head + 1, haves: [...someBranches(repo).values()] }
  return fromSupplier(member, state, {
    lack: `${name} has missed writes, and no other member could supply them`,
    ask: (peer, pack) => peer.ask('decisions', question, { receive: pack }),
    async use({ decisions }, pack) {
      if (head + decisions.length < state.generation) throw new RefguardError('badState', 'it is behind')
      if (decisions.slice(0, state.generation - head).reduce(checksumAfter, checksum) !== state.checksum)
        throw new RefguardError('badState', "its log does not lead to the group's refs")
      // Another process may be applying these decisions already, and would not find the pack.
      await absorbPack(repo, pack)
      // The last of them goes last, and until then its pack keeps them all from gc.
      fs.renameSync(pack, log.packOf(decisions.at(-1)!.id))
      syncToDisk(path.dirname(pack))
      for (const [i, decision] of decisions.entries()) log.add(decision, question.from + i)
    },
  })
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
  const wants = [...oidsIn(outcomeOf(decisions).values()), ...(await present(repo, newObjectsOf(updates)))]
  await writePack(member, { wants, haves: [...haves, ...oidsIn(earlier.values())] }, pack)
  return decisions
}
