import { Argument, type Command } from 'commander'
import { RefguardError } from '../errors.js'
import { HOOK_NAMES } from '../install/hook-names.js'
import { hookRuntime } from './hook-runtime.js'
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
      session.status = await hookRuntime(session.dist).runHook([name, state ?? ''], session.cwd, session.system.env)
    })
}
