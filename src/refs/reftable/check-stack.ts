import type { Details, Report } from '../../findings/finding.js'
import type { VerifiedFileCache } from '../../system/verified-file-cache.js'
import type { Problem } from '../ref.js'
import { checkTable } from './check-table.js'
import { TableDamage } from './record.js'
import { type ListedTable, type OpenTable, type StackSnapshot, faultOf } from './stack.js'

const TABLE_NAME = /^(?:0x)?([0-9a-f]+)-(?:0x)?([0-9a-f]+)-(?:0x)?[0-9a-f]+\.(?:ref|log)$/i

/** The least and the greatest update index that a table's name gives. */
export function rangeInName(name: string): [least: bigint, greatest: bigint] | undefined {
  const [, least, greatest] = TABLE_NAME.exec(name) ?? []
  return least ? [BigInt(`0x${least}`), BigInt(`0x${greatest}`)] : undefined
}

/** Reports what makes a stack unsafe to read or write. Returns whether it is sound. */
export function checkStack(
  snapshot: StackSnapshot,
  report: Report,
  known?: Pick<VerifiedFileCache, 'isSound'>,
): boolean {
  let sound = true
  const tell = (path: string, { id, message }: Problem): void => {
    sound = false
    report(id, { path, message })
  }
  if (snapshot.fault) tell(snapshot.listPath, snapshot.fault)
  else if (!snapshot.tables.length) {
    // Even an empty repository has a table, for HEAD.
    tell(snapshot.listPath, {
      id: 'badReftable',
      message: `It is ${snapshot.version === 'absent' ? 'missing' : 'empty'}, so git sees none of the refs of this folder.`,
    })
  }

  let before: OpenTable | undefined
  for (const listed of snapshot.tables) {
    const fault = listed.table ? faultIn(listed, before, known) : listed.fault
    if (fault) tell(listed.path, fault)
    if (listed.table) before = listed
  }
  return sound
}

export function faultIn(
  { table, file }: OpenTable,
  before?: OpenTable,
  known?: Pick<VerifiedFileCache, 'isSound'>,
): Problem | undefined {
  try {
    const check = (): true => (checkTable(table), true)
    if (known) known.isSound(file.stats, check)
    else check()
    if (!before || table.minUpdateIndex > before.table.maxUpdateIndex) return undefined
    const reason = `its update indexes begin at ${table.minUpdateIndex}, but those of ${before.name}, before it in tables.list, reach ${before.table.maxUpdateIndex}`
    return faultOf(new TableDamage(8, reason))
  } catch (error) {
    if (error instanceof TableDamage) return faultOf(error)
    throw error
  }
}

/** The tables among `files` that hold changes which no listed one covers, as when tables.list has lost a line. */
export function unlistedTables(snapshot: StackSnapshot, files: readonly string[]): Details[] {
  const folder = snapshot.listPath.replace(/[^/]+$/, '')
  const isCovered = (index: bigint): boolean =>
    snapshot.tables.some(({ table }) => table && table.minUpdateIndex <= index && index <= table.maxUpdateIndex)
  return files.flatMap((name) => {
    const range = rangeInName(name)
    if (!range || isCovered(range[0]) || snapshot.tables.some((listed) => listed.name === name)) return []
    const message =
      'tables.list does not name it, and no table there has its changes. Git may have died writing it, or the list has lost a line.'
    return { path: folder + name, severity: 'warning', message }
  })
}

export function nameFault({ name, path, table }: ListedTable): Details | undefined {
  const named = rangeInName(name)
  const hex = (index: bigint): string => `0x${index.toString(16).padStart(12, '0')}`
  if (named && (!table || (named[0] === table.minUpdateIndex && named[1] === table.maxUpdateIndex))) return undefined
  const range = table ? `${hex(table.minUpdateIndex)}-${hex(table.maxUpdateIndex)}` : '<least>-<greatest update index>'
  return {
    path,
    message: `Its name should be ${range}-<hex digits>.ref.`,
  }
}
