/** Without the items whose key is undefined. */
export function groupBy<T, Key>(items: Iterable<T>, keyOf: (item: T) => Key | undefined): Map<Key, T[]> {
  const groups = new Map<Key, T[]>()
  for (const item of items) {
    const key = keyOf(item)
    if (key !== undefined && !groups.get(key)?.push(item)) groups.set(key, [item])
  }
  return groups
}

const LIMIT = 200_000

/** The value that `memo` has for `key`, computed if need be. A memo that has grown large starts afresh. */
export function memoized<T>(memo: Map<string, T>, key: string, compute: () => T): T {
  if (memo.has(key)) return memo.get(key) as T
  if (memo.size >= LIMIT) memo.clear()
  const value = compute()
  memo.set(key, value)
  return value
}
