import { attributionNow } from '../src/journal/attribution.js'
import { parseUpdates } from '../src/receive/updates.js'
import { namespaceFolder } from '../src/refs/namespace.js'
import { resolve } from '../src/refs/resolve.js'
import type { HookContext } from './context.js'
import { queueForGitHub } from './github-reports.js'

/** Journals the updates that git made, which may be fewer than pre-receive passed. */
export async function postReceive(context: HookContext): Promise<boolean> {
  const { repository, journal, reader, caller, input, env } = context
  const namespace = namespaceFolder(env.GIT_NAMESPACE)
  const judged = caller && journal.pushes.read(caller.pid)
  const { origin = attributionNow(env, 'push'), findings = [] } = judged ?? {}
  const pushed = parseUpdates(input, repository.hash)
    .filter(({ oldOid, newOid }) => oldOid !== newOid)
    .map(({ name, oldOid = null, newOid = null }) => ({ ref: name, old: oldOid, new: newOid }))
  await queueForGitHub({ accepted: true, origin, transitions: pushed, findings }, context)

  // A branch and its symref in one push are one change.
  const stored = pushed.map((change) => ({ ...change, ref: resolve(reader, namespace + change.ref).name }))
  const transitions = [...new Map(stored.map((change) => [change.ref, change])).values()]
  // Without word from pre-receive, the reference-transaction hook has not stood back, and may have been first.
  await journal.record({ origin, transitions, findings }, { unlessRecorded: !judged })
  if (caller) journal.pushes.remove(caller.pid)
  await journal.expireIfDue()
  return true
}
