import fs from 'node:fs'
import path from 'node:path'
import { writeAtomically } from '../fs/atomic-write.js'
import { linesBackwards, linesForwards } from '../fs/lines.js'
import { acquire } from '../fs/mutex.js'
import { RegularFile } from '../fs/regular-file.js'
import type { Sharing } from '../fs/sharing.js'
import { stat } from '../fs/status.js'
import { type JournalRecord, formatRecord, parseRecord } from './record.js'

const LOCK_TIMEOUT = 10_000
const { O_APPEND, O_CREAT, O_NONBLOCK, O_RDWR } = fs.constants

export interface JournalLine {
  readonly text: string
  readonly record: ReturnType<typeof parseRecord>
}

/** The journal on disk: one JSON record a line. */
export class JournalFile {
  readonly path: string

  constructor(
    private readonly folder: string,
    private readonly sharing: Sharing,
  ) {
    this.path = path.join(folder, 'journal.jsonl')
  }

  size(): number {
    return stat(this.path)?.size ?? 0
  }

  *lines({ newestFirst = false } = {}): Generator<JournalLine> {
    const file = RegularFile.open(this.path)
    if (!file) return
    try {
      for (const { bytes } of newestFirst ? linesBackwards(file) : linesForwards(file)) {
        const text = bytes.toString()
        if (text) yield { text, record: parseRecord(text) }
      }
    } finally {
      file.close()
    }
  }

  *records(options?: { newestFirst: boolean }): Generator<JournalRecord> {
    for (const { record } of this.lines(options)) if (typeof record === 'object') yield record
  }

  /** In one write, so that records do not interleave even without the lock. */
  append(records: readonly JournalRecord[]): void {
    if (!records.length) return
    const fd = fs.openSync(this.path, O_RDWR | O_APPEND | O_CREAT | O_NONBLOCK, 0o666)
    try {
      const stats = fs.fstatSync(fd)
      if (stats.isFile() && stats.size === 0 && stats.uid === process.geteuid?.()) this.sharing.applyTo(fd)
      const last = Buffer.from('\n')
      if (stats.size) fs.readSync(fd, last, 0, 1, stats.size - 1)
      // A line that a crash or a full disk tore must not take the next one with it.
      fs.writeFileSync(fd, (last[0] === 0x0a ? '' : '\n') + records.map(formatRecord).join(''))
      fs.fdatasyncSync(fd)
    } finally {
      fs.closeSync(fd)
    }
  }

  /** Needs the lock. */
  replace(lines: readonly JournalLine[]): void {
    writeAtomically(this.path, Buffer.concat(lines.map(({ text }) => Buffer.from(`${text}\n`))), {
      permissions: this.sharing,
    })
  }

  lock(): Promise<() => void> {
    this.sharing.makeFolder(this.folder)
    return acquire(`${this.path}.lock`, this.sharing, LOCK_TIMEOUT)
  }
}
