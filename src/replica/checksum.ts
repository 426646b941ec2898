// The checksum of a set of refs: the XOR of a hash of each, so that a change costs nothing for the refs that it leaves.
import { createHash } from 'node:crypto'
import { rangeOf } from '../refs/iterator.js'
import { isPerWorktree } from '../refs/name.js'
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

/** A damaged ref is left out, so it counts as a difference. */
export function listReplicated(reader: RefReader): Map<string, string> {
  const refs = new Map<string, string>()
  for (const ref of reader.refs()(rangeOf('refs/'))) {
    const value = valueOf(ref)
    if (value !== null && isReplicated(ref.name)) refs.set(ref.name, value)
  }
  return refs
}
