// Git's locks on a member: waiting for them, and clearing those that a killed write has left.
import fs from 'node:fs'
import path from 'node:path'
import type { GuardedRepository } from '../judge/guarded-repository.js'
import { targetIn, valueOf } from '../refs/value.js'
import { isAbandoned } from '../repo/journal/pending.js'
import type { ValueChange } from '../repo/journal/record.js'
import { mayGitHold } from '../system/process.js'
import { lstat, versionOf } from '../system/status.js'

/** Without any sign of whose a lock is, it must be older than any vote lasts. */
const UNEXPLAINED_AGE = 30_000

type Written = Pick<ValueChange, 'ref'> & Partial<ValueChange>

/** The lock files that git needs to make these changes, and that are there. */
export function locksInTheWay({ repository, reader, store }: GuardedRepository, changes: readonly Written[]): string[] {
  const head = targetIn(valueOf(reader.read('HEAD')))
  const names = !store?.files
    ? ['reftable/tables.list.lock']
    : [
        ...changes.map(({ ref }) => `${ref}.lock`),
        ...(changes.some(({ ref }) => ref === head) ? ['HEAD.lock'] : []),
        ...(changes.some((change) => !change.new) ? ['packed-refs.new', 'packed-refs.lock'] : []),
      ]
  return names.map((name) => path.join(repository.commonDir, name)).filter((file) => lstat(file))
}

/**
 * Removes the locks that no running git can hold, if they are `age` old or a killed write explains them. Needs the
 * member's own lock, so that no two processes do this at once.
 */
export function clearAbandonedLocks(
  guarded: GuardedRepository,
  changes: readonly Written[],
  age = UNEXPLAINED_AGE,
): void {
  const killed = guarded.journal.pending
    .all()
    .filter(isAbandoned)
    .flatMap((pending) => pending.changes)
  const explained = new Set(killed.length ? locksInTheWay(guarded, killed) : [])
  for (const file of new Set([...explained, ...locksInTheWay(guarded, changes)])) {
    const before = lstat(file)
    if (!before || (!explained.has(file) && Date.now() - before.mtimeMs < age)) continue
    if (mayGitHold(guarded.repository.commonDir, before.mtimeMs)) continue
    const now = lstat(file)
    if (now && versionOf(now) === versionOf(before)) fs.rmSync(file, { force: true })
  }
}
