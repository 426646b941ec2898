import { Option } from 'commander'
import { toJson } from '../report/json.js'
import { printableLines } from '../text/printable.js'
import type { Session } from './session.js'

export type ListFormat = 'text' | 'json'

export function listFormatOption(): Option {
  return new Option('--format <format>', 'output format').choices(['text', 'json']).default('text')
}

export interface Listing<T> {
  /** The array's key in the JSON. */
  readonly key: string
  /** With its newline. */
  text(item: T): string
  json(item: T): unknown
}

/** Streams a listing of any length. A pipe gets names as the bytes that they are; a terminal gets them escaped. */
export async function printListing<T>(
  session: Session,
  format: ListFormat,
  listing: Listing<T>,
  batches: Iterable<Iterable<T>> | AsyncIterable<Iterable<T>>,
): Promise<void> {
  const flush = (text: string): Promise<void> => session.print(process.stdout.isTTY ? printableLines(text) : text)
  let pending = format === 'json' ? `{"version":1,"${listing.key}":[` : ''
  let separator = '\n'
  for await (const batch of batches) {
    for (const item of batch) {
      pending += format === 'json' ? separator + toJson(listing.json(item)) : listing.text(item)
      separator = ',\n'
      if (pending.length < 1 << 16) continue
      await flush(pending)
      pending = ''
    }
  }
  await flush(format === 'json' ? `${pending}\n]}\n` : pending)
}

const WARNING_LIMIT = 20

/** A listing goes on past damage, says so, and exits 1. */
export function damageReporter(session: Session): (message: string) => void {
  const said = new Set<string>()
  return (message) => {
    session.status = 1
    if (said.has(message) || said.size > WARNING_LIMIT) return
    said.add(message)
    session.warn(
      `${said.size > WARNING_LIMIT ? 'there is more damage than is shown here' : message} (see "refguard verify")`,
    )
  }
}
