import type { Command } from 'commander'
import { badInput } from '../errors.js'
import { expansionsOf } from '../refs/name.js'
import { openRefStore } from '../refs/open.js'
import type { ReflogEntry } from '../refs/ref.js'
import type { RefStore } from '../refs/store.js'
import { parseShownName, printable, showName } from '../text/escape.js'
import { count } from '../text/quantities.js'
import { type ListFormat, damageReporter, listFormatOption, printListing } from './output.js'
import { type Session, example } from './session.js'

export function addReflog(program: Command, session: Session): void {
  const reflog = program
    .command('reflog')
    .description('read reflogs, even of refs that are broken or gone; expire them')
    .addHelpText('after', example('refguard reflog show main'))
  reflog
    .command('list')
    .description('print the same lines as git reflog list')
    .addOption(listFormatOption())
    .addHelpText('after', example('refguard reflog list'))
    .action(({ format }: { format: ListFormat }) => list(session, format))
  reflog
    .command('show')
    .description("print a ref's log, newest first")
    .argument('<ref>', 'a full or a short name')
    .option('--reverse', 'oldest first')
    .addOption(listFormatOption())
    .addHelpText('after', example('refguard reflog show main'))
    .action((ref: string, options: ShowOptions) => show(session, ref, options))
}

interface ShowOptions {
  readonly reverse?: boolean
  readonly format: ListFormat
}

async function list(session: Session, format: ListFormat): Promise<void> {
  using store = openRefStore(session.repository())
  const listing = {
    key: 'reflogs',
    text: (name: string) => `${name}\n`,
    json: (name: string) => ({ ref: showName(name) }),
  }
  await printListing(session, format, listing, store.reflogs(damageReporter(session)))
}

async function show(session: Session, asked: string, { reverse, format }: ShowOptions): Promise<void> {
  using store = openRefStore(session.repository())
  const name = reflogNamed(store, asked)
  let skipped = 0
  function* entries(name: string): Generator<ReflogEntry> {
    for (const line of store.reflog(name, { newestFirst: !reverse })) {
      if (line.kind === 'entry') yield line
      else if (line.isShared) damageReporter(session)(line.reason.replace(/\.$/, ''))
      else skipped++
    }
  }
  const text = (entry: ReflogEntry): string =>
    `${entry.oldOid} ${entry.newOid} ${localTime(entry)} ${printable(entry.committer)}  ${printable(entry.message)}`.trimEnd() +
    '\n'
  await printListing(session, format, { key: 'entries', text, json: entryJson }, [entries(name)])
  if (skipped) session.warn(`${count(skipped, 'damaged line')} left out (see "refguard verify")`)
}

/** The full name of the log that was asked for. */
export function reflogNamed(store: RefStore, asked: string): string {
  const name = expansionsOf(asked === '@' ? 'HEAD' : parseShownName(asked)).find((full) => store.hasReflog(full))
  if (name) return name
  throw badInput(`there is no reflog for "${asked}"; "refguard reflog list" lists the reflogs`)
}

export function entryJson(entry: ReflogEntry): object {
  const { oldOid, newOid, committer, message } = entry
  return {
    old: oldOid,
    new: newOid,
    time: localTime(entry),
    committer: printable(committer),
    message: printable(message),
  }
}

/** ISO 8601 in the writer's own zone; a time that no calendar holds stays in git's raw form. */
export function localTime({ time, zone }: ReflogEntry): string {
  const [hours, minutes] = [zone.slice(0, 3), zone.slice(3)]
  const date = new Date((time + Number(hours) * 3600 + Number(zone[0] + minutes) * 60) * 1000)
  return Number.isNaN(date.getTime()) ? `@${time}` : `${date.toISOString().replace(/\.\d+Z$/, '')}${hours}:${minutes}`
}
