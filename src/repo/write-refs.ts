// The one way in which refguard's own commands have git change refs: kept first, and journalled afterwards.
import type { Git } from '../git/git.js'
import { STASH } from '../refs/name.js'
import { type Update, oidIn, targetIn } from '../refs/update.js'
import { ownIdentity } from '../system/process.js'
import { encode } from '../text/bytes.js'
import { type Attribution, ownWrite } from './journal/record.js'
import type { Repo } from './repo.js'

export interface WriteOptions {
  /** The command that writes. No policy binds it. */
  readonly how: string
  /** Whose change it is, if not that of this command's user. */
  readonly origin?: Attribution
  /** For the reflogs. */
  readonly message: string
  /** Default: the repository's, which runs its hooks. */
  readonly git?: Git
  /** Otherwise a journal that cannot be written is only warned of, and the refs are changed all the same. */
  readonly needsJournal?: boolean
  /** In a transaction of their own, since git cannot replace `a` by `a/b` in one. */
  readonly deletesFirst?: boolean
}

/**
 * One transaction, but for any symrefs. Git refuses it if a ref is no longer at its `old` value. Returns the
 * transaction's id, if it was journalled.
 */
export async function writeRefs(
  repo: Repo,
  updates: readonly Update[],
  options: WriteOptions,
): Promise<string | undefined> {
  if (!updates.length) return undefined
  const { journal, repository } = repo
  const own = ownWrite(repo.env, options.how)
  const { origin = own.origin, message, git = repo.git } = options
  const inJournal = <T>(work: () => Promise<T>): Promise<T | undefined> =>
    options.needsJournal ? work() : repo.warnIfJournalFails(work)
  const { zero } = repository.hash
  const lineOf = ({ ref, old, new: value }: Update): string =>
    `update ${ref}\0${value ?? zero}\0${old === null ? zero : (oidIn(old) ?? '')}\0`
  const direct = updates.filter((update) => !targetIn(update.new))
  const steps = options.deletesFirst
    ? [direct.filter((update) => !update.new), direct.filter((update) => update.new)]
    : [direct]

  await inJournal(() => journal.settleAbandoned())
  const begin = () => journal.begin({ kind: 'transaction', origin, changes: updates, process: ownIdentity() })
  const pending = await (options.needsJournal ? begin() : repo.warnIfBeginFails(begin))
  let isMade = false
  try {
    // The stash is its reflog, and git starts none for that name by itself.
    const log = updates.some(({ ref }) => ref === STASH) ? ['--create-reflog'] : []
    for (const step of steps.filter(({ length }) => length))
      await git.run(['update-ref', '--no-deref', ...log, '-m', message, '-z', '--stdin'], {
        env: own.env,
        input: [encode(step.map(lineOf).join(''))],
      })
    for (const { ref, new: value } of updates)
      if (targetIn(value)) await git.run(['symbolic-ref', '-m', message, ref, targetIn(value)!], { env: own.env })
    isMade = true
  } finally {
    // A git that fails, or is killed, may have made some of its changes. Then only the refs can tell.
    if (pending) await inJournal(() => journal.finish(pending, isMade ? pending.changes : journal.happened(pending)))
  }
  return pending && origin.transaction
}
