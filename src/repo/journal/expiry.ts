import { writeAtomically } from '../../system/durable.js'
import { readText } from '../../system/files.js'
import { type Format, formatVersioned, parseVersioned } from '../../system/versioned-json.js'
import type { Repo } from '../repo.js'
import type { Settings } from '../settings.js'
import type { JournalFile, JournalLine } from './file.js'
import type { JournalRecord } from './record.js'

export interface Limits {
  /** Milliseconds. */
  readonly retention: number
  readonly bytes: number
  /** The refs whose kept tips do not expire. */
  readonly held: ReadonlySet<string>
}

/** What prunes have done to the journal. Times are in milliseconds, and 0 if nothing was removed. */
export interface Pruned {
  /** The time of the latest change whose record was removed. */
  readonly upTo: number
  /** The same, for those removed for size. Before that time, records are missing from between others. */
  readonly thinnedUpTo: number
  /** How large the last prune left the journal, and under which limit. */
  readonly size: number
  readonly limit: number
}

const FORMAT: Format<Pruned> = {
  version: 1,
  isSound: ({ upTo, thinnedUpTo, size, limit }) => [upTo, thinnedUpTo, size, limit].every(Number.isFinite),
}

/** Records may outlive their time by this much, so that the journal is not rewritten at every push. */
const SLACK = 86_400_000
/** A prune for size leaves this much of the limit filled, if it can. */
export const FILLED = 0.75

export function readPruned({ state, settings }: Repo, file: JournalFile): Pruned {
  const { value } = parseVersioned(readText(state.pathOf('pruned')) ?? '', FORMAT)
  if (value) return value
  // Earlier releases left no word. Where they pruned for size, only records that keep a tip come before the first other.
  let upTo = 0
  for (const record of mayHaveBeenFull(file, settings) ? file.records() : []) {
    if (record.outcome !== 'committed') continue
    upTo = Date.parse(record.time)
    if (!record.kept) break
  }
  return { upTo, thinnedUpTo: upTo, size: 0, limit: 0 }
}

function mayHaveBeenFull(file: JournalFile, settings: Settings): boolean {
  try {
    return file.size() >= settings.journalLimit() / 2
  } catch {
    // With a mistyped limit nothing is pruned, and `restore` must still work.
    return false
  }
}

export function writePruned({ state }: Repo, pruned: Pruned): void {
  writeAtomically(state.pathOf('pruned'), formatVersioned(pruned, FORMAT), state.sharing)
}

export function isOverdue(repo: Repo, file: JournalFile, limits: Limits): boolean {
  const { retention, bytes } = limits
  if (file.size() > bytes) {
    // Where the last prune could not make room, the next waits until the journal has grown as much as it would have.
    const last = readPruned(repo, file)
    if (last.limit !== bytes || file.size() > last.size / FILLED) return true
  }
  for (const record of file.records())
    if (!isHeld(record, limits)) return Date.now() - Date.parse(record.time) > retention + Math.min(SLACK, retention)
  return false
}

export const sizeOf = (lines: readonly JournalLine[]): number =>
  lines.reduce((sum, { text }) => sum + Buffer.byteLength(text) + 1, 0)

const isHeld = ({ ref, kept }: JournalRecord, { held }: Limits): boolean => kept === true && held.has(ref)

export const isExpired = (record: JournalRecord, limits: Limits): boolean =>
  Date.now() - Date.parse(record.time) > limits.retention && !isHeld(record, limits)

/** What must go from a journal that is too large. Refusals go first, since anyone can cause them at will. */
export function surplus(lines: readonly JournalLine[], { bytes }: Limits): Set<JournalLine> {
  const toRemove = new Set<JournalLine>()
  let size = sizeOf(lines)
  for (const outcome of size > bytes ? ['refused', 'committed'] : []) {
    for (const line of lines) {
      if (size <= bytes * FILLED) break
      if (typeof line.record !== 'object' || line.record.outcome !== outcome || line.record.kept) continue
      toRemove.add(line)
      size -= sizeOf([line])
    }
  }
  return toRemove
}
