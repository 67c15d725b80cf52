import { DiecastError, type Backend, type VertexFormat } from '@diecast/core'
import { convert, defineLayout, readChannel, type Mesh } from '@diecast/geometry'
import { fromGltf, gltfSemantic, toGltf } from '@diecast/geometry/gltf'
import { toUnitLength, type Attribute } from '@diecast/gltf-reader'
import { numberFormats, vertexFormat } from '@diecast/traits'
import { Document } from '@gltf-transform/core'
import { KHRMeshQuantization } from '@gltf-transform/extensions'
import { indexAttribute, toPrimitive } from './attributes.js'
import { floatFormat, type Channel } from './target.js'

/** One channel as a float32 mesh. Its triangles play no part, so it gets just one. */
export function floatMesh(channel: Channel, attribute: Attribute, alpha = true): Mesh {
  const layout = defineLayout({ [channel]: floatFormat(channel, alpha) })
  const triangle = indexAttribute(new Uint16Array(3))
  return fromGltf(layout, toPrimitive([[gltfSemantic(channel), attribute]], triangle))
}

export function isStoredAs(channel: Channel, attribute: Attribute, format: VertexFormat): boolean {
  const { type, components } = vertexFormat(format)
  const { ArrayType, normalized } = numberFormats[type]
  const sameWidth = channel !== 'color' || attribute.type === `VEC${components}`
  return sameWidth && attribute.array instanceof ArrayType && attribute.normalized === normalized
}

/** Whether a format holds whole numbers, and not fractions of 1 or floats. */
export function isWhole(format: VertexFormat): boolean {
  return format.includes('int')
}

/** The attribute in a format. A value that it would clamp, or round to a whole number, is an error. */
export function reformat(
  channel: Channel,
  attribute: Attribute,
  format: VertexFormat,
  backend: Backend,
): Attribute {
  if (isStoredAs(channel, attribute, format)) return attribute
  const floats = floatMesh(channel, attribute, format !== 'float32x3')
  if (/^(normal|tangent)$/.test(channel) && format.startsWith('snorm')) {
    // glTF allows a direction some slack, which rounding would add to.
    toUnitLength(new Float32Array(floats.buffers[0]), floats.layout.stride / 4)
  }
  const fraction = isWhole(format) && readChannel(floats, channel).find((v) => !Number.isInteger(v))
  if (fraction) {
    throw new DiecastError(
      'value-out-of-range',
      `${channel} has the value ${Number(fraction.toPrecision(7))}, but ${format} holds only whole ` +
        `numbers; use ${format.replace('int', 'norm')} or ${floatFormat(channel, true)}`,
    )
  }
  const document = new Document()
  document.createExtension(KHRMeshQuantization).setRequired(true)
  const mesh = convert(floats, defineLayout({ [channel]: format }), backend)
  const [accessor] = toGltf(mesh, document).listAttributes()
  return {
    array: accessor.getArray()!,
    type: accessor.getType(),
    normalized: accessor.getNormalized(),
    origin: attribute.origin,
  }
}
