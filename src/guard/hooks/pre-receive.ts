import fs from 'node:fs'
import { codeOf } from '../../errors.js'
import { isPush } from '../../git/caller.js'
import { rememberDefaultBranch } from '../../judge/default-branch.js'
import { parseUpdates } from '../../judge/hook-input.js'
import { judge, pushIn } from '../../judge/judge.js'
import type { Judgement } from '../../judge/judgement.js'
import { procReceiveUpdates, withoutHidden } from '../../judge/routing.js'
import { nameProblem, namespaceFolder } from '../../refs/name.js'
import { resolve } from '../../refs/reader.js'
import type { Update } from '../../refs/update.js'
import { type Attribution, pushAttribution } from '../../repo/journal/record.js'
import { VerifiedFileCache } from '../../system/verified-file-cache.js'
import { maintainJournal } from './background.js'
import type { HookCall } from './call.js'
import { reportDecision } from './decision.js'
import { reportsToGitHub } from './github-reports.js'
import { waitForPacking } from './packing.js'
import { MANY_DROPPED } from './post-receive.js'

/** The shell reads a byte at a time. For more refs than this, Node journals the push sooner. */
const SHELL_JOURNALS = 64

export async function preReceive(call: HookCall): Promise<boolean> {
  const { repo, input, caller } = call
  const { repository, config, journal, state, env } = repo
  const namespace = namespaceFolder(env.GIT_NAMESPACE)
  const asked = withoutHidden(parseUpdates(input, repository.hash), config, namespace)
  // Before this push moves the refs, which show whether a killed one got through.
  await repo.warnIfJournalFails(() => journal.settleAbandoned())
  const soundFiles = new VerifiedFileCache(state.pathOf('soundFiles'), state.sharing)
  const judgement = await judge(asked, repo, { ...pushIn(env), soundFiles })

  const origin = pushAttribution(env, caller)
  const accepted = await reportDecision({ subject: 'push', judgement, origin, asked, namespace }, repo)
  if (isMountedReadOnly(repository.commonDir)) return accepted
  await maintainJournal(repo)
  if (accepted) {
    await repo.warnIfBeginFails(async () => {
      await begin(asked, judgement, origin, call)
      rememberDefaultBranch(repo)
    })
    await waitForPacking(repo)
  }
  return accepted
}

/** Keeps and writes down all that git may now do, whatever was found: in warn-only mode the checks may have ended early. */
async function begin(
  updates: readonly Update[],
  judgement: Judgement,
  origin: Attribution,
  { repo, caller }: HookCall,
): Promise<void> {
  const { repository, config, reader, journal, env } = repo
  const namespace = namespaceFolder(env.GIT_NAMESPACE)
  const position = journal.file.end()
  // A branch and its symref in one push are one change.
  const byRef = new Map<string, { old: string | null; new: string | null; names: string[] }>()
  for (const { ref, new: newOid } of updates) {
    if (!ref.startsWith('refs/') || nameProblem(ref)) continue
    const stored = resolve(reader, namespace + ref)
    const old = stored.state === 'found' ? stored.ref.oid : null
    if (!byRef.get(stored.name)?.names.push(ref) && old !== newOid)
      byRef.set(stored.name, { old, new: newOid, names: [ref] })
  }
  if (!byRef.size) return

  const { zero } = repository.hash
  // Only once git has made the changes is the pusher told how to undo them.
  const mayDropMany = [...byRef.values()].filter(({ old }) => old).length >= MANY_DROPPED
  const needsNode =
    byRef.size > SHELL_JOURNALS || mayDropMany || updates.some(procReceiveUpdates(config)) || reportsToGitHub(repo)
  await journal.begin(
    {
      kind: 'push',
      origin,
      position,
      changes: Array.from(byRef, ([ref, { names, ...values }]) => ({ ref, ...values, ...judgement.about(...names) })),
      findings: judgement.findings(),
      reliances:
        repo.settings.mode === 'warn'
          ? undefined
          : Array.from(judgement.reliesOn, ([ref, branches]) => [ref, [...branches]]),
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
