import { type KnownHistory, localHistory } from '../git/history.js'
import { listRefs } from '../git/ref-listing.js'
import { authenticatedUser } from '../git/user.js'
import { memoryReader } from '../refs/memory.js'
import { openRefStore, unsupportedStorage } from '../refs/open.js'
import { Journal, type JournalSetup } from '../repo/journal/journal.js'

/** A guarded repository, as the hooks and the commands that work beside them need it. */
export interface GuardedRepository extends JournalSetup {
  readonly env: NodeJS.ProcessEnv
  readonly journal: Journal
  /** Whom a rule's `bypass` is compared with. */
  readonly user: string
}

export async function openGuardedRepository(
  given: Pick<GuardedRepository, 'repository' | 'git' | 'config' | 'env' | 'warn'>,
  known?: KnownHistory,
): Promise<GuardedRepository> {
  const store = unsupportedStorage(given.repository) ? undefined : openRefStore(given.repository)
  const reader = store ?? memoryReader(await listRefs(given.git))
  const setup = { ...given, store, reader, history: localHistory(given.git, known) }
  return { ...setup, journal: new Journal(setup), user: authenticatedUser(given.env) }
}
