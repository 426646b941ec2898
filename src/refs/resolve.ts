import type { BrokenRef, DirectRef } from './ref.js'
import type { RefReader } from './store.js'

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
