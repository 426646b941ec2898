import path from 'node:path'
import { Command, CommanderError } from 'commander'
import { codeOf, messageOf } from '../errors.js'
import { printableLines } from '../text/printable.js'
import { VERSION } from '../version.js'
import { addExplain } from './explain.js'
import { addHook } from './hook.js'
import { addInstall } from './install.js'
import { addJournal } from './journal.js'
import { addPolicy } from './policy.js'
import { addReflog } from './reflog.js'
import { addRefs } from './refs.js'
import { addRelease } from './release.js'
import { addRepair } from './repair.js'
import { addReport } from './report.js'
import { addRestore } from './restore.js'
import { Session } from './session.js'
import { addVerify } from './verify.js'

/** Returns the exit status: 0 clean, 1 findings, 2 could not run. */
export async function run(args: readonly string[], dist: string): Promise<number> {
  const session = new Session(dist)
  const program = new Command('refguard')
    .description("Keeps a git repository's refs sound.")
    .version(VERSION)
    .option('-C <path>', 'run as if started in <path>', (to) => (session.cwd = path.resolve(session.cwd, to)))
    .option('--debug', 'show the stack trace of a failure')
    .addHelpText('after', '\nExit status: 0 clean, 1 findings, 2 could not run.')
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({ outputError: (text, write) => write(printableLines(text.replace(/^error:/, 'refguard:'))) })
    .exitOverride()
  for (const add of [
    addVerify,
    addRefs,
    addReflog,
    addInstall,
    addHook,
    addPolicy,
    addJournal,
    addRestore,
    addRepair,
    addRelease,
    addReport,
    addExplain,
  ])
    add(program, session)

  // A failed write is thrown where it is awaited.
  process.stdout.on('error', () => undefined)
  try {
    await program.parseAsync(args, { from: 'user' })
    return session.status
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode && 2
    if (codeOf(error) === 'EPIPE') return session.status
    session.warn(messageOf(error))
    if (program.opts().debug) console.error(error)
    return 2
  }
}
