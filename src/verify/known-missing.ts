// The objects that a branch needs and that a repair could not bring back. Repair takes away the corrupt files and reflog
// entries that showed them, and without this list the next `verify` might not see the gap.
import fs from 'node:fs'
import { attempt } from '../errors.js'
import { isFullOid } from '../refs/ref.js'
import type { StateDir } from '../repo/state-dir.js'
import { writeAtomically } from '../system/durable.js'
import { readText } from '../system/files.js'
import { type Format, formatVersioned, parseVersioned } from '../system/versioned-json.js'

const FORMAT: Format<{ missing: string[] }> = { version: 1, isSound: ({ missing }) => missing.every(isFullOid) }

export function knownMissing(state: StateDir): string[] {
  return parseVersioned(readText(state.pathOf('missingObjects'), 1 << 24) ?? '', FORMAT).value?.missing ?? []
}

export function noteMissing(state: StateDir, missing: readonly string[]): void {
  const file = state.pathOf('missingObjects')
  if (missing.length) writeAtomically(file, formatVersioned({ missing }, FORMAT), state.sharing)
  else attempt('delete', file, () => fs.rmSync(file, { force: true }))
}
