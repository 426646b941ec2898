// Writing a member's refs: waiting for git's locks, and clearing those that a killed write has left.
import fs from 'node:fs'
import path from 'node:path'
import { RefguardError } from '../errors.js'
import { headTarget } from '../refs/reader.js'
import type { Update } from '../refs/update.js'
import { isAbandoned } from '../repo/journal/pending.js'
import type { Attribution } from '../repo/journal/record.js'
import type { Repo } from '../repo/repo.js'
import { writeRefs } from '../repo/write-refs.js'
import { lstat, nativePath, versionOf } from '../system/files.js'
import { acquire, keepTrying } from '../system/mutex.js'
import { mayGitHold } from '../system/process.js'
import { newId } from './log.js'
import type { Member } from './member.js'
import { DURABLY } from './objects.js'

/** Without any sign of whose a lock is, it must be older than any vote lasts. */
const UNEXPLAINED_AGE = 30_000

type Written = Pick<Update, 'ref'> & Partial<Update>

/** The lock files that git needs to make these changes, and that are there. */
export function locksInTheWay({ repository, reader, store }: Repo, changes: readonly Written[]): string[] {
  const head = headTarget(reader)
  const names = !store?.files
    ? ['reftable/tables.list.lock']
    : [
        ...changes.map(({ ref }) => `${ref}.lock`),
        ...(changes.some(({ ref }) => ref === head) ? ['HEAD.lock'] : []),
        ...(changes.some((change) => !change.new) ? ['packed-refs.new', 'packed-refs.lock'] : []),
      ]
  return names.map((name) => path.join(repository.commonDir, name)).filter((file) => lstat(file))
}

/**
 * Removes the locks that no running git can hold, if they are `age` old or a killed write explains them. Needs the
 * member's own lock, so that no two processes do this at once.
 */
export function clearAbandonedLocks(repo: Repo, changes: readonly Written[], age = UNEXPLAINED_AGE): void {
  const killed = repo.journal.pending
    .all()
    .filter(isAbandoned)
    .flatMap((pending) => pending.changes)
  const explained = new Set(killed.length ? locksInTheWay(repo, killed) : [])
  for (const file of new Set([...explained, ...locksInTheWay(repo, changes)])) {
    const before = lstat(file)
    if (!before || (!explained.has(file) && Date.now() - before.mtimeMs < age)) continue
    if (mayGitHold(repo.repository.commonDir, before.mtimeMs)) continue
    const now = lstat(file)
    if (now && versionOf(now) === versionOf(before)) fs.rmSync(file, { force: true })
  }
}

/** Another write holds git's locks for as long as its vote takes. */
export const LOCK_PATIENCE = 5000

/** No two processes write the group's values at once. */
export async function whileApplying<T>(
  { folder, sharing }: Member,
  work: () => Promise<T>,
  patience = LOCK_PATIENCE,
): Promise<T> {
  using _lock = await acquire(path.join(folder, 'apply.lock'), sharing, patience)
  return await work()
}

/** Throws `locked` if the locks stay. A value that was read before this returned may be out of date. */
export async function waitForLocks(repo: Repo, changes: readonly Update[]): Promise<void> {
  let held: string | undefined
  const isFree = await keepTrying(LOCK_PATIENCE, () => {
    if (locksInTheWay(repo, changes).length) clearAbandonedLocks(repo, changes)
    ;[held] = locksInTheWay(repo, changes)
    return held === undefined || undefined
  })
  if (!isFree) throw new RefguardError('locked', `${held} is held`, { path: held })
}

/** Writes the group's values past the hooks, which have had their say. */
export async function writeDecided(
  repo: Repo,
  updates: readonly Update[],
  origin: Attribution,
  { deletesFirst = false } = {},
): Promise<void> {
  const timeouts = ['core.filesRefLockTimeout', 'core.packedRefsTimeout', 'reftable.lockTimeout']
  const git = (await repo.git.withoutHooks(repo.config)).withConfig(
    ...DURABLY,
    ...timeouts.map((key) => `${key}=${LOCK_PATIENCE}`),
  )
  const message = `refguard replica: ${origin.how} by ${origin.user}`
  await writeRefs(repo, updates, { how: 'replica', origin, message, git, needsJournal: true, deletesFirst })
}

/** Moves a damaged file to where an admin can still look at it. */
export function setAside({ folder, sharing, repo }: Member, file: string): void {
  const aside = path.join(
    folder,
    'replaced',
    newId(),
    path.relative(repo.repository.commonDir, file).replaceAll('..', '_'),
  )
  if (!lstat(file)?.size) return fs.rmSync(nativePath(file), { force: true })
  sharing.makeFolder(path.dirname(aside))
  fs.renameSync(nativePath(file), nativePath(aside))
}

/** Git does not write over a ref file that it cannot read, such as one that a power cut has emptied. */
export function setAsideBroken(member: Member, names: readonly string[]): void {
  const { reader, store, repository } = member.repo
  for (const name of store?.files ? names : [])
    if (reader.read(name)?.kind === 'broken') setAside(member, path.join(repository.commonDir, name))
}
