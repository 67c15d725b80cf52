import type {
  Kernel,
  KernelArguments,
  KernelParameters,
  Reduction,
} from '../contracts/user-kernels.js'
import { DiecastError } from '../error.js'

/**
 * A function of one index, for `onScalar`, `onWasm` or `onWebGpu` to run for many.
 *
 * @example
 * const scale = kernel({ values: Float32Array, factor: Number }, (i, { values, factor }) => {
 *   values[i] *= factor
 * })
 */
export function kernel<const Parameters extends KernelParameters>(
  parameters: Parameters,
  body: (index: number, args: KernelArguments<Parameters>) => number | void,
): Kernel<Parameters, undefined>
/**
 * A kernel that gives the sum, the least or the greatest of the numbers that its body returns. An
 * element that returns nothing is left out.
 *
 * @example
 * const energy = kernel({ v: Float32Array }, (i, { v }) => v[i] ** 2, { reduce: 'sum' })
 */
export function kernel<const Parameters extends KernelParameters>(
  parameters: Parameters,
  body: (index: number, args: KernelArguments<Parameters>) => number | undefined,
  options: { readonly reduce: Reduction },
): Kernel<Parameters, Reduction>
export function kernel(
  parameters: KernelParameters,
  body: Kernel['body'],
  options?: { readonly reduce: Reduction },
): Kernel {
  const reduce = options?.reduce
  const isReduction = !options || /^(sum|min|max)$/.test(reduce!)
  if (!parameters || typeof body !== 'function' || !isReduction)
    refuse("kernel takes parameters, a function, and perhaps { reduce: 'sum', 'min' or 'max' }")
  for (const name in parameters) {
    if (!/^(Number|Float32Array|(Ui|I)nt\w+Array)$/.test(parameters[name]?.name))
      refuse(`${name} must be Number, or a class of typed array of up to 32 bits`)
  }
  return Object.freeze({ parameters: Object.freeze({ ...parameters }), body, reduce })
}

function refuse(message: string): never {
  throw new DiecastError('invalid-argument', message)
}
