import { listSource, rangeOf } from '../../refs/iterator.js'
import { BRANCHES, TAGS, foldersOf, splitNamespace } from '../../refs/name.js'
import { RecordOverlay, allAsRecords } from '../../refs/records.js'
import type { Ref } from '../../refs/ref.js'
import type { RefStore } from '../../refs/store.js'
import { type Hazard, branchTagHazard, caseHazard, collisionKey, conflictHazard, ownHazards } from './hazards.js'
import type { NameIndex } from './name-index.js'
import { NamePrefilter } from './name-prefilter.js'

export type NameVisitor = Pick<NamePrefilter, 'visit' | 'plainDepth'>

/**
 * Returns a visitor for one sorted scan of the names in `index`, which finds each conflict and hazard once.
 * Of two that clash, `found` is given the one to rename: not one that `mustKeepName`, and else the one with fewer refs.
 */
export function auditNames(
  index: NameIndex,
  mustKeepName: (name: string) => boolean,
  found: (name: string, hazard: Hazard) => void,
): NameVisitor {
  const collisions = new Set<string>()
  const tell = (name: string, hazard: Hazard | undefined): void => hazard && found(name, hazard)
  const cost = (name: string, scope: string): number =>
    mustKeepName(name) ? Infinity : scope === name ? 1 : index.count(scope, 100)
  return new NamePrefilter({
    own(name, known) {
      for (const hazard of ownHazards(name)) if (hazard.scope.length > known.length) found(name, hazard)
    },
    branchTagClash(name) {
      const hazard = branchTagHazard(name, index)
      if (hazard?.other && mustKeepName(name) && !mustKeepName(hazard.other))
        tell(hazard.other, branchTagHazard(hazard.other, index))
      else tell(name, hazard)
    },
    conflict: (name, file) => found(name, conflictHazard(name, file)),
    caseTwin(name, scope) {
      const hazard = collisions.has(collisionKey(scope)) ? undefined : caseHazard(scope, index)
      if (!hazard?.other) return
      collisions.add(hazard.key)
      const { other } = hazard
      const otherScope = [...foldersOf(other), other][foldersOf(scope.replace(/\/$/, '')).length]!
      if (cost(other, otherScope) < cost(name, scope)) tell(other, caseHazard(otherScope, index))
      else found(name, hazard)
    },
  })
}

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
