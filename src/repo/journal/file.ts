import fs from 'node:fs'
import { cannot, codeOf } from '../../errors.js'
import { isSameUpdate } from '../../refs/update.js'
import { appendLines, syncFolder, syncToDisk } from '../../system/durable.js'
import { RegularFile, stat } from '../../system/files.js'
import { acquire } from '../../system/mutex.js'
import { TempFile } from '../../system/temp-file.js'
import { linesBackwards, linesForwards, partOf, wholeLinesBackwards } from '../../system/window.js'
import type { StateDir } from '../state-dir.js'
import { type JournalRecord, formatRecord, parseRecord } from './record.js'

const LOCK_TIMEOUT = 30_000
/** How far back a change is looked for when it is not known where the journal ended before it: bytes, and more for each. */
const RECENT = { bytes: 1 << 20, each: 1024 }

const LF = 0x0a
const KEPT = Buffer.from('"kept"')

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

  /** `until` is a size that the file has had. */
  *lines({ newestFirst = false, until = Infinity } = {}): Generator<JournalLine> {
    using file = RegularFile.open(this.path)
    if (!file) return
    for (const { bytes } of (newestFirst ? linesBackwards : linesForwards)(partOf(file, 0, until))) {
      const text = bytes.toString()
      if (text) yield { text, record: parseRecord(text) }
    }
  }

  /** The records that keep a tip; with `position`, at least those written since. Parses no other line. */
  keeping(position?: JournalPosition): JournalRecord[] {
    using file = RegularFile.open(this.path)
    const from = file && file.stats.ino === position?.inode ? position.size : 0
    const records: JournalRecord[] = []
    for (const { bytes } of file ? linesForwards(partOf(file, from)) : []) {
      const record = bytes.includes(KEPT) && parseRecord(bytes.toString())
      if (typeof record === 'object' && record.kept) records.push(record)
    }
    return records
  }

  *records(options?: { newestFirst: boolean }): Generator<JournalRecord> {
    for (const { record } of this.lines(options)) if (typeof record === 'object') yield record
  }

  /**
   * The committed records of these refs, newest first. It reads from the end and parses no other line. A ref that is taken
   * out of `refs` meanwhile is no longer looked for, and with none left it stops.
   */
  *latestOf(refs: Set<string>): Generator<JournalRecord> {
    using file = RegularFile.open(this.path)
    // An odd name can be written in several ways.
    const spelling = (ref: string): string => (/^[\w./-]+$/.test(ref) ? `"${ref.replaceAll('.', '\\.')}"` : '"ref"')
    for (const part of file ? wholeLinesBackwards(file) : []) {
      if (!refs.size) return
      const matches = part.toString('latin1').matchAll(new RegExp([...refs].map(spelling).join('|'), 'g'))
      const starts = new Set(Array.from(matches, ({ index }) => part.lastIndexOf(LF, index) + 1))
      for (const start of [...starts].reverse()) {
        const end = part.indexOf(LF, start)
        const record = parseRecord(part.toString('utf8', start, end < 0 ? part.length : end))
        if (typeof record === 'object' && record.outcome === 'committed' && refs.has(record.ref)) yield record
      }
    }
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

  /** Puts `lines` in the place of all before `end`, and keeps what has been written since. Needs the upkeep lock. */
  async replaceUpTo(end: JournalPosition, lines: readonly JournalLine[]): Promise<void> {
    using old = RegularFile.open(this.path)
    fs.rmSync(`${this.path}.new`, { force: true })
    using next = TempFile.create(`${this.path}.new`, this.state.sharing)
    next.write(Buffer.concat(lines.map(({ text }) => Buffer.from(`${text}\n`))))
    syncToDisk(next.path)

    using _lock = await this.lock()
    if (old?.stats.ino !== end.inode || this.end().inode !== end.inode)
      throw cannot('changed', 'prune', this.path, 'another process has replaced it')
    const tail = old.readToEnd(end.size)
    next.write(tail)
    next.renameTo(this.path)
    // From a hook of an earlier release, which gives up waiting for the lock.
    const late = old.readToEnd(end.size + tail.length)
    if (late.length) appendLines(this.path, late, this.state.sharing)
    syncFolder(this.state.path)
  }

  /**
   * The lock keeps a write from being lost to a prune, so this fails with `locked` if another process will not give it
   * up. Where the lock file cannot be made at all, nobody holds it, and the write is still tried.
   */
  async whileLocked<T>(write: () => T | Promise<T>): Promise<T> {
    using _lock = await this.lock().catch((error: unknown) => {
      if (codeOf(error) === 'locked') throw error
      return undefined
    })
    return await write()
  }

  /** No writer waits for this one. */
  lockForUpkeep(timeout: number): Promise<Disposable> {
    return this.lock('upkeep.lock', timeout)
  }

  private async lock(extension = 'lock', timeout = LOCK_TIMEOUT): Promise<Disposable> {
    this.state.sharing.makeFolder(this.state.path)
    return acquire(`${this.path}.${extension}`, this.state.sharing, timeout)
  }
}
