// Commands for any clone of the remote. Each fetches what it pushes, and fails if the ref has moved meanwhile.
import { shellCommand } from '../text/shell.js'

const fetch = (oid: string): string => shellCommand('git', 'fetch', 'origin', oid)

function push(ref: string, expected: string | undefined, ...refspecs: string[]): string {
  const atomic = refspecs.length > 1 ? ['--atomic'] : []
  return shellCommand('git', 'push', ...atomic, `--force-with-lease=${ref}:${expected ?? ''}`, 'origin', ...refspecs)
}

export function renameCommand(from: string, to: string, oid: string): string {
  return `${fetch(oid)} && ${push(from, oid, `${oid}:${to}`, `:${from}`)}`
}

export function undoCommand(ref: string, before: string | undefined, after: string | undefined): string {
  return before ? `${fetch(before)} && ${push(ref, after, `${before}:${ref}`)}` : push(ref, after, `:${ref}`)
}
