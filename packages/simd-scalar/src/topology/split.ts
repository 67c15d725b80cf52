import type { Indices, Split } from '@diecast/core'
import { NONE } from './corners.js'

/** Unit vectors this close in every component (about 0.006°) share a vertex. */
const TOLERANCE = 1e-4
/** How many of a vertex's copies are searched for a match, which keeps the work linear. */
const SEARCH_LIMIT = 32

export interface GroupValues {
  readonly ofCorner: Int32Array
  /** `width` numbers for each group. */
  readonly values: Float32Array
  readonly width: number
  /** Stores the value of a vertex that no group reaches. */
  readonly storeDefault: (target: Float32Array, at: number, vertex: number) => void
}

/** Gives each vertex the value of its first corner, and a copy for each other value it needs. */
export function splitVertices(input: Indices, twins: Int32Array, groups: GroupValues): Split {
  const { ofCorner, values, width } = groups
  const count = twins.length
  const indices = Uint32Array.from(input)
  const groupOf = new Int32Array(count + indices.length).fill(NONE, 0, count)
  // From a vertex to its newest copy, and from a copy to the one before it.
  const chain = new Int32Array(count + indices.length).fill(NONE, 0, count)
  const sources = new Uint32Array(indices.length)
  const copyForGroup = new Int32Array(values.length / width).fill(NONE)
  let total = count

  const alike = (first: number, second: number): boolean => {
    for (let i = 0; i < width; i++) {
      if (Math.abs(values[first * width + i] - values[second * width + i]) > TOLERANCE) return false
    }
    return true
  }

  const findCopy = (vertex: number, group: number): number => {
    const known = copyForGroup[group]
    if (known !== NONE && sources[known - count] === vertex) return known
    let copy = chain[vertex]
    for (let tries = 0; copy !== NONE && tries < SEARCH_LIMIT; tries++, copy = chain[copy]) {
      if (alike(groupOf[copy], group)) return copy
    }
    groupOf[total] = group
    sources[total - count] = vertex
    chain[total] = chain[vertex]
    chain[vertex] = total
    return total++
  }

  for (let corner = 0; corner < indices.length; corner++) {
    const vertex = indices[corner]
    const group = ofCorner[corner]
    if (group === NONE || group === groupOf[vertex]) continue
    if (groupOf[vertex] === NONE) groupOf[vertex] = group
    else if (!alike(groupOf[vertex], group)) {
      indices[corner] = copyForGroup[group] = findCopy(vertex, group)
    }
  }

  borrowFromTwins(groupOf, twins)
  return {
    indices,
    sources: sources.slice(0, total - count),
    values: valuesByVertex(groupOf.subarray(0, total), groups),
  }
}

/** A vertex that is only in degenerate triangles takes its value from an identical one. */
function borrowFromTwins(groupOf: Int32Array, twins: Int32Array): void {
  for (let vertex = 0; vertex < twins.length; vertex++) {
    if (groupOf[twins[vertex]] === NONE) groupOf[twins[vertex]] = groupOf[vertex]
  }
  for (let vertex = 0; vertex < twins.length; vertex++) {
    if (groupOf[vertex] === NONE) groupOf[vertex] = groupOf[twins[vertex]]
  }
}

function valuesByVertex(groupOf: Int32Array, groups: GroupValues): Float32Array<ArrayBuffer> {
  const { values, width, storeDefault } = groups
  const result = new Float32Array(groupOf.length * width)
  for (let vertex = 0; vertex < groupOf.length; vertex++) {
    const group = groupOf[vertex]
    if (group === NONE) storeDefault(result, vertex * width, vertex)
    else for (let i = 0; i < width; i++) result[vertex * width + i] = values[group * width + i]
  }
  return result
}
