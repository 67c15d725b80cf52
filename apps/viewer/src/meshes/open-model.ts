import type { Backend } from '@diecast/core'
import {
  bounds,
  computeTangents,
  creaseNormals,
  defineLayout,
  merge,
  transform,
  writeChannel,
  type Mesh,
} from '@diecast/geometry'
import { fromGltf } from '@diecast/geometry/gltf'
import { messageOf } from '@diecast/gltf-reader'
import type { Document, Node, Primitive } from '@gltf-transform/core'
import type { InstancedMesh } from '@gltf-transform/extensions'
import { mat4 } from 'gl-matrix'
import type { Model } from './build.js'
import { readGltf, refuse } from './read-gltf.js'

const MAX_TRIANGLES = 4_000_000
const TRIANGLES = 4

const Everything = defineLayout({
  position: 'float32x3',
  normal: 'float32x3',
  tangent: 'float32x4',
  uv: 'float32x2',
  color: 'float32x4',
})

interface Part {
  readonly primitive: Primitive
  readonly matrix: mat4
}

/** The default scene of the first glTF file among `files`, as one mesh within ±1. */
export async function openModel(files: readonly File[], backend: Backend): Promise<Model> {
  const main = files.find(({ name }) => /\.(glb|gltf|vrm)$/i.test(name)) ?? files[0]
  try {
    const shaded = new Map<Primitive, Mesh>()
    const meshes = partsOf(await readGltf(main, files)).map(({ primitive, matrix }) => {
      if (!shaded.has(primitive)) shaded.set(primitive, shade(primitive, backend))
      // `merge` makes a copy, as `transform` writes in place.
      return transform(merge([shaded.get(primitive)!]), matrix, backend)
    })
    if (meshes.length === 0) refuse('it has no triangles to draw')
    return { name: main.name, mesh: fit(merge(meshes), backend) }
  } catch (cause) {
    const broken = cause instanceof TypeError || cause instanceof RangeError
    const reason = messageOf(cause)
    throw new Error(`Cannot open ${main.name}: ${broken ? `it is damaged (${reason})` : reason}`, {
      cause,
    })
  }
}

function partsOf(document: Document): Part[] {
  const root = document.getRoot()
  const parts: Part[] = []
  let triangles = 0
  const add = (primitives: Primitive[], matrix: mat4): void => {
    for (const primitive of primitives) {
      const position = primitive.getAttribute('POSITION')
      if (!position || primitive.getMode() < TRIANGLES) continue
      const corners = (primitive.getIndices() ?? position).getCount()
      // Vertices count too, as a few triangles may come with very many.
      triangles += Math.max(
        corners / (primitive.getMode() === TRIANGLES ? 3 : 1),
        position.getCount() / 3,
      )
      if (triangles > MAX_TRIANGLES) refuse(`it has over ${MAX_TRIANGLES / 1e6} million triangles`)
      parts.push({ primitive, matrix })
    }
  }

  const scene = root.getDefaultScene() ?? root.listScenes()[0]
  // A map visits what is added while it is iterated, and each node once: cycles end.
  const parents = new Map(scene?.listChildren().map((node) => [node, mat4.create()]))
  const worlds = new Map<Node, mat4>()
  for (const [node, parent] of parents) {
    const world = mat4.multiply(mat4.create(), parent, node.getMatrix())
    for (const child of node.listChildren()) parents.set(child, world)
    worlds.set(node, world)
  }
  for (const [node, world] of worlds) {
    const primitives = node.getMesh()?.listPrimitives() ?? []
    for (const matrix of instancesOf(node, bindPose(node, worlds) ?? world)) add(primitives, matrix)
  }
  if (parts.length === 0)
    for (const mesh of root.listMeshes()) add(mesh.listPrimitives(), mat4.create())
  return parts
}

/** glTF places a skinned mesh by its joints alone. The first stands for all, so nothing is bent. */
function bindPose(node: Node, worlds: Map<Node, mat4>): mat4 | undefined {
  const skin = node.getSkin()
  const joint = skin && worlds.get(skin.listJoints()[0])
  if (!joint) return undefined
  const inverse = skin.getInverseBindMatrices()?.getElement<number[]>(0, []) ?? mat4.create()
  return mat4.multiply(mat4.create(), joint, inverse)
}

function* instancesOf(node: Node, world: mat4): Generator<mat4> {
  const batch = node.getExtension<InstancedMesh>('EXT_mesh_gpu_instancing')
  if (!batch) yield world
  for (let i = 0; i < (batch?.listAttributes()[0]?.getCount() ?? 0); i++) {
    const read = (name: string, rest: number[]): number[] =>
      batch?.getAttribute(name)?.getElement(i, rest) ?? rest
    const local = mat4.fromRotationTranslationScale(
      mat4.create(),
      read('ROTATION', [0, 0, 0, 1]),
      read('TRANSLATION', [0, 0, 0]),
      read('SCALE', [1, 1, 1]),
    )
    yield mat4.multiply(local, world, local)
  }
}

/** Makes what a primitive lacks, as glTF says: flat normals, MikkTSpace's tangents, and white. */
function shade(primitive: Primitive, backend: Backend): Mesh {
  const has = (semantic: string): boolean => primitive.getAttribute(semantic) !== null
  let mesh = fromGltf(Everything, primitive)
  if (!has('COLOR_0')) writeChannel(mesh, 'color', new Float32Array(4 * mesh.vertexCount).fill(1))
  if (!has('NORMAL')) mesh = creaseNormals(mesh, { angle: 0 }, backend)
  return has('NORMAL') && has('TANGENT') ? mesh : computeTangents(mesh, backend)
}

function fit(mesh: Mesh, backend: Backend): Mesh {
  const { min, max } = bounds(mesh, backend)
  const centre = min.map((low, axis) => -(low + max[axis]) / 2)
  // Moved first, as a model far from the origin would lose its digits in one step.
  transform(mesh, mat4.fromTranslation(mat4.create(), centre), backend)
  const moved = bounds(mesh, backend)
  const scale = 0.99999 / (Math.max(...[...moved.min, ...moved.max].map(Math.abs)) || 1)
  return transform(mesh, mat4.fromScaling(mat4.create(), [scale, scale, scale]), backend)
}
