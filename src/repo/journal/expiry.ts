import { firstOf } from '../../refs/iterator.js'
import type { JournalFile, JournalLine } from './file.js'
import type { JournalRecord } from './record.js'

export interface Limits {
  /** Milliseconds. */
  readonly retention: number
  readonly bytes: number
}

/** Records may outlive their time by this much, so that the journal is not rewritten at every push. */
const SLACK = 86_400_000

export function isOverdue(file: JournalFile, { retention, bytes }: Limits): boolean {
  if (file.size() > bytes) return true
  const oldest = firstOf(file.records())
  return oldest !== undefined && Date.now() - Date.parse(oldest.time) > retention + Math.min(SLACK, retention)
}

/**
 * The records that are too old; and, of a journal that is too large, enough to leave a quarter of it free. Refusals go
 * first, since anyone can cause them at will, and records that keep a lost tip go last.
 */
export function expired(lines: readonly JournalLine[], { retention, bytes }: Limits): Set<JournalLine> {
  const records = lines.flatMap((line) => (typeof line.record === 'object' ? [{ line, record: line.record }] : []))
  const toRemove = new Set(
    records.filter(({ record }) => Date.now() - Date.parse(record.time) > retention).map(({ line }) => line),
  )
  const left = records.filter(({ line }) => !toRemove.has(line))
  const sizeOf = ({ text }: JournalLine): number => Buffer.byteLength(text) + 1
  let size = left.reduce((sum, { line }) => sum + sizeOf(line), 0)
  if (size <= bytes) return toRemove

  const worth = ({ outcome, kept }: JournalRecord): number => (outcome === 'refused' ? 0 : kept ? 2 : 1)
  for (const { line } of left.sort((a, b) => worth(a.record) - worth(b.record))) {
    if (size <= bytes * 0.75) break
    toRemove.add(line)
    size -= sizeOf(line)
  }
  return toRemove
}
