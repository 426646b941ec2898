// Finds the records of one push or transaction.
import { RefguardError } from '../../errors.js'
import type { JournalRecord } from './record.js'

/** `typed` is an id, four or more of its first digits, or `last` for the latest push that changed a ref. */
export function recordsOfTransaction(typed: string, records: readonly JournalRecord[]): JournalRecord[] {
  const refuse = (message: string): RefguardError => new RefguardError('badInput', message)
  if (typed === 'last') {
    const last = records.findLast(({ how, outcome }) => how === 'push' && outcome === 'committed')
    if (!last) throw refuse('the journal has no push')
    return records.filter((record) => transactionKey(record) === transactionKey(last))
  }
  if (!/^[0-9a-f]{4,}$/i.test(typed))
    throw refuse(`"${typed}" is neither "last" nor an id that "refguard journal show" prints`)
  const found = records.filter(({ transaction }) => transaction?.startsWith(typed.toLowerCase()))
  if (!found.length) throw refuse(`the journal has no push with the id ${typed}`)
  if (found.some(({ transaction }) => transaction !== found[0]!.transaction))
    throw refuse(`${typed} is the start of several ids`)
  return found
}

/** The first release wrote no ids, but gave all records of a push one time. */
export const transactionKey = ({ transaction, time, user, how }: JournalRecord): string =>
  transaction ?? `${time} ${user} ${how}`
