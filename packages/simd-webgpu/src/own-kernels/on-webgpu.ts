import {
  compileKernels,
  DiecastError,
  resource,
  template,
  type AsyncBackend,
  type KernelArgument,
  type KernelArray,
  type KernelPrograms,
  type KernelResult,
  type KernelTable,
  type Resource,
} from '@diecast/core'
import { indexOutOfRange, mapKernels, whyNotCompiled, whyNotParallel } from '@diecast/core/backend'
import type { WebGpuOptions } from '../backend.js'
import { connect } from '../connection.js'
import { checkedArguments, isResident } from './arguments.js'
import { combine, launch } from './launch.js'
import { download, upload, type InTurn } from './transfers.js'

/** The functions of `onWebGpu`. Any array may be a `GPUBuffer`, which then stays on the device. */
export type WebGpuKernelFunctions<Table extends KernelTable> = {
  readonly [Name in keyof Table]: (
    args: {
      readonly [
        Key in keyof Table[Name]['parameters']
      ]: Table[Name]['parameters'][Key] extends NumberConstructor
        ? number
        : KernelArgument<Table[Name]['parameters'][Key]> | GPUBuffer
    },
    count: number,
  ) => Promise<KernelResult<Table[Name]>>
}

/**
 * Your own kernels in compute shaders. Its calls, uploads and downloads run in the order in which
 * they were made. Closing it destroys a device that it requested, with the buffers on that.
 */
export interface WebGpuKernelBackend<Table extends KernelTable>
  extends AsyncBackend<WebGpuKernelFunctions<Table>>, Resource {
  explain(): string
  /** A copy of an array on the device, for kernels, vertices or indices. Destroy it when done. */
  upload(array: KernelArray): Promise<GPUBuffer>
  /** Fills an array from the start of a buffer, and gives it back. */
  download<Target extends KernelArray>(buffer: GPUBuffer, target: Target): Promise<Target>
}

/**
 * Runs your own kernels on WebGPU. The plugin compiles them. One that it has not compiled, or a
 * call that the device cannot run, is left to the next backend of a policy list.
 *
 * @param programs - Left to the plugin.
 * @example
 * await firstAvailable(onWebGpu({ ripple }), onScalar({ ripple })).kernels.ripple(args, count)
 */
export function onWebGpu<const Table extends KernelTable>(
  kernels: Table,
  options?: Pick<WebGpuOptions, 'device'>,
  programs?: KernelPrograms,
): WebGpuKernelBackend<Table> {
  return backendOf(kernels, options, programs) as WebGpuKernelBackend<Table>
}

type Given = Readonly<Record<string, unknown>>

const ADVICE = 'Pass typed arrays, and put onScalar after onWebGpu in a list'

const backendOf = /* @__PURE__ */ template(
  (
    kernels: KernelTable,
    options?: Pick<WebGpuOptions, 'device'>,
    given?: KernelPrograms,
  ): WebGpuKernelBackend<KernelTable> => {
    const programs = given ?? compileKernels(kernels, 'webgpu')
    const obstacles = mapKernels(kernels, (_, name) => whyNotCompiled(programs?.[name]))
    const names = Object.keys(kernels)
    const connection = connect(options?.device)
    const obstacleTo = (name: string): string | undefined =>
      obstacles[name] ?? connection.obstacle()

    // A call uploads its arrays only when those before it have written theirs.
    let last: Promise<unknown> | undefined
    const inTurn: InTurn = (work, advice) => {
      const run = (): ReturnType<typeof work> => connection.use(work, advice)
      return (last = Promise.resolve(last).then(run, run))
    }

    return {
      name: 'webgpu',
      asynchronous: true,
      isAvailable: () => names.some((name) => !obstacleTo(name)),
      explain: () =>
        names.map((name) => `${name}: ${obstacleTo(name) ?? 'a compute shader'}`).join(', '),
      obstacles,
      accepts: mapKernels(kernels, (kernel, name) => (values: Given, count: number) => {
        if (obstacles[name]) return false
        const args = checkedArguments(name, kernel, programs![name]!, values, count)
        // No other backend takes a buffer, so this one's error says more.
        const hasBuffer = Object.values(args).some(isResident)
        return !obstacleTo(name) && (hasBuffer || !whyNotParallel(programs![name]!, args, count))
      }),
      kernels: mapKernels(kernels, (kernel, name) => async (values: Given, count: number) => {
        const { reduce } = kernel
        const obstacle = obstacleTo(name)
        if (obstacle)
          throw new DiecastError('backend-unavailable', `${name}: ${obstacle}. ${ADVICE}`)
        const program = programs![name]!
        const args = checkedArguments(name, kernel, program, values, count)
        const why = whyNotParallel(program, args, count)
        if (why) throw new DiecastError('invalid-argument', `${name}: ${why}. ${ADVICE}`)
        if (count === 0) return reduce && combine(reduce, [])

        const { failedAt, result } = await inTurn(
          (computer) => launch(computer, program, reduce, args, count),
          ADVICE,
        )
        if (failedAt !== undefined) throw indexOutOfRange(name, failedAt)
        return result
      }) as WebGpuKernelFunctions<KernelTable>,
      upload: (array) => upload(inTurn, array),
      download: (buffer, target) => download(inTurn, buffer, target),
      ...resource(connection.close),
    }
  },
)
