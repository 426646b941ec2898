import { addAudit } from './audit.js'
import { addExplain } from './explain.js'
import { addHook } from './hook.js'
import { addInstall } from './install.js'
import { addJournal } from './journal.js'
import { addLost } from './lost.js'
import { addMirror } from './mirror.js'
import { addPolicy } from './policy.js'
import { run } from './program.js'
import { READING_COMMANDS } from './reading-commands.js'
import { addReflogExpire } from './reflog-expire.js'
import { addRelease } from './release.js'
import { addRepair } from './repair.js'
import { addReplica } from './replica.js'
import { addReport } from './report.js'
import { addRestore } from './restore.js'
import { addStatus } from './status.js'

export const COMMANDS = [
  ...READING_COMMANDS,
  addReflogExpire,
  addRepair,
  addInstall,
  addStatus,
  addHook,
  addPolicy,
  addJournal,
  addLost,
  addRestore,
  addReplica,
  addRelease,
  addAudit,
  addMirror,
  addReport,
  addExplain,
]

export const main = (args: readonly string[], dist: string): Promise<number> => run(COMMANDS, args, dist)

export { serveInstalls } from '../guard/install/many.js'
