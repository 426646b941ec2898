// A transaction in a reftable repository. Git takes the locks, calls the hook and writes the table.
import { type ErrorCode, RefguardError, codeOf, messageOf } from '../../../errors.js'
import { REFTABLE, SYMREF_COMMANDS, requireGit } from '../../../git/git.js'
import { Hook, hookBase } from '../../../git/hook.js'
import { objectTypes } from '../../../git/objects.js'
import { UpdateRefProcess } from '../../../git/update-ref.js'
import type { Repository } from '../../../gitdir/repository.js'
import { headTarget, resolve } from '../../../refs/reader.js'
import type { RefStore } from '../../../refs/store.js'
import { TransactionCheck } from '../../../refs/transaction-check.js'
import { type RequestedUpdate, newObjectsOf, oidIn, targetIn } from '../../../refs/update.js'
import type { OpenTransaction } from '../../../refs/writer.js'
import { compareBytes } from '../../../text/bytes.js'
import { transactionId } from '../../journal/record.js'
import type { Repo } from '../../repo.js'
import { checkNewValues } from '../validate.js'
import { heldLock, lockOf, lockedError } from './git-reflog.js'

const NOTHING_TO_DO: OpenTransaction = { commit: () => Promise.resolve(), abort: () => Promise.resolve() }

/** A ref's name has no spaces, so it cannot imitate any of these. */
const GIT_REASONS: readonly (readonly [RegExp, ErrorCode])[] = [
  [/aborted by (?:the reference-transaction )?hook/, 'hookRefused'],
  [/cannot lock references|data is locked|data concurrently modified/, 'locked'],
  [/but expected|already exists|unable to resolve reference|expected symref/, 'changed'],
  [/exists; cannot create|at the same time/, 'nameConflict'],
  [/corrupt reftable/, 'damagedRefStore'],
]

/** The updates have been validated. */
export async function prepareThroughGit(
  updates: readonly RequestedUpdate[],
  message: string,
  repo: Repo,
): Promise<OpenTransaction> {
  const { repository, git } = repo
  const store = repo.requireStore()
  const writes = updates.filter(({ new: value }) => value !== undefined)
  await requireGit(git, writes.some(needsSymrefCommand) ? SYMREF_COMMANDS : REFTABLE, repository)
  if (!updates.length) return NOTHING_TO_DO
  const typeOf = await objectTypes(git, newObjectsOf(updates))
  const check = (): void => checkNewValues(checkUpdates(updates, store), typeOf)
  // So that the hook is not asked about a transaction that must fail.
  check()

  // On reftable a hook cannot tell git's `verify` from a deletion, and would refuse it for a protected ref. So git is
  // given only the writes, and the rest is checked here, under git's locks.
  const placeholders = lockPlaceholders(repository)
  const locks = [...placeholders.keys()]
  for (const { ref } of writes) placeholders.delete(lockOf(ref, repository))
  const { zero } = repository.hash
  const fields = [
    ...writes.flatMap((write) => commandFor(write, zero)),
    ...(writes.length < updates.length ? [...placeholders.values()].flatMap((name) => [`verify ${name}`, zero]) : []),
  ]
  const transaction = new UpdateRefProcess(git, { cwd: hookBase(repository), message, locks })
  try {
    await transaction.prepare(fields)
  } catch (cause) {
    const code = GIT_REASONS.find(([pattern]) => pattern.test(messageOf(cause)))?.[1]
    if (!code || codeOf(cause) !== 'gitFailed') throw cause
    if (code === 'hookRefused') throw await hookRefusal(cause, repo)
    const { ref } = updates[0]!
    if (code === 'locked') throw lockedError(heldLock(locks) ?? lockOf(ref, repository), { ref, cause })
    // Another process got in first. Unless it has changed the ref back, this names the ref and its values.
    check()
    throw new RefguardError(code, messageOf(cause), { cause })
  }
  try {
    check()
  } catch (error) {
    await transaction.abort()
    throw error
  }
  return transaction
}

function needsSymrefCommand({ new: value, old }: RequestedUpdate): boolean {
  return targetIn(value ?? old) !== undefined
}

/** The fields of a command for `git update-ref --stdin -z`. An empty old value accepts any. */
function commandFor({ ref, new: value, old: expected, deref }: RequestedUpdate, zero: string): string[] {
  const option = deref ? [] : ['option no-deref']
  const [target, oldTarget] = [targetIn(value), targetIn(expected)]
  const oldOid = expected === null ? zero : oidIn(expected)
  if (target) {
    const old = oldTarget ? ['ref', oldTarget] : oldOid ? ['oid', oldOid] : ['', '']
    return [...option, `symref-update ${ref}`, target, ...old]
  }
  if (oldTarget && !value) return [...option, `symref-delete ${ref}`, oldTarget]
  // No command expects a target and writes an id. The check under the lock covers that.
  return [...option, `update ${ref}`, value ?? zero, oldOid ?? '']
}

/** For each lock that this worktree uses, a name that no ref has. Git takes the lock to verify that it is absent. */
function lockPlaceholders(repository: Repository): Map<string, string> {
  const names = ['refs/', 'refs/worktree/'].map((folder) => `${folder}refguard-lock-${transactionId()}`)
  return new Map(names.map((name) => [lockOf(name, repository), name]))
}

async function hookRefusal(cause: unknown, { repository, git, config }: Repo): Promise<RefguardError> {
  const hook = await Hook.find('reference-transaction', repository, git, config)
  const message = 'the reference-transaction hook refused the change'
  return new RefguardError('hookRefused', message, { path: hook?.file, operation: 'run', cause })
}

/** Returns the updates with symrefs followed. Git checks most of this too, but gives its reasons only as prose. */
function checkUpdates(asked: readonly RequestedUpdate[], store: RefStore): RequestedUpdate[] {
  const check = new TransactionCheck(store, asked)
  const updates = asked
    .toSorted((a, b) => compareBytes(a.ref, b.ref))
    .map((update) => {
      const end = update.deref ? resolve(store, update.ref) : undefined
      if (end?.state === 'loop' || end?.state === 'tooDeep') throw check.endlessSymref(update.ref)
      const { name: ref, chain } = end ?? { name: update.ref, chain: [update.ref] }
      const current = check.readSound(ref)
      for (const name of chain.slice(1)) check.claim(name, update.ref)
      return { ...update, ref, chain, current }
    })
  for (const update of updates) check.check(update, update.current)

  // HEAD's log follows its branch, so writing that branch writes HEAD too.
  const branch = headTarget(store)
  const written = updates.filter((update) => update.new !== undefined && !update.chain.includes('HEAD'))
  if (branch && written.some(({ chain }) => chain.includes(branch))) check.claim('HEAD', branch)
  return updates
}
