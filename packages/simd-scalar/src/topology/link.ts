import { nextCorner, NONE, previousCorner, SKIPPED, triangleOf } from './corners.js'

/**
 * For each corner, the corner at the same vertex across the edge that leaves it, or NONE.
 * Where more than two triangles share an edge, they pair up in order.
 */
export function linkCorners(
  welded: Int32Array,
  kinds: Uint8Array,
  vertexCount: number,
): Int32Array {
  const { starts, corners } = cornersByVertex(welded, kinds, vertexCount)
  const links = new Int32Array(welded.length).fill(NONE)
  // The unpaired corners of one vertex, queued by where their edge comes from. A lookup instead
  // of a search keeps a vertex of very high valence linear.
  const firstFrom = new Int32Array(vertexCount).fill(NONE)
  const queued = new Int32Array(welded.length)

  for (let vertex = 0; vertex < vertexCount; vertex++) {
    const start = starts[vertex]
    const end = starts[vertex + 1]
    for (let i = end - 1; i >= start; i--) {
      const from = welded[previousCorner(corners[i])]
      queued[corners[i]] = firstFrom[from]
      firstFrom[from] = corners[i]
    }
    for (let i = start; i < end; i++) {
      const to = welded[nextCorner(corners[i])]
      const neighbour = firstFrom[to]
      if (neighbour === NONE) continue
      links[corners[i]] = neighbour
      firstFrom[to] = queued[neighbour]
    }
    for (let i = start; i < end; i++) firstFrom[welded[previousCorner(corners[i])]] = NONE
  }
  return links
}

/** A counting sort: vertex v has `corners[starts[v]]` up to `corners[starts[v + 1]]`, in order. */
function cornersByVertex(
  welded: Int32Array,
  kinds: Uint8Array,
  vertexCount: number,
): { starts: Int32Array; corners: Int32Array } {
  const starts = new Int32Array(vertexCount + 1)
  for (let corner = 0; corner < welded.length; corner++) {
    if (kinds[triangleOf(corner)] !== SKIPPED) starts[welded[corner]]++
  }
  for (let vertex = 1; vertex <= vertexCount; vertex++) starts[vertex] += starts[vertex - 1]
  const corners = new Int32Array(starts[vertexCount])
  for (let corner = welded.length - 1; corner >= 0; corner--) {
    if (kinds[triangleOf(corner)] !== SKIPPED) corners[--starts[welded[corner]]] = corner
  }
  return { starts, corners }
}
