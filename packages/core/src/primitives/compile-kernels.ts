import type { KernelPrograms, KernelTarget } from '../contracts/kernel-program.js'
import type { KernelTable } from '../contracts/user-kernels.js'

/**
 * For the authors of backends. In a template, a build step replaces this call with the kernels'
 * programs. At run time it gives `undefined`, as no compiler is shipped.
 */
export const compileKernels: (
  kernels: KernelTable,
  target: KernelTarget,
) => KernelPrograms | undefined = () => undefined
