// Expiry in a reftable repository. The entries are chosen as they are for files, and git is made to drop just those.
import { RefguardError } from '../../../errors.js'
import { unqualified } from '../../../refs/name.js'
import type { ReflogEntry } from '../../../refs/ref.js'
import type { ReflogFilter } from '../../../refs/writer.js'
import type { Repo } from '../../repo.js'
import type { Cutoffs } from '../expire.js'
import { GitReflog } from './git-reflog.js'

/** Returns the entries that went. It may take several runs of git, so a failure can come after some have gone. */
export async function expireThroughGit(
  name: string,
  cutoffs: Cutoffs,
  filter: ReflogFilter,
  repo: Repo,
): Promise<{ entries: ReflogEntry[]; error?: RefguardError }> {
  const log = new GitReflog(name, repo)
  const before = log.entries()
  const isExpired = (entry: ReflogEntry): boolean => !filter(entry)
  try {
    await expireByTime(log, cutoffs, isExpired, unqualified(name) === 'HEAD')
    await deleteOneByOne(log, isExpired)
    if (log.canBeNamed && log.entries().some((entry, i) => i > 0 && filter(entry) !== entry)) await log.rewrite()
    return { entries: missingFrom(log.entries(), before) }
  } catch (error) {
    if (!(error instanceof RefguardError)) throw error
    return { entries: missingFrom(log.entries(), before), error }
  }
}

/** Drops in one run of git as many of the expired entries as git's own rules can, and no others. */
async function expireByTime(
  log: GitReflog,
  cutoffs: Cutoffs,
  isExpired: (entry: ReflogEntry) => boolean,
  isHead: boolean,
): Promise<void> {
  const entries = log.entries()
  const limit = Math.max(cutoffs.all, cutoffs.unreachable)
  const expired = entries.filter((entry) => entry.time < limit && isExpired(entry))
  if (!expired.length) return
  if (expired.every(({ time }) => time < cutoffs.all)) return log.expire({ all: cutoffs.all, unreachable: 0 })

  // Git's idea of unreachable is not always refguard's: on reftable, it thinks that a symref other than HEAD reaches
  // nothing. Where it cannot be asked, the ref is an unborn HEAD or is absent, and the two agree.
  const verdicts = log.canBeNamed ? await log.wouldExpire(cutoffs) : undefined
  const agrees = verdicts
    ? verdicts.length === entries.length && entries.every((entry, i) => !verdicts[i] || isExpired(entry))
    : isHead || expired.length === entries.filter(({ time }) => time < limit).length
  if (agrees) await log.expire(cutoffs)
  else if (expired.some(({ time }) => time < cutoffs.all)) await log.expire({ all: cutoffs.all, unreachable: 0 })
}

/** Git's `--stale-fix` will not do: it walks history, and also drops the sound stash that follows a broken one. */
async function deleteOneByOne(log: GitReflog, isExpired: (entry: ReflogEntry) => boolean): Promise<void> {
  for (let entries = log.entries(), index; (index = entries.findLastIndex(isExpired)) >= 0;) {
    if (!log.canBeNamed) {
      throw new RefguardError('unsupportedRepository', 'git cannot drop these entries while the ref has no value')
    }
    await log.delete(entries, index)
    const left = log.entries()
    const gone = missingFrom(left, entries)
    if (!gone.length || !gone.every(isExpired)) {
      const ids = gone.map(({ newOid }) => newOid).join(', ') || 'none'
      throw new RefguardError('changed', `another process wrote the log meanwhile (entries that are gone: ${ids})`)
    }
    entries = left
  }
}

/** Those of `earlier` that `now` lacks. An entry whose old id has been rewritten is still there. */
function missingFrom(now: readonly ReflogEntry[], earlier: readonly ReflogEntry[]): ReflogEntry[] {
  const withoutOldId = ({ newOid, time, committer, message }: ReflogEntry): string =>
    `${newOid} ${time} ${committer} ${message}`
  const whole = (entry: ReflogEntry): string => `${entry.oldOid} ${withoutOldId(entry)}`
  return difference(difference(earlier, now, whole), difference(now, earlier, whole), withoutOldId)
}

/** Equal entries can occur more than once, so each of `others` cancels only one. */
function difference<T>(items: readonly T[], others: readonly T[], keyOf: (item: T) => string): T[] {
  const counts = new Map<string, number>()
  for (const key of others.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1)
  return items.filter((item) => {
    const key = keyOf(item)
    const count = counts.get(key) ?? 0
    counts.set(key, count - 1)
    return count <= 0
  })
}
