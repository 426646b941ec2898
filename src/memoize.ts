const LIMIT = 200_000

/** The value that `memo` has for `key`, computed if need be. A memo that has grown large starts afresh. */
export function memoized<T>(memo: Map<string, T>, key: string, compute: () => T): T {
  if (memo.has(key)) return memo.get(key) as T
  if (memo.size >= LIMIT) memo.clear()
  const value = compute()
  memo.set(key, value)
  return value
}
