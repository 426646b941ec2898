// Commands for any clone of the remote. Each fetches what it pushes, and fails if the ref has moved meanwhile.
import { advice } from '../findings/finding.js'
import { abbreviate } from '../refs/oid.js'
import type { RefValue, Update } from '../refs/update.js'
import { shellCommand } from '../text/shell.js'

/** `remote` is a name, a URL or a path, as the reader's git knows it. */
export function renameCommand(remote: string, from: string, to: string, oid: string): string {
  return `${fetch(remote, oid)} && ${push(remote, from, oid, `${oid}:${to}`, `:${from}`)}`
}

/** What the undoing takes off the remote is first kept in the clone, since it may be nowhere else. */
export function undoHint(remote: string, { ref, old: before, new: after }: Update): string {
  const keep = after && `refs/undone/${abbreviate(after)}`
  const words = [
    `This command rolls the change back${keep ? `, and keeps what was pushed as ${keep} in your clone` : ''}.`,
    ...(before ? [`If the remote no longer has ${abbreviate(before)}, run it in a clone that does.`] : []),
  ]
  const wanted = [before, after && `${after}:${keep}`].filter((refspec) => refspec !== null)
  return advice(words.join(' '), fetch(remote, ...wanted), push(remote, ref, after, `${before ?? ''}:${ref}`))
}

const fetch = (remote: string, ...refspecs: string[]): string => shellCommand('git', 'fetch', remote, ...refspecs)

function push(remote: string, ref: string, expected: RefValue, ...refspecs: string[]): string {
  const atomic = refspecs.length > 1 ? ['--atomic'] : []
  return shellCommand('git', 'push', ...atomic, `--force-with-lease=${ref}:${expected ?? ''}`, remote, ...refspecs)
}
