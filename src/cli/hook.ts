import { Argument, type Command } from 'commander'
import { badInput } from '../errors.js'
import { HOOK_NAMES } from '../guard/protocol.js'
import { hookRuntime } from './hook-runtime.js'
import { type Session, example } from './session.js'

export function addHook(program: Command, session: Session): void {
  program
    .command('hook')
    .description('run a hook on standard input, for hosts and hook managers that call a command')
    .addArgument(new Argument('<name>', 'the hook').choices(HOOK_NAMES))
    .argument('[arguments...]', "git's arguments to the hook")
    .addHelpText('after', example('refguard hook pre-receive <updates.txt'))
    .action(async (name: string, args: string[]) => {
      if (name === 'reference-transaction' && !args.length) {
        throw badInput('reference-transaction needs the state that git gives the hook as its argument')
      }
      session.status = await hookRuntime(session.dist).runHook([name, ...args], session.cwd, session.system.env)
    })
}
