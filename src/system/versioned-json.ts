// The one reader of the JSON that refguard stores. Each document says which version of its format it is in.
import { RefguardError } from '../errors.js'

export interface Format<T> {
  readonly version: number
  /** The key that holds the version. Default: `v`. */
  readonly key?: 'v' | 'version'
  /** The version of a document that names none. Without this, such a document is damaged. */
  readonly unnamed?: number
  /** It may throw for a value of the wrong shape. */
  readonly isSound?: (value: T) => boolean
  readonly reviver?: (key: string, value: unknown) => unknown
}

/** `newer` is in a later format, and is not this version's to judge or to drop. `cause` is JSON's own syntax error. */
export type Parsed<T> =
  | { readonly value: T; readonly version: number; readonly problem?: undefined }
  | { readonly value?: undefined; readonly problem: 'newer' | 'damaged'; readonly cause?: unknown }

export const PROBLEM_PHRASES = { newer: 'was written by a later version of refguard', damaged: 'is damaged' }

export function parseVersioned<T>(text: string, format: Format<T>): Parsed<T> {
  const { key = 'v', unnamed, isSound } = format
  try {
    const { [key]: version = unnamed, ...value } = JSON.parse(text, format.reviver) as Record<string, unknown>
    if (typeof version === 'number' && version > format.version) return { problem: 'newer' }
    const isKnown = typeof version === 'number' && (version === format.version || version === unnamed)
    return isKnown && isSound?.(value as T) !== false ? { value: value as T, version } : { problem: 'damaged' }
  } catch (cause) {
    return { problem: 'damaged', cause: cause instanceof SyntaxError ? cause : undefined }
  }
}

/** Throws `badState` for a document that cannot be used. `what` names it. */
export function requireVersioned<T>(text: string, format: Format<T>, what: string): T {
  const parsed = parseVersioned(text, format)
  if (!parsed.problem) return parsed.value
  throw new RefguardError('badState', `${what} ${PROBLEM_PHRASES[parsed.problem]}`, { cause: parsed.cause })
}

export function formatVersioned(value: object, { key = 'v', version }: Format<never>, indent?: number): string {
  return `${JSON.stringify({ [key]: version, ...value }, undefined, indent)}\n`
}
