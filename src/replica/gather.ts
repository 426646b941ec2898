// Waits for members' answers, but not long for one that is slow.
import path from 'node:path'
import { codeOf, messageOf } from '../errors.js'
import { lstat } from '../system/files.js'
import type { GroupState } from './group.js'
import { firstWithin, outcomeFrom } from './hedge.js'
import { writeHint } from './log.js'
import type { Member } from './member.js'
import type { Peer } from './peer.js'

/** For so long, a member that has kept a write waiting gets less time. */
const REMEMBERED = 30_000
const SHORT_GRACE = 700

export interface Answers<T> {
  readonly answers: Map<Peer, T>
  /** Each with its member's name. */
  readonly reasons: string[]
}

export interface Patience {
  /** How many answers are waited for until `deadline`. Default: none. */
  readonly needed?: number
  readonly deadline?: number
  /** How much longer the rest are waited for. */
  readonly grace: number
}

export async function gather<T>(
  member: Member,
  peers: readonly Peer[],
  ask: (peer: Peer) => Promise<T>,
  { needed = 0, deadline = 0, grace }: Patience,
): Promise<Answers<T>> {
  const markOf = ({ name }: Peer): string => path.join(member.folder, 'slow', name)
  const wasSlow = (peer: Peer): boolean => Date.now() - (lstat(markOf(peer))?.mtimeMs ?? 0) < REMEMBERED
  const mark = (peer: Peer): void => writeHint(markOf(peer), {}, member.sharing)
  const answers = new Map<Peer, T>()
  const reasons: string[] = []
  const waiting = new Map(peers.map((peer) => [peer, outcomeFrom(peer, ask(peer))]))
  let enoughAt = needed ? undefined : Date.now()
  while (waiting.size && answers.size + waiting.size >= needed) {
    const until =
      enoughAt === undefined ? deadline : enoughAt + ([...waiting.keys()].every(wasSlow) ? SHORT_GRACE : grace)
    const next = await firstWithin(until - Date.now(), waiting.values())
    if (!next) {
      for (const peer of waiting.keys()) {
        reasons.push(`${peer.name}: it does not answer in time`)
        if (!wasSlow(peer)) mark(peer)
      }
      break
    }
    waiting.delete(next.source)
    if ('error' in next) {
      reasons.push(`${next.source.name}: ${messageOf(next.error)}`)
      if (codeOf(next.error) === 'locked') mark(next.source)
    } else {
      answers.set(next.source, next.answer)
      if (answers.size === needed) enoughAt = Date.now()
    }
  }
  return { answers, reasons }
}

/** Each member remembers who the others are. One that misses this hears of it with the next write. */
export async function tellRoster(member: Member, state: GroupState): Promise<void> {
  member.remember(state)
  using peers = member.peersIn(state)
  await gather(member, peers, (peer) => peer.ask('apply', { state }), { grace: 2000 })
}
