// How readers go on past a damaged table.
import type { Member, StackSnapshot } from './stack.js'
import type { Table } from './table.js'

/** Is told the path of a file that cannot be read, or read to its end. */
export type OnDamage = (path: string) => void

export type OpenMember = Member & { readonly table: Table }

/** Newest first. */
export function readableMembers(snapshot: StackSnapshot, onDamage: OnDamage): OpenMember[] {
  if (snapshot.fault || !snapshot.members.length) onDamage(snapshot.listPath)
  return snapshot.members.toReversed().filter((member): member is OpenMember => {
    if (!member.table) onDamage(member.path)
    return member.table !== undefined
  })
}
