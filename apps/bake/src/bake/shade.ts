import type { Backend, Kernels, Operand, Split } from '@diecast/core'
import type { Mesh } from '@diecast/geometry'
import { countOf, WIDTHS, type Attribute } from '@diecast/gltf-reader'
import type { Attributes } from '../model.js'
import { withCopies } from './attributes.js'
import { floatsOf, packed } from './floats.js'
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

  const kernels = backend.kernels as Kernels
  const original = countOf(attributes.get('POSITION')!)
  let sources = new Uint32Array()
  const floats = (semantic: string): Operand => {
    const attribute = made.get(semantic) ?? withCopies(attributes.get(semantic)!, sources)
    return packed(floatsOf(attribute), WIDTHS[attribute.type])
  }
  const take = (semantic: string, type: Attribute['type'], array: Split['values']): void => {
    made.set(semantic, { array, type, normalized: false, origin: attributes.get(semantic)?.origin })
  }
  const apply = (split: Split): Split['values'] => {
    for (const [semantic, each] of made) made.set(semantic, withCopies(each, split.sources))
    const all = new Uint32Array(sources.length + split.sources.length)
    all.set(sources)
    // A copy of a copy stands for the same old vertex.
    split.sources.forEach((source, i) => {
      all[sources.length + i] = source < original ? source : sources[source - original]
    })
    sources = all
    indices = split.indices
    return split.values
  }

  if (normals === 'flat')
    take('NORMAL', 'VEC3', apply(kernels.creaseNormals(floats('POSITION'), original, indices, 0)))
  if (normals === 'smooth') {
    const values = new Float32Array(3 * original)
    kernels.smoothNormals(packed(values, 3), floats('POSITION'), original, indices)
    take('NORMAL', 'VEC3', values)
  }
  if (tangentUvs) {
    const [position, normal, uv] = ['POSITION', 'NORMAL', tangentUvs].map(floats)
    const values = apply(kernels.tangents(position, normal, uv, original + sources.length, indices))
    // MikkTSpace's bitangent follows v, which in glTF runs down the image.
    for (let at = 3; at < values.length; at += 4) values[at] = -values[at]
    take('TANGENT', 'VEC4', values)
  }
  return { made, indices, sources }
}
