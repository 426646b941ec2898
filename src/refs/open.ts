import { RefguardError } from '../errors.js'
import type { Repository } from '../repository/repository.js'
import { FilesStore } from './files/store.js'
import type { RefStore } from './store.js'

/** Why refguard cannot read this repository's refs itself, if it cannot. */
export function unsupportedStorage({ refStorage }: Repository): string | undefined {
  return refStorage === 'files' ? undefined : `refguard cannot read refs that are stored as "${refStorage}"`
}

/** Reads nothing yet. The caller closes the store. */
export function openRefStore(repository: Repository): RefStore {
  const reason = unsupportedStorage(repository)
  if (reason) throw new RefguardError('unsupportedRepository', reason)
  return new FilesStore(repository)
}
