import type { Command } from 'commander'
import { badInput } from '../errors.js'
import { type ReflogEntry, abbreviate } from '../refs/ref.js'
import { allReflogs, expireReflogs } from '../repo/writes/expire.js'
import { printable, showName } from '../text/escape.js'
import { count } from '../text/quantities.js'
import { expiryArgument } from './arguments.js'
import { type ListFormat, listFormatOption, printListing } from './output.js'
import { entryJson, localTime, reflogNamed } from './reflog.js'
import { type Session, example } from './session.js'

interface Options {
  readonly all?: boolean
  readonly expire?: number
  readonly expireUnreachable?: number
  readonly staleFix?: boolean
  readonly dryRun?: boolean
  readonly format: ListFormat
}

export function addReflogExpire(program: Command, session: Session): void {
  program.commands
    .find((command) => command.name() === 'reflog')!
    .command('expire')
    .description('drop reflog entries that are old, or whose commits are unreachable or missing')
    .argument('[ref...]', 'full or short names')
    .option('--all', 'every reflog of every worktree')
    .option('--expire <time>', 'drop entries older than this (default: gc.reflogExpire, or 90.days)', expiryArgument)
    .option(
      '--expire-unreachable <time>',
      'the same, for commits that the ref no longer reaches (default: gc.reflogExpireUnreachable, or 30.days)',
      expiryArgument,
    )
    .option('--stale-fix', 'also drop entries whose objects are gone')
    .option('-n, --dry-run', 'list the entries that would be dropped, and change nothing')
    .addOption(listFormatOption())
    .addHelpText(
      'after',
      example('refguard reflog expire --all --dry-run', 'refguard reflog expire main --expire 2.weeks'),
    )
    .action((refs: string[], options: Options) => run(session, refs, options))
}

const seconds = (time: number | undefined): number | undefined => time && time / 1000

async function run(session: Session, refs: string[], options: Options): Promise<void> {
  const { all = false, staleFix, dryRun, format } = options
  if (all === refs.length > 0) throw badInput('give either the refs whose reflogs to expire, or --all')
  const repo = await session.open()
  const store = repo.requireStore()
  const names = all ? allReflogs(store) : refs.map((ref) => reflogNamed(store, ref))
  const expiry = {
    all: seconds(options.expire),
    unreachable: seconds(options.expireUnreachable),
    staleFix,
    dryRun,
    onlyCount: !dryRun && format === 'text',
  }

  const totals = { entries: 0, logs: 0 }
  async function* expired(): AsyncGenerator<[string, ReflogEntry][]> {
    for await (const result of expireReflogs(names, expiry, repo)) {
      if (result.error) {
        const outcome = result.total ? 'was only partly expired' : 'was left as it is'
        session.warn(`the reflog of ${showName(result.name)} ${outcome}: ${result.error.message}`)
        session.status = 2
      }
      if (result.total) {
        totals.logs++
        totals.entries += result.total
        yield result.entries.map((entry) => [showName(result.name), entry])
      }
    }
  }
  await printListing<[string, ReflogEntry]>(
    session,
    format,
    {
      key: 'expired',
      text: ([ref, entry]) =>
        `${ref}  ${abbreviate(entry.newOid)}  ${localTime(entry)}  ${printable(entry.message)}`.trimEnd() + '\n',
      json: ([ref, entry]) => ({ ref, ...entryJson(entry) }),
    },
    expired(),
  )
  const summary = `${count(totals.entries, 'entry', 'entries')} of ${count(totals.logs, 'reflog')}`
  if (format === 'text') await session.say([`refguard: ${dryRun ? 'would drop' : 'dropped'} ${summary}`])
}
