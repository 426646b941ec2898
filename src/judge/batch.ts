// From git 2.51 a batch of updates goes on when some are rejected, and the hook is still told of those.
import type { Caller } from '../git/caller.js'
import { BRANCHES } from '../refs/name.js'
import type { AnnouncedChange } from './announced.js'
import type { GuardedRepository } from './guarded-repository.js'
import { conflictingRef } from './names/hazards.js'
import { NameIndex } from './names/name-index.js'

/** Where it is not known who called, the answer is yes. */
export function mayBeBatch(caller: Caller | undefined): boolean {
  if (caller?.command === 'update-ref') return caller.args.some((arg) => /^(?:--b|-[a-z]*0)/.test(arg))
  return !caller || ['fetch', 'receive-pack'].includes(caller.command)
}

/** Leaves out the changes that git has provably rejected. To be called while git holds its locks. */
export async function withoutRejected(
  changes: readonly AnnouncedChange[],
  { reader, store, history }: GuardedRepository,
): Promise<AnnouncedChange[]> {
  const names = new NameIndex(reader)
  const possible = changes.filter(
    ({ name, expected, before, from }) => (!expected || expected === before) && (from || !conflictingRef(name, names)),
  )
  const files = store?.files
  if (files) return possible.filter(({ name, to }) => to?.kind !== 'direct' || files.lockHolds(name, to.oid))

  const typeOf = await history.types(possible.flatMap(({ to }) => (to?.kind === 'direct' ? to.oid : [])))
  return possible.filter(({ name, to }) => {
    const type = to?.kind === 'direct' ? typeOf(to.oid) : 'commit'
    return type === 'commit' || (type !== 'missing' && !name.startsWith(BRANCHES))
  })
}
