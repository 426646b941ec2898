import { newestEntries } from '../refs/evidence.js'
import { firstOf } from '../refs/iterator.js'
import type { RefStore } from '../refs/store.js'
import { valueOf } from '../refs/update.js'
import { JournalFile } from '../repo/journal/file.js'
import { readRecords } from '../repo/journal/read.js'
import type { JournalRecord } from '../repo/journal/record.js'
import { StateDir } from '../repo/state-dir.js'
import type { WorktreeContext } from './context.js'

/** So many of the journal's newest records are looked at, which bounds the cost on a busy server. */
const RECENT = 5000

/** Finds refs that are back at the value that the journal last saw deleted, as when an old packed-refs was put back. */
export function checkRevivedRefs({ repository, store, report }: WorktreeContext): void {
  const recent: JournalRecord[] = []
  try {
    for (const record of new JournalFile(new StateDir(repository.commonDir)).records({ newestFirst: true }))
      if (recent.push(record) === RECENT) break
  } catch {
    // Only those who push may be allowed to read it.
    return
  }
  if (!revivedIn(recent.reverse(), store).length) return
  // This has the true order, and the pushes that are still running.
  for (const { ref, user, how, time } of revivedIn(readRecords(repository, store).records, store)) {
    const message = `The journal last saw it deleted (${time}, ${how} by ${user}), but it is back at its old value.`
    report('refRevived', { ...store.locate(ref, 'ref'), ref, message })
  }
}

/** `records` are oldest first. */
function revivedIn(records: readonly JournalRecord[], store: RefStore): JournalRecord[] {
  const last = new Map(records.filter(({ outcome }) => outcome === 'committed').map((record) => [record.ref, record]))
  return [...last.values()].filter(
    ({ ref, old, new: value }) =>
      value === null && old !== null && valueOf(store.read(ref)) === old && !firstOf(newestEntries(store, ref)),
  )
}
