import { decode, encode, rawByte } from './bytes.js'

/** Controls, bytes that are not UTF-8, and the characters that reorder or break a line. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029]/gu

const hexEscape = (text: string): string => encode(text).toString('hex').replace(/../g, '\\x$&')

/** One line that a terminal shows and does not obey. Applying it twice changes nothing more. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, hexEscape)
}

export function printableLines(text: string): string {
  return text.split('\n').map(printable).join('\n')
}

/** A ref name for people and JSON. Backslashes are escaped too, so two names never look the same. */
export function showName(name: string): string {
  return printable(name.replaceAll('\\', hexEscape))
}

/** Undoes `showName`. It is the only way to type a name that is not UTF-8: Node mangles such arguments. */
export function parseShownName(shown: string): string {
  const unescaped = shown.replace(/\\x([0-9a-f]{2})/gi, (_, hex: string) => {
    const byte = parseInt(hex, 16)
    return byte < 0x80 ? String.fromCharCode(byte) : rawByte(byte)
  })
  return decode(encode(unescaped))
}

/** The start of some file content, in quotes, for a message. */
export function excerpt(bytes: Buffer, start = 0, end = bytes.length, limit = 72): string {
  if (end > start && bytes.subarray(start, end).every((byte) => byte === 0)) return 'only NUL bytes'
  return `"${printable(decode(bytes, start, Math.min(end, start + limit)))}${end - start > limit ? '...' : ''}"`
}

// A workflow runner obeys `##[` anywhere in a log, so those three are kept apart.
const singleQuoted = (text: string): string => `'${text.replaceAll("'", `'\\''`).replaceAll('##[', "##''[")}'`
const octal = (text: string): string =>
  [...encode(text)].map((byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('')

/** One shell word, all printable, that expands to exactly the bytes of `text`. */
export function shellWord(text: string): string {
  if (/^[\w@%+:,./-][\w@%+=:,./-]*$/.test(text)) return text
  if (text.search(UNPRINTABLE) < 0) return singleQuoted(text)
  const escaped = text.replace(/^-|['%[\\]/g, octal).replace(UNPRINTABLE, octal)
  // A substitution drops final newlines. Dollar quotes keep them, but older versions of dash lack those.
  return text.endsWith('\n') ? `$'${escaped}'` : `"$(printf '${escaped}')"`
}

export function shellCommand(...words: string[]): string {
  return words.map(shellWord).join(' ')
}

/** Takes the quotes and backslashes off one word of a shell script. Nothing in it is expanded. */
export function parseShellWord(word: string): string {
  return word.replace(
    /'([^']*)'|"((?:\\.|[^"\\])*)"|\\(.)/g,
    (_, single?: string, double?: string, one?: string) => single ?? double?.replace(/\\(.)/g, '$1') ?? one!,
  )
}
