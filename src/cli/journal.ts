import { type Command, InvalidArgumentError } from 'commander'
import { RefguardError } from '../errors.js'
import { forget } from '../journal/forget.js'
import { journalFile } from '../journal/journal.js'
import { type JournalRecord, inTimeOrder, toJsonRecord } from '../journal/record.js'
import { describeValue } from '../refs/value.js'
import { fullName } from '../journal/restore.js'
import { inert } from '../report/text.js'
import { count } from '../text/count.js'
import { parseShownName, printable } from '../text/printable.js'
import { parseTime } from '../text/time.js'
import { type ListFormat, listFormatOption, printListing } from './listing.js'
import { guardOf } from './guarded.js'
import { type Session, example } from './session.js'

export function addJournal(program: Command, session: Session): void {
  const journal = program
    .command('journal')
    .description('who moved what and when')
    .addHelpText('after', example('refguard journal show main'))
  journal
    .command('show')
    .description('print the journal, newest first')
    .argument('[ref]', 'only this ref')
    .addOption(listFormatOption())
    .addHelpText('after', example('refguard journal show main'))
    .action((ref: string | undefined, { format }: { format: ListFormat }) => show(session, ref, format))
  journal
    .command('prune')
    .description('forget the past, and let git gc have its commits')
    .argument('[ref]', "only this ref's past, in its reflog too")
    .option('--before <time>', 'as in "now", "30 days ago" or 2026-01-31 (default: what refguard.keep allows)', time)
    .addHelpText('after', example('refguard journal prune refs/heads/leak --before now && git gc --prune=now'))
    .action((ref: string | undefined, { before }: { before?: number }) => prune(session, ref, before))
}

function time(text: string): number {
  const parsed = parseTime(text)
  if (parsed === undefined)
    throw new InvalidArgumentError('Give "now", a time like "30 days ago", or a date like 2026-01-31.')
  return parsed
}

function describeRecord(record: JournalRecord): string {
  const { time, user, sudo, ref, how, outcome, findings, override, kept } = record
  const [from, to] = [describeValue(record.old), describeValue(record.new)]
  const change =
    record.old === null
      ? `create ${to}`
      : record.new === null
        ? `delete ${from}`
        : `${kept ? 'force' : 'move'} ${from} -> ${to}`
  const notes = [
    findings?.length && `${outcome === 'refused' ? 'REFUSED' : 'only warned of'}: ${String(findings)}`,
    override !== undefined && override !== 'refguard restore' && `override: ${override}`,
  ]
  const fields = [time.replace(/\.\d+Z$/, 'Z'), sudo ? `${sudo} as ${user}` : user, ref, change, how, ...notes]
  return inert(`${printable(fields.filter(Boolean).join('  '))}\n`)
}

async function show(session: Session, typed: string | undefined, format: ListFormat): Promise<void> {
  const records: JournalRecord[] = []
  let unread = 0
  for (const { record } of journalFile(session.repository()).lines()) {
    if (typeof record === 'object') records.push(record)
    else unread++
  }
  const ref = typed && fullName(parseShownName(typed), (name) => records.some((record) => record.ref === name))
  const shown = inTimeOrder(records.filter((record) => !ref || record.ref === ref)).reverse()
  await printListing(session, format, { key: 'records', text: describeRecord, json: toJsonRecord }, [shown])
  if (unread) session.warn(`${count(unread, 'line')} of the journal could not be read`)
}

async function prune(session: Session, typed: string | undefined, before: number | undefined): Promise<void> {
  if (typed !== undefined && before === undefined) {
    throw new RefguardError('badInput', 'say how much of that ref\'s past to forget, as in "--before now"')
  }
  const guard = await guardOf(session)
  await guard.journal.settleAbandoned(guard.reader)
  const known = new Set(Array.from(guard.journal.file.records(), (record) => record.ref))
  const ref =
    typed && fullName(parseShownName(typed), (name) => known.has(name) || guard.reader.read(name) !== undefined)
  const { records, tips, holders } = await forget({ ref, before }, guard)

  const lines = [`refguard: forgot ${count(records, 'record')}, and let go of ${count(tips, 'tip')}.`]
  if (holders.refs.length || holders.pasts.length) {
    lines.push('Some of the commits that it dropped will STAY, because they are also in:')
    lines.push(...holders.refs.map((name) => `  ${name}`), ...holders.pasts.map((name) => `  the kept past of ${name}`))
  } else if (tips) {
    lines.push('"git gc --prune=now" removes the commits that nothing else holds; a plain "git gc" waits two weeks.')
  }
  await session.say(lines)
}
