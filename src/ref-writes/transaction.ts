import { RefguardError } from '../errors.js'
import type { Git } from '../git/git.js'
import { objectTypes } from '../git/objects.js'
import { holdsCommits, isRootRef, nameProblem } from '../refs/name.js'
import { oidIn, targetIn } from '../refs/value.js'
import type { PreparedTransaction, RefUpdate, RefWriter } from '../refs/writer.js'
import type { Hash } from '../repository/repository.js'
import { showName } from '../text/printable.js'
import type { TransactionHook } from './transaction-hook.js'

export interface TransactionSetup {
  readonly writer: RefWriter
  readonly transactionHook: TransactionHook
  readonly git: Git
  readonly hash: Hash
}

/** Holds its locks until one of its methods is called. */
export interface OpenTransaction {
  commit(): Promise<void>
  abort(): Promise<void>
}

const refuse = (ref: string, message: string): RefguardError => new RefguardError('badInput', message, { ref })

/** Checks the updates, takes their locks, and asks the hook. */
export async function prepareTransaction(
  asked: readonly RefUpdate[],
  message: string,
  { writer, transactionHook, git, hash }: TransactionSetup,
): Promise<OpenTransaction> {
  const updates = validated(asked, hash)
  const typeOf = await objectTypes(
    git,
    updates.flatMap(({ value }) => oidIn(value) ?? []),
  )
  let prepared: PreparedTransaction | undefined
  const abort = async (): Promise<void> => {
    prepared?.abort()
    await transactionHook.tell('aborted', prepared?.updates ?? updates)
  }
  const ask = (state: 'preparing' | 'prepared'): Promise<void> =>
    transactionHook.ask(state, prepared?.updates ?? updates).catch(async (error: unknown) => {
      await abort()
      throw error
    })

  await ask('preparing')
  const locked = (prepared = await writer.prepare(updates, message))
  // Only now is it known which refs the symrefs stand for.
  for (const { name, value } of locked.updates) {
    const oid = oidIn(value)
    const type = oid && typeOf(oid)
    if (!type || type === 'commit' || (type !== 'missing' && !holdsCommits(name))) continue
    locked.abort()
    throw refuse(
      name,
      `${showName(name)} cannot point at ${oid}: ${type === 'missing' ? 'there is no such object' : `it is a ${type}`}`,
    )
  }
  await ask('prepared')
  return {
    abort,
    async commit() {
      locked.commit()
      await transactionHook.tell('committed', locked.updates)
    },
  }
}

function validated(updates: readonly RefUpdate[], { hexLength, zero, name: hashName }: Hash): RefUpdate[] {
  const seen = new Set<string>()
  const normal = (name: string, value: RefUpdate['value']): RefUpdate['value'] => {
    if (value === undefined || value === null) return value
    const target = targetIn(value)
    if (target !== undefined) return (mustBeWritable(target), value)
    if (value.length === hexLength && /^[0-9a-f]+$/i.test(value)) return value === zero ? null : value.toLowerCase()
    throw refuse(name, `"${showName(value)}" is neither a full ${hashName} object id nor "ref:<name>"`)
  }
  return updates.map(({ name, deref, ...values }) => {
    mustBeWritable(name)
    if (seen.has(name)) throw refuse(name, `${showName(name)} is in the transaction twice`)
    seen.add(name)
    const [value, expected] = [values.value, values.expected].map((either) => normal(name, either))
    const isAboutSymref = [value, expected].some((either) => targetIn(either))
    const update = { name, value, expected, deref: deref && !isAboutSymref }
    if (name === 'HEAD' && ((value === null && !update.deref) || targetIn(value)?.startsWith('refs/') === false)) {
      throw refuse(name, 'git would no longer recognise the repository with such a HEAD')
    }
    return update
  })
}

/** Any other name could be that of a file such as `config`. */
function mustBeWritable(name: string): void {
  const problem =
    nameProblem(name) ?? (name.startsWith('refs/') || isRootRef(name) ? undefined : 'does not begin with "refs/"')
  if (problem) throw refuse(name, `"${showName(name)}" is not a full ref name: it ${problem}`)
}
