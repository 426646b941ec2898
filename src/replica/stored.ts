import { RefguardError } from '../errors.js'

/** JSON with a format version `v`. `what` names it for an error. */
export function parseStored<T>(text: string, format: number, what: string): T {
  let stored: { v?: unknown }
  try {
    stored = (JSON.parse(text) ?? {}) as typeof stored
  } catch (cause) {
    throw new RefguardError('badState', `${what} is damaged`, { cause })
  }
  const { v, ...rest } = stored
  if (v === format) return rest as T
  throw new RefguardError(
    'badState',
    `${what} ${Number(v) > format ? 'was written by a later version of refguard' : 'is damaged'}`,
  )
}
