import { objectTypes } from '../../git/objects.js'
import type { FilesBackend } from '../../refs/files-backend.js'
import type { RequestedUpdate } from '../../refs/update.js'
import type { OpenTransaction, PreparedTransaction } from '../../refs/writer.js'
import type { Repo } from '../repo.js'
import { writeContext } from './context.js'
import { prepareThroughGit } from './reftable/transaction.js'
import { TransactionHook } from './transaction-hook.js'
import { checkNewValues, newObjectsOf, validated } from './validate.js'

/** Checks the updates, takes their locks, and asks the hook. */
export async function prepareTransaction(
  asked: readonly RequestedUpdate[],
  message: string,
  repo: Repo,
): Promise<OpenTransaction> {
  const { files, hash } = repo.requireStore()
  const updates = validated(asked, hash)
  return files ? prepareInFiles(files, updates, message, repo) : prepareThroughGit(updates, message, repo)
}

async function prepareInFiles(
  files: FilesBackend,
  updates: readonly RequestedUpdate[],
  message: string,
  repo: Repo,
): Promise<OpenTransaction> {
  const writer = files.writer(writeContext(repo))
  const transactionHook = await TransactionHook.open(repo)
  const typeOf = await objectTypes(repo.git, newObjectsOf(updates))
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
  try {
    checkNewValues(locked.updates, typeOf)
  } catch (error) {
    locked.abort()
    throw error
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
