import type { GLTF } from '@gltf-transform/core'
import { decodeAccessor, elementSize, sparsePlaces, viewAccessor } from './decode.js'
import { dracoOf, mendRounding } from './draco.js'
import { invalidGltf } from './errors.js'
import { accessorsOf, primitivesOf, WIDTHS, type Attribute } from './geometry.js'
import type { Host } from './host.js'
import { checkAtMost, MAX_BYTES } from './limits.js'
import { sum } from './sum.js'

/** Decodes the accessors of primitives: interleaved, sparse or in Draco. */
export async function readAccessors(
  json: GLTF.IGLTF,
  views: Uint8Array[],
  host: Host,
): Promise<Map<number, Attribute>> {
  const { accessors = [] } = json
  const primitives = primitivesOf(json)
  const used = new Set(primitives.flatMap(accessorsOf))
  accessors.forEach((accessor, i) => checkExtent(json, views, accessor, `accessors[${i}]`))
  const sizes = [...used].map((i) => accessors[i].count * elementSize(accessors[i]))
  checkAtMost(MAX_BYTES, sum(sizes), 'bytes of geometry')

  const compressed = primitives.filter(dracoOf)
  const fromDraco =
    compressed.length > 0
      ? await (await import('./transform.js')).decodeDraco(json, views, compressed, host)
      : undefined
  const attributes = new Map<number, Attribute>(
    [...used].map((i) => {
      const origin = accessors[i]
      const { type, normalized = false } = origin
      const array =
        fromDraco?.get(i) ??
        viewAccessor(json, views, origin) ??
        decodeAccessor(json, views, origin)
      // Only the decoder knows how many values compressed data holds.
      origin.count = array.length / WIDTHS[type]
      return [i, { array, type, normalized, origin }]
    }),
  )
  const distinct = new Map(compressed.map((each) => [Object.values(each.attributes).join(), each]))
  for (const primitive of distinct.values()) mendRounding(primitive, attributes)
  return attributes
}

function checkExtent(
  json: GLTF.IGLTF,
  views: Uint8Array[],
  accessor: GLTF.IAccessor,
  name: string,
): void {
  const check = (
    at: { bufferView?: number; byteOffset?: number },
    count: number,
    size: number,
  ): void => {
    if (at.bufferView === undefined || count === 0) return
    const stride = json.bufferViews?.[at.bufferView].byteStride || size
    const end = (at.byteOffset ?? 0) + (count - 1) * stride + size
    const { length } = views[at.bufferView]
    if (stride < size)
      throw invalidGltf(`${name} has ${size}-byte elements, only ${stride} bytes apart`)
    if (end <= length) return
    throw invalidGltf(`${name} needs ${end} bytes, but bufferViews[${at.bufferView}] has ${length}`)
  }
  check(accessor, accessor.count, elementSize(accessor))
  if (!accessor.sparse) return
  const { count, indices, values } = accessor.sparse
  check(indices, count, elementSize({ ...indices, type: 'SCALAR' }))
  check(values, count, elementSize(accessor))
  const index = sparsePlaces(json, views, accessor.sparse).find((each) => each >= accessor.count)
  if (index !== undefined)
    throw invalidGltf(`${name} has ${accessor.count} elements, but a sparse index of ${index}`)
}
