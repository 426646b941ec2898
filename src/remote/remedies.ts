// Commands for any clone of the remote. Each fetches what it pushes, and fails if the ref has moved meanwhile.
import { advice } from '../findings/finding.js'
import { abbreviate } from '../refs/oid.js'
import { shellCommand } from '../text/shell.js'

const fetch = (...refspecs: string[]): string => shellCommand('git', 'fetch', 'origin', ...refspecs)

function push(ref: string, expected: string | undefined, ...refspecs: string[]): string {
  const atomic = refspecs.length > 1 ? ['--atomic'] : []
  return shellCommand('git', 'push', ...atomic, `--force-with-lease=${ref}:${expected ?? ''}`, 'origin', ...refspecs)
}

export function renameCommand(from: string, to: string, oid: string): string {
  return `${fetch(oid)} && ${push(from, oid, `${oid}:${to}`, `:${from}`)}`
}

/** What the undoing takes off the remote is first kept in the clone, since it may be nowhere else. */
export function undoHint(ref: string, before: string | undefined, after: string | undefined): string {
  const keep = after && `refs/undone/${abbreviate(after)}`
  const words = `This command rolls the change back${keep ? `, and keeps what was pushed as ${keep} in your clone` : ''}.`
  const wanted = [before, after && `${after}:${keep}`].filter((refspec) => refspec !== undefined)
  return advice(words, fetch(...wanted), push(ref, after, `${before ?? ''}:${ref}`))
}
