import { isSameUpdate } from '../../refs/update.js'
import { appendLines, writeAtomically } from '../../system/durable.js'
import { RegularFile, stat } from '../../system/files.js'
import { acquire } from '../../system/mutex.js'
import { linesBackwards, linesForwards } from '../../system/window.js'
import type { StateDir } from '../state-dir.js'
import { type JournalRecord, formatRecord, parseRecord } from './record.js'

const LOCK_TIMEOUT = 10_000
/** How far back a change is looked for when it is not known where the journal ended before it: bytes, and more for each. */
const RECENT = { bytes: 1 << 20, each: 1024 }

/** Where the journal ended at some moment. A prune replaces the file. */
export interface JournalPosition {
  readonly inode: number
  readonly size: number
}

export interface JournalLine {
  readonly text: string
  readonly record: ReturnType<typeof parseRecord>
}

/** The journal on disk: one JSON record a line. */
export class JournalFile {
  readonly path: string

  constructor(private readonly state: StateDir) {
    this.path = state.pathOf('journal')
  }

  size(): number {
    return stat(this.path)?.size ?? 0
  }

  *lines({ newestFirst = false } = {}): Generator<JournalLine> {
    using file = RegularFile.open(this.path)
    if (!file) return
    for (const { bytes } of newestFirst ? linesBackwards(file) : linesForwards(file)) {
      const text = bytes.toString()
      if (text) yield { text, record: parseRecord(text) }
    }
  }

  *records(options?: { newestFirst: boolean }): Generator<JournalRecord> {
    for (const { record } of this.lines(options)) if (typeof record === 'object') yield record
  }

  /** Parses no other line, since it may have to go through all. */
  lastRefusal(): JournalRecord | undefined {
    using file = RegularFile.open(this.path)
    for (const { bytes } of file ? linesBackwards(file) : []) {
      const record = bytes.includes('"outcome":"refused"') && parseRecord(bytes.toString())
      if (typeof record === 'object') return record
    }
    return undefined
  }

  end(): JournalPosition {
    const { ino: inode = 0, size = 0 } = stat(this.path) ?? {}
    return { inode, size }
  }

  /** The committed records of `changes`' refs since `position`, or else the recent ones, by ref and newest first. */
  since(position: JournalPosition | undefined, changes: readonly { ref: string }[]): Map<string, JournalRecord[]> {
    const { inode, size } = this.end()
    let left = RECENT.bytes + RECENT.each * changes.length
    if (position) left = position.inode === inode && position.size <= size ? size - position.size : size
    const byRef = new Map(changes.map(({ ref }): [string, JournalRecord[]] => [ref, []]))
    for (const { text, record } of changes.length ? this.lines({ newestFirst: true }) : []) {
      if (left <= 0) break
      left -= Buffer.byteLength(text) + 1
      if (typeof record === 'object' && record.outcome === 'committed') byRef.get(record.ref)?.push(record)
    }
    return byRef
  }

  /** Even with no records, the file is there afterwards and ends with a whole line. */
  append(records: readonly JournalRecord[]): void {
    this.state.sharing.makeFolder(this.state.path)
    appendLines(this.path, Buffer.from(records.map(formatRecord).join('')), this.state.sharing)
  }

  /** Leaves out each change that another hook has recorded: it is its ref's latest, or is there under the same id. */
  appendOnce(records: readonly JournalRecord[], position?: JournalPosition): void {
    const recorded = this.since(position, records)
    const isNew = (record: JournalRecord): boolean =>
      !recorded
        .get(record.ref)!
        .some((other, i) => isSameUpdate(other, record) && (i === 0 || other.transaction === record.transaction))
    if (records.length) this.append(records.filter(isNew))
  }

  /** Needs the lock. */
  replace(lines: readonly JournalLine[]): void {
    writeAtomically(this.path, Buffer.concat(lines.map(({ text }) => Buffer.from(`${text}\n`))), this.state.sharing)
  }

  /** The lock keeps a write from being lost to a prune. If it is not to be had, that risk beats a certain loss. */
  async whileLocked<T>(write: () => T | Promise<T>): Promise<T> {
    using _lock = await this.lock().catch(() => undefined)
    return await write()
  }

  async lock(): Promise<Disposable> {
    this.state.sharing.makeFolder(this.state.path)
    return acquire(`${this.path}.lock`, this.state.sharing, LOCK_TIMEOUT)
  }
}
