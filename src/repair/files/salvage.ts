// What can still be read in damaged bytes. Pure functions.
import type { Hash } from '../../gitdir/repository.js'
import { parseReflogLine } from '../../refs/files/reflog.js'
import { nameProblem } from '../../refs/name.js'
import type { ReflogEntry } from '../../refs/ref.js'
import { symrefValue } from '../../refs/update.js'

/** Git's own abbreviations are no shorter. Fewer digits could match an object by chance. */
const LEAST_DIGITS = 7

/** The symref targets and object ids in a text; failing those, the start of an id that it begins with. */
export function valuesIn(text: string, { hexLength, zero }: Hash): string[] {
  const found = text.matchAll(new RegExp(`ref:[ \\t]*(refs/[^\\s\\0]+)|(?<![0-9a-fA-F])[0-9a-fA-F]{${hexLength}}`, 'g'))
  const values = Array.from(found, ([oid, target]) => (target ? symrefValue(target) : oid.toLowerCase()))
  const start = values.length ? undefined : new RegExp(`^[\\s\\0]*([0-9a-f]{${LEAST_DIGITS},})`).exec(text)?.[1]
  return [...new Set(start ? [start] : values)].filter((value) => value !== zero)
}

export interface PartialRecord {
  /** Undefined if it is not a valid one. */
  readonly name: string | undefined
  readonly values: string[]
  /** What follows the name is damage, which may have taken its end. */
  readonly mayBeCut: boolean
}

/** The records in a damaged line of packed-refs, which may be several that have run together. */
export function recordsIn(line: string, hash: Hash): PartialRecord[] {
  // A file that was saved as UTF-16.
  const text = /(?:[^\0]\0){20}/.test(line) ? line.replaceAll('\0', '') : line
  const parts = text.split(new RegExp(`(?=[0-9a-fA-F]{${hash.hexLength}}[ \\t]+refs/)`))
  const lineEnd = new RegExp(`^[\\0\\r]?(?:\\^[0-9a-fA-F]{${hash.hexLength}}[\\0\\r]?)?$`)
  return parts.flatMap((part): PartialRecord | PartialRecord[] => {
    const [, head, spaced = '', rest = ''] = /^(.*?)[ \t]+(refs\/[^\0\r^]*)(.*)$/s.exec(part) ?? []
    const values = valuesIn(head ?? part.replace(/^\^.*/s, ''), hash)
    const name = spaced.replace(/[ \t]+$/, '')
    const nameless = values.length ? [{ name: undefined, values, mayBeCut: false }] : []
    if (head === undefined || nameProblem(name) || !lineEnd.test(rest)) return nameless
    const mayBeCut = rest.startsWith('\0')
    // Across a stretch of damage, the id is that of one record and the name that of another.
    return head.length === hash.hexLength ? { name, values, mayBeCut } : [...nameless, { name, values: [], mayBeCut }]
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
