import { type RefSource, filtered, listSource, overlay, rangeOf } from './iterator.js'
import type { BrokenRef, DirectRef, Ref, SymbolicRef } from './ref.js'
import { type RefValue, refWith, targetIn, valueOf } from './update.js'

/** Names are in the lossless form of text/bytes.ts. */
export interface RefReader {
  /** The ref as it is stored now: symrefs are not followed. */
  read(name: string): Ref | undefined
  /**
   * The refs under `refs/`. One that exists throughout a walk is never missed, whatever git does meanwhile; one that
   * is created after this call may be. Damage that hides refs goes to `onDamage`, or else is thrown.
   */
  refs(onDamage?: (message: string) => void): RefSource<Ref>
  /** Only the symrefs among them, which may be much cheaper to find. Damage is passed over. */
  symrefs(): RefSource<SymbolicRef>
}

/** Git reads five refs in a row before it gives up, so a chain may hold four symrefs. */
const MAX_READS = 5

export type Resolution = {
  /** The names that were read, from the one asked for to `name`. */
  readonly chain: readonly string[]
  readonly name: string
} & (
  | { readonly state: 'found'; readonly ref: DirectRef }
  | { readonly state: 'broken'; readonly ref: BrokenRef }
  | { readonly state: 'absent' | 'loop' | 'tooDeep' }
)

export function resolve(reader: Pick<RefReader, 'read'>, start: string): Resolution {
  const chain: string[] = []
  for (let name = start; ;) {
    if (chain.includes(name)) return { state: 'loop', name, chain: [...chain, name] }
    chain.push(name)
    if (chain.length > MAX_READS) return { state: 'tooDeep', name, chain }
    const ref = reader.read(name)
    if (!ref) return { state: 'absent', name, chain }
    if (ref.kind === 'direct') return { state: 'found', name, chain, ref }
    if (ref.kind === 'broken') return { state: 'broken', name, chain, ref }
    name = ref.target
  }
}

export function resolveOid(reader: Pick<RefReader, 'read'>, name: string): string | undefined {
  const resolution = resolve(reader, name)
  return resolution.state === 'found' ? resolution.ref.oid : undefined
}

/** The ref that HEAD points at, unless it is detached or damaged. */
export const headTarget = (reader: RefReader): string | undefined => targetIn(valueOf(reader.read('HEAD')))

/** The refs that begin with `prefix`. Damage that hides others is passed over. */
export const readableRefs = (reader: RefReader, prefix = ''): Iterable<Ref> =>
  reader.refs(() => undefined)(rangeOf(prefix))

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
