import { applyRestore, planRestore } from '../recover/restore.js'
import { readRecords } from '../repo/journal/read.js'
import type { JournalRecord } from '../repo/journal/record.js'
import { openAt, repositoryAt } from './open.js'

/** Values are full object ids, or `ref:<name>` for a symref. They are equal if the ref was there already. */
export interface RestoredRef {
  readonly ref: string
  /** Null if the ref was absent. */
  readonly old: string | null
  readonly new: string
}

/** The journal's records, newest first; with `ref`, a full name, only that ref's. Runs no git. */
export function readJournal(path: string, options: { ref?: string } = {}): JournalRecord[] {
  const { records } = readRecords(repositoryAt(path))
  return records.filter(({ ref }) => ref === (options.ref ?? ref)).reverse()
}

/** What `refguard restore` does: undoes the last change of `ref`, or sets it to an object id or its value at a time. */
export async function restore(path: string, ref: string, options: { to?: string | Date } = {}): Promise<RestoredRef> {
  using repo = await openAt(path)
  const { to } = options
  const planned = await planRestore(ref, typeof to === 'object' ? (to.toJSON() ?? String(to)) : to, repo)
  const change = { ref: planned.ref, old: planned.old, new: planned.new }
  if (change.old !== change.new) await applyRestore([change], repo)
  return change
}
