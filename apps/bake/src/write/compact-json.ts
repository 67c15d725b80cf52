import { primitivesOf } from '@diecast/gltf-reader'
import type { GLTF } from '@gltf-transform/core'
import { isDeepStrictEqual } from 'node:util'
import { TRIANGLES } from '../bake/vertex-sets.js'
import { MESHOPT } from './binary-chunk.js'

const IDENTITY = {
  translation: [0, 0, 0],
  rotation: [0, 0, 0, 1],
  scale: [1, 1, 1],
  matrix: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1],
}

/** With a node this far out, as on a globe, the last digit of a rotation above it may show. */
const FAR = 4096

/** Leaves out what glTF assumes of nodes, geometry and animations. */
export function omitDefaults(json: GLTF.IGLTF): void {
  const { accessors = [], bufferViews = [], nodes = [], animations = [] } = json
  const encodings = bufferViews.flatMap(({ extensions }) => extensions?.[MESHOPT] ?? [])
  omit([...accessors, ...bufferViews, ...encodings], { byteOffset: 0, normalized: false })
  omit(primitivesOf(json), { mode: TRIANGLES })
  omit(
    animations.flatMap(({ samplers = [] }) => samplers),
    { interpolation: 'LINEAR' },
  )
  omit(nodes, IDENTITY)
}

function omit(owners: object[], defaults: Record<string, unknown>): void {
  for (const [key, assumed] of Object.entries(defaults)) {
    for (const owner of owners as Record<string, unknown>[]) {
      if (isDeepStrictEqual(owner[key], assumed)) owner[key] = undefined
    }
  }
}

/** Drops the digits of node transforms that float32 does not hold. */
export function shortenTransforms({ nodes = [] }: GLTF.IGLTF): void {
  const isFar = (values: unknown): boolean =>
    areNumbers(values) && values.some((value) => Math.abs(value) >= FAR)
  if (nodes.some(({ translation, matrix }) => isFar(translation) || isFar(matrix))) return
  for (const node of nodes) {
    const { translation, rotation, scale, matrix } = node
    if (areNumbers(rotation))
      node.rotation = rotation.map((value) => toPlaces(Math.fround(value), 7))
    if (areNumbers(scale)) node.scale = scale.map(shortest)
    if (areNumbers(matrix)) node.matrix = matrix.map(shortest)
    if (!areNumbers(translation) || translation.some((value) => value !== Math.fround(value)))
      continue
    // Beside the longest part, less than this is an exporter's rounding noise.
    const longest = Math.max(...translation.map(Math.abs))
    const places = 7 + Math.max(0, Math.ceil(-Math.log10(longest)))
    node.translation = translation.map((value) => toPlaces(value, places))
  }
}

function areNumbers(values: unknown): values is number[] {
  return Array.isArray(values) && values.length <= 16 && values.every(Number.isFinite)
}

function toPlaces(value: number, places: number): number {
  const rounded = places < 100 ? Number(value.toFixed(places)) : value
  const short = shortest(value)
  return `${rounded}`.length < `${short}`.length ? rounded : short
}

/** A float32 in the fewest digits that give it back. Any other number stays as it is. */
function shortest(value: number): number {
  if (value !== Math.fround(value)) return value
  for (let digits = 6; ; digits++) {
    const short = Number(value.toPrecision(digits))
    if (Math.fround(short) === value) return short
  }
}
