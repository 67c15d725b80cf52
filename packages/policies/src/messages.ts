/** A value as a message shows it. */
export function show(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(show).join(', ')}]`
  if (typeof value === 'string') return `'${value}'`
  if (typeof value === 'function') return 'a function'
  return Object(value) === value ? 'an object' : String(value)
}

/** The end of a message about an unknown name: the nearest known one, and then all of them. */
export function suggest(given: string, known: readonly string[]): string {
  // A very long name is no slip of the hand, and would only be slow to compare.
  const distances = known.map((name) =>
    editDistance(given.slice(0, 64).toLowerCase(), name.toLowerCase()),
  )
  const nearest = known[distances.indexOf(Math.min(...distances))]
  return known.length > 0 ? `; the nearest is '${nearest}', of ${known.join(', ')}` : ''
}

/** Levenshtein's distance, a row at a time. */
function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j)
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1]
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + Number(a[i] !== b[j])))
    }
    row = next
  }
  return row[b.length]
}
