import { createRequire } from 'node:module'
import path from 'node:path'
import { Argument, type Command } from 'commander'
import { RefguardError } from '../errors.js'
import { HOOK_NAMES } from '../install/hook-names.js'
import { type Session, example } from './session.js'

export function addHook(program: Command, session: Session): void {
  program
    .command('hook')
    .description('run a hook on standard input, for hosts and hook managers that call a command')
    .addArgument(new Argument('<name>', 'the hook').choices(HOOK_NAMES))
    .argument('[state]', "for reference-transaction, git's argument")
    .addHelpText('after', example('refguard hook pre-receive <updates.txt'))
    .action(async (name: string, state: string | undefined) => {
      if (name === 'reference-transaction' && state === undefined) {
        throw new RefguardError(
          'badInput',
          'reference-transaction needs the state that git gives the hook as its argument',
        )
      }
      // The very file that `install` copies, so that the two ways of running a hook cannot differ.
      const runtime = createRequire(path.join(session.dist, 'cli.js'))('./hooks/hook.cjs') as {
        runHook(args: readonly string[], cwd: string, env: NodeJS.ProcessEnv): Promise<number>
      }
      session.status = await runtime.runHook([name, state ?? ''], session.cwd, session.host.env)
    })
}
