import { memoized } from '../../collections.js'
import { RefIterator, beyond, filtered, firstOf } from '../../refs/iterator.js'
import type { RefReader } from '../../refs/reader.js'
import type { Ref } from '../../refs/ref.js'
import { hasRawBytes, rawByte } from '../../text/bytes.js'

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
function foldWithoutMarks(text: string): string {
  return isAscii(text) ? text.toLowerCase() : fold(text).replace(/\p{M}/gu, '')
}

export interface Spelling {
  readonly part: string
  readonly isFolder: boolean
  /** A ref that is called this, or is in the folder. */
  readonly example: string
}

/** Answers questions about the names in a store by seeking, so that the cost does not grow with the store. */
export class NameIndex {
  /** Closed after each question, so that it keeps no file open. */
  private readonly refs: RefIterator<Ref>
  private readonly firsts = new Map<string, string | undefined>()
  private readonly branches = new Map<string, string[]>()

  constructor(reader: RefReader) {
    // Damage elsewhere is for verify to report. It must not stand in the way of a question about these names.
    const refs = reader.refs(() => undefined)
    this.refs = new RefIterator(filtered(refs, (ref) => ref.kind !== 'broken' || ref.id !== 'badRefName'))
  }

  has(name: string): boolean {
    return this.first(name) === name
  }

  /** How many names begin with `prefix`, counting no further than `limit`. */
  count(prefix: string, limit: number): number {
    this.refs.seekPrefix(prefix)
    let total = 0
    while (total < limit && this.refs.take()) total++
    this.refs.close()
    return total
  }

  /** The first name that begins with `prefix`. */
  first(prefix: string): string | undefined {
    return memoized(this.firsts, prefix, () => {
      this.refs.seekPrefix(prefix)
      return firstOf(this.refs)?.name
    })
  }

  /**
   * The refs and folders directly in `folder` that fold to the same as `part`, itself included.
   * It follows the sorted names like a trie, into every continuation that could still fold to `part`.
   */
  spellings(folder: string, part: string): Spelling[] {
    const [folded, outline] = [fold(part), foldWithoutMarks(part)]
    const found: Spelling[] = []
    const stems = ['']
    for (const stem of stems) {
      const reached = foldWithoutMarks(stem)
      if (!outline.startsWith(reached)) continue
      if (reached === outline && fold(stem) === folded) {
        if (this.has(folder + stem)) found.push({ part: stem, isFolder: false, example: folder + stem })
        const example = this.first(`${folder}${stem}/`)
        if (example) found.push({ part: stem, isFolder: true, example })
      }
      const next = outline[reached.length] ?? ''
      const ascii = next && next < '\x80' ? new Set([next.toUpperCase(), next]) : []
      for (const character of ascii) if (this.first(folder + stem + character)) stems.push(stem + character)
      for (const character of this.nonAsciiAfter(folder + stem)) stems.push(stem + character)
    }
    return found
  }

  private nonAsciiAfter(prefix: string): string[] {
    return memoized(this.branches, prefix, () => {
      const characters = new Set<string>()
      this.refs.seekPrefix(prefix)
      this.refs.seek(prefix + rawByte(0x80))
      for (const { name } of this.refs) {
        const character = name.startsWith(prefix) ? firstOf(name.slice(prefix.length)) : undefined
        if (character) characters.add(character)
        // A byte that is no character here may begin one in the next name, so it cannot be jumped over.
        if (character && !hasRawBytes(character)) this.refs.seek(beyond(prefix + character, name))
      }
      return [...characters]
    })
  }
}
