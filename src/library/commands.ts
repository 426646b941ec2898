// The functions that do what a command or a hook does.
import { aboutRef, badInput } from '../errors.js'
import { RemedyCommands } from '../findings/commands.js'
import { type Finding, passes } from '../findings/finding.js'
import { orUnlinked } from '../gitdir/discover.js'
import { tellHost } from '../guard/hosts/host.js'
import { judge, pushIn } from '../judge/judge.js'
import { applyPlan } from '../recover/restore-many.js'
import { planRestore } from '../recover/restore.js'
import { type ReflogEntry, isFullOid } from '../refs/ref.js'
import type { RefValue, Update } from '../refs/update.js'
import { verify as verifyRepository } from '../repair/advise.js'
import { openForRepair } from '../repair/context.js'
import { type StepReport, reportStep } from '../repair/describe.js'
import { repair as repairRepository } from '../repair/repair.js'
import { readRecords } from '../repo/journal/read.js'
import type { JournalRecord } from '../repo/journal/record.js'
import { allReflogs, expireReflogs as expire } from '../repo/writes/expire.js'
import { showName } from '../text/escape.js'
import { SYSTEM, anywhere, openAt, repositoryAt, warn } from './open.js'

export interface CheckResult {
  /** No finding is an error. */
  readonly ok: boolean
  readonly findings: readonly Finding[]
}

/** Full object ids; null, or git's all-zero id, for no ref. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- Programs may add to an interface, and not to an alias.
export interface ProposedUpdate extends Update {}

export const resultOf = (findings: readonly Finding[]): CheckResult => ({ ok: passes(findings, 'error'), findings })

/** What `refguard verify` finds in the repository that `path` is in. `lockAge` is in milliseconds. */
export async function verify(
  path: string,
  options: { objects?: boolean; lockAge?: number } = {},
): Promise<CheckResult> {
  const { objects, lockAge } = options
  return resultOf(
    (
      await verifyRepository(
        orUnlinked(() => repositoryAt(path)),
        { ...anywhere(), system: SYSTEM, objects, lockAge },
      )
    ).findings,
  )
}

/** What the pre-receive hook would say to a push of `updates`, whose objects are in the repository. Writes nothing. */
export async function checkPolicy(
  path: string,
  updates: readonly ProposedUpdate[],
  options: { user?: string } = {},
): Promise<CheckResult> {
  using repo = await openAt(path)
  const { zero } = repo.repository.hash
  const checked = (ref: string, value: RefValue): RefValue => {
    if (value === null || value === zero) return null
    if (value?.length === zero.length && isFullOid(value)) return value
    throw badInput(`"${showName(String(value))}" is neither a full object id nor null`, { ref })
  }
  const asked = updates.map(({ ref, old, new: value }) => ({ ref, old: checked(ref, old), new: checked(ref, value) }))
  return resultOf((await judge(asked, repo, { ...pushIn(repo.env), user: options.user })).findings())
}

export interface RepairOptions {
  /** Carry the plan out. Default: only plan. */
  readonly apply?: boolean
  /** Milliseconds after which a lock file is stale. Default: an hour. */
  readonly lockAge?: number
}

/** `findings` are what is wrong with the repository when the call returns. */
export interface RepairReport extends CheckResult {
  readonly steps: readonly StepReport[]
  /** The id to give to `refguard repair --undo`. Absent if nothing was changed. */
  readonly backup?: string | undefined
}

/** What `refguard repair` does to the repository that `path` is in. */
export async function repair(path: string, options: RepairOptions = {}): Promise<RepairReport> {
  const { apply = false, lockAge } = options
  using context = await openForRepair(
    orUnlinked(() => repositoryAt(path)),
    SYSTEM,
    warn,
  )
  const { steps, findings, backup } = await repairRepository(context, {
    ...anywhere(),
    apply,
    lockAge,
  })
  const ok = steps.every(({ error }) => !error) && passes(findings, 'error')
  return { ok, findings, steps: steps.map(reportStep), backup: backup?.id }
}

/** Values are full object ids, or `ref:<name>` for a symref. They are equal if the ref was there already. */
export interface RestoredRef {
  readonly ref: string
  /** Null if the ref was absent. */
  readonly old: string | null
  readonly new: string
}

/** The journal's records, newest first; with `ref`, a full name, only that ref's. Runs no git. */
export function readJournal(path: string, options: { ref?: string } = {}): JournalRecord[] {
  const { records } = readRecords(repositoryAt(path))
  return records.filter(({ ref }) => ref === (options.ref ?? ref)).reverse()
}

/** What `refguard restore` does: undoes the last change of `ref`, or sets it to an object id or its value at a time. */
export async function restore(path: string, ref: string, options: { to?: string | Date } = {}): Promise<RestoredRef> {
  using repo = await openAt(path)
  const { to } = options
  const planned = await planRestore(ref, { to: typeof to === 'object' ? (to.toJSON() ?? String(to)) : to }, repo)
  const change = { ref: planned.ref, old: planned.old, new: planned.new }
  if (change.old === change.new) return change
  await applyPlan({ changes: [change] }, repo, new RemedyCommands({ ...repo.repository, ...anywhere() }))
  for (const line of await tellHost([change], repo)) repo.warn(line)
  return change
}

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
  throw badInput(`a time must be a valid Date or "never", not ${String(time)}`)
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
