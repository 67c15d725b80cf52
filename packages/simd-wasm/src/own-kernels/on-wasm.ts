import {
  compileKernels,
  DiecastError,
  template,
  type Backend,
  type KernelFunctions,
  type KernelPrograms,
  type KernelTable,
  type ProgramArguments,
} from '@diecast/core'
import { checkKernelCall, mapKernels, whyNotCompiled, whyNotParallel } from '@diecast/core/backend'
import { compile } from './linking.js'
import { stream } from './stream.js'

/**
 * Runs your own kernels on WebAssembly SIMD. The plugin compiles them. One that it has not compiled
 * is left to the next backend of a policy list, and `explain()` says why.
 *
 * @param programs - Left to the plugin.
 * @example
 * firstAvailable(onWasm({ ripple }), onScalar({ ripple })).kernels.ripple({ points, time }, count)
 */
export function onWasm<const Table extends KernelTable>(
  kernels: Table,
  programs?: KernelPrograms,
): Backend<KernelFunctions<Table>> & { explain(): string } {
  return backendOf(kernels, programs) as Backend<KernelFunctions<Table>> & { explain(): string }
}

const backendOf = /* @__PURE__ */ template(
  (kernels: KernelTable, given?: KernelPrograms): Backend<object> => {
    const programs = given ?? compileKernels(kernels, 'wasm')
    const modules = mapKernels(
      kernels,
      (_, name) => whyNotCompiled(programs?.[name]) ?? compile(programs![name]!.code!),
    )
    const obstacles = mapKernels(kernels, (_, name) =>
      typeof modules[name] === 'string' ? modules[name] : undefined,
    )
    const names = Object.keys(kernels)

    /** Throws for a wrong call. Of a right one, it says why only a loop can run it. */
    const check = (name: string, args: ProgramArguments, count: number): string | undefined => {
      const program = programs![name]!
      checkKernelCall(name, kernels[name], program.needs, args, count)
      return whyNotParallel(program, args, count)
    }
    return {
      name: 'wasm',
      isAvailable: () => names.some((name) => !obstacles[name]),
      explain: () => names.map((name) => `${name}: ${obstacles[name] ?? 'SIMD128'}`).join(', '),
      obstacles,
      accepts: mapKernels(
        kernels,
        (_, name) => (args: ProgramArguments, count: number) =>
          !obstacles[name] && !check(name, args, count),
      ),
      kernels: mapKernels(
        kernels,
        ({ reduce }, name) =>
          (args: ProgramArguments, count: number) => {
            const why = obstacles[name] ?? check(name, args, count)
            if (why) {
              const code = obstacles[name] ? 'backend-unavailable' : 'invalid-argument'
              throw new DiecastError(code, `${name}: ${why}; put onScalar after onWasm in a list`)
            }
            return stream(name, programs![name]!, modules[name], reduce, args, count)
          },
      ),
    }
  },
)
