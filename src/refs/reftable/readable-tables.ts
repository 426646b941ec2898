// How readers go on past a damaged table.
import type { ListedTable, StackSnapshot } from './stack.js'
import type { Table } from './table.js'

/** Is told the path of a file that cannot be read, or read to its end. */
export type OnDamage = (path: string) => void

export type OpenTable = ListedTable & { readonly table: Table }

/** Newest first. */
export function readableTables(snapshot: StackSnapshot, onDamage: OnDamage): OpenTable[] {
  if (snapshot.fault || !snapshot.tables.length) onDamage(snapshot.listPath)
  return snapshot.tables.toReversed().filter((listed): listed is OpenTable => {
    if (!listed.table) onDamage(listed.path)
    return listed.table !== undefined
  })
}
