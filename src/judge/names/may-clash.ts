import { listSource, rangeOf } from '../../refs/iterator.js'
import { BRANCHES, TAGS, foldersOf } from '../../refs/name.js'
import { splitNamespace } from '../../refs/namespace.js'
import { RecordOverlay, allAsRecords } from '../../refs/records.js'
import type { Ref } from '../../refs/ref.js'
import type { RefStore } from '../../refs/store.js'
import { collisionKey } from './hazards.js'
import { NamePrefilter } from './name-prefilter.js'

/** Fewer new names are quickly looked up one by one. */
const FEWEST_NAMES = 200
/** Looking one name up takes about as long as scanning so many. */
const RECORDS_PER_NAME = 3000

/**
 * Finds in one sorted pass over the store which of the new `names` could clash with another name, old or new. It may
 * say so of a harmless name. It says so of all, if seeking to each is the quicker way.
 */
export function mayClash(names: readonly string[], store: RefStore | undefined): (name: string) => boolean {
  if (!store || names.length < FEWEST_NAMES) return () => true
  const twins = new Set<string>()
  const files = new Set<string>()
  const namesakes = new Set<string>()
  const prefilter = new NamePrefilter({
    own: () => undefined,
    branchTagClash: (tag) => namesakes.add(tag),
    caseTwin: (_, scope) => twins.add(collisionKey(scope)),
    conflict: (_, file) => files.add(`${file}/`),
  })

  let isDamaged = false
  const added = listSource(names.map((name): Ref => ({ kind: 'direct', name, oid: '' })))(rangeOf(''))
  const stored = store.records(rangeOf('refs/'), () => (isDamaged = true))
  const records = allAsRecords(new RecordOverlay(added, stored), () => ({ path: '' }))
  for (let left = names.length * RECORDS_PER_NAME, record; (record = records.next()); left--) {
    if (isDamaged || left <= 0) return () => true
    prefilter.visit(record)
    const depth = prefilter.plainDepth()
    if (depth) left -= records.skipPlain?.(depth)?.oids.length ?? 0
  }

  return (name) => {
    const folders = foldersOf(name)
    return (
      namesakes.has(asTag(name)) ||
      [...folders, `${name}/`].some((folder) => files.has(folder)) ||
      (twins.size > 0 && [...folders, name].some((scope) => twins.has(collisionKey(scope))))
    )
  }
}

function asTag(name: string): string {
  const { namespace, visible } = splitNamespace(name)
  return visible.startsWith(BRANCHES) ? namespace + TAGS + visible.slice(BRANCHES.length) : name
}
