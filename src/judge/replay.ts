// Judges pushes that are not being made: those in the journal, or one that someone imagines.
import { groupBy, memoized } from '../collections.js'
import type { Finding } from '../findings/finding.js'
import { giteaScriptOf } from '../gitdir/gitea.js'
import { namespaceFolder, splitNamespace } from '../refs/name.js'
import { resolve, resolveOid, withValues } from '../refs/reader.js'
import { type RefValue, type Update, oidIn, oidsOf } from '../refs/update.js'
import { readRecords, transactionKey } from '../repo/journal/read.js'
import type { JournalRecord } from '../repo/journal/record.js'
import type { Repo } from '../repo/repo.js'
import { judge } from './judge.js'
import { membership } from './policy/gitolite.js'
import type { LoadedPolicy } from './policy/policy.js'
import { withoutHidden } from './routing.js'

export interface ReplayedPush {
  /** One of its records. */
  readonly origin: JournalRecord
  readonly findings: readonly Finding[]
}

/** The pushes that went through from `since` on, newest first, each against the refs as they were before it. */
export async function* replayPushes(repo: Repo, policy: LoadedPolicy, since: number): AsyncGenerator<ReplayedPush> {
  const { records } = readRecords(repo.repository, repo.reader)
  const transactions = groupBy(records, (record) =>
    record.outcome === 'committed' ? transactionKey(record) : undefined,
  )
  const memberships = new Map<string, ReturnType<typeof membership>>()
  const earlier = new Map<string, RefValue>()
  const isOnGitea = giteaScriptOf(repo.repository) !== undefined
  for (const made of [...transactions.values()].reverse()) {
    for (const { ref, old } of made.toReversed()) earlier.set(ref, old)
    const origin = made[0]!
    if (origin.how !== 'push' || Date.parse(origin.time) < since) continue

    const typeOf = await repo.history.types(oidsOf(made))
    const gone = made.filter((update) => update.new && oidsOf([update]).some((oid) => typeOf(oid) === 'missing'))
    const { updates, namespace } = asPushed(made.filter((update) => !gone.includes(update)))
    // Earlier releases did not record it. Nearly all of a Gitea's pushes to refs/pull/ are its own.
    const { user, internal: isInternal = isOnGitea } = origin
    const isAmong = memoized(memberships, user, () => membership(user, repo, true))
    const then = repo.with({ reader: withValues(repo.reader, earlier) })
    const judgement = await judge(updates, then, { via: 'replay', policy, namespace, user, isAmong, isInternal })
    for (const { ref } of gone)
      judgement.report('checkSkipped', { ref, message: 'It was not judged, because its commits are gone.' })
    yield { origin, findings: judgement.findings() }
  }
}

/** Without `old`, it starts from the value that the ref has now. */
export type ImaginedUpdate = Omit<Update, 'old'> & Partial<Update>

export async function imaginePush(
  { ref: named, old, new: value }: ImaginedUpdate,
  repo: Repo,
  { policy, user = repo.user }: { policy: LoadedPolicy; user?: string | undefined },
): Promise<Finding[]> {
  const ref = namespaceFolder(repo.env.GIT_NAMESPACE) + named
  const now = resolveOid(repo.reader, ref) ?? null
  const { updates, namespace } = asPushed([{ ref, old: old === undefined ? now : old, new: value }])
  const then =
    old === undefined || old === now
      ? repo
      : repo.with({ reader: withValues(repo.reader, [[resolve(repo.reader, ref).name, old]]) })
  const judgement = await judge(updates, then, { via: 'push', policy, namespace, user })
  if (!withoutHidden(updates, repo.config, namespace).length)
    judgement.report('checkSkipped', {
      ref,
      message: 'It was not judged, because git itself refuses a push to a hidden ref.',
    })
  return judgement.findings()
}

/** Stored names as a pusher gives them: from within their namespace, if all are in one. */
function asPushed(stored: readonly Update[]): { updates: Update[]; namespace: string } {
  const namespaces = new Set(stored.map(({ ref }) => splitNamespace(ref).namespace))
  const [namespace = ''] = namespaces.size === 1 ? namespaces : []
  const updates = stored.map(({ ref, old, new: value }) => ({
    ref: ref.slice(namespace.length),
    old: oidIn(old) ?? null,
    new: oidIn(value) ?? null,
  }))
  return { updates, namespace }
}
