import type { Repository } from '../../gitdir/repository.js'
import { openRefStore, unsupportedStorage } from '../../refs/open.js'
import type { RefReader } from '../../refs/store.js'
import { StateDir } from '../state-dir.js'
import { JournalFile } from './file.js'
import { inOrder } from './order.js'
import { PendingFiles, type StoredPending } from './pending.js'
import type { JournalRecord } from './record.js'
import { unrecorded } from './unrecorded.js'

/**
 * All that is known to have happened, oldest first: the journal, and the changes of killed or running processes that
 * the refs already show. `unread` counts the lines that are damaged or of a later format. Writes nothing; runs no git.
 */
export function readRecords(repository: Repository, reader?: RefReader): { records: JournalRecord[]; unread: number } {
  const state = new StateDir(repository.commonDir)
  const file = new JournalFile(state)
  const pendings = new PendingFiles(state).all()
  const waiting = pendings.length ? notYetRecorded(pendings, file, repository, reader) : []
  const records: JournalRecord[] = []
  let unread = 0
  for (const { record } of file.lines()) {
    if (typeof record === 'object') records.push(record)
    else unread++
  }
  // A running process may have written its records meanwhile.
  const keyOf = ({ transaction, time, ref }: JournalRecord): string => `${transaction ?? time} ${ref}`
  const written = new Set(waiting.length ? records.map(keyOf) : [])
  return { records: inOrder([...records, ...waiting.filter((record) => !written.has(keyOf(record)))]), unread }
}

function notYetRecorded(
  pendings: StoredPending[],
  file: JournalFile,
  repository: Repository,
  reader?: RefReader,
): JournalRecord[] {
  using store = reader || unsupportedStorage(repository) ? undefined : openRefStore(repository)
  try {
    const refs = reader ?? store
    return refs ? unrecorded(pendings, [], file, refs) : []
  } catch {
    // The refs are damaged, which is when the journal is most needed.
    return []
  }
}
