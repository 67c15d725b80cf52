// Measures one mesh of one size, in a process of its own so that peak memory is its alone.
import {
  bounds,
  computeNormals,
  computeTangents,
  creaseNormals,
  createMesh,
  NormalMapped,
  sphere,
  transform,
  type Mesh,
} from '@diecast/geometry'
import { native } from '@diecast/simd-native'
import { scalar } from '@diecast/simd-scalar'
import { wasm } from '@diecast/simd-wasm'
import { median, race } from '../measure.js'

export interface ScalingResult {
  readonly triangles: number
  readonly milliseconds: Record<string, number>
  /** Peak resident memory, less what the process held before it made the mesh. */
  readonly bytes: number
}

function ball(triangles: number): Mesh {
  const heightSegments = Math.round(Math.sqrt(triangles / 4))
  return sphere(NormalMapped, { widthSegments: 2 * heightSegments, heightSegments })
}

/** A corrugated disc, all of whose triangles meet at vertex 0, listed out of order. */
function fan(triangles: number): Mesh {
  const position = new Float32Array(3 * (triangles + 1))
  const uv = new Float32Array(2 * (triangles + 1))
  const indices = new Uint32Array(3 * triangles)
  for (let i = 0; i < triangles; i++) {
    const [x, y] = [Math.cos, Math.sin].map((wave) => wave((2 * Math.PI * i) / triangles))
    position.set([x, y, (i % 2) * (10 / triangles)], 3 * (i + 1))
    uv.set([x, y], 2 * (i + 1))
    // 7919 is prime, so every slot is filled once.
    indices.set([0, i + 1, ((i + 1) % triangles) + 1], 3 * ((i * 7919) % triangles))
  }
  return createMesh(NormalMapped, { position, uv, indices })
}

const [shape, size, backendName] = process.argv.slice(2)
const backend = [native, wasm].find(({ name }) => name === backendName) ?? scalar
const identity = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]
const before = process.memoryUsage.rss()
const mesh = (shape === 'fan' ? fan : ball)(Number(size))

const operations: Record<string, () => unknown> = {
  normals: () => computeNormals(mesh, backend),
  creases: () => creaseNormals(mesh, {}, backend),
  tangents: () => computeTangents(mesh, backend),
  transform: () => transform(mesh, identity, backend),
  bounds: () => bounds(mesh, backend),
}
const rounds = Number(size) > 1e6 ? 1 : 3
const milliseconds: Record<string, number> = {}
for (const [name, run] of Object.entries(operations)) {
  const [times] = await race([{ name, run }], rounds, rounds - 1)
  milliseconds[name] = median(times.warm)
}
const result: ScalingResult = {
  triangles: mesh.indices.length / 3,
  milliseconds,
  bytes: process.resourceUsage().maxRSS * 1024 - before,
}
console.log(JSON.stringify(result))
