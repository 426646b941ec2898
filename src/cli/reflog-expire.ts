import { type Command, InvalidArgumentError } from 'commander'
import { RefguardError } from '../errors.js'
import type { Git } from '../git/git.js'
import { abbreviate } from '../refs/oid.js'
import { openRefStore } from '../refs/open.js'
import type { ReflogEntry } from '../refs/store.js'
import { count } from '../text/count.js'
import { printable, showName } from '../text/printable.js'
import { parseTime } from '../text/time.js'
import { allReflogs, expireReflogs } from '../write/expire.js'
import { gitExpiryDate } from '../write/expiry-rules.js'
import { type ListFormat, listFormatOption, printListing } from './listing.js'
import { entryJson, localTime, reflogNamed } from './reflog-entries.js'
import { guardOf } from './guarded.js'
import { type Session, example } from './session.js'

interface Options {
  readonly all?: boolean
  readonly expire?: string
  readonly expireUnreachable?: string
  readonly staleFix?: boolean
  readonly dryRun?: boolean
  readonly format: ListFormat
}

export function addReflogExpire(program: Command, session: Session): void {
  program.commands
    .find((command) => command.name() === 'reflog')!
    .command('expire')
    .description('drop old, unreachable or useless reflog entries')
    .argument('[ref...]', 'full or short names')
    .option('--all', 'every reflog of every worktree')
    .option('--expire <time>', 'drop entries older than this (default: gc.reflogExpire, or 90.days)', time)
    .option(
      '--expire-unreachable <time>',
      'the same, for commits that the ref no longer reaches (default: gc.reflogExpireUnreachable, or 30.days)',
      time,
    )
    .option('--stale-fix', 'also drop entries whose objects are gone')
    .option('-n, --dry-run', 'list what would go, and change nothing')
    .addOption(listFormatOption())
    .addHelpText(
      'after',
      example('refguard reflog expire --all --dry-run', 'refguard reflog expire main --expire 2.weeks'),
    )
    .action((refs: string[], options: Options) => run(session, refs, options))
}

/** Git would take nearly any text with a digit in it for "now", and drop everything. */
const GIT_TIME = /^(?:never|false|all|now|\d+[ .](?:second|minute|hour|day|week|month|year)s?(?:[ .]ago)?)$/

function time(text: string): string {
  if (GIT_TIME.test(text) || parseTime(text) !== undefined) return text
  throw new InvalidArgumentError('Give "never", "now", an age like 30.days, or a date like 2026-01-31.')
}

async function cutoff(git: Git, text: string | undefined): Promise<number | undefined> {
  if (text === undefined) return undefined
  return GIT_TIME.test(text) ? gitExpiryDate(git, text, 'the time') : parseTime(text)! / 1000
}

async function run(session: Session, refs: string[], options: Options): Promise<void> {
  const { all = false, staleFix, dryRun, format } = options
  if (all === refs.length > 0)
    throw new RefguardError('badInput', 'name the refs whose logs are to expire, or else give --all')
  const setup = await guardOf(session)
  const store = setup.store ?? openRefStore(setup.repository)
  const names = all ? allReflogs(store) : refs.map((ref) => reflogNamed(store, ref))
  const expiry = {
    all: await cutoff(setup.git, options.expire),
    unreachable: await cutoff(setup.git, options.expireUnreachable),
    staleFix,
    dryRun,
  }

  const totals = { entries: 0, logs: 0 }
  async function* expired(): AsyncGenerator<[string, ReflogEntry][]> {
    for await (const result of expireReflogs(names, expiry, { ...setup, store })) {
      if ('error' in result) {
        session.warn(`the reflog of ${showName(result.name)} was left as it is: ${result.error.message}`)
        session.status = 2
      } else if (result.entries.length) {
        totals.logs++
        totals.entries += result.entries.length
        if (dryRun || format === 'json') yield result.entries.map((entry) => [showName(result.name), entry])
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
