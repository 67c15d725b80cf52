import {
  compileKernels,
  template,
  type Backend,
  type Kernel,
  type KernelArguments,
  type KernelFunctions,
  type KernelPrograms,
  type KernelTable,
  type ProgramArguments,
} from '@diecast/core'
import { checkKernelCall, mapKernels } from '@diecast/core/backend'

/**
 * Runs your own kernels as the JavaScript that they are, so it ends a policy list. With the plugin,
 * each gets a loop of its own, and the lengths of its arrays are checked.
 *
 * @param programs - Left to the plugin.
 * @example
 * onScalar({ ripple }).kernels.ripple({ points, time }, count)
 */
export function onScalar<const Table extends KernelTable>(
  kernels: Table,
  programs?: KernelPrograms,
): Backend<KernelFunctions<Table>> {
  return backendOf(kernels, programs) as Backend<KernelFunctions<Table>>
}

const backendOf = /* @__PURE__ */ template(
  (kernels: KernelTable, given?: KernelPrograms): Backend<object> => {
    const programs = given ?? compileKernels(kernels, 'scalar')
    return {
      name: 'scalar',
      isAvailable: () => true,
      explain: () => 'plain JavaScript',
      kernels: mapKernels(kernels, (kernel, name) => (args: ProgramArguments, count: number) => {
        checkKernelCall(name, kernel, programs?.[name]?.needs, args, count)
        return loop(kernel, args as KernelArguments, count)
      }),
    }
  },
)

/** A template, so that it is copied for each kernel whatever that weighs. */
const loop = /* @__PURE__ */ template(
  ({ parameters, body, reduce }: Kernel, given: KernelArguments, count: number): number | void => {
    // The plugin unrolls a loop over a config's entries, so in a copy these are variables, read once.
    const args: Record<string, KernelArguments[string]> = {}
    for (const [key] of Object.entries(parameters)) args[key] = given[key]
    let result = reduce === 'sum' ? 0 : reduce === 'min' ? Infinity : -Infinity
    for (let i = 0; i < count; i++) {
      const value = body(i, args)
      if (reduce && value !== undefined)
        result = reduce === 'sum' ? result + value : Math[reduce](result, value)
    }
    return reduce && result
  },
)
