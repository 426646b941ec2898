import path from 'node:path'
import { codeOf } from '../errors.js'
import type { Update } from '../refs/update.js'
import type { Repo } from '../repo/repo.js'
import { DirectoryIterator } from '../system/directory-iterator.js'
import { catchUp } from './apply.js'
import { checksumOf } from './checksum.js'
import type { Member } from './member.js'
import { readSnapshot, takeSnapshot } from './snapshot.js'
import { clearAbandonedLocks, whileApplying } from './write-refs.js'

/** Brings a member to the group's state. Returns the refs in which it had differed, whose old tips are now kept. */
export async function sync(member: Member): Promise<Update[]> {
  const { repo } = member
  const state = await member.readState()
  // Whoever runs this wants the member whole again, so a lock that no git can hold need not age first.
  await whileApplying(member, () => Promise.resolve(clearAbandonedLocks(repo, lockedRefs(repo), 0)))
  await repo.journal.settleAbandoned()
  try {
    await catchUp(member, state)
    const { refs, checksum } = readSnapshot(member)
    if (checksumOf(refs) === checksum) return []
  } catch (error) {
    // A ref of its own may be in the way of a decision.
    if (codeOf(error) !== 'gitFailed') throw error
  }
  const replaced = await takeSnapshot(member, state)
  await catchUp(member, await member.readState())
  return replaced
}

function lockedRefs({ repository }: Repo): { ref: string }[] {
  const found = [{ ref: 'HEAD' }]
  for (const entry of new DirectoryIterator(path.join(repository.commonDir, 'refs'), { onError: () => undefined }))
    if (entry.path.endsWith('.lock')) found.push({ ref: `refs/${entry.path.slice(0, -'.lock'.length)}` })
  return found
}
