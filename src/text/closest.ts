/** The candidate that `typed` is most likely a slip for, if any is near enough. */
export function closest(typed: string, candidates: readonly string[]): string | undefined {
  const wanted = typed.toLowerCase().slice(0, 100)
  let best: { candidate?: string; distance: number } = { distance: Math.max(2, wanted.length / 3) + 1 }
  for (const candidate of candidates) {
    const known = candidate.toLowerCase()
    const distance = wanted.length >= 4 && known.startsWith(wanted) ? 1 : editDistance(wanted, known)
    if (distance < best.distance) best = { candidate, distance }
  }
  return best.candidate
}

export function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j)
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1]
    for (let j = 0; j < b.length; j++)
      next.push(Math.min(next[j]! + 1, row[j + 1]! + 1, row[j]! + Number(a[i] !== b[j])))
    row = next
  }
  return row[b.length]!
}
