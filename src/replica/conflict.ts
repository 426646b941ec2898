import { conflictingRef } from '../judge/names/hazards.js'
import { NameIndex } from '../judge/names/name-index.js'
import { memoryReader } from '../refs/memory.js'
import { type RefValue, type Update, valueOf } from '../refs/update.js'
import { outcomeOf } from './log.js'
import type { Member } from './member.js'

/** A ref by which `updates` do not follow from this member's refs, as those are once its log is applied. */
export function conflictIn({ log, repo: { reader } }: Member, updates: readonly Update[]): string | undefined {
  const decided = outcomeOf(log.backlog().decisions)
  const valueThen = (ref: string): RefValue => (decided.has(ref) ? decided.get(ref)! : valueOf(reader.read(ref)))
  const changed = updates.find(({ ref, old }) => valueThen(ref) !== old)
  if (changed || !decided.size) return changed?.ref
  // Git has seen to it that no new name clashes with the refs that are there, but not with those that are to come.
  const coming = new NameIndex(
    memoryReader([...decided].flatMap(([name, oid]) => (oid === null ? [] : { kind: 'direct' as const, name, oid }))),
  )
  return updates.find(({ ref, old }) => old === null && conflictingRef(ref, coming) !== undefined)?.ref
}
