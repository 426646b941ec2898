import type { Command } from 'commander'
import { addAudit } from './audit.js'
import { addCompletion } from './completion.js'
import { addExplain } from './explain.js'
import { addHook } from './hook.js'
import { addInstall } from './install.js'
import { addJournal } from './journal.js'
import { addLost } from './lost.js'
import { addMirror } from './mirror.js'
import { addPolicy } from './policy.js'
import { type AddCommand, programOf, run } from './program.js'
import { READING_COMMANDS } from './reading-commands.js'
import { addReflogExpire } from './reflog-expire.js'
import { addRelease } from './release.js'
import { addRepair } from './repair.js'
import { addReplica } from './replica.js'
import { addReport } from './report.js'
import { addRestore } from './restore.js'
import { Session } from './session.js'
import { addStatus } from './status.js'

/** By what the user came for. */
const GROUPS = {
  'Guard a server:': [addInstall, addStatus, addPolicy, addReplica, addHook],
  'Get work back:': [addLost, addRestore, addRepair, addJournal, addMirror],
  'Release:': [addRelease],
  'Inspect:': [...READING_COMMANDS, addReflogExpire, addAudit, addReport],
  'Help:': [addExplain, addCompletion],
}

export const COMMANDS = Object.entries(GROUPS).map(([heading, commands]): AddCommand => (program, session) => {
  program.commandsGroup(heading)
  for (const add of commands) add(program, session)
  if (commands.includes(addExplain)) program.helpCommand(true)
})

/** For what is made from it: the manual page and the completions. */
export const commandTree = (): Command => programOf(COMMANDS, new Session(''))

export const main = (args: readonly string[], dist: string): Promise<number> => run(COMMANDS, args, dist)

export { serveInstalls } from '../guard/install/many.js'
