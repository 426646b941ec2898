import { type Ref, abbreviate } from './ref.js'

const SYMREF = 'ref:'

/** An object id, `ref:<target>` for a symref, or null for no ref: as git tells its hooks. */
export type RefValue = string | null

/** A ref moves from one value to another. Whatever says more about a move extends this. */
export interface Update {
  readonly ref: string
  readonly old: RefValue
  readonly new: RefValue
}

/** An update of the ref that is really written: within its namespace, at the end of any symrefs, and in object ids. */
export interface ResolvedUpdate extends Update {
  /** As the user named it. */
  readonly shownAs: string
  /** The symrefs that led to it. */
  readonly via: readonly string[]
}

/** An update that a writer is asked for. Without `old` it accepts any value, and without `new` it only checks. */
export interface RequestedUpdate extends Partial<Update> {
  readonly ref: string
  /** Whether a symref stands for the ref that it leads to. */
  readonly deref: boolean
}

export const isSameUpdate = (a: Update, b: Update): boolean => a.ref === b.ref && a.old === b.old && a.new === b.new

export const oidsIn = (values: Iterable<RefValue | undefined>): string[] =>
  [...values].flatMap((value) => oidIn(value) ?? [])

export const oidsOf = (updates: readonly Update[]): string[] =>
  oidsIn(updates.flatMap((update) => [update.old, update.new]))

export const newObjectsOf = (updates: readonly Partial<Update>[]): string[] =>
  oidsIn(updates.map((update) => update.new))

export const symrefValue = (target: string): string => SYMREF + target

export function valueOf(ref: Ref | undefined): RefValue {
  return ref?.kind === 'direct' ? ref.oid : ref?.kind === 'symbolic' ? symrefValue(ref.target) : null
}

export function refWith(name: string, value: RefValue): Ref | undefined {
  const target = targetIn(value)
  return value === null ? undefined : target ? { kind: 'symbolic', name, target } : { kind: 'direct', name, oid: value }
}

export const targetIn = (value: RefValue | undefined): string | undefined =>
  value?.startsWith(SYMREF) ? value.slice(SYMREF.length) : undefined

export const oidIn = (value: RefValue | undefined): string | undefined =>
  !value || value.startsWith(SYMREF) ? undefined : value

export function describeValue(value: RefValue, { whole = false } = {}): string {
  const oid = oidIn(value)
  return oid && !whole ? abbreviate(oid) : (value ?? 'none')
}
