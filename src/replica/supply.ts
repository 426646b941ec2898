// Getting what a member lacks from whichever other member can give it.
import fs from 'node:fs'
import path from 'node:path'
import { RefguardError, codeOf, messageOf } from '../errors.js'
import { corruptAmong, looseObjects, objectFile } from '../git/object-files.js'
import type { Roster } from './group.js'
import { hedged } from './hedge.js'
import { newId } from './log.js'
import type { Member } from './member.js'
import { type Range, absorbBacklog, absorbPack, present } from './objects.js'
import type { Peer } from './peer.js'
import { setAside } from './write-refs.js'

/** If no pack has begun to come by then, the next member is asked too. */
const HEDGE = 2000

interface Order<Answer, T> {
  /** For the error. */
  readonly lack: string
  /** Who is likeliest to have it. */
  readonly first?: string | undefined
  readonly ask: (peer: Peer, pack: string) => Promise<Answer>
  /** Throws if the answer will not do. */
  readonly use: (answer: Answer, pack: string, peer: Peer) => Promise<T>
}

/** Throws `locked` if nobody has answered at all, so that asking for something else is no use. */
export async function fromSupplier<Answer, T>(member: Member, roster: Roster, order: Order<Answer, T>): Promise<T> {
  using peers = member.peersIn(roster)
  peers.sort((one, other) => Number(other.name === order.first) - Number(one.name === order.first))
  const packs = new Map(peers.map((peer) => [peer, member.log.packOf(newId())]))
  const reasons: string[] = []
  let isAnswered = !peers.length
  const ask = (peer: Peer): Promise<Answer> => order.ask(peer, packs.get(peer)!)
  try {
    for await (const outcome of hedged(peers, ask, { delay: HEDGE, isAnswering: (peer) => peer.isSending })) {
      const { source } = outcome
      try {
        if ('error' in outcome) throw outcome.error
        return await order.use(outcome.answer, packs.get(source)!, source)
      } catch (error) {
        const isAnswer = ['badState', 'gitFailed'].includes(codeOf(error) ?? '')
        // It is this member's own trouble.
        if ('answer' in outcome && !isAnswer) throw error
        isAnswered ||= isAnswer
        reasons.push(`${source.name}: ${messageOf(error)}`)
      }
    }
  } finally {
    for (const pack of packs.values()) fs.rmSync(pack, { force: true })
  }
  throw new RefguardError(
    isAnswered ? 'badState' : 'locked',
    `${order.lack}${reasons.length ? ` (${reasons.join('; ')})` : ''}`,
  )
}

/**
 * Runs `prove`, which fails unless the objects of `range` are all there. If it does, they are looked for in this member's
 * own packs, and then in the other members.
 */
export async function withObjects<T>(
  member: Member,
  { roster, range, first }: { roster: Roster; range: Range; first?: string | undefined },
  prove: () => Promise<T>,
): Promise<T> {
  const { repo } = member
  let lack = ''
  const proof = (): Promise<[T] | undefined> =>
    prove().then(
      (result) => [result],
      (error: unknown) => {
        if (codeOf(error) !== 'gitFailed') throw error
        lack = messageOf(error)
        return undefined
      },
    )
  const own = (await proof()) ?? (await absorbAgain(member).then(proof))
  if (own) return own[0]
  const asked = { wants: [...new Set(range.wants)], haves: await present(repo, [...new Set(range.haves)]) }
  return fromSupplier(member, roster, {
    lack: `${member.name} lacks objects (${lack}), and no other member could supply them`,
    first,
    ask: (peer, pack) => peer.ask('objects', asked, { receive: pack }),
    use: (_, pack) => absorbPack(repo, pack).then(prove),
  })
}

/** Git would take a file that a power cut has emptied for the object, and not write it. */
async function absorbAgain(member: Member): Promise<void> {
  const { objectDir, hash } = member.repo.repository
  for (const { oid } of corruptAmong(looseObjects(objectDir, hash), objectDir))
    setAside(member, path.join(objectDir, objectFile(oid)))
  await absorbBacklog(member)
}
