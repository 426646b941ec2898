// Makes the changes of a restore, as one journalled transaction.
import { RefguardError, causeOf } from '../errors.js'
import { targetIn, valueOf } from '../refs/value.js'
import { ownWrite } from '../repo/journal/attribution.js'
import type { ValueChange } from '../repo/journal/record.js'
import { updateLine } from '../repo/journal/update-line.js'
import { ownIdentity } from '../system/process.js'
import { encode } from '../text/bytes.js'
import type { RestoreContext } from './restore.js'

const MESSAGE = 'refguard restore'

/** Returns the transaction's id, if it was journalled. A symref can only be restored on its own. */
export async function applyRestore(
  changes: readonly ValueChange[],
  context: RestoreContext,
): Promise<string | undefined> {
  const { journal, warn } = context
  const { origin, env } = ownWrite(context.env, 'restore')
  const unwritable = (error: unknown): undefined => void warn(`the journal could not be written: ${causeOf(error)}`)
  await journal.settleAbandoned().catch(unwritable)
  const pending = await journal
    .begin({ kind: 'transaction', origin, changes, process: ownIdentity() })
    .catch(unwritable)
  let isMade = false
  try {
    await write(changes, env, context)
    isMade = true
  } finally {
    if (pending) await journal.finish(pending, isMade ? pending.changes : []).catch(unwritable)
  }
  return pending && origin.transaction
}

async function write(
  changes: readonly ValueChange[],
  env: NodeJS.ProcessEnv,
  { git, reader, repository }: RestoreContext,
): Promise<void> {
  const target = targetIn(changes[0]!.new)
  if (target) return void (await git.run(['symbolic-ref', '-m', MESSAGE, changes[0]!.ref, target], { env }))

  const lines = changes.map((change) => updateLine(change, repository.hash))
  try {
    await git.run(['update-ref', '--no-deref', '-m', MESSAGE, '-z', '--stdin'], {
      env,
      input: [encode(lines.join(''))],
    })
  } catch (cause) {
    const moved = changes.find(({ ref, old }) => valueOf(reader.read(ref)) !== old)
    if (!moved) throw cause
    const { ref, old: expected } = moved
    const message =
      changes.length > 1
        ? `nothing was restored, because someone else has just changed ${ref}`
        : `${ref} was not restored, because someone else has just changed it`
    throw new RefguardError('changed', message, { ref, expected, actual: valueOf(reader.read(ref)), cause })
  }
}
