const NOT_ASCII = /[^\0-\x7f]/

export const isAscii = (text: string): boolean => !NOT_ASCII.test(text)

/** The same for two names that a file system which ignores case and Unicode normalization takes for one. */
export function fold(text: string): string {
  if (isAscii(text)) return text.toLowerCase()
  // A character at a time, so that a sigma's place in the word does not count. Going through upper case makes "ss"
  // of "ß", as Unicode's case folding does; it would also make "i" of the Turkish "ı", as case folding does not.
  const folded = Array.from(text.normalize('NFD'), (c) => (c === 'ı' ? c : c.toLowerCase().toUpperCase().toLowerCase()))
  return folded.join('').normalize('NFD')
}

/** `fold` without combining marks. Normalization reorders those, so only this form of a prefix is a prefix. */
export function foldWithoutMarks(text: string): string {
  return isAscii(text) ? text.toLowerCase() : fold(text).replace(/\p{M}/gu, '')
}
