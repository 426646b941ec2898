import { foldersOf } from '../../refs/name.js'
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
