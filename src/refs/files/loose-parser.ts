import type { Hash } from '../../gitdir/repository.js'
import { viewOf } from '../../system/window.js'
import { decode, encode } from '../../text/bytes.js'
import { excerpt } from '../../text/printable.js'
import { symrefTo, zeroRef } from '../broken.js'
import { isHexAt, oidAt } from '../oid.js'
import type { Ref } from '../ref.js'
import { targetIn } from '../update.js'

/** Only so much of a loose ref is read. No path that git can open is this long. */
export const LOOSE_LIMIT = 8192

export interface LooseRef {
  readonly ref: Ref
  /** Git reads the value, but would not have written the file like this. */
  readonly missingNewline?: boolean
  readonly trailing?: string
  /** The file is a symlink, and this is its text. */
  readonly link?: string
}

const isSpace = (byte: number | undefined): boolean => byte === 0x20 || byte === 0x0a || byte === 0x09 || byte === 0x0d

export function parseLooseRef(name: string, file: Buffer, hash: Hash): LooseRef {
  // Git reads the file as a C string.
  const nul = file.indexOf(0)
  const content = nul < 0 ? file : file.subarray(0, nul)
  const { hexLength } = hash
  const endsAfterOid = content.length === hexLength || isSpace(content[hexLength])
  if (endsAfterOid && isHexAt(viewOf(content), 0, hexLength)) {
    const oid = oidAt(content, 0, hexLength)
    if (oid === hash.zero) return { ref: zeroRef(name) }
    const ref = { kind: 'direct', name, oid } as const
    if (content.length === hexLength) return { ref, missingNewline: true }
    return content.length === hexLength + 1 && content[hexLength] === 0x0a
      ? { ref }
      : { ref, trailing: excerpt(content, hexLength) }
  }
  if (content.toString('latin1', 0, 4) === 'ref:' && content.length < LOOSE_LIMIT) return parseSymref(name, content)
  const reason = file.length ? `The file holds ${excerpt(file)}, not an object id.` : 'The file is empty.'
  return { ref: { kind: 'broken', name, id: 'badRefContent', reason } }
}

/** `value` is an object id or `ref:<target>`. */
export function formatLooseRef(value: string): Buffer {
  const target = targetIn(value)
  return encode(target ? `ref: ${target}\n` : `${value}\n`)
}

function parseSymref(name: string, content: Buffer): LooseRef {
  let start = 'ref:'.length
  let end = content.length
  while (isSpace(content[start])) start++
  while (end > start && isSpace(content[end - 1])) end--
  const missingNewline = content.at(-1) !== 0x0a
  const hasTrailing = content.length - end > (missingNewline ? 0 : 1)
  return {
    ref: symrefTo(name, decode(content, start, end)),
    missingNewline,
    trailing: hasTrailing ? excerpt(content, end) : undefined,
  }
}
