import type { Git } from '../git/git.js'
import { type StoredObject, readObjects } from '../git/objects.js'
import { tagFields } from '../git/signatures/signed.js'
import type { Repository } from '../gitdir/repository.js'
import { TAGS } from '../refs/name.js'
import { openRefStore } from '../refs/open.js'
import { resolveOid } from '../refs/resolve.js'
import type { Tag } from './tags.js'

export interface LocalTag extends Tag {
  /** The tag objects between the ref and the commit. */
  readonly objects: ReadonlyMap<string, Buffer>
}

export async function readLocalTag(name: string, repository: Repository, git: Git): Promise<LocalTag | undefined> {
  using store = openRefStore(repository)
  const object = resolveOid(store, TAGS + name)
  if (!object) return undefined

  const objects = new Map<string, Buffer>()
  for (let oid = object; ;) {
    const found: StoredObject | undefined = (await readObjects(git, [oid])).get(oid)
    const marked = found?.type === 'tag' ? tagFields(found.content)?.object : undefined
    if (!marked) return { object, commit: oid, objects }
    objects.set(oid, found!.content)
    oid = marked
  }
}
