// What can still be read in damaged bytes. Pure functions.
import { parseReflogLine } from '../refs/files/reflog.js'
import { nameProblem } from '../refs/name.js'
import type { ReflogEntry } from '../refs/store.js'
import { symrefValue } from '../refs/value.js'
import type { Hash } from '../repository/repository.js'

/** Git's own abbreviations are no shorter. Fewer digits could match an object by chance. */
const LEAST_DIGITS = 7

/** The symref targets and object ids in a text; failing those, the start of an id that it begins with. */
export function valuesIn(text: string, { hexLength, zero }: Hash): string[] {
  const found = text.matchAll(new RegExp(`ref:[ \\t]*(refs/[^\\s\\0]+)|(?<![0-9a-fA-F])[0-9a-fA-F]{${hexLength}}`, 'g'))
  const values = Array.from(found, ([oid, target]) => (target ? symrefValue(target) : oid.toLowerCase()))
  const start = values.length ? undefined : new RegExp(`^[\\s\\0]*([0-9a-f]{${LEAST_DIGITS},})`).exec(text)?.[1]
  return [...new Set(start ? [start] : values)].filter((value) => value !== zero)
}

export interface Remnant {
  /** Undefined if it is not a valid one. */
  readonly name: string | undefined
  readonly values: string[]
  /** What follows the name is damage, which may have taken its end. */
  readonly mayBeCut: boolean
}

/** The records in a damaged line of packed-refs, which may be several that have run together. */
export function recordsIn(line: string, hash: Hash): Remnant[] {
  // A file that was saved as UTF-16.
  const text = /(?:[^\0]\0){20}/.test(line) ? line.replaceAll('\0', '') : line
  const parts = text.split(new RegExp(`(?=[0-9a-fA-F]{${hash.hexLength}}[ \\t]+refs/)`))
  return parts.flatMap((part) => {
    const [, head, name = '', nul] = /^(?!#)(.*?)[ \t]+(refs\/[^\0\r^]*)(\0)?/s.exec(part) ?? []
    if (head === undefined) return []
    const trimmed = name.replace(/[ \t]+$/, '')
    return {
      name: nameProblem(trimmed) ? undefined : trimmed,
      values: valuesIn(head, hash),
      mayBeCut: nul !== undefined,
    }
  })
}

/** The whole entry that a damaged reflog line ends in, as when git appended to a torn line or after NUL bytes. */
export function entryIn(line: Buffer, hash: Hash): { entry: ReflogEntry; offset: number } | undefined {
  const ids = new RegExp(`(?=[0-9a-f]{${hash.hexLength}} [0-9a-f]{${hash.hexLength}} [^\\0<>]*<)`, 'g')
  const offset = [...line.toString('latin1').matchAll(ids)].at(-1)?.index
  const entry =
    offset === undefined ? undefined : parseReflogLine({ bytes: line.subarray(offset), terminated: true }, hash)
  return entry?.kind === 'entry' ? { entry, offset: offset! } : undefined
}
