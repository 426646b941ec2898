import { decode } from './bytes.js'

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
