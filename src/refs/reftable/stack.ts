import { causeOf } from '../../errors.js'
import type { FindingId } from '../../findings/catalogue.js'
import type { Hash } from '../../gitdir/repository.js'
import { RegularFile, lstat, stat, typeOf, versionOf } from '../../system/files.js'
import { FileSnapshot, SnapshotSource } from '../../system/snapshots.js'
import { decode } from '../../text/bytes.js'
import type { Problem } from '../ref.js'
import { readAt } from './block.js'
import { TableDamage } from './record.js'
import { Table } from './table.js'

export const TABLES_LIST = 'tables.list'
const LIST_LIMIT = 1 << 20

export const faultOf = ({ offset, reason }: TableDamage): Problem => ({
  id: 'badReftable',
  message: `At byte ${offset}, ${reason}.`,
})

/** A line of tables.list. `path` is relative to the common git directory. */
export type ListedTable = { readonly name: string; readonly path: string } & (
  { readonly table: Table; readonly file: RegularFile } | { readonly table?: undefined; readonly fault: Problem }
)

/** One version of tables.list, with its tables open. Git compacting them away changes nothing here. */
export class StackSnapshot extends FileSnapshot {
  readonly version: string
  /** Oldest first. */
  readonly tables: readonly ListedTable[]
  /** What is wrong with tables.list itself. */
  readonly fault: Problem | undefined
  readonly listPath: string
  // While it is open, no later list can have its inode, and be taken for it.
  private readonly list: RegularFile | undefined

  /** `folder` is relative to `commonDir`. Without a list the stack is empty, as it is while git creates it. */
  constructor(commonDir: string, folder: string, hash: Hash) {
    super()
    this.listPath = `${folder}/${TABLES_LIST}`
    let text = ''
    try {
      this.list = RegularFile.open(`${commonDir}/${this.listPath}`)
      if (this.list) text = decode(readAt(this.list, 0, Math.min(this.list.size, LIST_LIMIT + 1)))
    } catch (error) {
      this.fault = { id: 'fileUnreadable', message: `It cannot be read: ${causeOf(error)}.` }
    }
    this.version = this.list ? versionOf(this.list.stats) : 'absent'
    const isText = text.length <= LIST_LIMIT && !text.includes('\0')
    const names = isText ? [...new Set(text.split(/\r?\n/).filter(Boolean))] : []
    const problem = isText ? listProblem(text, names) : 'It is not a list of names.'
    if (problem) this.fault = { id: 'badReftable', message: problem }
    this.tables = names.map((name) => openListedTable(commonDir, name, `${folder}/${name}`, hash))
  }

  protected closeFiles(): void {
    this.list?.close()
    for (const listed of this.tables) if (listed.table) listed.file.close()
  }
}

function listProblem(text: string, names: readonly string[]): string | undefined {
  if (text.includes('\r')) return 'Its lines end in CRLF. Git takes the CR as part of the name.'
  if (text && !text.endsWith('\n')) return 'The last line has no newline; the file may be cut short.'
  return text.split('\n').filter(Boolean).length > names.length ? 'It names a table twice.' : undefined
}

/** The caller closes its file. */
export function openListedTable(commonDir: string, name: string, path: string, hash: Hash): ListedTable {
  const failed = (id: FindingId, message: string): ListedTable => ({ name, path, fault: { id, message } })
  // Such a name could lead anywhere, and this may be running as root.
  if (/[/\\]/.test(name)) return failed('reftableMissingTable', 'tables.list names it, but it is outside the folder.')
  let file: RegularFile | undefined
  try {
    file = RegularFile.open(`${commonDir}/${path}`)
    const other = file ? undefined : lstat(`${commonDir}/${path}`)
    if (other) return failed('badReftable', `It is a ${typeOf(other)}, not a table.`)
    if (!file) return failed('reftableMissingTable', 'tables.list names it, but it is not there.')
    const table = new Table(file)
    if (table.hash.name === hash.name) return { name, path, table, file }
    throw new TableDamage(4, `the header is that of a ${table.hash.name} table, in a ${hash.name} repository`)
  } catch (error) {
    file?.close()
    return error instanceof TableDamage
      ? { name, path, fault: faultOf(error) }
      : failed('fileUnreadable', `It cannot be read: ${causeOf(error)}.`)
  }
}

/** The tables of one `reftable` folder over time. */
export class Stack extends SnapshotSource<StackSnapshot> {
  constructor(
    private readonly commonDir: string,
    readonly folder: string,
    private readonly hash: Hash,
  ) {
    super()
  }

  current(): StackSnapshot {
    if (this.latest?.version === this.listVersion()) return this.latest
    for (;;) {
      this.latest?.[Symbol.dispose]()
      const fresh = (this.latest = new StackSnapshot(this.commonDir, this.folder, this.hash))
      // Git replaces the list before it deletes what it has compacted, so under an unchanged list a table is really gone.
      if (fresh.tables.every(({ table }) => table) || fresh.version === this.listVersion()) return fresh
    }
  }

  private listVersion(): string {
    try {
      return versionOf(stat(`${this.commonDir}/${this.folder}/${TABLES_LIST}`))
    } catch {
      // The snapshot says why it cannot be read.
      return 'absent'
    }
  }
}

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
