import { abbreviate } from './oid.js'
import type { Ref } from './ref.js'

const SYMREF = 'ref:'

/** An object id, `ref:<target>` for a symref, or null for no ref: as git tells its hooks. */
export type RefValue = string | null

export const symrefValue = (target: string): string => SYMREF + target

export function valueOf(ref: Ref | undefined): RefValue {
  return ref?.kind === 'direct' ? ref.oid : ref?.kind === 'symbolic' ? symrefValue(ref.target) : null
}

export const targetIn = (value: RefValue | undefined): string | undefined =>
  value?.startsWith(SYMREF) ? value.slice(SYMREF.length) : undefined

export const oidIn = (value: RefValue | undefined): string | undefined =>
  !value || value.startsWith(SYMREF) ? undefined : value

export function describeValue(value: RefValue, { whole = false } = {}): string {
  const oid = oidIn(value)
  return oid && !whole ? abbreviate(oid) : (value ?? 'none')
}
