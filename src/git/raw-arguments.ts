// Node encodes a program's arguments as UTF-8, which changes any other byte. A shell can pass those on.
import { hasRawBytes } from '../text/bytes.js'
import { shellCommand } from '../text/shell.js'
import { type Runner, spawnProgram } from './runner.js'

/** What to start so that git gets exactly these bytes. No argument may end in a newline. */
export function gitCommandLine(args: readonly string[]): { program: string; args: readonly string[] } {
  if (!args.some(hasRawBytes)) return { program: 'git', args }
  return { program: 'sh', args: ['-c', `exec ${shellCommand('git', ...args)}`] }
}

export const spawnGitWithRawArguments: Runner = (request) => {
  const { program, args } = gitCommandLine(request.args)
  return spawnProgram(program, { ...request, args })
}
