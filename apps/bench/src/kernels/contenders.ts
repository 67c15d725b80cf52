import type { KernelArray, KernelArrayClass } from '@diecast/core'
import { assertAgree } from '../comparison.js'
import type { Contender } from '../measure.js'
import type { Builds } from './builds.js'
import type { Arguments, Case, Run } from './cases.js'
import { onGpuJs } from './gpu-js.js'

export type Way = 'plain' | 'wasm' | 'resident' | 'scalar' | 'scalarWithoutPlugin' | 'gpuJs'

/**
 * The ways to run a kernel, each with arrays of its own. It throws unless the kernel is on
 * WebAssembly, and every way gives what the plain loop does.
 */
export function checkedContenders(
  { name, data, tolerance, share }: Case,
  builds: Builds,
  count: number,
): Partial<Record<Way, Contender>> {
  const { chosen, explain, wasmArrays } = builds.wasm
  if (chosen[name] !== 'wasm') throw new Error(`${name} is not on WebAssembly. ${explain()}`)

  const start = data(count)
  const arrays = Object.entries(start).filter(
    (entry): entry is [string, KernelArray] => typeof entry[1] !== 'number',
  )
  const mapArrays = <Value>(make: (array: KernelArray) => Value): Record<string, Value> =>
    Object.fromEntries(arrays.map(([key, array]) => [key, make(array)]))

  let expected: Record<string, KernelArray> | undefined
  function checked(
    way: Way,
    kernel: Run,
    own = mapArrays<KernelArray>((array) => array.slice()),
  ): Contender {
    const args: Arguments = { ...start, ...own }
    // A kernel that works in place would otherwise meet other data in each round.
    const prepare = (): void => arrays.forEach(([key, array]) => own[key].set(array))
    const run = (): void => kernel(args, count)
    prepare()
    run()
    expected ??= structuredClone(own)
    for (const [key] of arrays)
      assertAgree(`${key} of ${name}, ${way}`, own[key], expected[key], tolerance, share)
    return { name: way, prepare, run }
  }

  const resident = wasmArrays(
    mapArrays((array) => [array.constructor as KernelArrayClass, array.length] as const),
  )
  const gpuJs = onGpuJs[name]?.(count)
  return {
    plain: checked('plain', builds.plain.kernels[name]),
    wasm: checked('wasm', builds.wasm.kernels[name]),
    resident: checked('resident', builds.wasm.kernels[name], resident),
    scalar: checked('scalar', builds.scalar.kernels[name]),
    scalarWithoutPlugin: checked('scalarWithoutPlugin', builds.scalarWithoutPlugin.kernels[name]),
    ...(gpuJs && { gpuJs: checked('gpuJs', gpuJs) }),
  }
}
