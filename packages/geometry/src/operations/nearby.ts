import type { Mesh, TypedArray, Welding } from '@diecast/core'
import { channelInfo } from '../layout/channel-info.js'
import { readChannel } from '../mesh/channels.js'

/** A decoded channel, and the distance within which its values count as the same. */
interface Measure {
  readonly values: TypedArray
  readonly width: number
  readonly tolerance: number
}

const NONE = -1

/**
 * Takes the distinct vertices in order, and joins each to the nearest earlier one that was kept and
 * is within the tolerances. So no vertex moves farther than `tolerance`, however long a chain is.
 *
 * Kept vertices are filed in a grid of five dimensions: x, y, z, and two blends of the other channels.
 * The blends spread out those that share a position, as at a pole, which would make the search slow.
 */
export function joinNearby(
  mesh: Mesh,
  equal: Welding,
  tolerance: number,
  channelTolerance: number,
): Welding {
  const measureOf = (name: string): Measure => {
    const { type, components: width } = channelInfo(mesh.layout, name)
    const other = type.includes('int') ? 0 : channelTolerance
    return {
      values: readChannel(mesh, name),
      width,
      tolerance: name === 'position' ? tolerance : other,
    }
  }
  const position = measureOf('position')
  const others = Object.keys(mesh.layout.channels)
    .filter((name) => name !== 'position')
    .map(measureOf)
    .filter((measure) => measure.tolerance < Infinity)
  const loose = others.filter((measure) => measure.tolerance > 0)
  const strict = others.filter((measure) => measure.tolerance === 0)
  // The extra is for the rounding of the blend.
  const blendReach = loose.length && 1.001 * loose.length * channelTolerance
  const reaches = [tolerance, tolerance, tolerance, blendReach, blendReach]

  const count = equal.firsts.length
  const heads = new Int32Array(2 ** (32 - Math.clz32(2 * count))).fill(NONE)
  const next = new Int32Array(count)
  const firsts = new Uint32Array(count)
  const joined = new Uint32Array(count)
  const place = new Float64Array(reaches.length)
  const hashes = new Int32Array(2 ** reaches.length)
  let kept = 0

  for (let distinct = 0; distinct < count; distinct++) {
    const vertex = equal.firsts[distinct]
    for (let axis = 0; axis < 3; axis++) place[axis] = position.values[3 * vertex + axis]
    place[3] = blend(loose, vertex, BLENDS[0])
    place[4] = blend(loose, vertex, BLENDS[1])
    const cells = cellsAround(hashes, place, reaches, hashOf(strict, vertex))

    let nearest = NONE
    let least = Infinity
    for (let cell = 0; cell < cells; cell++) {
      for (let each = heads[hashes[cell] & (heads.length - 1)]; each !== NONE; each = next[each]) {
        const distance = distanceOf(position, vertex, firsts[each])
        const nearer = distance < least || (distance === least && each < nearest)
        if (distance <= tolerance && nearer && agree(others, vertex, firsts[each])) {
          nearest = each
          least = distance
        }
      }
    }
    if (nearest === NONE) {
      nearest = kept++
      firsts[nearest] = vertex
      // What is not finite joins nothing, and would crowd one cell.
      if (cells > 0) {
        next[nearest] = heads[hashes[0] & (heads.length - 1)]
        heads[hashes[0] & (heads.length - 1)] = nearest
      }
    }
    joined[distinct] = nearest
  }
  return { numbers: equal.numbers.map((number) => joined[number]), firsts: firsts.slice(0, kept) }
}

/** Hashes the cells that are within reach of `place`, its own first, and returns how many they are. */
function cellsAround(
  hashes: Int32Array,
  place: Float64Array,
  reaches: number[],
  seed: number,
): number {
  let count = 1
  hashes[0] = seed
  for (let axis = 0; axis < reaches.length; axis++) {
    // The least side is below any step between float32s, and keeps the quotient finite.
    const side = Math.max(4 * reaches[axis], 1e-60)
    const value = place[axis]
    if (!Number.isFinite(value)) return 0
    // Cells are centred on round numbers, where models have many of their vertices.
    const own = Math.round(value / side)
    const below = Math.round((value - 1.001 * reaches[axis]) / side)
    const other = below < own ? below : Math.round((value + 1.001 * reaches[axis]) / side)
    for (let i = 0; i < count; i++) {
      if (other !== own) hashes[count + i] = mix(hashes[i], other)
      hashes[i] = mix(hashes[i], own)
    }
    if (other !== own) count *= 2
  }
  return count
}

const double = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8))

function mix(hash: number, value: number): number {
  double.setFloat64(0, value + 0)
  hash = Math.imul(hash ^ double.getInt32(0), 0x9e3779b1)
  hash = Math.imul(hash ^ (hash >>> 15) ^ double.getInt32(4), 0x85ebca6b)
  return hash ^ (hash >>> 13)
}

function hashOf(measures: Measure[], vertex: number): number {
  let hash = 0
  for (const { values, width } of measures) {
    for (let i = 0; i < width; i++) {
      // A NaN equals nothing, so each is sent to a cell of its own.
      const value = values[width * vertex + i]
      hash = mix(hash, Number.isFinite(value) ? value : vertex)
    }
  }
  return hash
}

/** Two directions of at most unit length, along no line that values often lie on. */
const BLENDS = [
  [0.67, 0.53, 0.41, 0.29],
  [0.53, -0.67, 0.29, -0.41],
]

/** Each channel moves it by no more than the distance that the channel's value moves. */
function blend(measures: Measure[], vertex: number, direction: number[]): number {
  let sum = 0
  for (const { values, width } of measures) {
    for (let i = 0; i < width; i++) sum += direction[i] * values[width * vertex + i]
  }
  return sum
}

function distanceOf({ values, width }: Measure, a: number, b: number): number {
  let sum = 0
  for (let i = 0; i < width; i++) sum += (values[width * a + i] - values[width * b + i]) ** 2
  return Math.sqrt(sum)
}

function agree(measures: Measure[], a: number, b: number): boolean {
  for (const measure of measures)
    if (!(distanceOf(measure, a, b) <= measure.tolerance)) return false
  return true
}
