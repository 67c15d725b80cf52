// By the package's name, which is how the plugin knows a marker.
import { template } from '@diecast/core'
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
import { kernelNames } from './kernel-names.js'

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

/** What the contract asks of each kernel's arguments. */
const checks: { [Name in keyof Kernels]: (...args: Parameters<Kernels[Name]>) => void } = {
  bounds(points, count) {
    checkOperand('points', points, count, 3)
  },
  transformPoints: checkTransform,
  transformDirections: checkTransform,
  smoothNormals(target, positions, count, indices) {
    checkOperand('target', target, count, 3)
    checkOperand('positions', positions, count, 3)
    checkTriangles(indices)
  },
  creaseNormals(positions, count, indices, angle) {
    checkOperand('positions', positions, count, 3)
    checkTriangles(indices)
    if (!(typeof angle === 'number' && angle >= 0 && angle <= Math.PI)) {
      throw invalidArgument(`angle is ${angle}; it must be in radians, from 0 to π`)
    }
  },
  tangents(positions, normals, uvs, count, indices) {
    checkOperand('positions', positions, count, 3)
    checkOperand('normals', normals, count, 3)
    checkOperand('uvs', uvs, count, 2)
    checkTriangles(indices)
  },
  weld(fields, count) {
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
  },
  encode(target, source, count, components, type) {
    checkStored('target', target, count, components, type)
    checkOperand('source', source, count, components)
  },
  decode(target, source, count, components, type) {
    checkStored('source', source, count, components, type)
    checkOperand('target', target, count, components)
  },
  dot(a, b, count) {
    checkOperand('a', a, count, 1)
    checkOperand('b', b, count, 1)
  },
  sum(values, count) {
    checkOperand('values', values, count, 1)
  },
  axpy(target, source, count, scale) {
    checkOperand('target', target, count, 1)
    checkOperand('source', source, count, 1)
    if (typeof scale !== 'number')
      throw invalidArgument(`scale must be a number, not ${typeof scale}`)
  },
  matrixVector(target, matrix, vector, rows, columns) {
    checkSizes({ rows, columns })
    checkOperand('target', target, rows, 1)
    checkOperand('matrix', matrix, rows, columns)
    checkOperand('vector', vector, columns, 1)
    checkApart(target, rows, 1, [matrix, rows, columns], [vector, columns, 1])
  },
  matrixMatrix(target, a, b, rows, inner, columns) {
    checkSizes({ rows, inner, columns })
    checkOperand('target', target, rows, columns)
    checkOperand('a', a, rows, inner)
    checkOperand('b', b, inner, columns)
    checkApart(target, rows, columns, [a, rows, inner], [b, inner, columns])
  },
}

function checkTransform(...args: Parameters<Kernels['transformPoints']>): void {
  const [target, source, count, matrix] = args
  checkOperand('target', target, count, 3)
  checkOperand('source', source, count, 3)
  checkMatrix(matrix)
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

type UntypedKernel = (...args: unknown[]) => unknown
type UntypedKernels = Partial<Record<keyof Kernels, UntypedKernel>>

/**
 * Puts the contract's argument checks in front of a backend's kernels. The values of `indices`
 * are left to each kernel, which can test them faster as it reads them: see `checkIndices`.
 */
export function checkedKernels<Provided extends Partial<Kernels>>(
  kernels: Provided,
): Pick<Kernels, keyof Provided & keyof Kernels> {
  return withChecks(kernels as UntypedKernels) as Kernels
}

const withChecks = /* @__PURE__ */ template((kernels: UntypedKernels): object => {
  const checked = (name: keyof Kernels): UntypedKernel => {
    const check = checks[name] as UntypedKernel
    return (...args) => {
      check(...args)
      return kernels[name]!(...args)
    }
  }
  const provided = kernelNames.filter((name) => kernels[name])
  return Object.fromEntries(provided.map((name) => [name, checked(name)]))
})
