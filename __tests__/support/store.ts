import { openRefStore } from '../../src/refs/open.js'
import { resolveOid } from '../../src/refs/reader.js'
import { discoverRepository } from '../../src/gitdir/discover.js'

export const storeOf = (repo) => openRefStore(discoverRepository(repo.dir, {}))
export const names = (refs) => Array.from(refs, (ref) => ref.name)

/** For setting a scene without starting git. An assertion asks git, with `repo.oid`. */
export function oidIn(repo, name) {
  const store = storeOf(repo)
  try {
    return [name, `refs/tags/${name}`, `refs/heads/${name}`].map((full) => resolveOid(store, full)).find(Boolean)
  } finally {
    store.close()
  }
}
