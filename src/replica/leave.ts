// Taking a member out of its group.
import { badInput } from '../errors.js'
import { tellRoster } from './gather.js'
import { type GroupState, withoutMembers } from './group.js'
import type { Member } from './member.js'
import type { Peer } from './peer.js'

/**
 * Takes out this member, or the one called `name`. The refs stay as they are. Returns whether the group has changed: a
 * copy of a member, or one that was taken out already, only forgets the group.
 */
export async function leave(member: Member, name: string): Promise<boolean> {
  const isSelf = name === member.name
  let state = await member.group.read()
  const isMember = !isSelf || (state !== undefined && (await member.hasSay(state)))
  if (!isSelf) await member.requireOriginal(member.own(state))
  const isListed = (): boolean => state?.id === member.membership.groupId && Object.hasOwn(state.members, name)
  if (isMember && !isListed()) throw badInput(`the group ${member.group.name} has no member called ${name}`)
  while (isMember && isListed()) {
    await requireCurrentCopy(member, member.own(state), name)
    state = await member.group.propose(withoutMembers(state!, [name]))
  }
  if (isMember && state) await tellRoster(member, state)
  if (isSelf) member.forgetGroup()
  return isMember
}

/** Those that stay are brought up to date first, while the one that leaves can still supply them. */
async function requireCurrentCopy(member: Member, state: GroupState, leaving: string): Promise<void> {
  using peers = member.peersIn(state, { withSelf: true })
  const staying = peers.filter(({ name }) => name !== leaving)
  const isCurrent = async (peer: Peer): Promise<boolean> => {
    await peer.ask('apply', { state })
    const { applied, actual, checksum, cannotVote } = await peer.ask('describe', {})
    return applied >= state.generation && actual === checksum && !cannotVote
  }
  const answers = await Promise.all(staying.map((peer) => isCurrent(peer).catch(() => false)))
  if (!answers.includes(true))
    throw badInput(
      `${leaving} may have the last current copy: ${staying.length ? 'no other member that can be reached is up to date' : 'it is the only member'}`,
    )
}
