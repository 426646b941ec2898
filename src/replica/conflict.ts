// Whether a proposal follows from a member's refs, as those are once its log is applied.
import { RefguardError } from '../errors.js'
import { blockedCreations } from '../judge/names/hazards.js'
import { NameIndex } from '../judge/names/name-index.js'
import { withValues } from '../refs/reader.js'
import { valueOf } from '../refs/update.js'
import { showName } from '../text/escape.js'
import { type Decision, outcomeOf } from './log.js'
import type { Member } from './member.js'

/** A ref that has another value than the transaction relies on, or a new one that another is in the way of. */
export function conflictIn(
  { log, repo: { reader } }: Member,
  { updates, checks = [] }: Pick<Decision, 'updates' | 'checks'>,
): string | undefined {
  const before = withValues(reader, outcomeOf(log.backlog().decisions))
  const changed = [...updates, ...checks].find(({ ref, old }) => valueOf(before.read(ref)) !== old)
  if (changed || updates.every(({ old }) => old !== null)) return changed?.ref
  // Git's own look at the names came before this member's last writes, and does not cover those that are to come.
  const created = updates.filter(({ old }) => old === null).map((update) => [update.ref, update.new] as const)
  return blockedCreations(updates, new NameIndex(withValues(before, created)))[0]?.ref
}

/** Thrown where another write came first. Other writes of the same push may still pass. */
export const LOST = 'changed'

export function requireNoConflict(member: Member, transaction: Pick<Decision, 'updates' | 'checks'>): void {
  const conflict = conflictIn(member, transaction)
  if (conflict !== undefined)
    throw new RefguardError(
      LOST,
      `another write has just changed ${showName(conflict)}, or a ref in its way. Fetch, and try again`,
    )
}
