import { RefguardError, badInput } from '../../errors.js'
import type { Config } from '../../git/config.js'
import { type Git, REFTABLE, requireGit } from '../../git/git.js'
import { unreached } from '../../git/history.js'
import { objectTypes, peelAll } from '../../git/objects.js'
import { rangeOf } from '../../refs/iterator.js'
import { STASH, isPerWorktree, unqualified } from '../../refs/name.js'
import { resolveOid } from '../../refs/reader.js'
import type { ReflogEntry } from '../../refs/ref.js'
import { type RefStore, reflogEntries } from '../../refs/store.js'
import type { ReflogFilter } from '../../refs/writer.js'
import { compileWildcard } from '../../text/wildcard.js'
import { KEEP_REF } from '../journal/kept-reflog.js'
import type { Repo } from '../repo.js'
import { expireThroughGit } from './reftable/expire.js'
import { writeContext } from './transaction.js'

export interface Expiry extends Partial<Cutoffs> {
  /** Also drop the entries that name an object which is gone. */
  readonly staleFix?: boolean | undefined
  readonly dryRun?: boolean | undefined
  /** The entries that go need only be counted, which takes no memory. */
  readonly onlyCount?: boolean
}

export interface Expired {
  readonly name: string
  /** How many entries went, and which. */
  readonly total: number
  readonly entries: readonly ReflogEntry[]
  /** Why the log was not expired. Git may write a reftable in several steps, so some entries may have gone even so. */
  readonly error?: RefguardError | undefined
}

/** The reflogs of every worktree, but for the one by which the journal keeps lost commits. */
export function allReflogs(store: RefStore): string[] {
  const names = store.worktrees().flatMap((worktree) => {
    const prefix = worktree.qualifier === store.qualifier ? '' : worktree.qualifier || 'main-worktree/'
    return [...worktree.reflogs()]
      .flat()
      .filter((name) => name !== KEEP_REF)
      .map((name) => (isPerWorktree(name) ? prefix + name : name))
  })
  return [...new Set(names)]
}

/** Goes through the logs one by one, and on past one that cannot be written. */
export async function* expireReflogs(names: readonly string[], expiry: Expiry, repo: Repo): AsyncGenerator<Expired> {
  const { repository, git, config } = repo
  const store = repo.requireStore()
  // A dry run by age alone asks git nothing about the repository, so any version will do for that.
  const requireReftable = async (): Promise<void> => {
    if (!store.files) await requireGit(git, REFTABLE, repository)
  }
  if (!expiry.dryRun || expiry.staleFix) await requireReftable()
  const configured = await expiryRules(git, config)
  const missing = expiry.staleFix ? await missingObjects(names, store, git) : new Set<string>()
  const expire = expiry.dryRun ? dryRun(store) : backendExpiry(repo)

  for (const name of names) {
    const defaults = configured(unqualified(name))
    const cutoffs = { all: expiry.all ?? defaults.all, unreachable: expiry.unreachable ?? defaults.unreachable }
    const gone = { name, total: 0, entries: [] as ReflogEntry[] }
    const onGone = (entry: ReflogEntry): void => {
      gone.total++
      if (!expiry.onlyCount) gone.entries.push(entry)
    }
    try {
      // Most logs have nothing that could go, and need neither a lock nor git.
      if (!hasCandidates(store, name, Math.max(cutoffs.all, cutoffs.unreachable), missing)) continue
      const error = await expire(name, cutoffs, () => filterFor(name, cutoffs, missing, repo), onGone)
      yield { ...gone, error }
    } catch (error) {
      if (!(error instanceof RefguardError)) throw error
      if (error.code === 'gitFailed') await requireReftable()
      yield { name, total: 0, entries: [], error }
    }
  }
}

/** Returns an error that came after some entries had gone, and throws any other. */
type ExpireLog = (
  name: string,
  cutoffs: Cutoffs,
  choose: () => Promise<ReflogFilter>,
  onGone: (entry: ReflogEntry) => void,
) => Promise<RefguardError | undefined>

function dryRun(store: RefStore): ExpireLog {
  return async (name, _, choose, onGone) => {
    const filter = await choose()
    for (const entry of reflogEntries(store, name)) if (!filter(entry)) onGone(entry)
    return undefined
  }
}

function backendExpiry(repo: Repo): ExpireLog {
  const writer = repo.requireStore().files?.writer(writeContext(repo))
  if (!writer) {
    return async (name, cutoffs, choose, onGone) => {
      const { entries, error } = await expireThroughGit(name, cutoffs, await choose(), repo)
      entries.forEach(onGone)
      return error
    }
  }
  return async (name, _, choose, onGone) => {
    await writer.filterReflog(name, async () => {
      const filter = await choose()
      return (entry) => filter(entry) ?? void onGone(entry)
    })
    return undefined
  }
}

