import { advice } from '../../findings/finding.js'
import { staleAge } from '../../fs/mutex.js'
import { describeDuration } from '../../text/duration.js'
import type { InspectionContext } from '../store.js'
import type { Layout } from './layout.js'

export function checkLock(layout: Layout, path: string, ref: string | undefined, context: InspectionContext): void {
  const age = staleAge(layout.absolute(path), context.lockAge)
  if (age === undefined) return
  context.report('staleLock', () => ({
    ref,
    path,
    message: `It is ${describeDuration(age)} old. While it is there, git cannot write ${ref ?? path.replace(/\.\w+$/, '')}.`,
    hint: advice('If no git process is at work in the repository, remove it.', `rm ${context.commands.file(path)}`),
  }))
}
