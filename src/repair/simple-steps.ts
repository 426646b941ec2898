// The steps that need no evidence.
import { staleAge } from '../fs/lock-holder.js'
import { lstat } from '../fs/status.js'
import type { RepairContext } from './context.js'
import { stateOf } from './file-state.js'
import { ABSENT, type PlanItem, type RawFinding } from './step.js'

export function planStaleLock(fault: RawFinding, { layout }: RepairContext, lockAge: number): PlanItem[] {
  const { path: relative = '' } = fault
  const file = layout.absolute(relative)
  const before = stateOf(file)
  if (before.type !== 'file' && before.type !== 'symlink') return []
  const seen = lstat(file)?.ino
  // A new lock can have the very same bytes.
  const holds = (): boolean => lstat(file)?.ino === seen && staleAge(file, lockAge) !== undefined
  const action = `Move the lock into the backup. ${fault.message}`
  return [{ mends: [fault], action, locks: [], changes: [{ path: relative, before, after: ABSENT }], holds }]
}

export function planRefsFolder(fault: RawFinding, { layout }: RepairContext): PlanItem[] {
  const before = stateOf(layout.absolute('refs'))
  if (before.type !== 'absent' && before.type !== 'file') return []
  return [
    {
      mends: [fault],
      action: 'Make the folder again.',
      locks: [],
      changes: [{ path: 'refs', before, after: { type: 'folder' } }],
    },
  ]
}
