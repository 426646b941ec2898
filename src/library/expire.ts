import { RefguardError, aboutRef } from '../errors.js'
import type { ReflogEntry } from '../refs/ref.js'
import { allReflogs, expireReflogs as expire } from '../repo/writes/expire.js'
import { openAt } from './open.js'

export interface ExpireOptions {
  /** Full names. Default: every reflog of every worktree. */
  readonly refs?: readonly string[]
  /** Entries from before this go. Default: what git's `gc.reflogExpire` settings say. */
  readonly expire?: Date | 'never'
  /** The same, for entries whose commits the ref no longer reaches. */
  readonly expireUnreachable?: Date | 'never'
  /** Also drop the entries that name an object which is gone. */
  readonly staleFix?: boolean
  readonly dryRun?: boolean
}

export interface ExpiredEntry extends ReflogEntry {
  readonly ref: string
}

function seconds(time: Date | 'never' | undefined): number | undefined {
  if (time === undefined || time === 'never') return time && 0
  if (Number.isFinite(time?.getTime?.())) return time.getTime() / 1000
  throw new RefguardError('badInput', `a time must be a valid Date or "never", not ${String(time)}`)
}

/** Returns the entries that went. It stops at a log that cannot be written; those before it stay expired. */
export async function expireReflogs(path: string, options: ExpireOptions = {}): Promise<ExpiredEntry[]> {
  const { refs, staleFix, dryRun } = options
  const expiry = { all: seconds(options.expire), unreachable: seconds(options.expireUnreachable), staleFix, dryRun }
  using repo = await openAt(path)
  const expired: ExpiredEntry[] = []
  for await (const result of expire(refs ?? allReflogs(repo.requireStore()), expiry, repo)) {
    if (result.error) throw aboutRef(result.name, result.error)
    for (const entry of result.entries) expired.push({ ...entry, ref: result.name })
  }
  return expired
}
