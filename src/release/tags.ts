import type { Git } from '../git/git.js'
import { type StoredObject, readObjects } from '../git/objects.js'
import { tagFields } from '../git/signatures/signed.js'
import type { Repository } from '../gitdir/repository.js'
import { prefixed, rangeOf } from '../refs/iterator.js'
import { TAGS } from '../refs/name.js'
import { openRefStore } from '../refs/open.js'
import { type RefReader, resolveOid } from '../refs/reader.js'

export interface Tag {
  /** What the ref holds. */
  readonly object: string
  /** What that leads to: the same, for a lightweight tag. */
  readonly commit: string
}

/** By short name. */
export type Tags = ReadonlyMap<string, Tag>

/** Of a remote, which says what each tag leads to. */
export function tagsOf(refs: RefReader): Map<string, Tag> {
  const tags = new Map<string, Tag>()
  for (const ref of prefixed(refs.refs(), TAGS, { trim: true })(rangeOf(''))) {
    if (ref.kind === 'direct') tags.set(ref.name, { object: ref.oid, commit: ref.peeled ?? ref.oid })
  }
  return tags
}

export function tagIn(refs: RefReader, name: string): Tag | undefined {
  const ref = refs.read(TAGS + name)
  return ref?.kind === 'direct' ? { object: ref.oid, commit: ref.peeled ?? ref.oid } : undefined
}

/** People type either. */
export function shortTag(typed: string): string {
  return typed.startsWith(TAGS) ? typed.slice(TAGS.length) : typed
}

/** For a printed `refguard release` command. */
export const remoteOption = (remote: string): string[] => (remote === 'origin' ? [] : ['--remote', remote])

export interface LocalTag extends Tag {
  /** The tag objects between the ref and the commit. */
  readonly objects: ReadonlyMap<string, Buffer>
}

export async function readLocalTag(name: string, checkout: Checkout): Promise<LocalTag | undefined> {
  const object = oidInCheckout(checkout, TAGS + name)
  if (!object) return undefined

  const objects = new Map<string, Buffer>()
  for (let oid = object; ;) {
    const found: StoredObject | undefined = (await readObjects(checkout.objects, [oid])).get(oid)
    const marked = found?.type === 'tag' ? tagFields(found.content)?.object : undefined
    if (!marked) return { object, commit: oid, objects }
    objects.set(oid, found!.content)
    oid = marked
  }
}

/** A clone of the remote. */
export interface Checkout {
  readonly repository: Repository
  /** A scratch repository's, which sees the clone's objects. */
  readonly objects: Git
}

export function oidInCheckout({ repository }: Checkout, name: string): string | undefined {
  using store = openRefStore(repository)
  return resolveOid(store, name)
}
