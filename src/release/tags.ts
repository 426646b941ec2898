import { prefixed } from '../refs/compose.js'
import { rangeOf } from '../refs/iterator.js'
import { TAGS } from '../refs/name.js'
import type { RefReader } from '../refs/store.js'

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
