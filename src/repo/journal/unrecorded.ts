// What became of pending changes that no hook has confirmed, going by the refs.
import { groupBy } from '../../collections.js'
import type { RefReader } from '../../refs/reader.js'
import { type RefValue, isSameUpdate, valueOf } from '../../refs/update.js'
import type { JournalFile } from './file.js'
import type { StoredPending } from './pending.js'
import { type JournalRecord, type RecordedChange, UNKNOWN, committed } from './record.js'

type Reader = Pick<RefReader, 'read'>

/** Undefined for a ref that is damaged, and so shows nothing. */
function storedValue(reader: Reader, name: string): RefValue | undefined {
  const ref = reader.read(name)
  return ref?.kind === 'broken' ? undefined : valueOf(ref)
}

/** Whether the ref has the change's new value, or had it when one of the `later` changes was judged. */
export function hasHappened(
  change: RecordedChange,
  transaction: string | undefined,
  later: readonly RecordedChange[],
  reader: Reader,
): boolean {
  return storedValue(reader, change.ref) === change.new || later.some(({ after }) => after?.includes(transaction!))
}

export function changesByRef(pendings: readonly StoredPending[]): Map<string, [StoredPending, RecordedChange][]> {
  const pairs = pendings.flatMap((pending) =>
    pending.changes.map((change): [StoredPending, RecordedChange] => [pending, change]),
  )
  return groupBy(pairs, ([, { ref }]) => ref)
}

/**
 * The records that the journal lacks for `pendings`. A change gets its user's name only if git had prepared it for them:
 * otherwise a later hook may have refused theirs, and someone else made the same one. `running` will record their own.
 */
export function unrecorded(
  pendings: readonly StoredPending[],
  running: readonly StoredPending[],
  file: JournalFile,
  reader: Reader,
): JournalRecord[] {
  const byRef = changesByRef([...pendings, ...running])
  const records: JournalRecord[] = []
  for (const pending of pendings) {
    const { origin } = pending
    const moved = pending.changes.filter(
      ({ ref, old }) => byRef.get(ref)!.length > 1 || old !== storedValue(reader, ref) || pending.wasPrepared(ref),
    )
    const since = file.since(pending.position, moved)
    const unknown = { time: origin.time, user: UNKNOWN, how: UNKNOWN, transaction: origin.transaction }

    for (const change of moved) {
      const { ref, old, kept, after } = change
      const recorded = since.get(ref)!
      const rivals = byRef.get(ref)!.filter(([other]) => other !== pending)
      // Of several that asked for the same value, one wrote it.
      const claim = (one: StoredPending): number =>
        (running.includes(one) ? 2 : Number(one.wasPrepared(ref))) - pendings.indexOf(one) / (2 * pendings.length)
      const explains = (theirs: RecordedChange): boolean =>
        pending.wasPrepared(ref) ? isSameUpdate(theirs, change) : theirs.new === change.new
      const isAnothers = rivals.some(([other, theirs]) => explains(theirs) && claim(other) > claim(pending))
      if (isAnothers || recorded.some(explains)) continue

      const now = storedValue(reader, ref)
      if (hasHappened(change, origin.transaction, [...recorded, ...rivals.map(([, theirs]) => theirs)], reader)) {
        records.push(
          pending.wasPrepared(ref)
            ? committed(origin, change)
            : committed(unknown, { ref, old, new: change.new, kept, after }),
        )
      } else if (kept && now !== undefined && now !== old && !recorded.length && !rivals.length) {
        // The ref has since been changed behind the hooks' back. Without a record, its old tip would be let go.
        records.push(committed(unknown, { ref, old, new: now, kept, after }))
      }
    }
  }
  return records
}
