// The one way in which a member gets what it has missed: from the log if it can, and else as a snapshot.
import { codeOf, messageOf } from '../errors.js'
import type { Update } from '../refs/update.js'
import { applyBacklog } from './apply.js'
import type { GroupState } from './group.js'
import { learn, requireBacklogObjects } from './learn.js'
import type { Member } from './member.js'
import { takeSnapshot } from './snapshot.js'

/** Returns the changes that a snapshot has made. */
async function orFromSnapshot(member: Member, state: GroupState, fromLog: () => Promise<void>): Promise<Update[]> {
  try {
    await fromLog()
    return []
  } catch (error) {
    // No log may go back far enough, or a ref of its own may be in the way of a decision.
    if (!['badState', 'gitFailed'].includes(codeOf(error) ?? '')) throw error
    const replaced = await takeSnapshot(member, state).catch(() => {
      throw error
    })
    if (replaced.length) member.repo.warn(`${member.name} was given all refs afresh, because ${messageOf(error)}`)
    await fromLog()
    return replaced
  }
}

/** Before a vote. Unless it takes a snapshot, it writes no ref. */
export async function catchUpLog(member: Member, state: GroupState): Promise<void> {
  await orFromSnapshot(member, state, () => learn(member, state).then(() => requireBacklogObjects(member, state)))
}

/** Brings the refs to `state`, or further. Returns the changes that were no decision's. */
export function catchUp(member: Member, state: GroupState): Promise<Update[]> {
  return orFromSnapshot(member, state, () => learn(member, state).then(() => applyBacklog(member, state)))
}
