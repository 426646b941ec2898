// A transaction in a reftable repository. Git takes the locks, calls the hook and writes the table.
import { type ErrorCode, RefguardError, codeOf, messageOf } from '../../../errors.js'
import { Hook, hookBase } from '../../../git/hook.js'
import { objectTypes } from '../../../git/objects.js'
import { UpdateRefProcess } from '../../../git/update-ref.js'
import { requireGit } from '../../../git/version.js'
import type { Repository } from '../../../gitdir/repository.js'
import { oidIn, targetIn } from '../../../refs/value.js'
import type { OpenTransaction, RefUpdate } from '../../../refs/writer.js'
import { transactionId } from '../../journal/attribution.js'
import type { WriteSetup } from '../context.js'
import { checkNewValues, newObjectsOf } from '../validate.js'
import { checkUpdates } from './check-updates.js'
import { REFTABLE, SYMREF_COMMANDS } from './features.js'
import { heldLock, lockOf, lockedError } from './locks.js'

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
  updates: readonly RefUpdate[],
  message: string,
  setup: WriteSetup,
): Promise<OpenTransaction> {
  const { repository, store, git } = setup
  const writes = updates.filter(({ value }) => value !== undefined)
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
  for (const { name } of writes) placeholders.delete(lockOf(name, repository))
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
    if (code === 'hookRefused') throw await hookRefusal(cause, setup)
    const { name } = updates[0]!
    if (code === 'locked') throw lockedError(heldLock(locks) ?? lockOf(name, repository), { ref: name, cause })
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

function needsSymrefCommand({ value, expected }: RefUpdate): boolean {
  return targetIn(value ?? expected) !== undefined
}

/** The fields of a command for `git update-ref --stdin -z`. An empty old value accepts any. */
function commandFor({ name, value, expected, deref }: RefUpdate, zero: string): string[] {
  const option = deref ? [] : ['option no-deref']
  const [target, oldTarget] = [targetIn(value), targetIn(expected)]
  const oldOid = expected === null ? zero : oidIn(expected)
  if (target) {
    const old = oldTarget ? ['ref', oldTarget] : oldOid ? ['oid', oldOid] : ['', '']
    return [...option, `symref-update ${name}`, target, ...old]
  }
  if (oldTarget && !value) return [...option, `symref-delete ${name}`, oldTarget]
  // No command expects a target and writes an id. The check under the lock covers that.
  return [...option, `update ${name}`, value ?? zero, oldOid ?? '']
}

/** For each lock that this worktree uses, a name that no ref has. Git takes the lock to verify that it is absent. */
function lockPlaceholders(repository: Repository): Map<string, string> {
  const names = ['refs/', 'refs/worktree/'].map((folder) => `${folder}refguard-lock-${transactionId()}`)
  return new Map(names.map((name) => [lockOf(name, repository), name]))
}

async function hookRefusal(cause: unknown, { repository, git, config }: WriteSetup): Promise<RefguardError> {
  const hook = await Hook.find('reference-transaction', repository, git, config)
  const message = 'the reference-transaction hook refused the change'
  return new RefguardError('hookRefused', message, { path: hook?.file, operation: 'run', cause })
}
