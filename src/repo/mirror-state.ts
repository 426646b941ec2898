// What `mirror sync` leaves for `status`, for the journal's upkeep and for the next sync.
import { writeAtomically } from '../system/durable.js'
import { lstat, readText } from '../system/files.js'
import { type Format, formatVersioned, parseVersioned, requireVersioned } from '../system/versioned-json.js'
import type { StateDir } from './state-dir.js'

export interface MirrorState {
  /** Of the last sync that made the refs equal the remote's: ISO 8601 in UTC. */
  readonly lastSync?: string | undefined
  /** The refs with a violation that is neither undone nor accepted. What they dropped does not expire. */
  readonly open: readonly string[]
  /** A sync has begun to move refs, and has not ended. */
  readonly isMoving?: boolean | undefined
  /** Absent if no sign of Git LFS has been seen. */
  readonly lfs?: 'fetched' | 'lacking' | undefined
}

const LIMIT = 1 << 28
const FORMAT: Format<MirrorState> = { version: 1, isSound: ({ open }) => Array.isArray(open) }

/** Undefined unless the repository has been synced as a mirror. */
export function readMirrorState(state: StateDir): MirrorState | undefined {
  const file = state.pathOf('mirror')
  const text = readText(file, LIMIT)
  return text === undefined ? undefined : requireVersioned(text, FORMAT, file)
}

/** A sync works all of it out again, so there a damaged file only means that the last one may not have ended. */
export function readMirrorStateForSync(state: StateDir): MirrorState | undefined {
  const { problem } = parseVersioned(readText(state.pathOf('mirror'), LIMIT) ?? '', FORMAT)
  return problem === 'damaged' && lstat(state.pathOf('mirror')) ? { open: [], isMoving: true } : readMirrorState(state)
}

export function writeMirrorState(state: StateDir, value: MirrorState, { sync = true } = {}): void {
  writeAtomically(state.pathOf('mirror'), formatVersioned(value, FORMAT), { ...state.sharing, sync })
}
