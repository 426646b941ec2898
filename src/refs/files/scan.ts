import type { Hash } from '../../gitdir/repository.js'
import { lstat } from '../../system/status.js'
import type { InspectionContext } from '../inspection.js'
import { rangeOf } from '../iterator.js'
import { NO_RECORDS, RecordOverlay, type Records, allAsRecords, isRecord } from '../records.js'
import type { Ref } from '../ref.js'
import { checkPackedRefs } from './check-packed.js'
import type { Layout } from './layout.js'
import { PACKED_REFS } from './packed-cursor.js'
import type { PackedRefs } from './packed-refs.js'
import type { PackedSnapshot } from './packed-snapshot.js'

/** The sorted `loose` refs laid over the packed ones. */
export function scanRefs(loose: readonly Ref[], packed: Records, layout: Layout): Records<never> {
  return allAsRecords(new RecordOverlay(loose, packed), (name) => ({ path: layout.refPath(name), line: 1 }))
}

/** Checks packed-refs, now or as it is read. Returns what gives its sound records, as often as it is called. */
export function packedRecords(
  packed: PackedRefs,
  layout: Layout,
  hash: Hash,
  context: InspectionContext,
): () => Records {
  const { onUnexpectedDamage } = context
  const unchecked = onUnexpectedDamage && usualSnapshot(packed, layout)
  const snapshot = unchecked ?? checkPackedRefs(packed, layout, hash, context.report)
  if (!snapshot) return () => NO_RECORDS
  packed.pin(snapshot)
  const onDamage = unchecked ? onUnexpectedDamage : () => undefined
  return () => {
    const records = snapshot.records(rangeOf(''), onDamage)
    return {
      next() {
        let item = records.next()
        for (; item && !isRecord(item); item = records.next()) onDamage()
        return item
      },
      skipPlain: (depth) => records.skipPlain?.(depth),
    }
  }
}

/** Undefined unless it is a plain file that says it is sorted, as git writes it. */
function usualSnapshot(packed: PackedRefs, layout: Layout): PackedSnapshot | undefined {
  try {
    const snapshot = lstat(layout.absolute(PACKED_REFS))?.isFile() ? packed.current() : undefined
    return snapshot?.traits.sorted ? snapshot : undefined
  } catch {
    // The check says why it cannot be read.
    return undefined
  }
}
