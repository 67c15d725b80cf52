import { createMesh, defineLayout, readChannel, type Bounds, type Mesh } from '@diecast/geometry'
import { floatFormats, type Built } from '../meshes/build.js'
import { subdivide } from './subdivide.js'

/** No kernel moves a vertex outward by more than the rest of 1, so `snorm` positions still fit. */
export const RADIUS = 0.85

/** About a tenth of the shortest wave. */
const LONGEST_EDGE = 0.04
const MAX_TRIANGLES = 100_000

/** A mesh as the kernels take it. */
export interface RestPose {
  /** Planar float32, with a normal and a tangent, and within `RADIUS` of the origin. */
  readonly mesh: Mesh
  /** Moved and scaled as the mesh was, so the camera shows it at the same size. */
  readonly bounds: Bounds
}

export function restPoseOf({ source, mesh: { layout }, bounds }: Built): RestPose {
  const formats = floatFormats(source.layout)
  const channels = Object.fromEntries(
    Object.keys(layout.channels).map((name) => [name, readChannel(source, name) as Float32Array]),
  )
  const fit = fitting(channels.position, bounds)
  channels.position = channels.position.map(fit)
  const fine = subdivide({ channels, indices: source.indices }, LONGEST_EDGE, MAX_TRIANGLES)
  const floats = defineLayout(
    { ...formats, normal: 'float32x3', tangent: 'float32x4' },
    { storage: 'planar' },
  )
  return {
    mesh: createMesh(floats, { ...fine.channels, indices: fine.indices }),
    bounds: { min: bounds.min.map(fit), max: bounds.max.map(fit) } as Bounds,
  }
}

/** What to map packed xyz values by, to bring the points within `RADIUS` of the origin. */
function fitting(
  points: Float32Array,
  { min, max }: Bounds,
): (value: number, at: number) => number {
  const centre = min.map((low, axis) => (low + max[axis]) / 2)
  const centred = (value: number, at: number): number => value - centre[at % 3]
  let farthest = 0
  for (let at = 0; at < points.length; at += 3) {
    const x = centred(points[at], 0)
    const y = centred(points[at + 1], 1)
    const z = centred(points[at + 2], 2)
    farthest = Math.max(farthest, x * x + y * y + z * z)
  }
  const scale = RADIUS / (Math.sqrt(farthest) || 1)
  return (value, at) => scale * centred(value, at)
}
