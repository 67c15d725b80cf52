import {
  DiecastError,
  type Indices,
  type Kernels,
  type NarrowType,
  type Operand,
  type Split,
  type Welding,
} from '@diecast/core'
import { checkedKernels, checkIndices, integerRange } from '@diecast/core/backend'
import type { Routines } from './load.js'

/** Flattens each call for its handler in native/. `routines` throws if there is no addon. */
export function nativeKernels(routines: () => Routines, threads: () => number): Kernels {
  // Passed with each call, as the addon reads only numbers and typed arrays.
  const small = new Float32Array(new ArrayBuffer(64))

  const call = (name: keyof Kernels, ...args: unknown[]): unknown => {
    const routine = routines()[name]
    try {
      return routine(threads(), ...args)
    } catch (cause) {
      const { code = 'invalid-argument', message } = cause as NodeJS.ErrnoException
      // The addon does not say which.
      if (code === 'index-out-of-range')
        checkIndices(
          args.findLast((each) => ArrayBuffer.isView(each)) as Indices,
          args[0] as number,
        )
      throw new DiecastError(code, `${name}: ${message}`, { cause })
    }
  }
  const transform = (
    name: keyof Kernels,
    to: Operand,
    from: Operand,
    count: number,
    matrix: ArrayLike<number>,
  ): void => {
    for (let i = 0; i < 16; i++) small[i] = matrix[i]
    call(
      name,
      count,
      to.array,
      to.offset,
      to.stride,
      from.array,
      from.offset,
      from.stride,
      small,
      0,
      16,
    )
  }

  return checkedKernels<Kernels>({
    bounds({ array, offset, stride }, count) {
      call('bounds', count, small, 0, 6, array, offset, stride)
      return { min: [small[0], small[1], small[2]], max: [small[3], small[4], small[5]] }
    },
    transformPoints: (...args) => transform('transformPoints', ...args),
    transformDirections: (...args) => transform('transformDirections', ...args),
    smoothNormals: (target, positions, count, indices) =>
      void call('smoothNormals', count, ...flat(target, positions), indices),
    creaseNormals(positions, count, indices, angle) {
      // The slack keeps an edge of exactly `angle` smooth in spite of rounding.
      const chord = 2 * Math.sin(angle / 2) * (1 + 1e-5)
      return call('creaseNormals', count, ...flat(positions), indices, chord) as Split
    },
    tangents: (positions, normals, uvs, count, indices) =>
      call('tangents', count, ...flat(positions, normals, uvs), indices) as Split,
    weld(fields, count) {
      const described = fields.flatMap((field) => [
        field.components,
        field.array.BYTES_PER_ELEMENT,
        Number(field.type.startsWith('float')),
        ...flat(field),
      ])
      return call('weld', count, fields.length, ...described) as Welding
    },
    encode: (target, source, count, components, type) =>
      call('encode', count, components, ...formatOf(type), ...flat(target, source)) as number,
    decode: (target, source, count, components, type) =>
      void call('decode', count, components, ...formatOf(type), ...flat(target, source)),
    dot: (a, b, count) => call('dot', count, ...flat(a, b)) as number,
    sum: (values, count) => call('sum', count, ...flat(values)) as number,
    axpy: (target, source, count, scale) =>
      void call('axpy', count, ...flat(target, source), scale),
    matrixVector: (target, matrix, vector, rows, columns) =>
      void call('matrixVector', rows, columns, ...flat(target, matrix, vector)),
    matrixMatrix: (target, a, b, rows, inner, columns) =>
      void call('matrixMatrix', rows, inner, columns, ...flat(target, a, b)),
  })
}

function flat(...operands: Operand<unknown>[]): unknown[] {
  const args: unknown[] = []
  for (const { array, offset, stride } of operands) args.push(array, offset, stride)
  return args
}

/** The size, the scale (0 for a half float), and how far the codes go below and above zero. */
function formatOf(type: NarrowType): number[] {
  if (type === 'float16') return [2, 0, 0, 0]
  const [scale, lowest, highest] = integerRange(type)
  return [highest > 255 ? 2 : 1, scale, -lowest, highest]
}
