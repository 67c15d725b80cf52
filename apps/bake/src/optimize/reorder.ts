import { countOf, sum } from '@diecast/gltf-reader'
import { mapAttributes, picked } from '../bake/attributes.js'
import { floatsOf } from '../bake/floats.js'
import type { Geometry } from '../bake/weld-vertices.js'
import type { Encoder } from '../meshopt.js'
import type { Attributes, Vertices } from '../model.js'

/** In a map of vertex numbers, one that no triangle uses. */
const UNUSED = 2 ** 32 - 1

const RUN_TRIANGLES = 2 ** 18
/** Vertices for each triangle. Each that two runs share costs a cache miss and a long index. */
const MOST_SHARED = 0.02

export interface Ordering {
  /** The number of indices in each draw, and whether its triangles must stay in their order. */
  readonly draws: readonly { readonly length: number; readonly keepOrder: boolean }[]
  /** Whether vertices must keep their numbers. */
  readonly keepVertices: boolean
  /** Whether to prefer the order that compresses best, at a few more cache misses. */
  readonly forSize: boolean
}

export interface Reordered extends Geometry {
  /** The new number of each old vertex that a triangle uses. Absent if they kept their numbers. */
  readonly numbers?: Uint32Array
}

/** Orders each draw's triangles for the vertex cache, then the vertices by first use, dropping the unused. */
export function reorder(geometry: Geometry, ordering: Ordering, encoder: Encoder): Reordered {
  const { draws, keepVertices, forSize } = ordering
  const indices = new Uint32Array(geometry.indices)
  const count = countOf(geometry.attributes.get('POSITION')!)
  let end = 0
  const runs = draws.flatMap(({ length, keepOrder }) =>
    runsOf(indices.subarray(end, (end += length)), count).map((run) => ({ run, keepOrder })),
  )
  const [numbers, used] =
    runs.length === 1 && !keepVertices
      ? encoder.reorderMesh(indices, !runs[0].keepOrder, forSize)
      : reorderRuns(runs, count, ordering, encoder)
  if (keepVertices) return { ...geometry, indices }
  return { ...pickVertices(geometry, inverse(numbers, used)), indices, numbers }
}

/** As meshoptimizer's `reorderMesh`, but no triangle leaves its run. */
function reorderRuns(
  runs: readonly { run: Uint32Array; keepOrder: boolean }[],
  vertexCount: number,
  { keepVertices, forSize }: Ordering,
  encoder: Encoder,
): [numbers: Uint32Array, used: number] {
  const local = new Uint32Array(vertexCount).fill(UNUSED)
  const numbers = local.slice()
  let used = 0
  for (const { run, keepOrder } of runs) {
    const originals = numberFromZero(run, local)
    // It numbers the run's vertices by first use, too.
    const vertices = inverse(...encoder.reorderMesh(run, !keepOrder, forSize))
    for (let i = 0; i < vertices.length; i++) {
      const old = originals[vertices[i]]
      if (numbers[old] === UNUSED) numbers[old] = used++
      vertices[i] = keepVertices ? old : numbers[old]
    }
    renumber(run, vertices)
  }
  return [numbers, used]
}

function renumber(run: Uint32Array, numbers: Uint32Array): void {
  for (let i = 0; i < run.length; i++) run[i] = numbers[run[i]]
}

/** Puts points that are near in space near in the file, where they compress better. */
export function reorderPoints(vertices: Vertices, encoder: Encoder): Vertices {
  const numbers = encoder.reorderPoints(floatsOf(vertices.attributes.get('POSITION')!), 3)
  return pickVertices(vertices, inverse(numbers, numbers.length))
}

/**
 * A long draw in runs, if they share so few vertices that ordering them apart loses little.
 * meshoptimizer takes 50 bytes for each triangle of a run, which WebAssembly never gives back.
 */
function runsOf(indices: Uint32Array, vertexCount: number): Uint32Array[] {
  const count = Math.ceil(indices.length / 3 / RUN_TRIANGLES)
  if (count === 1) return [indices]
  const length = 3 * Math.ceil(indices.length / 3 / count)
  const runs = Array.from({ length: count }, (_, i) =>
    indices.subarray(i * length, (i + 1) * length),
  )
  const lastRun = new Uint8Array(vertexCount)
  const shared = sum(runs.map((run, i) => countShared(run, i + 1, lastRun)))
  return shared <= (MOST_SHARED * indices.length) / 3 ? runs : [indices]
}

function countShared(run: Uint32Array, number: number, lastRun: Uint8Array): number {
  let shared = 0
  for (let i = 0; i < run.length; i++) {
    const last = lastRun[run[i]]
    if (last !== number && last !== 0) shared++
    lastRun[run[i]] = number
  }
  return shared
}

/**
 * meshoptimizer's work grows with the largest index, so this numbers a run's vertices from 0, and
 * returns their old numbers. `local` has room for the whole set, and is all `UNUSED` before and after.
 */
function numberFromZero(run: Uint32Array, local: Uint32Array): Uint32Array {
  const originals = new Uint32Array(Math.min(run.length, local.length))
  let count = 0
  for (let i = 0; i < run.length; i++) {
    const vertex = run[i]
    if (local[vertex] === UNUSED) originals[(local[vertex] = count++)] = vertex
    run[i] = local[vertex]
  }
  for (let i = 0; i < count; i++) local[originals[i]] = UNUSED
  return originals
}

export function inverse(numbers: Uint32Array, count: number): Uint32Array {
  const picks = new Uint32Array(count)
  for (let old = 0; old < numbers.length; old++)
    if (numbers[old] !== UNUSED) picks[numbers[old]] = old
  return picks
}

function pickVertices({ attributes, targets }: Vertices, picks: Uint32Array): Vertices {
  const pick = (group: Attributes): Attributes =>
    mapAttributes(group, (attribute) => picked(attribute, picks))
  return { attributes: pick(attributes), targets: targets.map(pick) }
}
