import { beyond, filtered } from '../refs/compose.js'
import { RefIterator, type RefSource, after, firstOf, rangeOf } from '../refs/iterator.js'
import type { Ref, RefReader } from '../refs/store.js'
import { hasRawBytes, rawByte } from '../text/bytes.js'
import { fold, skeleton } from './fold.js'

export interface Spelling {
  readonly part: string
  readonly isFolder: boolean
  /** A ref that is called this, or is in the folder. */
  readonly example: string
}

const MEMO_LIMIT = 200_000

/** Answers questions about the names in a store by seeking, so that the cost does not grow with the store. */
export class NameIndex {
  private readonly source: RefSource<Ref>
  private readonly firsts = new Map<string, string | undefined>()
  private readonly branches = new Map<string, string[]>()

  constructor(reader: RefReader) {
    // Damage elsewhere is for verify to report. It must not stand in the way of a question about these names.
    const refs = reader.refs(() => undefined)
    this.source = filtered(refs, (ref) => ref.kind !== 'broken' || ref.id !== 'badRefName')
  }

  has(name: string): boolean {
    return this.first(name) === name
  }

  /** How many names begin with `prefix`, counting no further than `limit`. */
  count(prefix: string, limit: number): number {
    const refs = new RefIterator(this.source, rangeOf(prefix))
    let total = 0
    while (total < limit && refs.take()) total++
    refs.close()
    return total
  }

  /** The first name that begins with `prefix`. */
  first(prefix: string): string | undefined {
    return memoized(this.firsts, prefix, () => firstOf(this.source(rangeOf(prefix)))?.name)
  }

  /**
   * The refs and folders directly in `folder` that fold to the same as `part`, itself included.
   * It follows the sorted names like a trie, into every continuation that could still fold to `part`.
   */
  spellings(folder: string, part: string): Spelling[] {
    const [folded, outline] = [fold(part), skeleton(part)]
    const found: Spelling[] = []
    const stems = ['']
    for (const stem of stems) {
      const reached = skeleton(stem)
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
      for (let from = prefix + rawByte(0x80); ;) {
        const name = firstOf(this.source({ prefix, from }))?.name
        if (name === undefined) return [...characters]
        const character = name.startsWith(prefix) ? firstOf(name.slice(prefix.length)) : undefined
        if (character) characters.add(character)
        // A byte that is no character here may begin one in the next name, so it cannot be jumped over.
        from = character && !hasRawBytes(character) ? beyond(prefix + character, name) : after(name)
      }
    })
  }
}

function memoized<T>(memo: Map<string, T>, key: string, compute: () => T): T {
  if (memo.has(key)) return memo.get(key) as T
  if (memo.size >= MEMO_LIMIT) memo.clear()
  const value = compute()
  memo.set(key, value)
  return value
}