function hasCandidates(store: RefStore, name: string, cutoff: number, missing: ReadonlySet<string>): boolean {
  for (const { time, oldOid, newOid } of reflogEntries(store, name)) {
    if (time < cutoff || missing.has(oldOid) || missing.has(newOid)) return true
  }
  return false
}

async function missingObjects(names: readonly string[], store: RefStore, git: Git): Promise<Set<string>> {
  const oids = new Set<string>()
  for (const name of names) for (const { oldOid, newOid } of reflogEntries(store, name)) oids.add(oldOid).add(newOid)
  oids.delete(store.hash.zero)
  const typeOf = await objectTypes(git, [...oids])
  return new Set([...oids].filter((oid) => typeOf(oid) === 'missing'))
}

async function filterFor(
  name: string,
  cutoffs: Cutoffs,
  missing: ReadonlySet<string>,
  repo: Repo,
): Promise<ReflogFilter> {
  const store = repo.requireStore()
  const doubtful = new Set<string>()
  for (const { time, oldOid, newOid } of reflogEntries(store, name)) {
    if (time >= cutoffs.all && time < cutoffs.unreachable) doubtful.add(oldOid).add(newOid)
  }
  const lost = doubtful.size ? await unreachableFrom(name, [...doubtful], store, repo.git) : new Set<string>()
  return (entry) => {
    const { time, oldOid, newOid } = entry
    if (time < cutoffs.all || missing.has(newOid)) return undefined
    if (time < cutoffs.unreachable && (lost.has(oldOid) || lost.has(newOid))) return undefined
    if (!missing.has(oldOid)) return entry
    // Git drops this one too. In the stash it is someone's work, and only follows the entry that is gone.
    return name === STASH ? { ...entry, oldOid: store.hash.zero } : undefined
  }
}

/** For HEAD, which goes from branch to branch, any ref keeps a commit reachable. */
async function unreachableFrom(name: string, oids: string[], store: RefStore, git: Git): Promise<Set<string>> {
  const isHead = unqualified(name) === 'HEAD'
  const tips = new Set<string>()
  if (isHead) for (const ref of store.refs()(rangeOf(''))) if (ref.kind === 'direct') tips.add(ref.oid)
  const tip = resolveOid(store, name)
  if (!tip && !isHead) {
    if (!store.read(name)) return new Set(oids)
    // Git would call every entry unreachable, and drop the best evidence of what the ref was.
    throw new RefguardError('damagedRefStore', 'the ref is damaged (see "refguard repair")')
  }
  if (!isHead) tips.add(tip!)
  const commits = await peelAll(git, oids)
  const lost = await unreached(
    git,
    commits.filter((oid) => oid !== undefined),
    [...tips],
  )
  return new Set(oids.filter((_, i) => lost.has(commits[i] ?? '')))
}

/** In seconds since 1970: entries from before these times go. 0 is never. */
export interface Cutoffs {
  readonly all: number
  readonly unreachable: number
}

const DAY = 86_400
export const EXPIRY_KEY = /^gc\.(?:(.+)\.)?reflogexpire(unreachable)?$/s

/** What `gc.reflogExpire` and its kin, in git-config(1), say for each ref. */
async function expiryRules(git: Git, config: Config): Promise<(name: string) => Cutoffs> {
  const now = Math.floor(Date.now() / 1000)
  const general = { all: now - 90 * DAY, unreachable: now - 30 * DAY }
  const byPattern = new Map<string, typeof general>()
  for (const [key, value] of config.entries) {
    const match = EXPIRY_KEY.exec(key)
    if (!match) continue
    const [, pattern, unreachable] = match
    // A pattern's section that names one of the two times leaves the other at never.
    if (pattern && !byPattern.has(pattern)) byPattern.set(pattern, { all: 0, unreachable: 0 })
    const cutoffs = pattern ? byPattern.get(pattern)! : general
    cutoffs[unreachable ? 'unreachable' : 'all'] = await gitExpiryDate(git, value, `${key} in git config`)
  }
  const patterns = Array.from(byPattern, ([pattern, cutoffs]) => ({ matches: compileWildcard(pattern), cutoffs }))
  return (name) =>
    patterns.find(({ matches }) => matches(name))?.cutoffs ?? (name === STASH ? { all: 0, unreachable: 0 } : general)
}

/** Seconds since 1970 for the value of one of git's own settings, such as `2.months.ago` or `never`. */
async function gitExpiryDate(git: Git, text: string, what: string): Promise<number> {
  const args = ['-c', `refguard.time=${text}`, 'config', '--type=expiry-date', '--get', 'refguard.time']
  const { status, stdout } = await git.run(args, { allow: [1, 128] })
  if (status !== 0) throw badInput(`${what} is "${text}", which git does not accept as a time`)
  return Number(stdout.toString())
}
