import { groupBy } from '../../collections.js'
import { badInput } from '../../errors.js'
import type { Repository } from '../../gitdir/repository.js'
import { isHostsOwn } from '../../refs/name.js'
import { openRefStore, unsupportedStorage } from '../../refs/open.js'
import type { RefReader } from '../../refs/reader.js'
import { StateDir } from '../state-dir.js'
import { JournalFile } from './file.js'
import { PendingFiles, type StoredPending, keptBy } from './pending.js'
import { type JournalRecord, SYNC } from './record.js'
import { unrecorded } from './unrecorded.js'

/** For a reader that needs only the end of a few refs' past. */
export interface Recent {
  readonly refs: readonly string[]
  /** Whether the records of its ref that come before this one can be left out. */
  readonly isFarEnough: (record: JournalRecord) => boolean
}

/**
 * All that is known to have happened, oldest first: the journal, and the changes of killed or running processes that
 * the refs already show. `unread` counts the lines that are damaged or of a later format. Writes nothing; runs no git.
 */
export function readRecords(
  repository: Repository,
  reader?: RefReader,
  only?: Recent,
): { records: JournalRecord[]; unread: number } {
  const state = new StateDir(repository.commonDir)
  const file = new JournalFile(state)
  const pendings = new PendingFiles(state).all()
  const waiting = pendings.length ? notYetRecorded(pendings, file, repository, reader) : []
  const records = only ? recentRecords(file, only) : []
  let unread = 0
  for (const { record } of only ? [] : file.lines()) {
    if (typeof record === 'object') records.push(record)
    else unread++
  }
  // A running process may have written its records meanwhile.
  const keyOf = ({ transaction, time, ref }: JournalRecord): string => `${transaction ?? time} ${ref}`
  const written = new Set(waiting.length ? records.map(keyOf) : [])
  return { records: inOrder([...records, ...waiting.filter((record) => !written.has(keyOf(record)))]), unread }
}

function recentRecords(file: JournalFile, { refs, isFarEnough }: Recent): JournalRecord[] {
  const records: JournalRecord[] = []
  const [wanted, beyond] = [new Set(refs), new Map<string, number>()]
  for (const record of file.latestOf(wanted)) {
    records.push(record)
    const more = beyond.get(record.ref) ?? (isFarEnough(record) ? 0 : undefined)
    if (more !== undefined) beyond.set(record.ref, more + 1)
    // The order of the file is not always that of the changes.
    if (more === 2 * OVERLAP) wanted.delete(record.ref)
  }
  return records.reverse()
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

/** How far apart in the file the first release may have written two overlapping changes of one ref. */
const OVERLAP = 32

/**
 * The records in the order in which their changes happened. That is the order of the file, except where a push changed
 * a ref before the push that came before it had written its record.
 */
export function inOrder(records: readonly JournalRecord[]): JournalRecord[] {
  const byRef = groupBy(records, ({ ref, outcome }) => (outcome === 'committed' ? ref : undefined))
  const positions = new Map([...byRef.values()].flatMap((own) => own.map((record, i) => [record, i])))

  const ordered: JournalRecord[] = []
  const taken = new Set<JournalRecord>()
  const latest = new Map<string, JournalRecord>()
  const take = (record: JournalRecord): void => {
    if (taken.has(record)) return
    taken.add(record)
    if (record.outcome === 'committed') {
      const own = byRef.get(record.ref)!
      const earlier = record.after
        ? own.filter(({ transaction }) => record.after!.includes(transaction!))
        : predecessorByValue(own, positions.get(record)!, latest.get(record.ref))
      earlier.forEach(take)
      latest.set(record.ref, record)
    }
    ordered.push(record)
  }
  records.forEach(take)
  return ordered
}

/**
 * For the first release's records, which have no `after`. An earlier time alone may come from a clock that was set
 * back, so the old and new values must also show that the file's order is wrong.
 */
function predecessorByValue(
  own: JournalRecord[],
  position: number,
  latest: JournalRecord | undefined,
): JournalRecord[] {
  const record = own[position]!
  if (record.transaction || latest?.new === record.old) return []
  for (let i = position + 1; i < Math.min(own.length, position + OVERLAP); i++) {
    const other = own[i]!
    if (other.time < record.time && other.new === record.old && (latest || own[i - 1]!.new !== other.old))
      return [other]
  }
  return []
}

/** `typed` is an id, four or more of its first digits, or `last` for the latest push that changed a ref. */
export function recordsOfTransaction(typed: string, records: readonly JournalRecord[]): JournalRecord[] {
  if (typed === 'last') {
    const last = records.findLast(
      ({ how, ref, outcome }) => (how === 'push' || (how === SYNC && !isHostsOwn(ref))) && outcome === 'committed',
    )
    if (!last) throw badInput('the journal has no push')
    return records.filter((record) => transactionKey(record) === transactionKey(last))
  }
  if (!/^[0-9a-f]{4,}$/i.test(typed))
    throw badInput(`"${typed}" is neither "last" nor an id that "refguard journal show" prints`)
  const found = records.filter(({ transaction }) => transaction?.startsWith(typed.toLowerCase()))
  if (!found.length) throw badInput(`the journal has no push with the id ${typed}`)
  if (found.some(({ transaction }) => transaction !== found[0]!.transaction))
    throw badInput(`${typed} is the start of several ids`)
  return found
}

/** The first release wrote no ids, but gave all records of a push one time. */
export const transactionKey = ({ transaction, time, user, how }: JournalRecord): string =>
  transaction ?? `${time} ${user} ${how}`

/** The records, written or still pending, that keep a tip. */
export function keepingIn(file: JournalFile, pending: PendingFiles): JournalRecord[] {
  // Pending files first: a change goes from there into the journal.
  const coming = keptBy(pending.all())
  return [...file.keeping(), ...coming]
}
