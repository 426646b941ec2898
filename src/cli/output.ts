import { type Command, Option } from 'commander'
import { type FailOn, type Finding, SEVERITIES } from '../findings/finding.js'
import { toJson } from '../report/json.js'
import { FORMATS, type Rendering, render } from '../report/render.js'
import { wantsColour } from '../report/text.js'
import { printable, printableLines } from '../text/escape.js'
import type { Session } from './session.js'

export interface FindingOptions {
  readonly format: (typeof FORMATS)[number]
  readonly failOn: FailOn
}

export function addFindingOptions(command: Command): Command {
  return command
    .addOption(new Option('--format <format>', 'output format').choices(FORMATS).default('text'))
    .addOption(
      new Option('--fail-on <severity>', 'least severity that exits 1')
        .choices([...SEVERITIES, 'never'])
        .default('error'),
    )
}

export interface Printout extends Omit<Rendering, 'root' | 'colour'> {
  readonly findings: readonly Finding[]
  readonly heading: string
}

/** Also sets the exit status, unless the command has set a worse one. */
export function printFindings(session: Session, format: FindingOptions['format'], printout: Printout): Promise<void> {
  session.status ||= printout.ok ? 0 : 1
  const { env } = session.system
  const place = { root: env.GITHUB_WORKSPACE ?? session.cwd, colour: wantsColour(process.stdout, env) }
  return session.printVerdict(render(printout.findings, format, { ...printout, ...place }))
}

export type ListFormat = 'text' | 'json'

export function listFormatOption(): Option {
  return new Option('--format <format>', 'output format').choices(['text', 'json']).default('text')
}

export type StatusFormat = ListFormat | 'prometheus'

export function statusFormatOption(): Option {
  return listFormatOption().choices(['text', 'json', 'prometheus'])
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

export const heading = (verdict: string, sentences: readonly string[]): string =>
  `refguard: ${printable(verdict)}\n${sentences.map((sentence) => `  ${printable(sentence)}\n`).join('')}`
