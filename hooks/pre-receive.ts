import path from 'node:path'
import { Sharing } from '../src/fs/sharing.js'
import { SoundFiles } from '../src/fs/sound-files.js'
import { judgePush } from '../src/guard/push.js'
import { originNow } from '../src/journal/origin.js'
import { namespaceFolder } from '../src/refs/namespace.js'
import { parseUpdates } from '../src/transaction/updates.js'
import { type HookContext, bookkeeping } from './context.js'
import { conclude } from './outcome.js'

export async function preReceive(context: HookContext): Promise<boolean> {
  const { repository, journal, reader, caller, input, env } = context
  const updates = parseUpdates(input, repository.hash)
  // Before this push moves the refs, which show whether a killed one got through.
  await bookkeeping(() => journal.settleAbandoned(reader))
  const cache = path.join(repository.commonDir, 'refguard', 'cache', 'sound-files')
  const sound = new SoundFiles(cache, new Sharing(context.config.get('core.sharedRepository')))
  const { findings, changes } = await judgePush(updates, context, sound)

  const origin = originNow(env, 'push')
  const namespace = namespaceFolder(env.GIT_NAMESPACE)
  const asked = updates.map(({ name, oldOid = null, newOid = null }) => ({
    ref: namespace + name,
    old: oldOid,
    new: newOid,
  }))
  const accepted = await conclude({ subject: 'push', findings, origin, transitions: asked }, context)
  await bookkeeping(async () => {
    if (!accepted) return journal.expireIfDue()
    if (caller?.command !== 'receive-pack') return
    const transitions = changes.map(({ name, before = null, after = null }) => ({ ref: name, old: before, new: after }))
    journal.pushes.write(caller.pid, { origin, transitions, findings })
  })
  return accepted
}
