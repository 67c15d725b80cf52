import type { TypedArray } from '../contracts/format.js'
import type { Operand } from '../contracts/kernels.js'
import type { Indices } from '../contracts/mesh.js'
import { DiecastError } from '../error.js'

export function invalidArgument(message: string): DiecastError {
  return new DiecastError('invalid-argument', message)
}

/** A typed array's class by name, which also holds for arrays from another realm. */
export function className(array: unknown): string {
  return ArrayBuffer.isView(array) ? (array as TypedArray)[Symbol.toStringTag] : typeof array
}

/** Throws unless `count` vectors of `width` components lie apart and inside the array. */
export function checkOperand(
  name: string,
  operand: Operand<TypedArray>,
  count: number,
  width: number,
  expectedClass = 'Float32Array',
): void {
  if (className(operand?.array) !== expectedClass) {
    throw invalidArgument(`${name} must be { array, offset, stride }, its array a ${expectedClass}`)
  }
  const { array, offset, stride } = operand
  checkWholeNumber('count', count, 0)
  // The names are joined only on failure, as a small call would feel it.
  if (!isWholeNumber(offset, 0)) checkWholeNumber(`${name}.offset`, offset, 0)
  if (!isWholeNumber(stride, width)) checkWholeNumber(`${name}.stride`, stride, width)
  const needed = count * width === 0 ? 0 : offset + (count - 1) * stride + width
  if (needed > array.length) {
    throw invalidArgument(
      `${name}.array has ${array.length} elements, but ${count} vectors at offset ${offset} ` +
        `and stride ${stride} need ${needed}`,
    )
  }
}

export function checkSizes(sizes: Readonly<Record<string, number>>): void {
  for (const name in sizes) checkWholeNumber(name, sizes[name], 0)
}

/** Refuses the likeliest overlap: a product that is written over one of its own factors. */
export function checkApart(
  target: Operand,
  rows: number,
  columns: number,
  ...sources: [Operand, rows: number, columns: number][]
): void {
  const startOf = ({ array, offset }: Operand): number => array.byteOffset + 4 * offset
  for (const [source, sourceRows, sourceColumns] of sources) {
    const same = source.array.buffer === target.array.buffer && startOf(source) === startOf(target)
    if (same && rows * columns * sourceRows * sourceColumns > 0) {
      throw invalidArgument(
        'a product cannot be written over a factor; give it an array of its own',
      )
    }
  }
}

function isWholeNumber(value: number, least: number): boolean {
  return Number.isSafeInteger(value) && value >= least
}

function checkWholeNumber(name: string, value: number, least: number): void {
  if (!isWholeNumber(value, least)) {
    throw invalidArgument(`${name} is ${value}; it must be a whole number, ${least} or more`)
  }
}

export function checkTriangles(indices: Indices): void {
  const given = className(indices)
  if (given !== 'Uint16Array' && given !== 'Uint32Array') {
    throw invalidArgument(`indices must be a Uint16Array or a Uint32Array, not ${given}`)
  }
  if (indices.length % 3 !== 0) {
    throw invalidArgument(`there are ${indices.length} indices; triangles need a multiple of 3`)
  }
}

export function checkMatrix(matrix: ArrayLike<number>): void {
  if (matrix?.length !== 16) {
    throw invalidArgument(`a matrix is 16 numbers in column-major order, not ${matrix?.length}`)
  }
}
