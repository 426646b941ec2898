// Mends a member: its locks, its refs and its objects.
import path from 'node:path'
import { RefguardError, codeOf, messageOf } from '../errors.js'
import { type Update, oidsIn } from '../refs/update.js'
import { KEEP_REF } from '../repo/journal/kept-reflog.js'
import { attributionNow } from '../repo/journal/record.js'
import type { Repo } from '../repo/repo.js'
import { DirectoryIterator } from '../system/directory-iterator.js'
import { showName } from '../text/escape.js'
import { applyBacklog } from './apply.js'
import { catchUp } from './catch-up.js'
import { NO_REFS, checksumAfter, checksumOf, listReplicated } from './checksum.js'
import { decide, spread } from './decide.js'
import { flushObjects, flushRefs } from './flush.js'
import { type GroupState, type Roster, majorityOf } from './group.js'
import { newId, outcomeOf } from './log.js'
import type { Member } from './member.js'
import { objectsIn } from './objects.js'
import { adopt, readSnapshot, takeSnapshot } from './snapshot.js'
import { withObjects } from './supply.js'
import { clearAbandonedLocks, whileApplying } from './write-refs.js'

/** Brings a member to `state`. Returns the refs in which it had differed, whose old tips are now kept. */
export async function sync(member: Member, state: GroupState): Promise<Update[]> {
  const { repo } = member
  // Whoever runs this wants the member whole again, so a lock that no git can hold need not age first.
  await whileApplying(member, () => Promise.resolve(clearAbandonedLocks(repo, lockedRefs(repo), 0)))
  await repo.journal.settleAbandoned()
  const replaced = await catchUp(member, state)
  const isSound = (): boolean => {
    const { refs, checksum, broken, damage } = readSnapshot(member)
    return !broken.length && !damage && checksumOf(refs) === checksum
  }
  const mended = isSound()
    ? []
    : await takeSnapshot(member, state).catch((error: unknown) => {
        if (codeOf(error) !== 'badState') throw error
        return followMajority(member, state, messageOf(error))
      })
  await applyBacklog(member, state)
  await requireAllObjects(member, state)
  return [...replaced, ...mended]
}

/** Has the whole history of every ref in the object store, and on the disk. */
export async function requireAllObjects(member: Member, roster: Roster): Promise<void> {
  const { repo } = member
  const { refs } = listReplicated(repo.reader)
  const range = { wants: oidsIn(refs.values()), haves: [] }
  await withObjects(member, { roster, range }, () => objectsIn(repo, range, '--quiet'))
  await flushObjects(repo.repository)
  await flushRefs(repo, refs.keys())
}

/**
 * For when every member was written to behind the group's back, so that none has the group's refs. A ref then gets the
 * value that the log has for it, or else the one that a majority has.
 */
async function followMajority(member: Member, state: GroupState, lack: string): Promise<Update[]> {
  const { log, repo, name } = member
  const refuse = (reason: string): RefguardError => new RefguardError('badState', `${lack}, and ${reason}`)
  using peers = member.peersIn(state, { withSelf: true })
  const all = await Promise.all(
    peers.map(async (peer) => {
      const { generation, refs } = await peer
        .ask('apply', { state })
        .then(() => peer.ask('snapshot', { state }))
        .catch((error: unknown) => {
          throw refuse(`${peer.name} may have them, but cannot be asked: ${messageOf(error)}`)
        })
      if (generation !== state.generation) throw refuse('a write came in between. Try again')
      return new Map(refs)
    }),
  )
  const decided = outcomeOf([...log.backFrom(state.generation)].reverse())
  const refs = new Map<string, string>()
  for (const ref of new Set([...decided.keys(), ...all.flatMap((one) => [...one.keys()])])) {
    const values = all.map((one) => one.get(ref) ?? null)
    const value = decided.has(ref)
      ? decided.get(ref)
      : values.find((one) => values.filter((other) => other === one).length >= majorityOf(state))
    if (value === undefined)
      throw refuse(
        `no majority agrees on ${showName(ref)}. Give it the right value on each member with "git -c core.hooksPath=/dev/null update-ref"`,
      )
    if (value !== null) refs.set(ref, value)
  }

  const replaced = await adopt(member, { ...state, refs }, { roster: state })
  const difference = checksumAfter(state.checksum, { difference: checksumOf(refs) })
  if (difference === NO_REFS) return replaced
  // A decision without updates changes only the checksum.
  const origin = attributionNow(repo.env, 'replica sync')
  const decision = { id: newId(), member: name, process: '', origin, updates: [], difference }
  await spread(member, await decide(member, decision, { onlyAfter: state.generation }))
  repo.warn("every member had refs that the group never decided on. Those that a majority had are now the group's")
  return replaced
}

function lockedRefs({ repository }: Repo): { ref: string }[] {
  const found = [{ ref: 'HEAD' }, { ref: KEEP_REF }]
  for (const entry of new DirectoryIterator(path.join(repository.commonDir, 'refs'), { onError: () => undefined }))
    if (entry.path.endsWith('.lock')) found.push({ ref: `refs/${entry.path.slice(0, -'.lock'.length)}` })
  return found
}
