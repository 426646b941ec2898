import { RefguardError } from '../errors.js'
import type { Repository } from '../gitdir/repository.js'
import { FilesStore } from './files/store.js'
import { ReftableStore } from './reftable/store.js'
import type { RefStore } from './store.js'

const BACKENDS = new Map<string, new (repository: Repository) => RefStore>([
  ['files', FilesStore],
  ['reftable', ReftableStore],
])

/** Why refguard cannot read this repository's refs itself, if it cannot. */
export function unsupportedStorage({ refStorage }: Repository): string | undefined {
  return BACKENDS.has(refStorage) ? undefined : `refguard cannot read refs that are stored as "${refStorage}"`
}

/** Reads nothing yet. The caller closes the store. */
export function openRefStore(repository: Repository): RefStore {
  const Store = BACKENDS.get(repository.refStorage)
  if (!Store) throw new RefguardError('unsupportedRepository', unsupportedStorage(repository)!)
  return new Store(repository)
}
