import { VertexData } from '@babylonjs/core/Meshes/mesh.vertexData.js'
import {
  bounds,
  computeNormals,
  computeTangents,
  defineLayout,
  Lit,
  readChannel,
  sphere,
  transform,
} from '@diecast/geometry'
import { mat4, vec3 } from 'gl-matrix'
import { MeshoptTangents } from 'meshoptimizer'
import { sphere as primitiveSphere } from 'primitive-geometry'
import { Box3, BufferAttribute, SphereGeometry } from 'three'
import { assertAgree, compare, type Comparison } from '../comparison.js'
import { loadDragon, type Dragon } from './dragon.js'
import { halfFloats, welding } from './packing.js'
import { availableBackends, meshOf, plainCopy, variants, type Channel } from './variants.js'

function spheres(): Comparison {
  const options = { widthSegments: 1024, heightSegments: 512 }
  const Planar = defineLayout(
    { position: 'float32x3', normal: 'float32x3', uv: 'float32x2' },
    { storage: 'planar' },
  )
  const theirs = new SphereGeometry(1, 1024, 512).getAttribute('position').array
  assertAgree('sphere', readChannel(sphere(Lit, options), 'position'), theirs, 1e-6)
  return {
    title: 'Sphere of 1024×512 with positions, normals and UVs',
    peers: [
      { name: 'primitive-geometry', run: () => primitiveSphere({ nx: 1024, ny: 512 }) },
      { name: 'three.js', run: () => new SphereGeometry(1, 1024, 512) },
    ],
    ours: [
      { name: 'Diecast, `Lit`', run: () => sphere(Lit, options), target: 1.5 },
      { name: 'Diecast, planar', run: () => sphere(Planar, options) },
    ],
    rounds: 15,
  }
}

function normals(dragon: Dragon): Comparison {
  const { position, indices } = dragon
  const planar = meshOf(dragon, ['position', 'normal'], 'planar')
  const theirs = new Float32Array(position.length)
  const babylon = (): void =>
    VertexData.ComputeNormals(position, indices, theirs, { useRightHandedSystem: true })
  babylon()
  // Babylon weights all faces equally, so its normals are near ours but not the same.
  for (const backend of availableBackends)
    assertAgree(
      'normals',
      readChannel(
        computeNormals(
          meshOf({ ...dragon, normal: position }, ['position', 'normal'], 'planar'),
          backend,
        ),
        'normal',
      ),
      theirs,
      0.25,
      0.95,
    )
  return {
    title: 'Smooth normals',
    peers: [{ name: 'Babylon `VertexData.ComputeNormals`', run: babylon }],
    ours: variants(
      planar,
      meshOf(dragon, ['position', 'normal', 'uv'], 'interleaved'),
      { wasm: 2, native: 3 },
      computeNormals,
    ),
    rounds: 21,
  }
}

function tangents(dragon: Dragon): Comparison {
  const { position, normal, uv, indices } = dragon
  const names: Channel[] = ['position', 'normal', 'uv', 'tangent']
  const planar = meshOf(dragon, names, 'planar')
  const meshopt = (): Float32Array =>
    MeshoptTangents.generateTangents(indices, position, 3, normal, 3, uv, 2, ['Compatible'])
  for (const result of availableBackends.map((backend) => computeTangents(planar, backend))) {
    const values = readChannel(result, 'tangent')
    const byCorner = Float32Array.from(
      { length: 4 * indices.length },
      (_, i) => values[4 * result.indices[i >> 2] + (i & 3)] * ((i & 3) === 3 ? -1 : 1),
    )
    assertAgree('tangents', byCorner, meshopt(), 0.002, 0.99)
  }
  return {
    title: 'MikkTSpace tangents',
    peers: [{ name: "meshoptimizer `generateTangents`, 'Compatible'", run: meshopt }],
    ours: variants(
      planar,
      meshOf(dragon, names, 'interleaved'),
      { wasm: 2, native: 4 },
      computeTangents,
    ),
    rounds: 9,
  }
}

function transforms(dragon: Dragon): Comparison {
  const matrix = mat4.fromRotationTranslation(mat4.create(), [0, 0.6, 0, 0.8], [0.1, 0, 0.2])
  const planar = meshOf(dragon, ['position'], 'planar')
  const theirs = dragon.position.slice()
  const glMatrix = (): unknown => vec3.forEach(theirs, 0, 0, 0, vec3.transformMat4, matrix)
  glMatrix()
  for (const backend of availableBackends)
    assertAgree(
      'transform',
      readChannel(transform(meshOf(dragon, ['position'], 'planar'), matrix, backend), 'position'),
      theirs,
      1e-6,
    )
  return {
    title: 'Transform positions',
    peers: [{ name: 'gl-matrix `vec3.forEach`', run: glMatrix }, plainCopy(dragon.position)],
    // No normals in the interleaved mesh, since `transform` would turn them too.
    ours: variants(
      planar,
      meshOf(dragon, ['position', 'uv'], 'interleaved'),
      { wasm: 5, native: 10 },
      (mesh, backend) => transform(mesh, matrix, backend),
    ),
    rounds: 31,
  }
}

function boxes(dragon: Dragon): Comparison {
  const planar = meshOf(dragon, ['position'], 'planar')
  const attribute = new BufferAttribute(dragon.position, 3)
  const three = (): Box3 => new Box3().setFromBufferAttribute(attribute)
  for (const { min, max } of availableBackends.map((backend) => bounds(planar, backend)))
    assertAgree('bounds', [...min, ...max], [...three().min, ...three().max], 0)
  return {
    title: 'Bounds',
    peers: [{ name: 'three.js `Box3`', run: three }, plainCopy(dragon.position)],
    ours: variants(
      planar,
      meshOf(dragon, ['position', 'normal', 'uv'], 'interleaved'),
      { wasm: 5, native: 10 },
      bounds,
    ),
    rounds: 31,
  }
}

const onDragon: Record<string, (dragon: Dragon) => Comparison> = {
  normals,
  tangents,
  transform: transforms,
  bounds: boxes,
  weld: (dragon) => welding(dragon, ['position']),
  'weld-lit': (dragon) => welding(dragon, ['position', 'normal', 'uv']),
  float16: halfFloats,
}

/** The benchmarks of `comparePeers`, which loads the dragon once for all that need it. */
export const peerParts = ['sphere', ...Object.keys(onDragon)]

export async function comparePeers(wanted: (name: string) => boolean): Promise<void> {
  await MeshoptTangents.ready
  let dragon: Dragon | undefined
  if (wanted('sphere')) await compare(spheres())
  for (const [name, make] of Object.entries(onDragon)) {
    if (wanted(name)) await compare(make((dragon ??= loadDragon())))
  }
}
