import type { Hash } from '../../repository/repository.js'
import { NameTrail } from '../name-trail.js'
import { fullNameProblem } from '../name.js'
import { isZeroAt } from '../oid.js'
import { NO_RECORDS, RecordOverlay, type Records, allAsRecords } from '../records.js'
import type { Ref } from '../store.js'
import type { CheckedPackedRefs } from './check-packed.js'
import type { Layout } from './layout.js'

/** The sorted `loose` refs laid over the packed ones that are sound. */
export function scanRefs(
  loose: readonly Ref[],
  packed: CheckedPackedRefs | undefined,
  layout: Layout,
  hash: Hash,
): Records<never> {
  const records = new RecordOverlay(loose, packed ? soundRecords(packed, hash) : NO_RECORDS)
  return allAsRecords(records, (name) => ({ path: layout.refPath(name), line: 1 }))
}

function soundRecords({ sound, snapshot }: CheckedPackedRefs, { hexLength }: Hash): Records {
  const cursor = snapshot.sorted()
  cursor.idsAreKnownGood = sound
  const trail = new NameTrail()
  const isSound = (): boolean =>
    trail.advance(cursor) !== 0 && !fullNameProblem(cursor.name()) && !isZeroAt(cursor.view, cursor.oid, hexLength)
  return {
    next() {
      while (cursor.nextRef()) if (sound || isSound()) return cursor
      return undefined
    },
  }
}
