import { filtered, overlay } from './compose.js'
import { type RefSource, listSource } from './iterator.js'
import type { Ref } from './ref.js'
import type { RefReader } from './store.js'
import { type RefValue, refWith } from './update.js'

/** A reader over a list, for refs that come from somewhere other than a store on disk. */
export function memoryReader(refs: Iterable<Ref>): RefReader {
  const byName = new Map(Array.from(refs, (ref) => [ref.name, ref]))
  const source = listSource([...byName.values()].filter((ref) => ref.name.startsWith('refs/')))
  return {
    read: (name) => byName.get(name),
    refs: () => source,
    symrefs: () => filtered(source, (ref) => ref.kind === 'symbolic'),
  }
}

/** `base` as it would be after `changes`, in which undefined deletes a ref. */
export function projectedReader(base: RefReader, changes: ReadonlyMap<string, Ref | undefined>): RefReader {
  let listed: RefReader | undefined
  const written = (): RefReader => (listed ??= memoryReader([...changes.values()].filter((ref) => ref !== undefined)))
  const unchanged = <T extends Ref>(source: RefSource<T>): RefSource<T> =>
    filtered(source, (ref) => !changes.has(ref.name))
  return {
    read: (name) => (changes.has(name) ? changes.get(name) : base.read(name)),
    refs: (onDamage) => overlay(written().refs(), unchanged(base.refs(onDamage))),
    symrefs: () => overlay(written().symrefs(), unchanged(base.symrefs())),
  }
}

/** `base` with these refs at these values. */
export function withValues(base: RefReader, values: Iterable<readonly [name: string, value: RefValue]>): RefReader {
  return projectedReader(base, new Map(Array.from(values, ([name, value]) => [name, refWith(name, value)])))
}
