// All of a member's refs at once: for one that joins, has missed too much, or has been written to behind the group's back.
import fs from 'node:fs'
import { RefguardError, badInput, messageOf } from '../errors.js'
import { type Update, newObjectsOf, targetIn } from '../refs/update.js'
import { attributionNow } from '../repo/journal/record.js'
import { showName } from '../text/escape.js'
import { count } from '../text/quantities.js'
import { checksumAfter, checksumOf, listReplicated } from './checksum.js'
import type { GroupState } from './group.js'
import { inOrderOfAnswer } from './learn.js'
import { type Position, newId } from './log.js'
import type { Member } from './member.js'
import { absorbPack, someTips } from './objects.js'
import type { Peer } from './peer.js'
import type { Requests } from './protocol.js'
import { waitForLocks, whileApplying, writeDecided } from './write-refs.js'

/** Filling a member takes as long as a clone. */
const PATIENCE = 60_000

export interface Snapshot extends Position {
  readonly refs: Map<string, string>
  readonly applied: number
}

/** The refs as they are once the log is applied, with the checksum that they should then have. */
export function readSnapshot({ log, repo }: Member): Snapshot {
  const applied = log.applied()
  const refs = listReplicated(repo.reader)
  // Whatever was written during the listing is in the log by now.
  let { generation, checksum } = applied
  for (let next; (next = log.at(generation + 1)); generation++) {
    checksum = checksumAfter(checksum, next)
    for (const { ref, new: value } of next.updates)
      if (value === null) refs.delete(ref)
      else refs.set(ref, value)
  }
  return { refs, generation, checksum, applied: applied.generation }
}

/**
 * Gives this member the refs of another that is current and sound. With `mustMatch`, nothing is changed unless this
 * one is empty or has them already. Returns what was changed.
 */
export async function takeSnapshot(member: Member, state: GroupState, { mustMatch = false } = {}): Promise<Update[]> {
  const reasons: string[] = []
  using peers = member.peersIn(state)
  for await (const peer of inOrderOfAnswer(peers, reasons)) {
    const snapshot = await askForSnapshot(peer, state).catch(
      (error: unknown) => void reasons.push(`${peer.name}: ${messageOf(error)}`),
    )
    if (snapshot) return await whileApplying(member, () => adopt(member, peer, snapshot, mustMatch), PATIENCE)
  }
  throw new RefguardError(
    'badState',
    `no other member has the group's refs${reasons.length ? ` (${reasons.join('; ')})` : ''}`,
  )
}

async function askForSnapshot(peer: Peer, state: GroupState): Promise<Requests['snapshot'][1]> {
  const snapshot = await peer.ask('snapshot', { state })
  if (snapshot.generation < state.generation) throw new Error('it is behind')
  if (checksumOf(snapshot.refs) !== (snapshot.generation === state.generation ? state : snapshot).checksum)
    throw new Error("its refs differ from the group's")
  return snapshot
}

async function adopt(
  member: Member,
  peer: Peer,
  snapshot: Requests['snapshot'][1],
  mustMatch: boolean,
): Promise<Update[]> {
  const { repo, log } = member
  const [own, wanted] = [listReplicated(repo.reader), new Map(snapshot.refs)]
  const changes = [...new Set([...own.keys(), ...wanted.keys()])]
    .map((ref) => ({ ref, old: own.get(ref) ?? null, new: wanted.get(ref) ?? null }))
    .filter((change) => change.old !== change.new)
  if (mustMatch && own.size && changes.length) {
    const which = `${showName(changes[0]!.ref)}${changes.length > 1 ? ` and ${count(changes.length - 1, 'other ref')}` : ''}`
    throw badInput(
      `this repository differs from the group in ${which}; join with an empty one, and push from this one what the group lacks`,
    )
  }
  const pack = log.packOf(newId())
  try {
    const wants = [...new Set(newObjectsOf(changes))]
    if (wants.length) await peer.ask('objects', { wants, haves: someTips(repo) }, { receive: pack })
    await absorbPack(repo, pack)
  } finally {
    fs.rmSync(pack, { force: true })
  }
  await waitForLocks(repo, changes)
  const origin = attributionNow(repo.env, 'replica sync')
  // Git does not delete `a` and create `a/b` in one transaction.
  await writeDecided(
    repo,
    changes.filter((change) => change.new === null),
    origin,
  )
  await writeDecided(
    repo,
    changes.filter((change) => change.new !== null),
    origin,
  )
  const head = mustMatch && targetIn(snapshot.head)
  if (head) await (await repo.git.withoutHooks(repo.config)).run(['symbolic-ref', 'HEAD', head])
  log.setApplied(snapshot)
  return changes
}
