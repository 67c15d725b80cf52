import type { NarrowType, NumberType, TypedArray } from '../contracts/format.js'
import type { Kernels, Operand } from '../contracts/kernels.js'
import {
  checkApart,
  checkMatrix,
  checkOperand,
  checkSizes,
  checkTriangles,
  invalidArgument,
} from './check-arguments.js'

// What the contract asks of each kernel's arguments, under the kernel's name.

type Check<Name extends keyof Kernels> = (...args: Parameters<Kernels[Name]>) => void

const narrowClasses: Record<NarrowType, string> = {
  uint8: 'Uint8Array',
  sint8: 'Int8Array',
  unorm8: 'Uint8Array',
  snorm8: 'Int8Array',
  uint16: 'Uint16Array',
  sint16: 'Int16Array',
  unorm16: 'Uint16Array',
  snorm16: 'Int16Array',
  float16: 'Uint16Array',
}

const allClasses: Record<NumberType, string> = /* @__PURE__ */ Object.assign(
  { float32: 'Float32Array', uint32: 'Uint32Array', sint32: 'Int32Array' },
  narrowClasses,
)

export const bounds: Check<'bounds'> = (points, count) => {
  checkOperand('points', points, count, 3)
}

export const transformPoints: Check<'transformPoints'> = (target, source, count, matrix) => {
  checkOperand('target', target, count, 3)
  checkOperand('source', source, count, 3)
  checkMatrix(matrix)
}

export const transformDirections: Check<'transformDirections'> = transformPoints

export const smoothNormals: Check<'smoothNormals'> = (target, positions, count, indices) => {
  checkOperand('target', target, count, 3)
  checkOperand('positions', positions, count, 3)
  checkTriangles(indices)
}

export const creaseNormals: Check<'creaseNormals'> = (positions, count, indices, angle) => {
  checkOperand('positions', positions, count, 3)
  checkTriangles(indices)
  if (!(typeof angle === 'number' && angle >= 0 && angle <= Math.PI)) {
    throw invalidArgument(`angle is ${angle}; it must be in radians, from 0 to π`)
  }
}

export const tangents: Check<'tangents'> = (positions, normals, uvs, count, indices) => {
  checkOperand('positions', positions, count, 3)
  checkOperand('normals', normals, count, 3)
  checkOperand('uvs', uvs, count, 2)
  checkTriangles(indices)
}

export const weld: Check<'weld'> = (fields, count) => {
  if (!(fields?.length > 0)) throw invalidArgument('weld needs a list of one or more fields')
  for (let i = 0; i < fields.length; i++) {
    checkStored(
      `fields[${i}]`,
      fields[i],
      count,
      fields[i]?.components,
      fields[i]?.type,
      allClasses,
    )
  }
}

export const encode: Check<'encode'> = (target, source, count, components, type) => {
  checkStored('target', target, count, components, type)
  checkOperand('source', source, count, components)
}

export const decode: Check<'decode'> = (target, source, count, components, type) => {
  checkStored('source', source, count, components, type)
  checkOperand('target', target, count, components)
}

export const dot: Check<'dot'> = (a, b, count) => {
  checkOperand('a', a, count, 1)
  checkOperand('b', b, count, 1)
}

export const sum: Check<'sum'> = (values, count) => {
  checkOperand('values', values, count, 1)
}

export const axpy: Check<'axpy'> = (target, source, count, scale) => {
  checkOperand('target', target, count, 1)
  checkOperand('source', source, count, 1)
  if (typeof scale !== 'number')
    throw invalidArgument(`scale must be a number, not ${typeof scale}`)
}

export const matrixVector: Check<'matrixVector'> = (target, matrix, vector, rows, columns) => {
  checkSizes({ rows, columns })
  checkOperand('target', target, rows, 1)
  checkOperand('matrix', matrix, rows, columns)
  checkOperand('vector', vector, columns, 1)
  checkApart(target, rows, 1, [matrix, rows, columns], [vector, columns, 1])
}

export const matrixMatrix: Check<'matrixMatrix'> = (target, a, b, rows, inner, columns) => {
  checkSizes({ rows, inner, columns })
  checkOperand('target', target, rows, columns)
  checkOperand('a', a, rows, inner)
  checkOperand('b', b, inner, columns)
  checkApart(target, rows, columns, [a, rows, inner], [b, inner, columns])
}

function checkStored(
  name: string,
  operand: Operand<TypedArray>,
  count: number,
  components: number,
  type: NumberType,
  storedClasses: Record<string, string> = narrowClasses,
): void {
  if (!Object.hasOwn(storedClasses, type)) {
    throw invalidArgument(`type is '${type}'; use ${Object.keys(storedClasses).join(', ')}`)
  }
  if (![1, 2, 3, 4].includes(components)) {
    throw invalidArgument(`components is ${components}; it must be 1, 2, 3 or 4`)
  }
  checkOperand(name, operand, count, components, storedClasses[type])
}
