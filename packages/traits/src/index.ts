export { numberFormats, type NumberFormat } from './formats/number-formats.js'
export { decodeVectors, encodeVectors } from './formats/vectors.js'
export { vertexFormat, type VertexFormatInfo } from './formats/vertex-format.js'
