import type { Backend, VertexFormat } from '@diecast/core'
import {
  computeNormals,
  computeTangents,
  creaseNormals,
  defineLayout,
  readChannel,
  type Mesh,
} from '@diecast/geometry'
import { fromGltf, gltfSemantic } from '@diecast/geometry/gltf'
import { countOf, type Attribute } from '@diecast/gltf-reader'
import type { Attributes } from '../model.js'
import { indexAttribute, toPrimitive } from './attributes.js'
import type { Plan } from './plan.js'

export interface Shading {
  /** The normals and tangents that were made, for the old vertices and the copies. */
  readonly made: Attributes
  readonly indices: Mesh['indices']
  /** For each vertex that was appended, the one that it copies. */
  readonly sources: Uint32Array
}

/** Makes the normals and tangents that the plan asks for. */
export function shade(
  attributes: Attributes,
  indices: Mesh['indices'],
  { normals, tangentUvs }: Plan,
  backend: Backend,
): Shading {
  const made = new Map<string, Attribute>()
  if (!normals && !tangentUvs) return { made, indices, sources: new Uint32Array() }

  const position = attributes.get('POSITION')!
  const formats: Record<string, VertexFormat> = { position: 'float32x3', normal: 'float32x3' }
  const inputs = new Map([['POSITION', position]])
  if (!normals) inputs.set('NORMAL', attributes.get('NORMAL')!)
  if (tangentUvs) {
    Object.assign(formats, { uv: 'float32x2', tangent: 'float32x4' })
    inputs.set('TEXCOORD_0', attributes.get(tangentUvs)!)
  }

  const layout = defineLayout(formats, { storage: 'planar' })
  let mesh = fromGltf(layout, toPrimitive(inputs, indexAttribute(indices)))
  if (normals === 'flat') mesh = creaseNormals(mesh, { angle: 0 }, backend)
  if (normals === 'smooth') mesh = computeNormals(mesh, backend)
  if (tangentUvs) mesh = computeTangents(mesh, backend)

  const take = (channel: 'normal' | 'tangent', type: Attribute['type']): void => {
    const semantic = gltfSemantic(channel)
    const origin = attributes.get(semantic)?.origin
    made.set(semantic, { array: readChannel(mesh, channel), type, normalized: false, origin })
  }
  if (normals) take('normal', 'VEC3')
  if (tangentUvs) take('tangent', 'VEC4')
  return { made, indices: mesh.indices, sources: sourcesOf(mesh, indices, countOf(position)) }
}

/** Triangles keep their order, so each copy's source is what its corner named before. */
function sourcesOf(mesh: Mesh, before: Mesh['indices'], count: number): Uint32Array {
  const sources = new Uint32Array(mesh.vertexCount - count)
  const after = mesh.indices
  for (let corner = 0; corner < after.length; corner++) {
    if (after[corner] >= count) sources[after[corner] - count] = before[corner]
  }
  return sources
}
