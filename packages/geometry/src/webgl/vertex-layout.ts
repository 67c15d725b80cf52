import { constexpr, type Layout, type NumberType } from '@diecast/core'
import { attributesOf } from '../graphics/attributes.js'

/** The arguments of `vertexAttribPointer`, or of `vertexAttribIPointer` if it is `integer`. */
export interface AttributePointer {
  readonly name: string
  readonly location: number
  readonly size: number
  readonly type: GLenum
  readonly normalized: boolean
  readonly integer: boolean
  readonly offset: number
}

/** One of a mesh's buffers: its stride in bytes, and the attributes that read from it. */
export interface WebGlBufferLayout {
  readonly stride: number
  readonly attributes: readonly AttributePointer[]
}

function glType(type: NumberType): GLenum {
  if (type === 'float32') return 0x1406
  if (type === 'float16') return 0x140b
  // BYTE, SHORT and INT, each followed by its unsigned twin.
  const signed = type.endsWith('8') ? 0x1400 : type.endsWith('16') ? 0x1402 : 0x1404
  return type.startsWith('u') ? signed + 1 : signed
}

/**
 * The attribute pointers of each buffer, for those who make their own vertex array.
 *
 * @example
 * vertexLayout(Lit)[0].attributes[1] // { name: 'normal', location: 1, size: 3, offset: 12, … }
 */
export const vertexLayout = /* @__PURE__ */ constexpr(
  (layout: Layout): readonly WebGlBufferLayout[] => {
    const attributes = attributesOf(layout)
    return layout.strides.map((stride, index) => ({
      stride,
      attributes: attributes
        .filter(({ buffer }) => buffer === index)
        .map(({ name, location, width, type, kind, byteOffset }) => ({
          name,
          location,
          size: width,
          type: glType(type),
          normalized: type.includes('norm'),
          integer: kind !== 'float',
          offset: byteOffset,
        })),
    }))
  },
)
