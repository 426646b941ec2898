import { foldersOf } from '../refs/name.js'
import type { RefRecord } from '../refs/store.js'
import { type Hazard, caseHazard, collisionKey, conflictHazard, namesakeHazard, ownHazards } from './hazards.js'
import type { NameIndex } from './name-index.js'
import { NameSieve } from './name-sieve.js'

/**
 * Returns a visitor for one sorted scan of the names in `index`, which finds each conflict and hazard once.
 * Of two that clash, `found` is given the one to rename: not one that `isSpared`, and else the one with fewer refs.
 */
export function auditNames(
  index: NameIndex,
  isSpared: (name: string) => boolean,
  found: (name: string, hazard: Hazard) => void,
): (record: RefRecord) => void {
  const collisions = new Set<string>()
  const tell = (name: string, hazard: Hazard | undefined): void => hazard && found(name, hazard)
  const cost = (name: string, scope: string): number =>
    isSpared(name) ? Infinity : scope === name ? 1 : index.count(scope, 100)
  const sieve = new NameSieve({
    own(name, known) {
      for (const hazard of ownHazards(name)) if (hazard.scope.length > known.length) found(name, hazard)
    },
    namesake(name) {
      const hazard = namesakeHazard(name, index)
      if (hazard?.other && isSpared(name) && !isSpared(hazard.other))
        tell(hazard.other, namesakeHazard(hazard.other, index))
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
  return (record) => sieve.visit(record)
}
