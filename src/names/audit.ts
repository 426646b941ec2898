import { foldersOf } from '../refs/name.js'
import type { RefRecord } from '../refs/store.js'
import { type Hazard, caseHazard, collisionKey, conflictHazard, namesakeHazard, ownHazards } from './hazards.js'
import type { NameIndex } from './name-index.js'
import { NameSieve } from './name-sieve.js'

/**
 * Returns a visitor for one sorted scan of the names in `index`, which finds each conflict and hazard once.
 * Of two case twins, `found` is given the one to rename, which is never `spared`.
 */
export function auditNames(
  index: NameIndex,
  spared: string | undefined,
  found: (name: string, hazard: Hazard) => void,
): (record: RefRecord) => void {
  const collisions = new Set<string>()
  const tell = (name: string, hazard: Hazard | undefined): void => hazard && found(name, hazard)
  const sieve = new NameSieve({
    own(name, known) {
      for (const hazard of ownHazards(name)) if (hazard.scope.length > known.length) found(name, hazard)
    },
    namesake: (name) => tell(name, namesakeHazard(name, index)),
    conflict: (name, file) => found(name, conflictHazard(name, file)),
    caseTwin(name, scope) {
      const hazard = collisions.has(collisionKey(scope)) ? undefined : caseHazard(scope, index)
      if (!hazard?.other) return
      collisions.add(hazard.key)
      if (name !== spared) return found(name, hazard)
      const { other } = hazard
      const depth = foldersOf(scope.replace(/\/$/, '')).length
      tell(other, caseHazard([...foldersOf(other), other][depth]!, index))
    },
  })
  return (record) => sieve.visit(record)
}
