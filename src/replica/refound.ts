// Writes a group's key anew from what its members know, after etcd was lost or has gone back in time.
import { RefguardError, badInput, messageOf } from '../errors.js'
import { describeValue } from '../refs/update.js'
import { showName } from '../text/escape.js'
import { type GroupState, type Roster, compareRosters, instanceOf, isSameRoster, withoutMembers } from './group.js'
import { outcomeFrom } from './hedge.js'
import { Member } from './member.js'
import type { Past } from './protocol.js'

export interface RefoundRequest {
  /** Default: the same addresses as before. */
  readonly etcd?: readonly string[] | undefined
  /** The members that are lost for good. */
  readonly without: readonly string[]
}

export interface Refounded {
  readonly state: GroupState
  /** The member that was furthest on. Undefined if etcd had lost nothing. */
  readonly from: string | undefined
  /** Who could not follow, and why. */
  readonly reasons: readonly string[]
}

export async function refound(member: Member, { etcd, without }: RefoundRequest): Promise<Refounded> {
  const { membership, repo } = member
  const { group } = new Member(repo, { ...membership, etcd: etcd ?? membership.etcd })
  const readKey = async (): Promise<GroupState | undefined> => {
    const found = await group.read()
    if (found && found.id !== membership.groupId) throw badInput(`etcd has another group called ${group.name}`)
    return found
  }
  const known = member.roster() ?? (await readKey())
  if (!known)
    throw badInput(
      'this member has not heard who the others are since refguard was upgraded. Run this on another, or dissolve the group and found it anew',
    )
  const { roster, pasts } = await askAll(member, known, without)
  const [from, furthest] = furthestOf(pasts)
  const position = { generation: furthest.generation, checksum: furthest.checksums[0]! }

  // After the members were asked, so that a write that came meanwhile does not look like one that etcd has lost.
  const found = await readKey()
  const isWhole = found && found.generation >= position.generation && compareRosters(found, roster) >= 0
  if (isWhole && without.some((name) => Object.hasOwn(found.members, name)))
    throw badInput('etcd has lost nothing. To take a member out, run "refguard replica leave NAME"')
  if (!isWhole) warnOfUndecided(member, pasts, without)
  const epoch = Math.max(roster.epoch ?? 0, found?.epoch ?? 0) + 1
  const next = { ...withoutMembers(roster, without), id: membership.groupId, ...position, epoch, recent: [] }
  const state = isWhole ? found : await group.propose({ ...next, revision: found?.revision ?? '0' })
  if (!state || (!isWhole && state.epoch !== epoch))
    throw new RefguardError('changed', "the group's key has just changed; run this again")

  using peers = member.peersIn(state, { withSelf: true })
  const reasons = await Promise.all(
    peers.map(async (peer) => {
      try {
        if (etcd) await peer.ask('useEtcd', { etcd })
        await peer.ask('apply', { state })
        return []
      } catch (error) {
        return `${peer.name}: ${messageOf(error)}`
      }
    }),
  )
  return { state, from: isWhole ? undefined : from, reasons: reasons.flat() }
}

/** A member may know of others that have joined or left, so this goes on until the latest roster has been asked. */
async function askAll(
  member: Member,
  roster: Roster,
  without: readonly string[],
): Promise<{ roster: Roster; pasts: Map<string, Past> }> {
  if (without.includes(member.name)) throw badInput('run this on a member that stays')
  if (!Object.hasOwn(roster.members, member.name) || instanceOf(roster, member.name) !== member.membership.instance)
    throw badInput('this repository is no longer a member; run this on one that is')
  await member.requireOriginal(roster)
  using peers = member.peersIn(withoutMembers(roster, without), { withSelf: true })
  const outcomes = await Promise.all(peers.map((peer) => outcomeFrom(peer.name, peer.ask('past', {}))))
  const pasts = new Map(outcomes.flatMap((one) => ('answer' in one ? [[one.source, one.answer]] : [])))
  const later = [...pasts.values()].find(
    (past) => past.roster && compareRosters(past.roster, roster) > 0 && !isSameRoster(past.roster, roster),
  )
  if (later) return await askAll(member, later.roster!, without)

  const silent = outcomes.filter((one) => 'error' in one)
  if (silent.length)
    throw new RefguardError(
      'badState',
      `nothing was changed, because a member that cannot be asked may be the furthest on (${silent.map(({ source, error }) => `${source}: ${messageOf(error)}`).join('; ')}). Bring it back. If it is lost for good, add ${silent.map(({ source }) => `--without ${source}`).join(' ')}`,
    )
  return { roster, pasts }
}

/** Every other member must be on the way to it. */
function furthestOf(pasts: ReadonlyMap<string, Past>): [name: string, past: Past] {
  const [[name, furthest], ...others] = [...pasts].sort(([, one], [, other]) => other.generation - one.generation) as [
    [string, Past],
    ...[string, Past][],
  ]
  for (const [other, { generation, checksums }] of others) {
    const then = furthest.checksums[furthest.generation - generation]
    if (then !== undefined && then !== checksums[0])
      throw new RefguardError(
        'badState',
        `nothing was changed, because ${name} and ${other} each have writes that the other lacks. Leave one of them out with --without, and push from it what the group then lacks`,
      )
  }
  return [name, furthest]
}

/** Only the member that took a write is sure to have heard that it was decided. */
function warnOfUndecided({ repo }: Member, pasts: ReadonlyMap<string, Past>, without: readonly string[]): void {
  const updates = [...pasts].flatMap(([name, { undecided }]) =>
    undecided
      .filter(({ member }) => without.includes(member))
      .flatMap(({ updates }) => updates.map((update) => ({ ...update, name }))),
  )
  for (const { ref, new: value, name } of updates.slice(0, 20))
    repo.warn(
      `a member that is left out may have acknowledged the change of ${showName(ref)} to ${describeValue(value, { whole: true })}. It was not made, and ${name} has its commits`,
    )
}
