import path from 'node:path'
import { appendLines } from '../fs/append.js'
import { writeAtomically } from '../fs/atomic-write.js'
import { linesBackwards, linesForwards } from '../fs/lines.js'
import { acquire } from '../fs/mutex.js'
import { RegularFile } from '../fs/regular-file.js'
import type { Sharing } from '../fs/sharing.js'
import { stat } from '../fs/status.js'
import { type JournalRecord, formatRecord, parseRecord } from './record.js'

const LOCK_TIMEOUT = 10_000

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

  append(records: readonly JournalRecord[]): void {
    if (records.length) appendLines(this.path, Buffer.from(records.map(formatRecord).join('')), this.sharing)
  }

  /** Needs the lock. */
  replace(lines: readonly JournalLine[]): void {
    writeAtomically(this.path, Buffer.concat(lines.map(({ text }) => Buffer.from(`${text}\n`))), this.sharing)
  }

  lock(): Promise<() => void> {
    this.sharing.makeFolder(this.folder)
    return acquire(`${this.path}.lock`, this.sharing, LOCK_TIMEOUT)
  }
}
