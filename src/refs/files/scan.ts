import { viewOf } from '../../fs/window.js'
import type { Hash } from '../../repository/repository.js'
import { encode } from '../../text/bytes.js'
import { NameTrail } from '../name-trail.js'
import { fullNameProblem } from '../name.js'
import { isZeroAt } from '../oid.js'
import { NO_OID, PEEL_UNKNOWN, type Ref, type RefRecord } from '../store.js'
import type { CheckedPackedRefs } from './check-packed.js'
import type { Layout } from './layout.js'

/** Visits the sorted `loose` refs laid over the packed ones, without an object or a string for a packed record. */
export function scanRefs(
  loose: readonly Ref[],
  packed: CheckedPackedRefs | undefined,
  layout: Layout,
  hash: Hash,
  visit: (record: RefRecord) => void,
): void {
  let index = 0
  const nextLoose = (): LooseRecord | undefined =>
    index < loose.length ? toRecord(loose[index++]!, layout) : undefined
  let upper = nextLoose()

  if (packed) {
    const { sound, snapshot } = packed
    const trail = new NameTrail()
    for (const cursor = snapshot.sorted(); cursor.nextRef();) {
      if (!sound) {
        const repeats = trail.advance(cursor) === 0
        if (repeats || fullNameProblem(cursor.name()) || isZeroAt(cursor.view, cursor.oid, hash.hexLength)) continue
      }
      let hidden = false
      for (let order; upper && (order = cursor.compareName(upper.name)) >= 0; upper = nextLoose()) {
        hidden ||= order === 0
        visit(upper)
      }
      if (!hidden) visit(cursor)
    }
  }
  for (; upper; upper = nextLoose()) visit(upper)
}

type LooseRecord = RefRecord & { readonly name: Buffer }

function toRecord(ref: Ref, layout: Layout): LooseRecord {
  const oid = ref.kind === 'direct' ? ref.oid : ''
  const bytes = encode(oid + ref.name)
  return {
    bytes,
    view: viewOf(bytes),
    name: bytes.subarray(oid.length),
    nameStart: oid.length,
    nameEnd: bytes.length,
    oid: oid ? 0 : NO_OID,
    peeled: PEEL_UNKNOWN,
    locate: () => ({ path: layout.refPath(ref.name), line: 1 }),
  }
}
