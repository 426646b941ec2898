import type { Command } from 'commander'
import { badInput } from '../errors.js'
import { loadPolicy } from '../judge/policy/load.js'
import { fullName, inNamespace } from '../recover/restore.js'
import { describeValue } from '../refs/update.js'
import { pruneJournal } from '../repo/journal/prune.js'
import { readRecords, recordsOfTransaction } from '../repo/journal/read.js'
import { type JournalRecord, toJsonRecord } from '../repo/journal/record.js'
import { escapeWorkflowCommands } from '../report/text.js'
import { parseShownName, printable } from '../text/escape.js'
import { count } from '../text/quantities.js'
import { timeArgument } from './arguments.js'
import { type ListFormat, listFormatOption, printListing } from './output.js'
import { type Session, example } from './session.js'

interface ShowOptions {
  readonly format: ListFormat
  readonly since?: number
  readonly until?: number
  readonly user?: string
  readonly refused?: boolean
  readonly push?: string
}

export function addJournal(program: Command, session: Session): void {
  const journal = program
    .command('journal')
    .description('the record of who changed which ref, and when')
    .addHelpText('after', example('refguard journal show main'))
  journal
    .command('show')
    .description('print the journal, newest first')
    .argument('[ref]', 'only this ref')
    .option('--since <time>', 'only from this time on, as in "2 hours ago" or 2026-01-31', timeArgument)
    .option('--until <time>', 'only up to this time', timeArgument)
    .option('--user <name>', "only this user's")
    .option('--refused', 'only what was refused')
    .option('--push <id|last>', 'only this push or transaction')
    .addOption(listFormatOption())
    .addHelpText('after', example('refguard journal show main', 'refguard journal show --refused --since yesterday'))
    .action((ref: string | undefined, options: ShowOptions) => show(session, ref, options))
  journal
    .command('prune')
    .description('remove old records, so that git gc can delete the commits that they kept')
    .argument('[ref]', "only this ref's records, and its reflog entries too")
    .option(
      '--before <time>',
      'as in "now", "30 days ago" or 2026-01-31 (default: what refguard.keep allows)',
      timeArgument,
    )
    .addHelpText('after', example('refguard journal prune refs/heads/leak --before now && git gc --prune=now'))
    .action((ref: string | undefined, { before }: { before?: number }) => prune(session, ref, before))
}

function describeRecord(record: JournalRecord): string {
  const { time, user, sudo, ref, how, outcome, findings, bypassed, override, kept } = record
  const [from, to] = [describeValue(record.old), describeValue(record.new)]
  const change =
    record.old === null
      ? `create ${to}`
      : record.new === null
        ? `delete ${from}`
        : `${kept ? 'force' : 'move'} ${from} -> ${to}`
  const notes = [
    outcome === 'refused' && (findings?.length ? `REFUSED: ${String(findings)}` : 'REFUSED because of another ref'),
    outcome !== 'refused' && findings?.length && `allowed by warn-only mode: ${String(findings)}`,
    bypassed?.length && `bypassed: ${bypassed.map((one) => `${one?.finding} (${one?.rule})`).join(', ')}`,
    override !== undefined && override !== 'refguard restore' && `override: ${override}`,
    record.transaction && `id ${record.transaction}`,
  ]
  const fields = [time.replace(/\.\d+Z$/, 'Z'), sudo ? `${sudo} as ${user}` : user, ref, change, how, ...notes]
  return escapeWorkflowCommands(`${printable(fields.filter(Boolean).join('  '))}\n`)
}

async function show(session: Session, typed: string | undefined, options: ShowOptions): Promise<void> {
  const { format, since = -Infinity, until = Infinity, user, refused, push } = options
  const { env } = session.system
  const { records: all, unread } = readRecords(session.repository())
  const records = inNamespace(all, env)
  const ref = typed && fullName(parseShownName(typed), env, (name) => records.some((record) => record.ref === name))
  const isShown = (record: JournalRecord): boolean =>
    (!ref || record.ref === ref) &&
    (user === undefined || record.user === user || record.sudo === user) &&
    (!refused || record.outcome === 'refused') &&
    Date.parse(record.time) >= since &&
    Date.parse(record.time) <= until
  const shown = (push === undefined ? records : recordsOfTransaction(push, records)).filter(isShown).reverse()
  await printListing(session, format, { key: 'records', text: describeRecord, json: toJsonRecord }, [shown])
  if (unread) session.warn(`${count(unread, 'line')} of the journal could not be read`)
}

async function prune(session: Session, typed: string | undefined, before: number | undefined): Promise<void> {
  if (typed !== undefined && before === undefined) {
    throw badInput('with a ref, give the time up to which its records are removed, as in "--before now"')
  }
  const repo = await session.open()
  await repo.journal.settleAbandoned()
  const known = new Set(Array.from(repo.journal.file.records(), (record) => record.ref))
  const ref =
    typed &&
    fullName(parseShownName(typed), repo.env, (name) => known.has(name) || repo.reader.read(name) !== undefined)
  const policy = ref ? (await loadPolicy(repo)).readablePart : undefined
  const listedAsBanned = [...(policy?.banned.keys() ?? []), ...(policy?.site?.banned.keys() ?? [])]
  const typeOf = await repo.history.types(listedAsBanned)
  const banned = listedAsBanned.filter((oid) => typeOf(oid) === 'commit')
  const { records, tips, holders } = await pruneJournal({ ref, before, banned }, repo)

  const lines = [`refguard: removed ${count(records, 'record')}, and stopped keeping ${count(tips, 'old tip')}.`]
  if (holders.refs.length || holders.keptTipsOf.length) {
    lines.push('Some of the commits that this ref dropped will STAY in the repository, because they are also in:')
    lines.push(
      ...holders.refs.map((name) => `  ${name}`),
      ...holders.keptTipsOf.map((name) => `  a deleted or rewound tip of ${name}, which the journal keeps`),
    )
  } else if (tips) {
    lines.push(
      '"git gc --prune=now" removes the commits that nothing else refers to; a plain "git gc" waits two weeks.',
    )
  }
  await session.say(lines)
}
