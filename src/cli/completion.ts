import fs from 'node:fs'
import path from 'node:path'
import { Argument, type Command, Option } from 'commander'
import { deletedNames, timelinesIn } from '../recover/restore.js'
import { showName } from '../text/escape.js'
import { type Session, example } from './session.js'

/** In dist/completions, under the names by which each shell finds them. */
const COMPLETION_FILES = { bash: 'refguard.bash', zsh: '_refguard', fish: 'refguard.fish' }

export function addCompletion(program: Command, session: Session): void {
  program
    .command('completion')
    .description('print the script with which a shell completes commands, flags and ref names')
    .addArgument(new Argument('<shell>', 'the shell').choices(Object.keys(COMPLETION_FILES)))
    // Those scripts ask for the names that git no longer knows.
    .addOption(new Option('--deleted').hideHelp())
    .addHelpText('after', example('source <(refguard completion bash)', 'refguard completion fish | source'))
    .action(async (shell: keyof typeof COMPLETION_FILES, { deleted }: { deleted?: boolean }) => {
      if (!deleted)
        return session.print(fs.readFileSync(path.join(session.dist, 'completions', COMPLETION_FILES[shell])))
      const repo = await session.open()
      return session.say(deletedNames(timelinesIn(repo), repo).map(showName))
    })
}
