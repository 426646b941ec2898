import type { Command } from 'commander'
import { restore } from '../journal/restore.js'
import { resolve } from '../refs/resolve.js'
import { describeValue } from '../refs/value.js'
import { parseShownName } from '../text/printable.js'
import { openAsOwner } from './open-repository.js'
import { type Session, example } from './session.js'

export function addRestore(program: Command, session: Session): void {
  program
    .command('restore')
    .description("undo a ref's last move or deletion")
    .argument('<ref>', 'a full or a short name')
    .option('--to <oid|time>', 'an object id, or a time such as "2 hours ago" or "2026-01-31 14:00"')
    .addHelpText('after', example('refguard restore refs/heads/topic', 'refguard restore main --to yesterday'))
    .action((ref: string, { to }: { to?: string }) => run(session, parseShownName(ref), to))
}

async function run(session: Session, typed: string, to: string | undefined): Promise<void> {
  const guarded = await openAsOwner(session)
  const { repository, reader } = guarded
  const { ref, old, new: value, source } = await restore(typed, to, guarded)
  if (old === value) return session.say([`refguard: ${ref} is at ${describeValue(value)} already`])

  const lines = [
    `refguard: restored ${ref} to ${describeValue(value)}${source ? `, from ${source}` : ''}; it was ${old ? `at ${describeValue(old)}` : 'absent'}`,
  ]
  if (!repository.bare && resolve(reader, 'HEAD').name === ref)
    lines.push('It is checked out here; the index and the files were left as they are.')
  await session.say(lines)
}
