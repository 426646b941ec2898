import fs from 'node:fs'
import path from 'node:path'
import { codeOf } from '../src/errors.js'
import { isPush } from '../src/git/caller.js'
import { rememberDefaultBranch } from '../src/judge/default-branch.js'
import { judgePush } from '../src/judge/judge-push.js'
import type { Judgement } from '../src/judge/policy-check.js'
import { procReceiveUpdates, withoutHidden } from '../src/judge/routing.js'
import { type Update, asChange, parseUpdates } from '../src/judge/updates.js'
import { nameProblem } from '../src/refs/name.js'
import { namespaceFolder } from '../src/refs/namespace.js'
import { resolve } from '../src/refs/resolve.js'
import type { Attribution } from '../src/repo/journal/record.js'
import { Sharing } from '../src/system/sharing.js'
import { VerifiedFileCache } from '../src/system/verified-file-cache.js'
import { type HookContext, pushAttribution, warnIfJournalFails } from './context.js'
import { reportDecision } from './decision.js'
import { reportsToGitHub } from './github-reports.js'
import { MANY_DROPPED } from './post-receive.js'

/** The shell reads a byte at a time. For more refs than this, Node journals the push sooner. */
const SHELL_JOURNALS = 64

export async function preReceive(context: HookContext): Promise<boolean> {
  const { repository, config, journal, input, env } = context
  const namespace = namespaceFolder(env.GIT_NAMESPACE)
  const updates = withoutHidden(parseUpdates(input, repository.hash), config, namespace)
  // Before this push moves the refs, which show whether a killed one got through.
  await warnIfJournalFails(() => journal.settleAbandoned())
  const cache = path.join(repository.commonDir, 'refguard', 'cache', 'sound-files')
  const sound = new VerifiedFileCache(cache, new Sharing(config.get('core.sharedRepository')))
  const judgement = await judgePush(updates, context, sound)

  const origin = pushAttribution(context)
  const asked = updates.map(asChange)
  const accepted = await reportDecision({ subject: 'push', judgement, origin, asked, namespace }, context)
  if (isMountedReadOnly(repository.commonDir)) return accepted
  await journal.maintain()
  if (accepted) {
    await warnIfJournalFails(async () => {
      await begin(updates, judgement, origin, context)
      rememberDefaultBranch(context)
    })
  }
  return accepted
}

/** Keeps and writes down all that git may now do, whatever was found: in warn-only mode the checks may have ended early. */
async function begin(
  updates: readonly Update[],
  judgement: Judgement,
  origin: Attribution,
  context: HookContext,
): Promise<void> {
  const { repository, config, reader, journal, caller, env } = context
  const namespace = namespaceFolder(env.GIT_NAMESPACE)
  const position = journal.file.end()
  // A branch and its symref in one push are one change.
  const byRef = new Map<string, { old: string | null; new: string | null; names: string[] }>()
  for (const { name, newOid = null } of updates) {
    if (!name.startsWith('refs/') || nameProblem(name)) continue
    const stored = resolve(reader, namespace + name)
    const old = stored.state === 'found' ? stored.ref.oid : null
    if (!byRef.get(stored.name)?.names.push(name) && old !== newOid)
      byRef.set(stored.name, { old, new: newOid, names: [name] })
  }
  if (!byRef.size) return

  const { zero } = repository.hash
  // Only once git has made the changes is the pusher told how to undo them.
  const mayDropMany = [...byRef.values()].filter(({ old }) => old).length >= MANY_DROPPED
  const needsNode =
    byRef.size > SHELL_JOURNALS || mayDropMany || updates.some(procReceiveUpdates(config)) || reportsToGitHub(context)
  await journal.begin(
    {
      kind: 'push',
      origin,
      position,
      changes: Array.from(byRef, ([ref, { names, ...values }]) => ({ ref, ...values, ...judgement.about(...names) })),
      findings: judgement.findings(),
      process: isPush(caller) ? caller?.process : undefined,
    },
    {
      inputLines: needsNode
        ? undefined
        : Array.from(byRef.values(), (change) => `${change.old ?? zero} ${change.new ?? zero} ${change.names[0]}`),
    },
  )
}

/** As GitHub Enterprise Server has it for its hooks. There is then no journal, and nobody who could be told to mend that. */
function isMountedReadOnly(folder: string): boolean {
  try {
    fs.accessSync(folder, fs.constants.W_OK)
    return false
  } catch (error) {
    return codeOf(error) === 'EROFS'
  }
}
