// An index as a sum of products, so that `3 * (i + 1) - 2` is seen to be `3 * i + 1`.

/**
 * Whole coefficients by their terms. A term is its factors, sorted and joined by `*`, and the
 * constant's is empty. A factor is `i`, or a letter and an id: `s` for a setup value, `k` for a
 * loop's variable, and `v` for any other, which may go on with its bounds, as in `v7~0~255`.
 */
export type Polynomial = ReadonlyMap<string, number>

export const INDEX = 'i'

/** No index that people write has more. */
const MOST_TERMS = 16

export function single(term: string, coefficient = 1): Polynomial {
  return new Map(coefficient === 0 ? [] : [[term, coefficient]])
}

export function factorsOf(term: string): string[] {
  return term === '' ? [] : term.split('*')
}

function collect(terms: Iterable<readonly [string, number]>): Polynomial | undefined {
  const sum = new Map<string, number>()
  for (const [term, coefficient] of terms) sum.set(term, (sum.get(term) ?? 0) + coefficient)
  for (const [term, coefficient] of sum) if (coefficient === 0) sum.delete(term)
  const isTame = [...sum].every(([term, each]) => Number.isSafeInteger(each) && term.length < 200)
  return isTame && sum.size <= MOST_TERMS ? sum : undefined
}

export function plus(a: Polynomial, b: Polynomial, sign = 1): Polynomial | undefined {
  return collect([...a, ...[...b].map(([term, each]) => [term, sign * each] as const)])
}

export function times(a: Polynomial, b: Polynomial): Polynomial | undefined {
  return collect(
    [...a].flatMap(([left, x]) =>
      [...b].map(([right, y]) => {
        const term = [...factorsOf(left), ...factorsOf(right)].sort().join('*')
        return [term, x * y] as const
      }),
    ),
  )
}

/** An index as `stride * i + base + rest + offset`, where `stride` and `base` are setup values. */
export interface Parts {
  readonly stride: Polynomial
  readonly base: Polynomial
  readonly rest: Polynomial
  readonly offset: number
}

export function partsOf(index: Polynomial): Parts {
  const [stride, base, rest] = [1, 2, 3].map(() => new Map<string, number>())
  for (const [term, coefficient] of index) {
    const factors = factorsOf(term)
    const varying = factors.filter((each) => !each.startsWith('s'))
    if (varying.join() === INDEX) stride.set(factors.slice(1).join('*'), coefficient)
    else if (term !== '') (varying.length > 0 ? rest : base).set(term, coefficient)
  }
  return { stride, base, rest, offset: index.get('') ?? 0 }
}

/** The least and the greatest value, as far as the factors' bounds tell. */
export function boundsOf(polynomial: Polynomial): [low: number, high: number] {
  const bounds: [number, number] = [0, 0]
  for (const [term, coefficient] of polynomial) {
    const ends = factorsOf(term).length === 1 ? term.split('~').slice(1) : []
    if (ends.length === 0) return [-Infinity, Infinity]
    const values = ends.map((each) => coefficient * Number(each))
    bounds[0] += Math.min(...values)
    bounds[1] += Math.max(...values)
  }
  return bounds
}

/** The same for equal polynomials. */
export function keyOf(polynomial: Polynomial): string {
  return [...polynomial].map(String).sort().join(' ')
}
