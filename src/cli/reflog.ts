import type { Command } from 'commander'
import { openRefStore } from '../refs/open.js'
import type { ReflogEntry } from '../refs/ref.js'
import type { RefStore } from '../refs/store.js'
import { count } from '../text/count.js'
import { printable, showName } from '../text/printable.js'
import { type ListFormat, damageReporter, listFormatOption, printListing } from './listing.js'
import { entryJson, localTime, reflogNamed } from './reflog-entries.js'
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
    .action(({ format }: { format: ListFormat }) => withStore(session, (store) => list(session, store, format)))
  reflog
    .command('show')
    .description("print a ref's log, newest first")
    .argument('<ref>', 'a full or a short name')
    .option('--reverse', 'oldest first')
    .addOption(listFormatOption())
    .addHelpText('after', example('refguard reflog show main'))
    .action((ref: string, options: ShowOptions) => withStore(session, (store) => show(session, store, ref, options)))
}

interface ShowOptions {
  readonly reverse?: boolean
  readonly format: ListFormat
}

async function withStore(session: Session, use: (store: RefStore) => Promise<void>): Promise<void> {
  using store = openRefStore(session.repository())
  await use(store)
}

function list(session: Session, store: RefStore, format: ListFormat): Promise<void> {
  const listing = {
    key: 'reflogs',
    text: (name: string) => `${name}\n`,

    json: (name: string) => ({ ref: showName(name) }),
  }
  return printListing(session, format, listing, store.reflogs(damageReporter(session)))
}

async function show(session: Session, store: RefStore, asked: string, { reverse, format }: ShowOptions): Promise<void> {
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
