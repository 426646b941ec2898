import { filtered, overlay } from './compose.js'
import { listSource } from './iterator.js'
import type { Ref, RefReader } from './store.js'

/** A reader over a list, for refs that come from somewhere other than a store on disk. */
export function memoryReader(refs: Iterable<Ref>): RefReader {
  const byName = new Map(Array.from(refs, (ref) => [ref.name, ref]))
  const source = listSource([...byName.values()].filter((ref) => ref.name.startsWith('refs/')))
  return { read: (name) => byName.get(name), refs: () => source }
}

/** `base` as it would be after `changes`, in which undefined deletes a ref. */
export function projectedReader(base: RefReader, changes: ReadonlyMap<string, Ref | undefined>): RefReader {
  const written = memoryReader([...changes.values()].filter((ref) => ref !== undefined))
  return {
    read: (name) => (changes.has(name) ? changes.get(name) : base.read(name)),
    refs: (onDamage) =>
      overlay(
        written.refs(),
        filtered(base.refs(onDamage), (ref) => !changes.has(ref.name)),
      ),
  }
}
