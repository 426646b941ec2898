import { openRefStore } from '../../src/refs/open.js'
import { discoverRepository } from '../../src/repository/discover.js'

export const storeOf = (repo) => openRefStore(discoverRepository(repo.dir, {}))
export const names = (refs) => Array.from(refs, (ref) => ref.name)
