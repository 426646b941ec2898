import { isPush } from '../../git/caller.js'
import { parseUpdates } from '../../judge/hook-input.js'
import { procReceiveUpdates } from '../../judge/routing.js'
import { namespaceFolder } from '../../refs/name.js'
import { resolve } from '../../refs/reader.js'
import { type Update, valueOf } from '../../refs/update.js'
import type { StoredPending } from '../../repo/journal/pending.js'
import { type RecordedChange, pushAttribution } from '../../repo/journal/record.js'
import type { Repo } from '../../repo/repo.js'
import { count } from '../../text/quantities.js'
import { maintainJournal } from './background.js'
import { type HookCall, say } from './call.js'
import { queueForGitHub } from './github-reports.js'
import { packAfterPush } from './packing.js'
import { takeBackUnfounded } from './reliance.js'

/** From so many deleted or rewound refs on, a push is likely to be a mistake. */
export const MANY_DROPPED = 5

/**
 * Journals the updates that git made, which may be fewer than pre-receive passed. The launcher does this by itself for
 * a small push that went as it was judged.
 */
export async function postReceive({ repo, input, caller }: HookCall): Promise<boolean> {
  const { repository, config, journal, reader, env } = repo
  const namespace = namespaceFolder(env.GIT_NAMESPACE)
  const updates = parseUpdates(input, repository.hash).filter((update) => update.old !== update.new)
  // A branch and its symref in one push are one change.
  const reported = new Map(updates.map((update) => [resolve(reader, namespace + update.ref).name, update]))
  const changes = Array.from(reported, ([ref, update]) => ({ ...update, ref }))
  const pending =
    caller && isPush(caller)
      ? journal.pending.ofPush(caller.process)
      : journal.pending.ofUnseenPush(repo.user, (one) => changes.some(matcher(one)))
  const { origin = pushAttribution(env, caller), findings = [], position } = pending ?? {}
  await queueForGitHub({ accepted: true, origin, transitions: updates, findings }, repo)

  const judgedAs = matcher(pending)
  const unforeseen = changes.filter((change) => !judgedAs(change))
  if (pending) {
    const judged = changes.flatMap((change) => judgedAs(change) ?? [])
    const toProcReceive = procReceiveUpdates(config)
    const isRequest = ({ ref }: Update): boolean => toProcReceive(reported.get(ref)!)
    const stored = journal.happened(pending, judged.filter(isRequest))
    await journal.finish(pending, [...judged.filter((change) => !isRequest(change)), ...stored])
  }
  const usesProcReceive = config.get('receive.procReceiveRefs') !== undefined
  await journal.recordLate(origin, usesProcReceive ? provenByRefs(unforeseen, position, repo) : unforeseen, position)
  if (pending) await takeBackUnfounded(changes, pending, repo)
  const dropped = changes.filter((change) => change.new === null || judgedAs(change)?.kept).length
  if (dropped >= MANY_DROPPED && origin.transaction)
    say(
      `refguard: this push deleted or rewound ${count(dropped, 'ref')}.\nTo undo it, the server's admin can run: refguard restore --push ${origin.transaction}\n`,
    )
  await packAfterPush(updates, repo)
  await maintainJournal(repo)
  return true
}

/** Finds the change that pre-receive passed. Git deletes a ref whatever its value if the pusher names no object. */
function matcher(pending: StoredPending | undefined): (change: Update) => RecordedChange | undefined {
  const byRef = new Map(pending?.changes.map((change) => [change.ref, change]))
  return (change) => {
    const judged = byRef.get(change.ref)
    return judged?.new === change.new && (change.new === null || judged.old === change.old) ? judged : undefined
  }
}

/** Git passes on whatever a proc-receive hook says that it did. If that hook wrote through git, it is journalled already. */
function provenByRefs(
  changes: readonly Update[],
  position: StoredPending['position'],
  { journal, reader }: Repo,
): Update[] {
  const recorded = journal.file.since(position, changes)
  return changes.filter(
    ({ ref, new: value }) => valueOf(reader.read(ref)) === value && recorded.get(ref)![0]?.new !== value,
  )
}
