function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j)
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1]
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(next[j]! + 1, row[j + 1]! + 1, row[j]! + (a[i] === b[j] ? 0 : 1)))
    }
    row = next
  }
  return row[b.length]!
}

/** The candidate that takes the fewest edits to reach, if no more than `limit`. */
export function nearest(name: string, candidates: Iterable<string>, limit: number): string | undefined {
  let best: string | undefined
  for (const candidate of candidates) {
    const distance = editDistance(name.toLowerCase(), candidate.toLowerCase())
    if (candidate === name || distance > limit) continue
    best = candidate
    limit = distance - 1
  }
  return best
}
