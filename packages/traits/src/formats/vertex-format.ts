import { constexpr, DiecastError, type NumberType, type VertexFormat } from '@diecast/core'
import { numberFormats } from './number-formats.js'

/** What a vertex format's name says. */
export interface VertexFormatInfo {
  /** The key of its components' format in `numberFormats`. */
  readonly type: NumberType
  readonly components: number
  /** Bytes that all the components take. */
  readonly size: number
}

/**
 * Takes a WebGPU vertex format's name apart. A name that WebGPU lacks is refused with one it has.
 *
 * @example
 * vertexFormat('snorm8x4') // { type: 'snorm8', components: 4, size: 4 }
 */
export const vertexFormat = /* @__PURE__ */ constexpr((name: VertexFormat): VertexFormatInfo => {
  const [, prefix = '', count] = /^([a-z]+\d+)(?:x(\d+))?$/.exec(name) ?? []
  if (!Object.hasOwn(numberFormats, prefix)) {
    const types = Object.keys(numberFormats).join(', ')
    throw unknownFormat(name, `use one of ${types}, alone or with x2, x3 or x4`)
  }
  const type = prefix as NumberType
  const { size } = numberFormats[type]
  if (count === '3' && size < 4) {
    throw unknownFormat(name, `only 32-bit types come in threes, so use '${type}x4'`)
  }
  if (count !== undefined && !['2', '3', '4'].includes(count)) {
    throw unknownFormat(name, `use '${count === '1' ? type : `${type}x4`}'`)
  }
  const components = Number(count ?? 1)
  return { type, components, size: size * components }
})

function unknownFormat(name: string, mend: string): DiecastError {
  return new DiecastError('invalid-format', `there is no vertex format '${String(name)}': ${mend}`)
}
