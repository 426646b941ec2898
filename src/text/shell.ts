import { encode } from './bytes.js'
import { UNPRINTABLE } from './printable.js'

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
