import path from 'node:path'
import { Command, CommanderError } from 'commander'
import { codeOf, messageOf } from '../errors.js'
import { printableLines } from '../text/escape.js'
import { VERSION } from '../version.js'
import { Session, example } from './session.js'

export type AddCommand = (program: Command, session: Session) => void

export function programOf(commands: readonly AddCommand[], session: Session): Command {
  const program = new Command('refguard')
    .description("Keeps a git repository's refs sound.")
    .version(VERSION)
    .option('-C <path>', 'run as if started in <path>', (to) => (session.cwd = path.resolve(session.cwd, to)))
    .option('--debug', 'show the stack trace of a failure')
    .addHelpText(
      'after',
      `${example('refguard verify', 'refguard -C /srv/git/project.git install')}\n\nExit status: 0 clean, 1 findings, 2 could not run.`,
    )
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({ outputError: (text, write) => write(printableLines(text.replace(/^error:/, 'refguard:'))) })
    .exitOverride()
  for (const add of commands) add(program, session)
  return program
}

/** Returns the exit status: 0 clean, 1 findings, 2 could not run. */
export async function run(commands: readonly AddCommand[], args: readonly string[], dist: string): Promise<number> {
  const session = new Session(dist)
  const program = programOf(commands, session)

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
