import { originNow } from '../src/journal/origin.js'
import { namespaceFolder } from '../src/refs/namespace.js'
import { resolve } from '../src/refs/resolve.js'
import { parseUpdates } from '../src/transaction/updates.js'
import type { HookContext } from './context.js'

/** Journals the updates that git made, which may be fewer than pre-receive passed. */
export async function postReceive({ repository, journal, reader, caller, input, env }: HookContext): Promise<boolean> {
  const namespace = namespaceFolder(env.GIT_NAMESPACE)
  const judged = caller && journal.pushes.read(caller.pid)
  const made = parseUpdates(input, repository.hash)
    .filter(({ oldOid, newOid }) => oldOid !== newOid)
    .map(({ name, oldOid = null, newOid = null }) => ({
      ref: resolve(reader, namespace + name).name,
      old: oldOid,
      new: newOid,
    }))
  // A branch and its symref in one push are one change.
  const transitions = [...new Map(made.map((transition) => [transition.ref, transition])).values()]

  // Without word from pre-receive, the reference-transaction hook has not stood back, and may have been first.
  await journal.record({ origin: originNow(env, 'push'), ...judged, transitions }, { unlessRecorded: !judged })
  if (caller) journal.pushes.remove(caller.pid)
  await journal.expireIfDue()
  return true
}
