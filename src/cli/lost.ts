import fs from 'node:fs'
import path from 'node:path'
import type { Command } from 'commander'
import { COMMAND_PREFIX } from '../findings/finding.js'
import { orUnlinked } from '../gitdir/discover.js'
import { type Repository, workingTreeOf } from '../gitdir/repository.js'
import { type LostEntry, type LostFilter, listLostWork } from '../recover/lost/lost.js'
import { abbreviate } from '../refs/ref.js'
import { count } from '../text/quantities.js'
import { timeArgument } from './arguments.js'
import { type ListFormat, listFormatOption, printListing } from './output.js'
import { type Session, example } from './session.js'

interface Options extends LostFilter {
  readonly all?: boolean
  readonly format: ListFormat
}

const FILES_SHOWN = 5

export function addLost(program: Command, session: Session): void {
  program
    .command('lost')
    .description('list the commits, stashes and tags that no ref reaches any more, and how to bring each back')
    .option('--since <time>', 'only what was lost since then, as in "2 days ago"', timeArgument)
    .option('--grep <text>', "only work with this in a commit's message or in the ref's name")
    .option('--path <file>', 'only work that touches this file or folder')
    .option('--all', 'also show what rebases and amends have left behind')
    .addOption(listFormatOption())
    .addHelpText('after', example('refguard lost', 'refguard lost --since yesterday --path src/login.ts'))
    .action((options: Options) => run(session, options))
}

async function run(session: Session, options: Options): Promise<void> {
  const repository = orUnlinked(() => session.repository())
  const filter = { ...options, path: options.path && fromTop(options.path, repository, session.cwd) }
  const entries = await session.withProgress((show) =>
    listLostWork(repository, filter, {
      system: session.system,
      place: session.place(),
      onProgress: (walked) => show(`walked ${count(walked, 'commit')}`),
    }),
  )
  if (options.format === 'json')
    return printListing(session, 'json', { key: 'lost', text: () => '', json: (entry) => entry }, [entries])

  const shown = entries.filter(({ superseded }) => options.all || !superseded)
  const folded = entries.length - shown.length
  const isFiltered = [options.since, options.grep, options.path].some((value) => value !== undefined)
  const found = shown.length
    ? `${count(shown.length, 'piece')} of lost work, newest first`
    : `found no lost work${isFiltered ? ' that matches' : ''}`
  await session.say([
    `refguard: ${found}`,
    ...shown.flatMap(paragraphOn),
    ...(folded
      ? [
          '',
          `Not shown: ${count(folded, 'older version')} of work that was rebased or amended. Add --all to see ${folded > 1 ? 'them' : 'it'}.`,
        ]
      : []),
  ])
}

/** As git takes a path: from the current folder. */
function fromTop(typed: string, repository: Repository, cwd: string): string {
  const top = workingTreeOf(repository)
  const relative = top ? path.relative(top, path.resolve(fs.realpathSync(cwd), typed)) : path.normalize(typed)
  return relative.replaceAll(path.sep, '/').replace(/\/$|^\.$/, '')
}

function paragraphOn({ kind, ref, oid, subject, time, commits, files, superseded, restore }: LostEntry): string[] {
  const more = files.length > FILES_SHOWN ? ' and more' : ''
  return [
    '',
    `  ${[time.replace(/\.\d+/, ''), kind, ref, superseded && '(superseded)'].filter(Boolean).join('  ')}`,
    `    ${abbreviate(oid)} ${subject.slice(0, 200)}`,
    `    ${count(commits, 'commit')}${files.length ? `, touching ${files.slice(0, FILES_SHOWN).join(', ')}${more}` : ''}`,
    `    ${COMMAND_PREFIX}${restore}`,
  ]
}
