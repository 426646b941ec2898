import path from 'node:path'
import { Sharing } from '../src/fs/sharing.js'
import { VerifiedFileCache } from '../src/fs/verified-file-cache.js'
import { attributionNow } from '../src/journal/attribution.js'
import { judgePush } from '../src/receive/judge-push.js'
import { parseUpdates } from '../src/receive/updates.js'
import { namespaceFolder } from '../src/refs/namespace.js'
import { type HookContext, warnIfJournalFails } from './context.js'
import { reportDecision } from './decision.js'

export async function preReceive(context: HookContext): Promise<boolean> {
  const { repository, journal, reader, caller, input, env } = context
  const updates = parseUpdates(input, repository.hash)
  // Before this push moves the refs, which show whether a killed one got through.
  await warnIfJournalFails(() => journal.settleAbandoned(reader))
  const cache = path.join(repository.commonDir, 'refguard', 'cache', 'sound-files')
  const sound = new VerifiedFileCache(cache, new Sharing(context.config.get('core.sharedRepository')))
  const { findings, changes } = await judgePush(updates, context, sound)

  const origin = attributionNow(env, 'push')
  const namespace = namespaceFolder(env.GIT_NAMESPACE)
  const asked = updates.map(({ name, oldOid = null, newOid = null }) => ({
    ref: namespace + name,
    old: oldOid,
    new: newOid,
  }))
  const accepted = await reportDecision({ subject: 'push', findings, origin, transitions: asked }, context)
  await warnIfJournalFails(async () => {
    if (!accepted) return journal.expireIfDue()
    if (caller?.command !== 'receive-pack') return
    const transitions = changes.map(({ name, before = null, after = null }) => ({ ref: name, old: before, new: after }))
    journal.pushes.write(caller.pid, { origin, transitions, findings })
  })
  return accepted
}
