import { listRefs } from '../git/ref-listing.js'
import { authenticatedUser } from '../git/user.js'
import { Journal, type JournalSetup } from '../journal/journal.js'
import { memoryReader } from '../refs/memory.js'
import { openRefStore, unsupportedStorage } from '../refs/open.js'
import type { RefReader, RefStore } from '../refs/store.js'

/** A guarded repository, as the hooks and the commands that work beside them need it. */
export interface GuardedRepository extends JournalSetup {
  readonly reader: RefReader
  /** Absent where refguard cannot read the storage format itself. `reader` then has what git listed. */
  readonly store: RefStore | undefined
  readonly journal: Journal
  /** Whom a rule's `bypass` is compared with. */
  readonly user: string
}

export async function openGuardedRepository(setup: JournalSetup): Promise<GuardedRepository> {
  const store = unsupportedStorage(setup.repository) ? undefined : openRefStore(setup.repository)
  return {
    ...setup,
    store,
    reader: store ?? memoryReader(await listRefs(setup.git)),
    journal: new Journal(setup),
    user: authenticatedUser(setup.env),
  }
}
