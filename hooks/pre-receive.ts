import { NAME_HAZARDS } from '../src/findings/catalogue.js'
import { Collector } from '../src/findings/collector.js'
import { type Finding, passes } from '../src/findings/finding.js'
import { Config } from '../src/git/config.js'
import { objectTypes } from '../src/git/objects.js'
import { namespaceFolder } from '../src/refs/namespace.js'
import { abbreviate } from '../src/refs/oid.js'
import { shellCommand } from '../src/text/shell.js'
import { type Retry, checkNewNames } from '../src/transaction/check-names.js'
import { checkObjects } from '../src/transaction/check-objects.js'
import { checkReflogs, startsLog } from '../src/transaction/check-reflogs.js'
import { checkSharedStore } from '../src/transaction/check-store.js'
import { planPush } from '../src/transaction/plan.js'
import { parseUpdates } from '../src/transaction/updates.js'
import type { HookContext } from './context.js'

export async function preReceive({ repository, git, reader, store, input, env }: HookContext): Promise<Finding[]> {
  const updates = parseUpdates(input, repository.hash)
  const oids = updates.flatMap(({ oldOid, newOid }) => [oldOid, newOid]).filter((oid) => oid !== undefined)
  const collector = new Collector({ limit: 20, severities: new Map(NAME_HAZARDS.map((id) => [id, 'error'])) })
  const { report } = collector

  if (store) checkSharedStore(store, repository, report)
  if (!passes(collector.findings(), 'error')) return collector.findings()
  const [config, typeOf] = await Promise.all([Config.read(git), objectTypes(git, oids)])

  const namespace = namespaceFolder(env.GIT_NAMESPACE)
  const retry: Retry = ({ after = '' }, name) =>
    shellCommand('git', 'push', 'origin', `${abbreviate(after)}:${name.slice(namespace.length)}`)
  const changes = checkObjects(planPush(updates, reader, namespace, report), typeOf, report)
  checkNewNames(changes, reader, retry, report)
  if (store) checkReflogs(changes, store, startsLog(config, repository.bare), report)
  return collector.findings()
}
