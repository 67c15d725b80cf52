import type { KernelProgram, ProgramArguments } from '../contracts/kernel-program.js'
import type { Kernel, KernelArray, KernelTable } from '../contracts/user-kernels.js'
import { DiecastError } from '../error.js'
import { invalidArgument } from './check-arguments.js'

// What the backends for the users' own kernels share.

/** Something for each kernel of a table, by name. */
export function mapKernels<Value>(
  kernels: KernelTable,
  make: (kernel: Kernel, name: string) => Value,
): Record<string, Value> {
  return Object.fromEntries(
    Object.entries(kernels).map(([name, kernel]) => {
      if (typeof kernel?.body !== 'function') throw invalidArgument(`${name} is not a kernel()`)
      return [name, make(kernel, name)]
    }),
  )
}

/** By its tag, which names a `GPUBuffer` too, and holds for arrays from another realm. */
function typeOf(argument: unknown): string {
  return (argument as KernelArray | undefined)?.[Symbol.toStringTag] ?? typeof argument
}

/** Throws unless each argument has its parameter's type, and each array is as long as is needed. */
export function checkKernelCall(
  name: string,
  { parameters }: Kernel,
  needs: KernelProgram['needs'],
  args: ProgramArguments,
  count: number,
): void {
  const refuse = (problem: string): never => {
    throw invalidArgument(`${name}: ${problem}`)
  }
  for (const key in parameters) {
    const type = parameters[key] === Number ? 'number' : parameters[key].name
    if (typeOf(args?.[key]) !== type) refuse(`${key} must be a ${type}, not ${typeOf(args?.[key])}`)
  }
  if (!(Number.isInteger(count) && count >= 0))
    refuse(`the count is ${count}; it must be a whole number, 0 or more`)
  if (count > 0 && needs) {
    for (const [key, lowest, highest] of needs(args, count)) {
      const { length } = args[key] as KernelArray
      if (lowest < 0 || highest >= length)
        refuse(
          `${key} has ${length} elements, but a count of ${count} uses ${lowest} to ${highest}`,
        )
    }
  }
}

/** Why a checked call might give another result in parallel than in a loop, if it might. */
export function whyNotParallel(
  { isParallel, spans }: KernelProgram,
  args: ProgramArguments,
  count: number,
): string | undefined {
  if (count === 0) return undefined
  if (count > 2 ** 30) return 'the count is over 2 ** 30'
  if (isParallel && !isParallel(args, count))
    return 'its numbers make an index fractional, a divisor unusable, or elements share a slot'
  const all = spans!(args, count)
  for (const [written, , , , direction] of all) {
    for (const [other] of all) {
      const isAtRisk = direction !== 'in' && other !== written
      if (isAtRisk && overlap(args[written] as KernelArray, args[other] as KernelArray))
        return `${written} and ${other} overlap`
    }
  }
  return undefined
}

/** A constant table is no argument, and comes as `undefined`. */
function overlap(a: KernelArray, b: KernelArray | undefined): boolean {
  return (
    a.buffer === b?.buffer &&
    a.byteOffset < b.byteOffset + b.byteLength &&
    b.byteOffset < a.byteOffset + a.byteLength
  )
}

/** The error for an index that compiled code found to be outside its array. */
export function indexOutOfRange(name: string, array: string): DiecastError {
  return new DiecastError(
    'index-out-of-range',
    `${name}: an index into ${array} is out of range, is not whole, or is another element's`,
  )
}

/** Why a kernel has no code, if it has none. */
export function whyNotCompiled(program: KernelProgram | undefined): string | undefined {
  return program ? program.obstacle : 'it was not compiled, which needs @diecast/unplugin'
}
