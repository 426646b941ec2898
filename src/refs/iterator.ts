import { compareBytes, hasPrefix, lowerBound } from '../text/bytes.js'

export interface Named {
  readonly name: string
}

/** The names that begin with `prefix` and are not before `from`. `from` is never before `prefix`. */
export interface Range {
  readonly prefix: string
  readonly from: string
}

/** Gives any range of a collection, lazily and in byte order. Sources compose: see compose.ts. */
export type RefSource<T extends Named> = (range: Range) => Iterable<T>

export function rangeOf(prefix: string, from = prefix): Range {
  return { prefix, from: compareBytes(from, prefix) > 0 ? from : prefix }
}

/** The first name that sorts after `name`. */
export function after(name: string): string {
  return `${name}\0`
}

export function firstOf<T>(items: Iterable<T>): T | undefined {
  for (const item of items) return item
  return undefined
}

export function listSource<T extends Named>(items: Iterable<T>): RefSource<T> {
  const sorted = [...items].sort((a, b) => compareBytes(a.name, b.name))
  return function* ({ prefix, from }) {
    for (let at = lowerBound(sorted, from, (item) => item.name); at < sorted.length; at++) {
      if (!hasPrefix(sorted[at]!.name, prefix)) return
      yield sorted[at]!
    }
  }
}

/** A position in a source. It reads nothing until asked. Leaving a `for...of` closes it; a seek opens it again. */
export class RefIterator<T extends Named> implements Iterable<T> {
  private rest: Iterator<T> | undefined
  private head: IteratorResult<T> | undefined

  constructor(
    private readonly source: RefSource<T>,
    private range: Range = rangeOf(''),
  ) {}

  peek(): T | undefined {
    this.rest ??= this.source(this.range)[Symbol.iterator]()
    this.head ??= this.rest.next()
    return this.head.done ? undefined : this.head.value
  }

  take(): T | undefined {
    const item = this.peek()
    if (item) this.head = undefined
    return item
  }

  /** Goes, forwards or backwards, to the first name within the current prefix that is not before `name`. */
  seek(name: string): void {
    this.restart(rangeOf(this.range.prefix, name))
  }

  /** Goes to the start of another prefix. */
  seekPrefix(prefix: string): void {
    this.restart(rangeOf(prefix))
  }

  close(): void {
    this.rest?.return?.()
    this.head = { done: true, value: undefined }
  }

  *[Symbol.iterator](): Iterator<T> {
    try {
      for (let item = this.take(); item; item = this.take()) yield item
    } finally {
      this.close()
    }
  }

  private restart(range: Range): void {
    this.close()
    this.range = range
    this.rest = this.head = undefined
  }
}
