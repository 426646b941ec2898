// A ref and a reflog entry, whichever backend stores them.
import { RefguardError } from '../errors.js'
import type { FindingId } from '../findings/catalogue.js'
import type { RawFinding } from '../findings/finding.js'
import { fullNameProblem, nameProblem } from './name.js'

export interface DirectRef {
  readonly kind: 'direct'
  readonly name: string
  readonly oid: string
  /** What a tag object leads to; null if the store knows that `oid` is no tag; absent if it does not know. */
  readonly peeled?: string | null
}

export interface SymbolicRef {
  readonly kind: 'symbolic'
  readonly name: string
  readonly target: string
}

/** The name is taken, but git gets no value from it. */
export interface BrokenRef {
  readonly kind: 'broken'
  readonly name: string
  readonly id: FindingId
  readonly reason: string
}

export type Ref = DirectRef | SymbolicRef | BrokenRef

export interface ReflogEntry {
  readonly kind: 'entry'
  readonly oldOid: string
  readonly newOid: string
  /** `Name <email>` */
  readonly committer: string
  /** Seconds since 1970. */
  readonly time: number
  /** As in `-0730`. */
  readonly zone: string
  readonly message: string
}

export interface BadReflogLine {
  readonly kind: 'bad'
  readonly reason: string
  readonly unterminated?: boolean
  /** The damage is in a file that many logs share, and an inspection reports it there. */
  readonly isShared?: boolean
}

export type ReflogLine = ReflogEntry | BadReflogLine

/** A finding that has no place yet. */
export type Problem = Pick<RawFinding, 'id' | 'message'>

/** Relative to the common git directory. */
export interface Location {
  readonly path: string
  readonly line?: number
}

export function badlyNamed(name: string, problem = fullNameProblem(name)): BrokenRef | undefined {
  return problem ? { kind: 'broken', name, id: 'badRefName', reason: `The name is invalid: it ${problem}.` } : undefined
}

export function zeroRef(name: string): BrokenRef {
  return { kind: 'broken', name, id: 'badRefOid', reason: 'It holds the all-zero id.' }
}

export function symrefTo(name: string, target: string): Ref {
  const problem = nameProblem(target)
  if (!problem) return { kind: 'symbolic', name, target }
  const reason = `It points at "${target.slice(0, 300)}", which is not a valid ref name: it ${problem}.`
  return { kind: 'broken', name, id: 'badReferentName', reason }
}

/** For a reader that is not to go on past damage. */
export function throwDamage(message: string): never {
  throw new RefguardError('damagedRefStore', message)
}

const DIGITS = Buffer.from('0123456789abcdefABCDEF')
const IS_HEX_PAIR = new Uint8Array(1 << 16)
for (const first of DIGITS) for (const second of DIGITS) IS_HEX_PAIR[(first << 8) | second] = 1

/** Whether `length` bytes, a multiple of four, are all hex digits. The caller makes sure that they are in `view`. */
export function isHexAt(view: DataView, start: number, length: number): boolean {
  let all = 1
  for (let at = start, end = start + length; at < end; at += 4) {
    const word = view.getInt32(at, true)
    all &= IS_HEX_PAIR[word & 0xffff]! & IS_HEX_PAIR[word >>> 16]!
  }
  return all === 1
}

/** As `isHexAt`, without capitals. */
export function isLowerHexAt(view: DataView, start: number, length: number): boolean {
  let all = 1
  let capitals = 0
  for (let at = start, end = start + length; at < end; at += 4) {
    const word = view.getInt32(at, true)
    all &= IS_HEX_PAIR[word & 0xffff]! & IS_HEX_PAIR[word >>> 16]!
    capitals |= ~word & 0x20202020
  }
  return all === 1 && capitals === 0
}

export function isZeroAt(view: DataView, start: number, length: number): boolean {
  for (let at = start, end = start + length; at < end; at += 4) if (view.getInt32(at) !== 0x30303030) return false
  return true
}

/** Git reads either case and writes lower case. */
export function oidAt(bytes: Buffer, start: number, length: number): string {
  return bytes.toString('latin1', start, start + length).toLowerCase()
}

/** Of either hash, as git writes it. */
export function isFullOid(text: string): boolean {
  return /^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(text)
}

export function abbreviate(oid: string): string {
  return oid.slice(0, 12)
}
