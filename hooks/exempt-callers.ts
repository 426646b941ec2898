// The git commands whose ref writes the reference-transaction hook leaves alone.
import fs from 'node:fs'
import path from 'node:path'
import { isFetchingMirror } from '../src/git/mirror.js'
import { memberFileOf } from '../src/gitdir/repository.js'
import { writeAtomically } from '../src/system/atomic-write.js'
import { isRunning } from '../src/system/process.js'
import { Sharing } from '../src/system/sharing.js'
import { lstat } from '../src/system/status.js'
import type { HookContext } from './context.js'

export function isExemptCaller({ caller, repository, config }: HookContext): boolean {
  const { command = '', args = [] } = caller ?? {}
  if (['init', 'clone', 'pack-refs'].includes(command)) return true
  if (command === 'refs') return args[0] === 'optimize' || args[0] === 'migrate'
  // `install` gives a mirror this hook only on request, so a copy in the repository itself was asked for.
  const isShared = !__filename.startsWith(repository.commonDir + path.sep)
  return (
    ['fetch', 'remote'].includes(command) &&
    isShared &&
    repository.bare &&
    isFetchingMirror(config) &&
    !lstat(memberFileOf(repository))
  )
}

/** Leaves a file by which the launcher passes this process's later calls without Node. Losing it only costs time. */
export function rememberExemptCaller({ caller, repository, config }: HookContext): void {
  const folder = path.join(repository.commonDir, 'refguard', 'cache', 'exempt')
  try {
    new Sharing(config.get('core.sharedRepository')).makeFolder(folder)
    for (const name of fs.readdirSync(folder)) if (!isRunning(parseInt(name))) fs.rmSync(path.join(folder, name))
    writeAtomically(path.join(folder, caller!.process.key), '', { sync: false })
  } catch {
    // The next call starts Node again.
  }
}
