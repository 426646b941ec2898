// The git commands whose ref writes the reference-transaction hook leaves alone.
import path from 'node:path'
import { isFetchingMirror } from '../../git/config.js'
import { writeAtomically } from '../../system/durable.js'
import { removeFilesOfEnded } from '../../system/process.js'
import type { HookCall } from './call.js'

export function isExemptCaller({ caller, repo: { repository, config, state } }: HookCall): boolean {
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
    !state.isMember()
  )
}

/** Leaves a file by which the launcher passes this process's later calls without Node. Losing it only costs time. */
export function rememberExemptCaller({ caller, repo: { state } }: HookCall): void {
  const folder = state.pathOf('exemptCallers')
  try {
    state.sharing.makeFolder(folder)
    removeFilesOfEnded(folder)
    writeAtomically(path.join(folder, caller!.process.key), '', { sync: false })
  } catch {
    // The next call starts Node again.
  }
}
