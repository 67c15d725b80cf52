/** Triangles, with the packed values of each channel. `position` is xyz. */
export interface Surface {
  readonly channels: Readonly<Record<string, Float32Array>>
  readonly indices: Uint16Array | Uint32Array
}

/**
 * Halves the edges that are over a length, again and again, as a kernel can bend a face only at its
 * vertices. It stops before there would be more than `maxTriangles`.
 */
export function subdivide(surface: Surface, longest: number, maxTriangles: number): Surface {
  while (surface.indices.length / 3 < maxTriangles) {
    const finer = halveEdges(surface, longest)
    const { length } = finer.indices
    if (length === surface.indices.length || length / 3 > maxTriangles) break
    surface = finer
  }
  return surface
}

/** Whether an edge is split depends on its ends alone, so neighbours agree and no crack opens. */
function halveEdges({ channels, indices }: Surface, longest: number): Surface {
  const { position } = channels
  const count = position.length / 3
  const middles = new Map<number, number>()
  const triangles: number[] = []

  const lengthOf = (a: number, b: number): number =>
    Math.hypot(
      position[3 * a] - position[3 * b],
      position[3 * a + 1] - position[3 * b + 1],
      position[3 * a + 2] - position[3 * b + 2],
    )
  /** An edge to a new vertex waits for the next pass. */
  const excess = (a: number, b: number): number =>
    a < count && b < count ? lengthOf(a, b) - longest : 0

  // The longest edge first, which keeps the triangles from getting thin.
  const add = (a: number, b: number, c: number): void => {
    const [ab, bc, ca] = [excess(a, b), excess(b, c), excess(c, a)]
    if (!(Math.max(ab, bc, ca) > 0)) return void triangles.push(a, b, c)
    if (ab < bc || ab < ca) return add(b, c, a)
    const edge = Math.min(a, b) * count + Math.max(a, b)
    if (!middles.has(edge)) middles.set(edge, count + middles.size)
    add(a, middles.get(edge)!, c)
    add(middles.get(edge)!, b, c)
  }
  for (let i = 0; i < indices.length; i += 3) add(indices[i], indices[i + 1], indices[i + 2])

  const withMiddles = (values: Float32Array): Float32Array => {
    const width = values.length / count
    const all = new Float32Array(width * (count + middles.size))
    all.set(values)
    for (const [edge, middle] of middles) {
      const [a, b] = [Math.floor(edge / count), edge % count]
      for (let k = 0; k < width; k++)
        all[width * middle + k] = (values[width * a + k] + values[width * b + k]) / 2
    }
    return all
  }
  return {
    channels: Object.fromEntries(
      Object.entries(channels).map(([name, values]) => [name, withMiddles(values)]),
    ),
    indices: Uint32Array.from(triangles),
  }
}
