// Writes a group's values into a member's refs: kept first, journalled afterwards, and past the hooks, which have had their say.
import os from 'node:os'
import path from 'node:path'
import { RefguardError } from '../errors.js'
import type { GuardedRepository } from '../judge/guarded-repository.js'
import { targetIn } from '../refs/value.js'
import { ownWrite } from '../repo/journal/attribution.js'
import type { Attribution, RecordedChange, ValueChange } from '../repo/journal/record.js'
import { updateLine } from '../repo/journal/update-line.js'
import { keepTrying } from '../system/backoff.js'
import { acquire } from '../system/mutex.js'
import { ownIdentity } from '../system/process.js'
import { encode } from '../text/bytes.js'
import { clearAbandonedLocks, locksInTheWay } from './locks.js'
import type { Member } from './member.js'
import { DURABLY } from './objects.js'

/** Another write holds git's locks for as long as its vote takes. */
export const LOCK_PATIENCE = 5000

/** No two processes write the group's values at once. */
export async function whileApplying<T>(
  { folder, sharing }: Member,
  work: () => Promise<T>,
  patience = LOCK_PATIENCE,
): Promise<T> {
  const release = await acquire(path.join(folder, 'apply.lock'), sharing, patience)
  try {
    return await work()
  } finally {
    release()
  }
}

/** Throws `locked` if the locks stay. A value that was read before this returned may be out of date. */
export async function waitForLocks(guarded: GuardedRepository, changes: readonly ValueChange[]): Promise<void> {
  let held: string | undefined
  const isFree = await keepTrying(LOCK_PATIENCE, () => {
    if (locksInTheWay(guarded, changes).length) clearAbandonedLocks(guarded, changes)
    ;[held] = locksInTheWay(guarded, changes)
    return held === undefined || undefined
  })
  if (!isFree) throw new RefguardError('locked', `${held} is held`, { path: held })
}

/** One transaction, but for any symrefs. */
export async function writeRefs(
  guarded: GuardedRepository,
  changes: readonly ValueChange[],
  origin: Attribution,
): Promise<void> {
  if (!changes.length) return
  const { git, journal, repository, env: given } = guarded
  const { env } = ownWrite(given, 'replica')
  const waiting = ['core.filesRefLockTimeout', 'core.packedRefsTimeout', 'reftable.lockTimeout'].flatMap((key) => [
    '-c',
    `${key}=${LOCK_PATIENCE}`,
  ])
  const options = [...DURABLY, ...waiting, '-c', `core.hooksPath=${os.devNull}`]
  const message = `refguard replica: ${origin.how} by ${origin.user}`
  const lines = changes.filter((change) => !targetIn(change.new)).map((change) => updateLine(change, repository.hash))

  await journal.settleAbandoned()
  const pending = await journal.begin({ kind: 'transaction', origin, changes, process: ownIdentity() })
  let made: readonly RecordedChange[] | undefined
  try {
    if (lines.length)
      await git.run([...options, 'update-ref', '--no-deref', '-m', message, '-z', '--stdin'], {
        env,
        input: [encode(lines.join(''))],
      })
    for (const { ref, new: value } of changes)
      if (targetIn(value)) await git.run([...options, 'symbolic-ref', ref, targetIn(value)!], { env })
    made = pending.changes
  } finally {
    await journal.finish(pending, made ?? journal.happened(pending))
  }
}
