// The checksum of a set of refs: the XOR of a hash of each, so that a change costs nothing for the refs that it leaves.
import { createHash } from 'node:crypto'
import { rangeOf } from '../refs/iterator.js'
import { isPerWorktree, nameProblem } from '../refs/name.js'
import type { RefReader } from '../refs/reader.js'
import { type RefValue, type Update, valueOf } from '../refs/update.js'
import { encode } from '../text/bytes.js'

export const NO_REFS = '0'.repeat(32)

export const isReplicated = (name: string): boolean => name.startsWith('refs/') && !isPerWorktree(name)

export const checksumAfter = (checksum: string, { difference }: { difference: string }): string =>
  (BigInt(`0x${checksum}`) ^ BigInt(`0x${difference}`)).toString(16).padStart(NO_REFS.length, '0')

/** What the updates change a checksum by. */
export function differenceOf(updates: Iterable<Update>): string {
  const sum = Buffer.from(NO_REFS, 'hex')
  const toggle = (ref: string, value: RefValue): void => {
    if (value === null) return
    const hash = createHash('sha256')
      .update(encode(`${value} ${ref}`))
      .digest()
    for (let i = 0; i < sum.length; i++) sum[i]! ^= hash[i]!
  }
  for (const { ref, old, new: value } of updates) {
    toggle(ref, old)
    toggle(ref, value)
  }
  return sum.toString('hex')
}

export function checksumOf(refs: Iterable<readonly [string, string]>): string {
  function* creations(): Generator<Update> {
    for (const [ref, value] of refs) yield { ref, old: null, new: value }
  }
  return differenceOf(creations())
}

export interface Listing {
  readonly refs: Map<string, string>
  /** The refs that cannot be read, and so are not among those. */
  readonly broken: readonly string[]
  /** What hides further refs, if anything does. */
  readonly damage: string | undefined
}

export function listReplicated(reader: RefReader): Listing {
  const [refs, broken] = [new Map<string, string>(), new Array<string>()]
  let damage: string | undefined
  for (const ref of reader.refs((message) => (damage ??= message))(rangeOf('refs/'))) {
    const value = valueOf(ref)
    if (!isReplicated(ref.name)) continue
    if (value !== null) refs.set(ref.name, value)
    else if (!nameProblem(ref.name)) broken.push(ref.name)
  }
  return { refs, broken, damage }
}
