import { advice } from '../findings/finding.js'
import { staleAge } from '../fs/lock-holder.js'
import { describeDuration } from '../text/duration.js'
import type { InspectionContext } from './inspection.js'

/** The locks in a git directory that are no backend's. */
export const CONFIG_LOCKS = ['config.lock', 'config.worktree.lock', 'shallow.lock']

export function checkLock(commonDir: string, path: string, ref: string | undefined, context: InspectionContext): void {
  const age = staleAge(`${commonDir}/${path}`, context.lockAge)
  if (age === undefined) return
  context.report('staleLock', () => ({
    ref,
    path,
    message: `It is ${describeDuration(age)} old. While it is there, git cannot write ${ref ?? (path.endsWith('/tables.list.lock') ? 'any ref' : path.replace(/\.\w+$/, ''))}.`,
    hint: advice('If no git process is running in the repository, remove it.', `rm ${context.commands.file(path)}`),
  }))
}
