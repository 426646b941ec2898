import { compareBytes, hasPrefix, lowerBound, rawByte } from '../text/bytes.js'

export interface Named {
  readonly name: string
}

/** The names that begin with `prefix` and are not before `from`. `from` is never before `prefix`. */
export interface Range {
  readonly prefix: string
  readonly from: string
}

/** Gives any range of a collection, lazily and in byte order. Sources compose: see `overlay` and what follows it. */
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

/**
 * `front` laid over `back`: of two with one name, only the front one is seen.
 * `backIsStale` is asked each time `front` has moved on; if it is, `back` is read afresh from the current position.
 */
export function overlay<T extends Named>(
  front: RefSource<T>,
  back: RefSource<T>,
  backIsStale?: () => boolean,
): RefSource<T> {
  return function* (range) {
    const uppers = new RefIterator(front, range)
    const lowers = new RefIterator(back, range)
    try {
      for (let position = range.from; ;) {
        const upper = uppers.take()
        if (backIsStale?.()) lowers.seek(position)
        for (let lower = lowers.peek(); lower; lower = lowers.peek()) {
          const order = upper ? compareBytes(lower.name, upper.name) : -1
          if (order > 0) break
          lowers.take()
          if (order === 0) break
          yield lower
        }
        if (!upper) return
        yield upper
        position = after(upper.name)
      }
    } finally {
      uppers.close()
      lowers.close()
    }
  }
}

/** Several sources as one. Of equal names, the one from the earliest source is seen. */
export function merge<T extends Named>(sources: readonly RefSource<T>[]): RefSource<T> {
  if (sources.length <= 1) return sources[0] ?? (() => [])
  const half = sources.length >>> 1
  return overlay(merge(sources.slice(0, half)), merge(sources.slice(half)))
}

/** Only the names that begin with `prefix`; with `trim`, less that prefix. */
export function prefixed<T extends Named>(source: RefSource<T>, prefix: string, { trim = false } = {}): RefSource<T> {
  if (trim) {
    return function* (range) {
      for (const item of source({ prefix: prefix + range.prefix, from: prefix + range.from })) {
        yield { ...item, name: item.name.slice(prefix.length) }
      }
    }
  }
  return (range) => {
    if (hasPrefix(range.prefix, prefix)) return source(range)
    return hasPrefix(prefix, range.prefix) ? source(rangeOf(prefix, range.from)) : []
  }
}

/** Without the names that begin with one of `prefixes`. These are jumped over, not read. */
export function excluding<T extends Named>(source: RefSource<T>, prefixes: readonly string[]): RefSource<T> {
  if (!prefixes.length) return source
  return function* (range) {
    const items = new RefIterator(source, range)
    for (const item of items) {
      const excluded = prefixes.find((prefix) => hasPrefix(item.name, prefix))
      if (excluded === undefined) yield item
      else items.seek(beyond(excluded, item.name))
    }
  }
}

/** Where to go on from `name` to leave `prefix`. The rare names that continue with byte 0xFF are left one by one. */
export function beyond(prefix: string, name: string): string {
  const end = prefix + rawByte(0xff)
  return compareBytes(end, name) > 0 ? end : after(name)
}

export function filtered<T extends Named, U extends T = T>(
  source: RefSource<T>,
  keep: ((item: T) => item is U) | ((item: T) => boolean),
): RefSource<U> {
  return function* (range) {
    for (const item of source(range)) if (keep(item)) yield item as U
  }
}
