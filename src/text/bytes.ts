// Ref names and paths are bytes. They travel as strings that give the same bytes back: UTF-8 is decoded, and any
// other byte becomes the lone surrogate U+DC00 + byte, which no UTF-8 decodes to.
import { isUtf8 } from 'node:buffer'

const RAW_BASE = 0xdc00
const RAW_BYTE = /([\udc80-\udcff])/u
const ENDS_IN_RAW_BYTE = /[\udc80-\udcff]$/u
const SURROGATE = /[\ud800-\udfff]/

export function decode(bytes: Buffer, start = 0, end = bytes.length): string {
  const text = bytes.toString('utf8', start, end)
  return text.includes('\ufffd') ? decodeByCharacter(bytes.subarray(start, end)) : text
}

function decodeByCharacter(bytes: Buffer): string {
  let text = ''
  for (let at = 0; at < bytes.length;) {
    const lead = bytes[at]!
    const character = bytes.subarray(at, at + (lead < 0xc0 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4))
    const valid = isUtf8(character)
    text += valid ? character.toString() : rawByte(lead)
    at += valid ? character.length : 1
  }
  return text
}

export function encode(text: string): Buffer {
  if (!hasRawBytes(text)) return Buffer.from(text)
  const parts = text.split(RAW_BYTE)
  return Buffer.concat(parts.map((part, i) => (i % 2 ? Buffer.of(part.charCodeAt(0) - RAW_BASE) : Buffer.from(part))))
}

/** Stands for one byte of 0x80 or more. */
export function rawByte(byte: number): string {
  return String.fromCharCode(RAW_BASE + byte)
}

export function hasRawBytes(text: string): boolean {
  return SURROGATE.test(text) && RAW_BYTE.test(text)
}

/** Bytewise order, which is git's. UTF-16 order agrees with it until surrogates are involved. */
export function compareBytes(a: string, b: string): number {
  if (SURROGATE.test(a) || SURROGATE.test(b)) return Buffer.compare(encode(a), encode(b))
  return a < b ? -1 : a > b ? 1 : 0
}

/** In place. A list that is in order already, as Node's listings of folders mostly are, costs one pass. */
export function sortByBytes<T>(items: T[], keyOf: (item: T) => string): T[] {
  const keys = items.map(keyOf)
  const isSorted = !SURROGATE.test(keys.join('')) && keys.every((key, i) => i === 0 || keys[i - 1]! <= key)
  return isSorted ? items : items.sort((a, b) => compareBytes(keyOf(a), keyOf(b)))
}

/** Bytewise `startsWith`: a prefix may end in the middle of a character. */
export function hasPrefix(text: string, prefix: string): boolean {
  if (text.startsWith(prefix)) return true
  if (!ENDS_IN_RAW_BYTE.test(prefix)) return false
  const bytes = encode(prefix)
  return encode(text).subarray(0, bytes.length).equals(bytes)
}

/** The index of the first of the sorted `items` whose key is not before `key`. */
export function lowerBound<T>(items: readonly T[], key: string, keyOf: (item: T) => string): number {
  let low = 0
  for (let high = items.length; low < high;) {
    const middle = (low + high) >>> 1
    if (compareBytes(keyOf(items[middle]!), key) < 0) low = middle + 1
    else high = middle
  }
  return low
}

/** A text file as editors save it: UTF-8 or UTF-16, with or without a byte-order mark, with any line ends. */
export function decodeText(bytes: Buffer): string {
  const [first, second] = bytes
  const even = bytes.subarray(0, bytes.length & ~1)
  // Without a mark, UTF-16 shows in the NUL half of its first character, which in these files is ASCII.
  const text =
    (first === 0xfe && second === 0xff) || (first === 0 && second)
      ? Buffer.from(even).swap16().toString('utf16le')
      : (first === 0xff && second === 0xfe) || (first && second === 0)
        ? even.toString('utf16le')
        : decode(bytes)
  return text
    .replace(/^\ufeff+/, '')
    .replace(/\r+\n?/g, (ends) => (ends.endsWith('\n') ? '\n' : '\n'.repeat(ends.length)))
}
