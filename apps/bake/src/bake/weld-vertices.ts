import type { Backend, StoredOperand, TypedArray, VertexFormat } from '@diecast/core'
import { createMesh, defineLayout, weld, type Mesh } from '@diecast/geometry'
import { countOf, WIDTHS, type Attribute } from '@diecast/gltf-reader'
import { copyVectors, decodeVectors } from '@diecast/traits'
import type { Attributes, Vertices } from '../model.js'
import { mapAttributes, picked } from './attributes.js'
import { numberTypeOf } from './floats.js'

/** A vertex set's attributes and morph targets, and all of its triangles. */
export interface Geometry extends Vertices {
  readonly indices: Mesh['indices']
}

/** Joins the vertices that agree in every morph target, and in each attribute that `matters`. */
export function weldVertices(
  geometry: Geometry,
  matters: (semantic: string) => boolean,
  tolerance: number,
  backend: Backend,
): Geometry {
  const { attributes, targets } = geometry
  const position = attributes.get('POSITION')!
  const others = [
    ...[...attributes]
      .filter(([name]) => name !== 'POSITION' && matters(name))
      .map(([, each]) => each),
    ...targets.flatMap((target) => [...target.values()]),
  ]
  const { firsts, numbers } =
    tolerance > 0
      ? findWeld(position, others, tolerance, backend)
      : backend.kernels.weld!([position, ...others].flatMap(fieldsOf), countOf(position))
  if (firsts.length === countOf(position)) return geometry
  const keep = (each: Attributes): Attributes =>
    mapAttributes(each, (attribute) => picked(attribute, firsts))
  return {
    attributes: keep(attributes),
    targets: targets.map(keep),
    indices: renumbered(geometry.indices, numbers),
  }
}

function renumbered(indices: Mesh['indices'], numbers: Mesh['indices']): Uint32Array<ArrayBuffer> {
  const result = new Uint32Array(indices.length)
  for (let i = 0; i < indices.length; i++) result[i] = numbers[indices[i]]
  return result
}

/** An attribute as it is stored, in parts of up to four values. */
function fieldsOf(attribute: Attribute): StoredOperand[] {
  const stride = WIDTHS[attribute.type]
  return Array.from({ length: Math.ceil(stride / 4) }, (_, part) => ({
    array: attribute.array as TypedArray,
    offset: 4 * part,
    stride,
    components: Math.min(stride - 4 * part, 4),
    type: numberTypeOf(attribute),
  }))
}

/** Which vertices stay, and the new number of each of the old ones. */
function findWeld(
  position: Attribute,
  others: readonly Attribute[],
  tolerance: number,
  backend: Backend,
): { firsts: Uint32Array; numbers: Mesh['indices'] } {
  const count = countOf(position)
  const channels = [position, ...others].flatMap((attribute, i) => channelsOf(attribute, i === 0))
  const names = channels.map((_, i) => (i === 0 ? 'position' : `other${i}`))
  const layout = defineLayout(
    Object.fromEntries(channels.map(({ format }, i) => [names[i], format])),
    { storage: 'planar' },
  )
  // One corner for each vertex, so that the welded indices are the renumbering.
  const indices = new Uint32Array(3 * Math.ceil(count / 3))
  for (let vertex = 0; vertex < count; vertex++) indices[vertex] = vertex
  const data = Object.fromEntries(channels.map(({ values }, i) => [names[i], values]))
  const welded = weld(createMesh(layout, { ...data, indices }), { tolerance }, backend)

  const firsts = new Uint32Array(welded.vertexCount)
  for (let vertex = count - 1; vertex >= 0; vertex--) firsts[welded.indices[vertex]] = vertex
  return { firsts, numbers: welded.indices }
}

/** An attribute as channels of up to four values: fractions as floats, whole numbers as integers. */
function channelsOf(
  attribute: Attribute,
  isPosition: boolean,
): { format: VertexFormat; values: TypedArray }[] {
  const stride = WIDTHS[attribute.type]
  const count = countOf(attribute)
  const array = attribute.array as TypedArray
  const whole = !isPosition && !attribute.normalized && !(array instanceof Float32Array)
  return Array.from({ length: Math.ceil(stride / 4) }, (_, part) => {
    const width = Math.min(stride - 4 * part, 4)
    const source = { array: whole ? new Int32Array(array) : array, offset: 4 * part, stride }
    const target = {
      array: new (whole ? Int32Array : Float32Array)(width * count),
      offset: 0,
      stride: width,
    }
    if (whole) copyVectors(target, source, count, width)
    else decodeVectors(target, source, count, width, numberTypeOf(attribute))
    const format = `${whole ? 'sint32' : 'float32'}${width > 1 ? `x${width}` : ''}` as VertexFormat
    return { format, values: target.array }
  })
}
