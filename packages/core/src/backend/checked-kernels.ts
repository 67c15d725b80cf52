// By the package's name, which is how the plugin knows a marker.
import { template } from '@diecast/core'
import type { Kernels } from '../contracts/kernels.js'
import * as checks from './kernel-checks.js'
import { kernelNames } from './kernel-names.js'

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
