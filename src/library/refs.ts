import { rangeOf } from '../refs/iterator.js'
import { openRefStore } from '../refs/open.js'
import { resolveOid } from '../refs/reader.js'
import type { Ref, ReflogEntry } from '../refs/ref.js'
import { repositoryAt } from './open.js'

/** The refs and reflogs of one worktree, as they are at each call and at each pass over a listing. Names are full ones. */
export interface Refs {
  /** As it is stored: a symref is not followed. */
  read(name: string): Ref | undefined
  /** The object id at the end of any symrefs. */
  resolve(name: string): string | undefined
  /** The refs under `refs/` that begin with `prefix`, in byte order. Throws `damagedRefStore` if damage hides any. */
  list(prefix?: string): Iterable<Ref>
  /** The names that have a reflog. */
  reflogs(): Iterable<string>
  /** Newest first. Like git, it passes over lines that are no entries. */
  reflog(name: string): Iterable<ReflogEntry>
  close(): void
  [Symbol.dispose](): void
}

/** Runs no git, and works where git no longer recognises the repository. */
export function openRefs(path: string): Refs {
  const store = openRefStore(repositoryAt(path))
  return {
    read: (name) => store.read(name),
    resolve: (name) => resolveOid(store, name),
    list: (prefix = '') =>
      repeatable(function* () {
        yield* store.refs()(rangeOf(prefix))
      }),
    reflogs: () => [...store.reflogs()].flat(),
    reflog: (name) =>
      repeatable(function* () {
        for (const line of store.reflog(name, { newestFirst: true })) if (line.kind === 'entry') yield line
      }),
    close: () => store.close(),
    [Symbol.dispose]: () => store.close(),
  }
}

/** Each loop over it starts afresh. It is a generator too, for programs that call `next` on it. */
function repeatable<T>(start: () => Generator<T>): Iterable<T> {
  return Object.assign(start(), { [Symbol.iterator]: start })
}
